package dev.worldsketch.edit;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;

/**
 * The rule of an object that is scattered over a board's tiles, as in Langendam's miWFC.
 *
 * @param on the tile or family that it stands on, or empty for any
 * @param near an earlier object that it must stand near, or empty
 * @param within how many cells from that at the most
 * @param region where it may stand; an empty patch means anywhere
 * @param luck a reroll number that is mixed into the seed. The same number gives the same places,
 *     and any other gives new ones. It is not a probability
 */
public record Prop(String name, int count, String on, String near, int within, Patch region, int luck) {
    /** The largest {@link #count}. */
    public static final int MAX_COUNT = 1000;

    public Prop {
        if (name.isBlank()) throw new BadInputException(message("error.edit.propName"));
        if (luck < 0) throw new BadInputException(message("error.edit.luck", name, luck));
        if (count < 0 || count > MAX_COUNT || within < 1 || within > Patch.MAX_SIDE)
            throw new BadInputException(message("error.edit.propRange", name, MAX_COUNT, Patch.MAX_SIDE));
    }

    /** Anywhere, on anything. */
    public static Prop of(String name, int count) {
        return new Prop(name, count, "", "", 4, Patch.EMPTY, 0);
    }

    /** Asks for this many on the board. */
    public Prop withCount(int other) {
        return new Prop(name, other, on, near, within, region, luck);
    }

    /** Places it only on this tile, or on the tiles of this family. */
    public Prop standingOn(String tile) {
        return new Prop(name, count, tile, near, within, region, luck);
    }

    /** Places it only within so many cells, by Manhattan distance, of an object that is listed before it. */
    public Prop nearTo(String other, int cells) {
        return new Prop(name, count, on, other, cells, region, luck);
    }

    /** Places it only in these cells. */
    public Prop inRegion(Patch other) {
        return new Prop(name, count, on, near, within, other, luck);
    }

    /** Moves this object, and those that must stand near it, and no other. */
    public Prop placedAgain() {
        return new Prop(name, count, on, near, within, region, (luck + 1) & Integer.MAX_VALUE);
    }
}

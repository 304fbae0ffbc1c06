package dev.worldsketch.edit;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Text;
import java.util.OptionalInt;

/**
 * Places one kind of a pack's loose objects again, by the pack's rule with some parts replaced. No other object moves,
 * but for those that it brings along and those that must stand near it.
 *
 * <pre>{@code
 * recipe.with(recipe.editOf("chest").withCount(20).inBiome("desert").placedAgain());
 * }</pre>
 *
 * @param luck a reroll number that is mixed into the seed. The same number gives the same places,
 *     and any other gives new ones. It is not a probability
 * @param count how many lie loose in the world, whatever its size and settings; if empty, as many as the pack says
 * @param on the block that it stands on, or empty for the pack's
 * @param biome the biome that it stands in, or empty for the pack's
 * @param near the type of object that it must stand near, or empty
 * @param within how many tiles from one of those at the most
 */
public record ObjectEdit(String object, int luck, OptionalInt count, String on, String biome, String near, int within) {
    /** The largest {@link #count}. */
    public static final int MAX_COUNT = 500;

    /** The smallest {@link #within}, in tiles. */
    public static final int MIN_DISTANCE = 4;

    /** The default {@link #within}, in tiles. */
    public static final int USUAL_DISTANCE = 32;

    /** The largest {@link #within}, in tiles. */
    public static final int MAX_DISTANCE = 128;

    public ObjectEdit {
        if (object.isBlank()) throw new BadInputException(message("error.edit.noObject"));
        if (luck < 0) throw new BadInputException(message("error.edit.luck", object, luck));
        if (count.orElse(0) < 0 || count.orElse(0) > MAX_COUNT)
            throw new BadInputException(message("error.edit.count", object, MAX_COUNT, count.orElse(0)));
        if (within < MIN_DISTANCE || within > MAX_DISTANCE)
            throw new BadInputException(message("error.edit.distance", object, MIN_DISTANCE, MAX_DISTANCE, within));
        if (Text.same(near, object)) throw new BadInputException(message("error.edit.nearItself", object));
    }

    /** An edit that changes nothing yet: the pack's own rule and the places that the seed gives. */
    public static ObjectEdit of(String object) {
        return new ObjectEdit(object, 0, OptionalInt.empty(), "", "", "", USUAL_DISTANCE);
    }

    /** The same rule with the next {@link #luck}, which gives new places. */
    public ObjectEdit placedAgain() {
        return new ObjectEdit(object, (luck + 1) & Integer.MAX_VALUE, count, on, biome, near, within);
    }

    /** Asks for this many in the world, from 0 to {@link #MAX_COUNT}. */
    public ObjectEdit withCount(int other) {
        return new ObjectEdit(object, luck, OptionalInt.of(other), on, biome, near, within);
    }

    /** Places it only on this block, in place of the pack's list. */
    public ObjectEdit standingOn(String block) {
        return new ObjectEdit(object, luck, count, block, biome, near, within);
    }

    /** Places it only in this biome, in place of the pack's list. */
    public ObjectEdit inBiome(String other) {
        return new ObjectEdit(object, luck, count, on, other, near, within);
    }

    /** Places it only within so many tiles of an object of another type. */
    public ObjectEdit nearTo(String type, int tiles) {
        return new ObjectEdit(object, luck, count, on, biome, type, tiles);
    }

    /** False if it only places the object again. */
    public boolean changesRule() {
        return count.isPresent() || !on.isEmpty() || !biome.isEmpty() || !near.isEmpty();
    }
}

package dev.worldsketch.edit;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing done to a {@code Board}, as a value that can be saved and done again. Make one with the methods here.
 *
 * @param subject the tile or family that it is about, or empty
 * @param member for {@link #setMemberWeight}, the member of that family
 * @param value a weight, or for {@link #reset} and {@link #rerollFamily} the reroll number
 */
public record Edit(Kind kind, Patch cells, String subject, String member, double value) {
    /** The level of painted weight that changes nothing. At 255 a tile all but wins, and at 0 it all but loses. */
    public static final int NEUTRAL = 128;

    /** What an edit does. */
    public enum Kind {
        PAINT,
        FIT,
        STAMP,
        RESTORE,
        ERASE,
        RESET,
        KEEP,
        RELEASE,
        REDO,
        WEIGH,
        WEIGHT,
        SHARE;

        /** Whether its cells name tiles or families. */
        private boolean namesTiles() {
            return this == PAINT || this == FIT || this == STAMP || this == RESTORE || this == KEEP;
        }
    }

    public Edit {
        if (!cells.isEmpty() && kind.namesTiles() == cells.names().isEmpty())
            throw new BadInputException(
                    kind.namesTiles()
                            ? message("error.edit.namesTiles", Json.word(kind))
                            : message("error.edit.namesNoTiles", Json.word(kind)));
        if (!(value >= 0
                && value <= (kind == Kind.WEIGHT || kind == Kind.SHARE ? Family.MAX_WEIGHT : Integer.MAX_VALUE)))
            throw new BadInputException(message("error.edit.value", value));
    }

    private static Edit of(Kind kind, Patch cells) {
        return new Edit(kind, cells, "", "", 0);
    }

    /** Paints a tile or a family destructively: the stroke wins, and as few neighbours as needed are reopened. */
    public static Edit paint(Patch area, String name) {
        return of(Kind.PAINT, area.filledWith(name));
    }

    /**
     * Paints without changing any cell outside the area. A cell where that breaks a rule gets the nearest enclosing
     * family that fits, or stays as it is.
     *
     * @since 0.2.0
     */
    public static Edit paintConservatively(Patch area, String name) {
        return of(Kind.FIT, area.filledWith(name));
    }

    /** The older name of {@link #paintConservatively}. */
    public static Edit fit(Patch area, String name) {
        return paintConservatively(area, name);
    }

    /** Paints a template, from {@code Board.capture}, destructively. */
    public static Edit stamp(Patch placed) {
        return of(Kind.STAMP, placed);
    }

    /** Puts tiles back as if the solver had chosen them. In a recipe it holds only while {@code basis} does. */
    public static Edit restore(Patch tiles, String basis) {
        return new Edit(Kind.RESTORE, tiles, basis, "", 0);
    }

    /** Makes cells undecided. On a biome map, which must be whole, they go back to what they were before any edit. */
    public static Edit erase(Patch area) {
        return of(Kind.ERASE, area);
    }

    /**
     * Solves an area again. No cell outside it changes.
     *
     * @param luck a reroll number that is mixed into the seed: the same number gives the same result, and any other a
     *     new one
     */
    public static Edit reset(Patch area, int luck) {
        return new Edit(Kind.RESET, area, "", "", luck & Integer.MAX_VALUE);
    }

    /** Locks cells, from {@code Board.contents}, against every other edit. */
    public static Edit keep(Patch contents) {
        return of(Kind.KEEP, contents);
    }

    /** Lets go of cells that were kept. */
    public static Edit release(Patch area) {
        return of(Kind.RELEASE, area);
    }

    /**
     * Solves again the cells of an area that came from a family.
     *
     * @param luck a reroll number, as for {@link #reset}
     * @since 0.2.0
     */
    public static Edit rerollFamily(Patch area, String family, int luck) {
        return new Edit(Kind.REDO, area, family, "", luck & Integer.MAX_VALUE);
    }

    /** The older name of {@link #rerollFamily}. */
    public static Edit redo(Patch area, String family, int luck) {
        return rerollFamily(area, family, luck);
    }

    /**
     * Paints levels from 0 to 255 that make a tile or family less or more likely than at {@link #NEUTRAL}.
     *
     * @since 0.2.0
     */
    public static Edit paintWeights(Patch levels, String name) {
        return new Edit(Kind.WEIGH, levels, name, "", 0);
    }

    /** The older name of {@link #paintWeights}. */
    public static Edit weigh(Patch levels, String name) {
        return paintWeights(levels, name);
    }

    /**
     * Multiplies the weight of a tile or family everywhere. 0 switches it off, and reopens the cells that have it.
     *
     * @since 0.2.0
     */
    public static Edit setWeight(String name, double factor) {
        return new Edit(Kind.WEIGHT, Patch.EMPTY, name, "", factor);
    }

    /** The older name of {@link #setWeight}. */
    public static Edit weight(String name, double factor) {
        return setWeight(name, factor);
    }

    /**
     * Sets how likely one member of a family is against the other members.
     *
     * @since 0.2.0
     */
    public static Edit setMemberWeight(String family, String member, double weight) {
        return new Edit(Kind.SHARE, Patch.EMPTY, family, member, weight);
    }

    /** The older name of {@link #setMemberWeight}. */
    public static Edit share(String family, String member, double weight) {
        return setMemberWeight(family, member, weight);
    }

    /** The same edit on other cells. */
    public Edit withCells(Patch others) {
        return new Edit(kind, others, subject, member, value);
    }

    /** Every tile and family that it names. */
    public List<String> names() {
        Stream<String> others = kind == Kind.RESTORE ? Stream.empty() : Stream.of(subject, member);
        return Stream.concat(cells.names().stream(), others.filter(name -> !name.isEmpty()))
                .toList();
    }
}

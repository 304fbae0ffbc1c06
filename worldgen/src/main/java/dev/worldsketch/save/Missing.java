package dev.worldsketch.save;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a save names that a pack lacks. Its world still opens, plays and saves whole, with flat colour for art that is
 * missing; but a sketch with a missing biome cannot be generated.
 *
 * @param madeWith the name of the pack that the save was made with, or empty if it does not say
 */
public record Missing(String madeWith, List<String> biomes, List<String> tiles) {
    private static final int MOST_NAMED = 12;

    public Missing {
        biomes = List.copyOf(biomes);
        tiles = List.copyOf(tiles);
    }

    /** Whether the pack has every biome and tile. */
    public boolean isEmpty() {
        return biomes.isEmpty() && tiles.isEmpty();
    }

    /** A sentence for the player, unless nothing is missing. */
    public Optional<String> sentence() {
        if (isEmpty()) return Optional.empty();
        return Optional.of("The pack in use lacks "
                + Stream.of(named("biome", biomes), named("tile", tiles))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" and "))
                + (madeWith.isEmpty() ? "." : "; this was made with the pack '" + madeWith + "'."));
    }

    private static String named(String what, List<String> names) {
        if (names.isEmpty()) return "";
        return "the " + what + (names.size() > 1 ? "s " : " ")
                + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " (and " + (names.size() - MOST_NAMED) + " more)" : "");
    }
}

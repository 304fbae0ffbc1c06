package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        return sentenceMessage().map(Message::toString);
    }

    /**
     * The {@link #sentence} in any language.
     *
     * @since 0.2.0
     */
    public Optional<Message> sentenceMessage() {
        if (isEmpty()) return Optional.empty();
        List<Message> parts = new ArrayList<>();
        if (!biomes.isEmpty()) parts.add(message("generator.opened.biomes", biomes.size(), listed(biomes)));
        if (!tiles.isEmpty()) parts.add(message("generator.opened.tiles", tiles.size(), listed(tiles)));
        return Optional.of(
                madeWith.isEmpty()
                        ? message("generator.opened.lacks", Phrases.and(parts))
                        : message("generator.opened.lacksMadeWith", Phrases.and(parts), madeWith));
    }

    private static CharSequence listed(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        return names.size() > MOST_NAMED ? message("generator.opened.more", first, names.size() - MOST_NAMED) : first;
    }
}

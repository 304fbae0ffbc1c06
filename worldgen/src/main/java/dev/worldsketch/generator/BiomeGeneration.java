package dev.worldsketch.generator;

import dev.worldsketch.internal.io.EnglishList;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.BiomeMap;
import java.util.List;
import java.util.Map;

/** A biome map, with what could not be done as asked and the time of each pass by id. */
public record BiomeGeneration(BiomeMap map, List<String> notes, Map<String, Double> passMillis) {
    /**
     * The {@link #notes} in any language.
     *
     * @since 0.2.0
     */
    public List<Message> noteMessages() {
        return EnglishList.messagesOf(notes);
    }
}

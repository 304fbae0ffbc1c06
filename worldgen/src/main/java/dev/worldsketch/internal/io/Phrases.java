package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.text.Message;
import java.util.List;

/** Parts of sentences that many messages share. */
public final class Phrases {
    private Phrases() {}

    /** "a, b and c". */
    public static Message and(List<? extends CharSequence> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? Message.join("", parts)
                : message("generator.and", Message.join(", ", parts.subList(0, last)), parts.get(last));
    }
}

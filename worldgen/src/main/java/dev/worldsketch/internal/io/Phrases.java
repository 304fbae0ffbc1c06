package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.math.BigDecimal;
import java.math.MathContext;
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

    /** "a or b or c". */
    public static Message or(List<? extends CharSequence> parts) {
        return Message.join(message("generator.or"), parts);
    }

    /** "a, b, c and 4 more". */
    public static Message firstOf(List<? extends CharSequence> parts, int most) {
        Message first = Message.join(", ", parts.subList(0, Math.min(most, parts.size())));
        return parts.size() > most ? message("generator.andMore", first, parts.size() - most) : first;
    }

    public static Message quoted(CharSequence name) {
        return message("generator.quoted", name);
    }

    /** A share from 0 to 1 as a percentage, to three figures. */
    public static Message percent(double share) {
        return message("generator.percent", BigDecimal.valueOf(share * 100).round(new MathContext(3)));
    }

    /** A label that a bundle may translate. Its English is plain text, in which braces mean nothing. */
    public static Message translatable(String key, String english) {
        return Message.withEnglish(key, "{0}", english);
    }

    /** A number in its shortest form, with the language's decimal sign. */
    public static Message number(double value) {
        return Message.withEnglish("", "{0}", value);
    }

    /** The kind that an object's type or a mark's kind names, as "structure:ruin" does. With no prefix it is an object. */
    public static Names kindIn(String type) {
        if (type.startsWith("structure:")) return Names.STRUCTURE;
        return type.startsWith("landmark:") ? Names.LANDMARK : Names.OBJECT;
    }
}

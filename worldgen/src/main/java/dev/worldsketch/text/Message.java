package dev.worldsketch.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Text for a player, as a key and its arguments, so that it can be shown in any language. As a {@code CharSequence} it is
 * the English text. Immutable.
 *
 * <p>An argument is a number, another message, or text that is never translated. Anything else becomes its {@code
 * toString()}.
 *
 * @since 0.2.0
 */
public final class Message implements CharSequence, Serializable {
    private static final long serialVersionUID = 1;

    private final String key;
    /** Null if Worldsketch's own English bundles have it. */
    private final @Nullable String pattern;

    private final Serializable[] arguments;
    /** Made when it is first asked for. Threads that race make the same. */
    private transient @Nullable String english;

    private Message(String key, @Nullable String pattern, Object... arguments) {
        this.key = key;
        this.pattern = pattern;
        this.arguments = new Serializable[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            Object given = arguments[i];
            this.arguments[i] =
                    given instanceof Number || given instanceof Message ? (Serializable) given : String.valueOf(given);
        }
    }

    /** A message by its key. One that no bundle has shows as the key. */
    public static Message message(String key, Object... arguments) {
        return new Message(key, null, arguments);
    }

    /** A message of a game's own, with the English pattern that is used where no bundle has the key. */
    public static Message withEnglish(String key, String pattern, Object... arguments) {
        return new Message(key, pattern, arguments);
    }

    /** The text itself if it is a message, and otherwise a message that is that text in every language. */
    public static Message of(CharSequence text) {
        return text instanceof Message message ? message : new Message("", "{0}", text);
    }

    /** The parts in a row, each translated by itself. */
    public static Message join(CharSequence separator, Collection<? extends CharSequence> parts) {
        List<CharSequence> row = new ArrayList<>();
        for (CharSequence part : parts) {
            if (!row.isEmpty()) row.add(separator);
            row.add(part);
        }
        StringBuilder places = new StringBuilder();
        for (int i = 0; i < row.size(); i++) places.append('{').append(i).append('}');
        return new Message("", places.toString(), row.toArray());
    }

    /** The parts in a row, each translated by itself. */
    public static Message join(CharSequence separator, CharSequence... parts) {
        return join(separator, Arrays.asList(parts));
    }

    /** Its key in a bundle. It is empty for plain text and for parts that were joined. */
    public String key() {
        return key;
    }

    /** Its arguments: numbers, messages and strings. */
    public List<Object> arguments() {
        return List.of((Object[]) arguments);
    }

    /**
     * The text in a language, with no need for libGDX. A pattern that is missing or broken gives way to the English one.
     *
     * @param locale decides plurals and how numbers are written
     * @param patterns gives the pattern for a key, or null
     */
    public String format(Locale locale, Function<String, @Nullable String> patterns) {
        Object[] values = new Object[arguments.length];
        for (int i = 0; i < values.length; i++)
            values[i] = arguments[i] instanceof Message inner ? inner.format(locale, patterns) : arguments[i];
        String translated = key.isEmpty() ? null : patterns.apply(key);
        if (translated == null) return inEnglish(locale, values);
        try {
            return new PatternFormat(locale, locale, values).format(translated);
        } catch (IllegalArgumentException broken) {
            return inEnglish(locale, values);
        }
    }

    private String inEnglish(Locale numbers, Object[] values) {
        String found = pattern != null ? pattern : EnglishPatterns.find(key);
        if (found == null) return key;
        try {
            return new PatternFormat(numbers, Locale.ENGLISH, values).format(found);
        } catch (IllegalArgumentException broken) {
            return found;
        }
    }

    /** The text in English. */
    @Override
    public String toString() {
        String made = english;
        if (made == null) {
            made = format(Locale.ENGLISH, any -> null);
            english = made;
        }
        return made;
    }

    /** Whether its English has no characters. */
    @Override
    public boolean isEmpty() {
        return toString().isEmpty();
    }

    @Override
    public int length() {
        return toString().length();
    }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && key.equals(that.key)
                && Objects.equals(pattern, that.pattern)
                && Arrays.equals(arguments, that.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * key.hashCode() + Arrays.hashCode(arguments);
    }
}

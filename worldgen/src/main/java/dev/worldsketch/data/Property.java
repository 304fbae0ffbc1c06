package dev.worldsketch.data;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Text;
import java.util.Locale;

/**
 * One typed value of {@link CustomProperties}.
 *
 * @param value of the Java class that its {@link Type} names
 * @param customType the name of its class or enum in a Tiled project (Tiled's {@code propertytype}), or empty
 * @since 0.2.0
 */
public record Property(Type type, Object value, String customType) {
    private static final int OPAQUE = 0xFF000000;

    /** The types of Tiled's custom properties. */
    public enum Type {
        /** A {@code String}. */
        STRING(String.class),
        /** An {@code Integer}. */
        INT(Integer.class),
        /** A finite {@code Double}. */
        FLOAT(Double.class),
        /** A {@code Boolean}. */
        BOOL(Boolean.class),
        /** An {@code Integer} as 0xAARRGGBB, or 0 if no colour is set. */
        COLOR(Integer.class),
        /** A {@code String}: a path with / between folders. */
        FILE(String.class),
        /** An {@code Integer}: the id of another object of the world, or 0 for none. */
        OBJECT(Integer.class),
        /** Nested {@link CustomProperties}. */
        CLASS(CustomProperties.class);

        private final Class<?> valueClass;

        Type(Class<?> valueClass) {
            this.valueClass = valueClass;
        }

        /** Its name in Tiled's files and in JSON. */
        public String id() {
            return Json.word(this);
        }
    }

    /** Refuses a value of another type, and a number that is not finite. */
    public Property {
        if (!type.valueClass.isInstance(value))
            throw new IllegalArgumentException("a property of type " + type.id() + " cannot hold " + value);
        if (value instanceof Double number && !Double.isFinite(number))
            throw new BadInputException("a property must be a finite number, not " + number);
    }

    /** A property with no custom type. */
    public Property(Type type, Object value) {
        this(type, value, "");
    }

    /**
     * Reads a value as Tiled writes it in XML. Empty text is the type's zero.
     *
     * @throws BadInputException if the text is not of that type
     */
    public static Property parse(Type type, String text) {
        String word = text.strip();
        try {
            return new Property(
                    type,
                    switch (type) {
                        case STRING, FILE -> text;
                        case INT, OBJECT -> word.isEmpty() ? 0 : Integer.parseInt(word);
                        case FLOAT -> word.isEmpty() ? 0.0 : Double.parseDouble(word);
                        case BOOL -> parseBool(word);
                        case COLOR -> parseColour(word);
                        case CLASS -> parseEmptyClass(word);
                    });
        } catch (NumberFormatException notANumber) {
            String wanted = type == Type.FLOAT
                    ? "a number"
                    : "a whole number from " + Integer.MIN_VALUE + " to " + Integer.MAX_VALUE;
            throw new BadInputException("'" + text + "' is not " + wanted, notANumber);
        }
    }

    private static boolean parseBool(String word) {
        if (word.equalsIgnoreCase("true") || word.equals("1")) return true;
        if (word.equalsIgnoreCase("false") || word.equals("0") || word.isEmpty()) return false;
        throw new BadInputException("'" + word + "' is neither true nor false");
    }

    private static int parseColour(String word) {
        if (word.isEmpty()) return 0;
        String digits = word.startsWith("#") ? word.substring(1) : word;
        if (!digits.matches("\\p{XDigit}{6}|\\p{XDigit}{8}"))
            throw new BadInputException("'" + word + "' is not a colour; write #RRGGBB or #AARRGGBB");
        return (int) Long.parseLong(digits, 16) | (digits.length() == 6 ? OPAQUE : 0);
    }

    private static CustomProperties parseEmptyClass(String word) {
        if (!word.isEmpty()) throw new BadInputException("a property of type class has members, and no text");
        return CustomProperties.EMPTY;
    }

    /** The value as Tiled writes it in XML, which {@link #parse} reads back. It is empty for a class. */
    public String text() {
        return switch (type) {
            case STRING, FILE, INT, OBJECT, BOOL -> value.toString();
            case FLOAT -> Text.number((Double) value);
            case COLOR -> value.equals(0) ? "" : String.format(Locale.ROOT, "#%08x", (Integer) value);
            case CLASS -> "";
        };
    }

    /** The same on every JVM, since fingerprints and hashes are made of it. */
    @Override
    public String toString() {
        String shown = switch (type) {
            case CLASS -> value.toString();
            case STRING, FILE -> '"' + text().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
            default -> text();
        };
        return type.id() + (customType.isEmpty() ? "" : ":" + customType) + " " + shown;
    }
}

package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import java.io.BufferedReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;

/** Decodes text files and prints numbers and colours, the same in every locale. */
public final class Text {
    public static final char UNKNOWN_LETTER = '\uFFFD';

    private static final int LONGEST_NAME = 100;

    private Text() {}

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark; what is neither is taken for Windows-1252. */
    public static String decode(byte[] bytes) {
        String text;
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (bytes.length >= 2 && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0))) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = decodeLegacy(bytes);
            }
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /**
     * Marks what cannot be known: a stray byte in what is otherwise UTF-8, and the long runs of high bytes that
     * code pages for other scripts have and Western text has not.
     */
    private static String decodeLegacy(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        long broken = utf8.chars().filter(letter -> letter == UNKNOWN_LETTER).count();
        if (utf8.chars().filter(letter -> letter > 127).count() > 2 * broken) return utf8;
        return new String(bytes, Charset.forName("windows-1252"))
                .replaceAll("[^\\p{ASCII}]{4,}", String.valueOf(UNKNOWN_LETTER));
    }

    /** The shortest plain form: 3, not 3.0. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    public static String colour(int rgb) {
        return "#" + hex(rgb, 6).toUpperCase(Locale.ROOT);
    }

    /** The last hexadecimal digits of a number, with leading zeros. */
    public static String hex(long value, int digits) {
        String padded = "000000000000000" + Long.toHexString(value);
        return padded.substring(padded.length() - digits);
    }

    /** As {@code String.lines}, which Android 8 lacks. */
    public static Stream<String> lines(String text) {
        return new BufferedReader(new StringReader(text)).lines();
    }

    /** A share from 0 to 1 as a percentage, to three figures. */
    public static String percent(double share) {
        return Phrases.percent(share).toString();
    }

    /** Whether two names differ only in letter case, or in how their accents are encoded. */
    public static boolean same(String one, String other) {
        if (startDifferently(one, other)) return false;
        return one.equalsIgnoreCase(other)
                || (!(isAscii(one) && isAscii(other)) && fold(one).equals(fold(other)));
    }

    /** Settles most comparisons while a pack is read. Setting the bit 0x20 makes an ASCII letter lower case. */
    private static boolean startDifferently(String one, String other) {
        if (one.isEmpty() || other.isEmpty()) return false;
        int first = one.charAt(0);
        int second = other.charAt(0);
        return (first | second) <= 127 && (first | 0x20) != (second | 0x20);
    }

    /** One spelling for all names that are the {@link #same}. */
    public static String fold(String name) {
        if (isAscii(name)) return name.toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFC)
                .codePoints()
                .forEach(letter -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter))));
        return folded.toString();
    }

    /** Refuses a name that could not be shown, or written into a file and read again. */
    public static String printableName(String name) {
        if (name.isBlank() || name.length() > LONGEST_NAME || !name.codePoints().allMatch(Text::isPrintable))
            throw new BadInputException(message("error.name", LONGEST_NAME));
        return name;
    }

    public static boolean isPrintable(int letter) {
        return !Character.isISOControl(letter)
                && Character.getType(letter) != Character.SURROGATE
                && letter != 0xFFFE
                && letter != 0xFFFF;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) return false;
        }
        return true;
    }
}

package dev.worldsketch;

import static dev.worldsketch.text.Message.message;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of a world in tiles, from 64x64 to 16384x8192. It need not be a multiple of anything. */
public record Size(int width, int height) {
    private static final int MIN_SIDE = 64;
    private static final int MAX_WIDTH = 16384;
    private static final int MAX_HEIGHT = 8192;
    private static final Pattern TEXT = Pattern.compile("\\s*(\\d+)\\s*[xX\u00d7]\\s*(\\d+)\\s*");

    /** The smallest world. */
    public static final Size MIN = new Size(MIN_SIDE, MIN_SIDE);
    /** The largest world. */
    public static final Size MAX = new Size(MAX_WIDTH, MAX_HEIGHT);
    /** The size of a recipe that names none. */
    public static final Size DEFAULT = new Size(2048, 1024);

    public Size {
        if (width < MIN_SIDE || height < MIN_SIDE || width > MAX_WIDTH || height > MAX_HEIGHT) {
            throw outOfRange(width + "x" + height);
        }
    }

    /** Reads a size such as {@code 2048x1024}. */
    public static Size parse(String text) {
        Matcher matcher = TEXT.matcher(text);
        if (!matcher.matches()) {
            throw new BadInputException(message("error.size.notASize", text));
        }
        try {
            return new Size(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
        } catch (NumberFormatException tooLong) {
            throw outOfRange(text);
        }
    }

    private static BadInputException outOfRange(String size) {
        return new BadInputException(message("error.size.range", size, MIN_SIDE, MIN_SIDE, MAX_WIDTH, MAX_HEIGHT));
    }

    /** The width times the height. */
    public int tiles() {
        return width * height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}

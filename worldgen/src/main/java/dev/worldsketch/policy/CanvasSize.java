package dev.worldsketch.policy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.sketch.Sketch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of a sketch in cells. */
public record CanvasSize(int width, int height) {
    private static final Pattern TEXT = Pattern.compile("\\s*(\\d{1,9})\\s*[xX\u00d7]\\s*(\\d{1,9})\\s*");

    static final CanvasSize MIN = new CanvasSize(1, 1);
    static final CanvasSize MAX = new CanvasSize(Sketch.MAX_SIDE, Sketch.MAX_SIDE);

    public CanvasSize {
        if (Math.min(width, height) < 1 || Math.max(width, height) > Sketch.MAX_SIDE)
            throw new BadInputException(
                    "a canvas must have 1 to " + Sketch.MAX_SIDE + " cells a side, not " + width + "x" + height);
    }

    static CanvasSize parse(String text) {
        Matcher size = TEXT.matcher(text);
        if (!size.matches())
            throw new BadInputException("'" + text + "' is not a size; write it as WIDTHxHEIGHT, such as 64x32");
        return new CanvasSize(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}

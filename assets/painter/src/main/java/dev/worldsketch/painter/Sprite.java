package dev.worldsketch.painter;

import static java.lang.StrictMath.max;

/**
 * Small pictures written as text. A dot is clear. Each ramp has seven symbols, from tone -3 to tone 3: {@code 0123456}
 * for the first, then {@code abcdefg}, {@code ABCDEFG} and {@code tuvwxyz}. So 3, d, D and w are the base colours.
 */
final class Sprite {
    private static final String SYMBOLS = "0123456abcdefgABCDEFGtuvwxyz";

    private Sprite() {}

    /** Rows are separated by any white space. */
    static Picture of(String text, Ramp... ramps) {
        return shifted(text, 0, ramps);
    }

    /** The same, lighter or darker by some tones. */
    static Picture shifted(String text, int tones, Ramp... ramps) {
        String[] rows = text.strip().split("\\s+", -1);
        int width = 0;
        for (String row : rows) {
            width = max(width, row.length());
        }
        return new Picture(width, rows.length).paint((x, y) -> {
            int symbol = x < rows[y].length() ? SYMBOLS.indexOf(rows[y].charAt(x)) : -1;
            return symbol < 0 ? Picture.CLEAR : ramps[symbol / 7].tone(symbol % 7 - 3 + tones);
        });
    }
}

package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Pixmap;
import java.util.List;
import java.util.stream.Stream;

/**
 * The studio's icons, as shapes on a square of 20 with y down, drawn at whatever resolution the screen has. Shapes are
 * parted by semicolons: {@code l} is a line through points, {@code f} a filled polygon, {@code o} a ring and {@code d} a
 * disc (centre and radius).
 */
public enum Icon {
    BRUSH("l 16.5 3.5 9.5 10.5; f 9 10 11 12 9.5 16 3 17 5 14.5 5.5 11.5"),
    FILL("l 8 3 15 10 9 16 3 10 9 4; f 4 10.5 14 10.5 9 15.5; d 17 15 1.7"),
    LINE("l 4 16 16 4; d 4 16 1.8; d 16 4 1.8"),
    RECTANGLE("l 3.5 5.5 16.5 5.5 16.5 14.5 3.5 14.5 3.5 5.5"),
    ELLIPSE("o 10 10 6.5"),
    ERASER("l 11 3.5 17 9.5 10 16.5 6.5 16.5 3 12 11 3.5; l 7 8 13 13.5; l 10 16.5 17 16.5"),
    PICKER("l 11 7 4 14 3.5 16.5 6 16 13 9; l 9.5 5 15 10.5; f 11 6 14.5 2.5 17.5 5.5 14 9"),
    TUNNEL("l 3.5 4.5 13 4.5 15.5 6 15.5 8.5 13 10 7 10 4.5 11.5 4.5 14 7 15.5 16.5 15.5"),
    FLAG("l 5.5 17.5 5.5 3; f 5.5 2.5 16.5 6.5 5.5 11"),
    HOUSE("l 2.5 10 10 3 17.5 10; l 4.5 9 4.5 16.5 15.5 16.5 15.5 9; f 8.5 11.5 11.5 11.5 11.5 16.5 8.5 16.5"),
    UNDO("l 7.5 3.5 3.5 7.5 7.5 11.5; l 3.5 7.5 12 7.5 15 8.7 16.5 11.5 15 14.3 12 15.5 8 15.5"),
    REDO("l 12.5 3.5 16.5 7.5 12.5 11.5; l 16.5 7.5 8 7.5 5 8.7 3.5 11.5 5 14.3 8 15.5 12 15.5"),
    RESET("l 4 3.5 4 8 8.5 8; l 4.3 7.8 6.5 5 10 4 13.5 5 16 8 16 12 13.5 15 10 16 6.5 15 4.7 13"),
    PLAY("f 5.5 3 17 10 5.5 17"),
    PAUSE("f 5 4 8.5 4 8.5 16 5 16; f 11.5 4 15 4 15 16 11.5 16"),
    STEP("f 4 4 13 10 4 16; l 15.5 4.5 15.5 15.5"),
    STEP_BACK("f 16 4 7 10 16 16; l 4.5 4.5 4.5 15.5"),
    LOOP(
            "l 3.5 10 3.5 8 5.5 5.5 16 5.5; l 13.5 2.5 16.5 5.5 13.5 8.5; l 16.5 10.5 16.5 12 14.5 14.5 4 14.5; l 6.5 11.5 3.5 14.5 6.5 17.5"),
    DICE("l 3.5 3.5 16.5 3.5 16.5 16.5 3.5 16.5 3.5 3.5; d 7 7 1.3; d 13 7 1.3; d 10 10 1.3; d 7 13 1.3; d 13 13 1.3"),
    MENU("l 3.5 5.5 16.5 5.5; l 3.5 10.5 16.5 10.5; l 3.5 15.5 16.5 15.5"),
    FOLDER("l 2.5 4.5 8 4.5 10 6.5 17.5 6.5 17.5 15.5 2.5 15.5 2.5 4.5"),
    FILE("l 4.5 2.5 11.5 2.5 15.5 6.5 15.5 17.5 4.5 17.5 4.5 2.5; l 11.5 2.5 11.5 6.5 15.5 6.5"),
    SAVE("l 10 2.5 10 12; l 6 8.5 10 12.5 14 8.5; l 3.5 13 3.5 16.5 16.5 16.5 16.5 13"),
    EXPORT("l 10 12.5 10 3; l 6 6.5 10 2.5 14 6.5; l 3.5 13 3.5 16.5 16.5 16.5 16.5 13"),
    PICTURE("l 2.5 3.5 17.5 3.5 17.5 16.5 2.5 16.5 2.5 3.5; f 3 16 8 9.5 11.5 13.5 13.5 11.5 17 16; d 13.5 7.3 1.5"),
    SHARE("l 15 4.5 5 10 15 15.5; d 15 4.5 2.6; d 5 10 2.6; d 15 15.5 2.6"),
    HELP("o 10 10 8; l 7.5 8 8.3 6.2 10 5.5 12 6.3 12.3 8.2 10 10.2 10 11.3; d 10 14.2 1"),
    WARNING("l 10 2.5 18 16.5 2 16.5 10 2.5; l 10 8 10 11; d 10 13.8 1"),

    LOCK("f 4.5 9 15.5 9 15.5 17 4.5 17; l 6.8 9 6.8 6 8 3.8 10 3.2 12 3.8 13.2 6 13.2 9"),
    FIT(
            "l 3.5 7.5 3.5 3.5 7.5 3.5; l 12.5 3.5 16.5 3.5 16.5 7.5; l 16.5 12.5 16.5 16.5 12.5 16.5; l 7.5 16.5 3.5 16.5 3.5 12.5"),
    GRID("l 3.5 3.5 16.5 3.5 16.5 16.5 3.5 16.5 3.5 3.5; l 10 3.5 10 16.5; l 3.5 10 16.5 10"),
    PLUS("l 10 4.5 10 15.5; l 4.5 10 15.5 10"),
    MINUS("l 4.5 10 15.5 10"),
    CLOSE("l 5 5 15 15; l 15 5 5 15"),
    CHECK("l 4.5 10.5 8.5 14.5 15.5 6"),
    UP("l 10 16.5 10 4; l 5 8.5 10 3.5 15 8.5"),
    FOLDED("l 8 5.5 12.5 10 8 14.5"),
    UNFOLDED("l 5.5 8 10 12.5 14.5 8"),
    PENCIL("l 3.5 16.5 4.5 12.5 13.5 3.5 16.5 6.5 7.5 15.5 3.5 16.5; l 11.5 5.5 14.5 8.5"),
    WEIGHT("o 10 5 2.2; f 6 8 14 8 17 17 3 17"),
    STAMP("d 10 5 2.8; f 8.7 6 11.3 6 12 11 8 11; f 4 11 16 11 16 14.2 4 14.2; l 4.5 17 15.5 17"),
    FAMILY("d 10 4.5 2.5; d 4.5 15.5 2.5; d 15.5 15.5 2.5; l 4.5 15 4.5 10.5 15.5 10.5 15.5 15; l 10 5 10 10"),
    CHEST("l 3 16.5 3 7.5 5.5 4.5 14.5 4.5 17 7.5 17 16.5 3 16.5; l 3 9.5 17 9.5; f 8.5 9 11.5 9 11.5 13 8.5 13"),
    LOGO("f 1 17 7.5 4 11.5 11 13.5 8 19 17; d 15.5 4 2"),
    DOT("d 10 10 9"),

    // Signs, so that no biome is known by its colour alone.
    SIGN_NONE("d 10 10 1.2"),
    SIGN_WAVE("l 3 12 6.5 8 10 12 13.5 8 17 12"),
    SIGN_TUFT("l 5 8 7 14; l 10 5 10 14; l 15 8 13 14"),
    SIGN_STAR("l 10 4 10 16; l 5 7 15 13; l 15 7 5 13"),
    SIGN_DOTS("d 6 13 1.7; d 14 13 1.7; d 10 6.5 1.7"),
    SIGN_BARS("l 4 7.5 13 7.5; l 7 12.5 16 12.5"),
    SIGN_SQUARE("l 6 6 14 6 14 14 6 14 6 6"),
    SIGN_PEAK("f 10 4.5 15.5 15 4.5 15"),
    SIGN_DIAMOND("f 10 4 15 10 10 16 5 10"),
    SIGN_FORK("l 5 5 10 10 15 5; l 10 10 10 16"),
    SIGN_CROSS("l 5.5 5.5 14.5 14.5; l 14.5 5.5 5.5 14.5"),
    SIGN_RING("o 10 10 4.5"),
    SIGN_SLASH("l 5 15 15 5"),
    SIGN_PLUS("l 10 5 10 15; l 5 10 15 10"),
    SIGN_DISC("d 10 10 4"),
    SIGN_ROOF("l 4.5 13 10 7 15.5 13"),
    SIGN_BACKSLASH("l 5 5 15 15"),
    SIGN_POSTS("l 7 5 7 15; l 13 5 13 15"),
    SIGN_CORNER("l 6 5 6 14 15 14"),
    SIGN_ZED("l 5 6 15 6 5 14 15 14");

    static final int SIZE = 20;

    private static final double HALF_STROKE = 0.8;

    private final String shapes;

    Icon(String shapes) {
        this.shapes = shapes;
    }

    /** The sign of the n-th thing in a list. */
    public static Icon sign(int index) {
        return values()[SIGN_NONE.ordinal() + index % (values().length - SIGN_NONE.ordinal())];
    }

    /** Draws it in white, with soft edges. */
    void draw(Pixmap into, int left, int top, int resolution) {
        List<String[]> parts = Stream.of(shapes.split("; ", -1))
                .map(shape -> shape.split(" ", -1))
                .toList();
        List<double[]> numbers = parts.stream()
                .map(words -> Stream.of(words)
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        for (int y = 0; y < SIZE * resolution; y++) {
            for (int x = 0; x < SIZE * resolution; x++) {
                double outside = SIZE;
                for (int i = 0; i < parts.size(); i++)
                    outside = Math.min(
                            outside,
                            distance(parts.get(i)[0], numbers.get(i), (x + 0.5) / resolution, (y + 0.5) / resolution));
                into.drawPixel(left + x, top + y, Theme.white(0.5 - outside * resolution));
            }
        }
    }

    private static double distance(String kind, double[] n, double x, double y) {
        return switch (kind) {
            case "o" -> Math.abs(length(x - n[0], y - n[1]) - n[2]) - HALF_STROKE;
            case "d" -> length(x - n[0], y - n[1]) - n[2];
            case "l" -> toOutline(n, n.length - 2, x, y) - HALF_STROKE;
            default -> (contains(n, x, y) ? -1 : 1) * toOutline(n, n.length, x, y);
        };
    }

    private static double toOutline(double[] n, int end, double x, double y) {
        double least = SIZE;
        for (int i = 0; i < end; i += 2) {
            double dx = n[(i + 2) % n.length] - n[i];
            double dy = n[(i + 3) % n.length] - n[i + 1];
            double along = Math.max(0, Math.min(1, ((x - n[i]) * dx + (y - n[i + 1]) * dy) / (dx * dx + dy * dy)));
            least = Math.min(least, length(x - n[i] - along * dx, y - n[i + 1] - along * dy));
        }
        return least;
    }

    private static boolean contains(double[] n, double x, double y) {
        boolean inside = false;
        for (int i = 0, j = n.length - 2; i < n.length; j = i, i += 2) {
            if ((n[i + 1] > y) != (n[j + 1] > y) && x < n[i] + (n[j] - n[i]) * (y - n[i + 1]) / (n[j + 1] - n[i + 1]))
                inside = !inside;
        }
        return inside;
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}

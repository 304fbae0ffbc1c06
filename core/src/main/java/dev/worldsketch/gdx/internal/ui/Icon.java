package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Pixmap;
import java.util.List;
import java.util.stream.Stream;

/**
 * An icon, as shapes on a square of 20 with y down, drawn at whatever resolution the screen has. Shapes are
 * separated by semicolons: {@code l} is a line through points, {@code f} a filled polygon, {@code o} a ring and {@code d} a
 * disc (centre and radius).
 *
 * @param name by which a host replaces it, or empty for a plain shape
 */
public record Icon(String name, String shapes) {
    public static final Icon ERASER =
            new Icon("eraser", "l 11 3.5 17 9.5 10 16.5 6.5 16.5 3 12 11 3.5; l 7 8 13 13.5; l 10 16.5 17 16.5");
    public static final Icon PICKER =
            new Icon("picker", "l 11 7 4 14 3.5 16.5 6 16 13 9; l 9.5 5 15 10.5; f 11 6 14.5 2.5 17.5 5.5 14 9");
    public static final Icon FLAG = new Icon("flag", "l 5.5 17.5 5.5 3; f 5.5 2.5 16.5 6.5 5.5 11");
    public static final Icon HOUSE = new Icon(
            "house",
            "l 2.5 10 10 3 17.5 10; l 4.5 9 4.5 16.5 15.5 16.5 15.5 9; f 8.5 11.5 11.5 11.5 11.5 16.5 8.5 16.5");
    public static final Icon UNDO =
            new Icon("undo", "l 7.5 3.5 3.5 7.5 7.5 11.5; l 3.5 7.5 12 7.5 15 8.7 16.5 11.5 15 14.3 12 15.5 8 15.5");
    public static final Icon REDO =
            new Icon("redo", "l 12.5 3.5 16.5 7.5 12.5 11.5; l 16.5 7.5 8 7.5 5 8.7 3.5 11.5 5 14.3 8 15.5 12 15.5");
    public static final Icon RESET =
            new Icon("reset", "l 4 3.5 4 8 8.5 8; l 4.3 7.8 6.5 5 10 4 13.5 5 16 8 16 12 13.5 15 10 16 6.5 15 4.7 13");
    public static final Icon PLAY = new Icon("play", "f 5.5 3 17 10 5.5 17");
    public static final Icon PAUSE = new Icon("pause", "f 5 4 8.5 4 8.5 16 5 16; f 11.5 4 15 4 15 16 11.5 16");
    public static final Icon STEP = new Icon("step", "f 4 4 13 10 4 16; l 15.5 4.5 15.5 15.5");
    public static final Icon STEP_BACK = new Icon("step-back", "f 16 4 7 10 16 16; l 4.5 4.5 4.5 15.5");
    public static final Icon LOOP = new Icon(
            "loop",
            "l 3.5 10 3.5 8 5.5 5.5 16 5.5; l 13.5 2.5 16.5 5.5 13.5 8.5; l 16.5 10.5 16.5 12 14.5 14.5 4 14.5; l 6.5 11.5 3.5 14.5 6.5 17.5");
    public static final Icon DICE = new Icon(
            "dice",
            "l 3.5 3.5 16.5 3.5 16.5 16.5 3.5 16.5 3.5 3.5; d 7 7 1.3; d 13 7 1.3; d 10 10 1.3; d 7 13 1.3; d 13 13 1.3");
    public static final Icon MENU = new Icon("menu", "l 3.5 5.5 16.5 5.5; l 3.5 10.5 16.5 10.5; l 3.5 15.5 16.5 15.5");
    public static final Icon FOLDER = new Icon("folder", "l 2.5 4.5 8 4.5 10 6.5 17.5 6.5 17.5 15.5 2.5 15.5 2.5 4.5");
    public static final Icon FILE =
            new Icon("file", "l 4.5 2.5 11.5 2.5 15.5 6.5 15.5 17.5 4.5 17.5 4.5 2.5; l 11.5 2.5 11.5 6.5 15.5 6.5");
    public static final Icon SAVE =
            new Icon("save", "l 10 2.5 10 12; l 6 8.5 10 12.5 14 8.5; l 3.5 13 3.5 16.5 16.5 16.5 16.5 13");
    public static final Icon EXPORT =
            new Icon("export", "l 10 12.5 10 3; l 6 6.5 10 2.5 14 6.5; l 3.5 13 3.5 16.5 16.5 16.5 16.5 13");
    public static final Icon PICTURE = new Icon(
            "picture",
            "l 2.5 3.5 17.5 3.5 17.5 16.5 2.5 16.5 2.5 3.5; f 3 16 8 9.5 11.5 13.5 13.5 11.5 17 16; d 13.5 7.3 1.5");
    public static final Icon SHARE =
            new Icon("share", "l 15 4.5 5 10 15 15.5; d 15 4.5 2.6; d 5 10 2.6; d 15 15.5 2.6");
    public static final Icon HELP =
            new Icon("help", "o 10 10 8; l 7.5 8 8.3 6.2 10 5.5 12 6.3 12.3 8.2 10 10.2 10 11.3; d 10 14.2 1");
    public static final Icon WARNING = new Icon("warning", "l 10 2.5 18 16.5 2 16.5 10 2.5; l 10 8 10 11; d 10 13.8 1");
    public static final Icon LOCK =
            new Icon("lock", "f 4.5 9 15.5 9 15.5 17 4.5 17; l 6.8 9 6.8 6 8 3.8 10 3.2 12 3.8 13.2 6 13.2 9");
    public static final Icon FIT = new Icon(
            "fit",
            "l 3.5 7.5 3.5 3.5 7.5 3.5; l 12.5 3.5 16.5 3.5 16.5 7.5; l 16.5 12.5 16.5 16.5 12.5 16.5; l 7.5 16.5 3.5 16.5 3.5 12.5");
    public static final Icon GRID =
            new Icon("grid", "l 3.5 3.5 16.5 3.5 16.5 16.5 3.5 16.5 3.5 3.5; l 10 3.5 10 16.5; l 3.5 10 16.5 10");
    public static final Icon PLUS = new Icon("plus", "l 10 4.5 10 15.5; l 4.5 10 15.5 10");
    public static final Icon MINUS = new Icon("minus", "l 4.5 10 15.5 10");
    public static final Icon CLOSE = new Icon("close", "l 5 5 15 15; l 15 5 5 15");
    public static final Icon CHECK = new Icon("check", "l 4.5 10.5 8.5 14.5 15.5 6");
    public static final Icon UP = new Icon("up", "l 10 16.5 10 4; l 5 8.5 10 3.5 15 8.5");
    public static final Icon FOLDED = new Icon("folded", "l 8 5.5 12.5 10 8 14.5");
    public static final Icon UNFOLDED = new Icon("unfolded", "l 5.5 8 10 12.5 14.5 8");
    public static final Icon FAMILY = new Icon(
            "family",
            "d 10 4.5 2.5; d 4.5 15.5 2.5; d 15.5 15.5 2.5; l 4.5 15 4.5 10.5 15.5 10.5 15.5 15; l 10 5 10 10");
    public static final Icon CHEST = new Icon(
            "chest",
            "l 3 16.5 3 7.5 5.5 4.5 14.5 4.5 17 7.5 17 16.5 3 16.5; l 3 9.5 17 9.5; f 8.5 9 11.5 9 11.5 13 8.5 13");
    public static final Icon LOGO = new Icon("logo", "f 1 17 7.5 4 11.5 11 13.5 8 19 17; d 15.5 4 2");
    public static final Icon SETTINGS =
            new Icon("settings", "l 3 5 17 5; l 3 10 17 10; l 3 15 17 15; d 7 5 2.2; d 13.5 10 2.2; d 8.5 15 2.2");
    public static final Icon MORE = new Icon("more", "d 4 10 1.7; d 10 10 1.7; d 16 10 1.7");
    public static final Icon SKETCH =
            new Icon("sketch", "l 13.5 3 17 6.5 7.5 16 3 17 4 12.5 13.5 3; l 11.3 5.3 14.7 8.7");
    public static final Icon WORLD = new Icon(
            "world",
            "o 10 10 7.5; l 2.5 10 17.5 10; l 10 2.5 7.3 6 6.7 10 7.3 14 10 17.5 12.7 14 13.3 10 12.7 6 10 2.5");
    public static final Icon BACKSPACE = new Icon(
            "backspace", "l 7 4.5 17.5 4.5 17.5 15.5 7 15.5 2 10 7 4.5; l 9.5 7.5 14.5 12.5; l 14.5 7.5 9.5 12.5");
    public static final Icon DOT = new Icon("d 10 10 9");
    public static final Icon SIGN_NONE = new Icon("d 10 10 1.2");
    public static final Icon SIGN_CROSS = new Icon("l 5.5 5.5 14.5 14.5; l 14.5 5.5 5.5 14.5");

    /** Signs, so that no biome is known by its colour alone. */
    private static final List<Icon> SIGNS = List.of(
            SIGN_NONE,
            new Icon("l 3 12 6.5 8 10 12 13.5 8 17 12"),
            new Icon("l 5 8 7 14; l 10 5 10 14; l 15 8 13 14"),
            new Icon("l 10 4 10 16; l 5 7 15 13; l 15 7 5 13"),
            new Icon("d 6 13 1.7; d 14 13 1.7; d 10 6.5 1.7"),
            new Icon("l 4 7.5 13 7.5; l 7 12.5 16 12.5"),
            new Icon("l 6 6 14 6 14 14 6 14 6 6"),
            new Icon("f 10 4.5 15.5 15 4.5 15"),
            new Icon("f 10 4 15 10 10 16 5 10"),
            new Icon("l 5 5 10 10 15 5; l 10 10 10 16"),
            SIGN_CROSS,
            new Icon("o 10 10 4.5"),
            new Icon("l 5 15 15 5"),
            new Icon("l 10 5 10 15; l 5 10 15 10"),
            new Icon("d 10 10 4"),
            new Icon("l 4.5 13 10 7 15.5 13"),
            new Icon("l 5 5 15 15"),
            new Icon("l 7 5 7 15; l 13 5 13 15"),
            new Icon("l 6 5 6 14 15 14"),
            new Icon("l 5 6 15 6 5 14 15 14"));

    static final int SIZE = 20;

    private static final double HALF_STROKE = 0.8;

    /** A plain shape, which a host cannot replace. */
    public Icon(String shapes) {
        this("", shapes);
    }

    /** The sign of the n-th thing in a list. */
    public static Icon sign(int index) {
        return SIGNS.get(index % SIGNS.size());
    }

    /** Draws it in white, with soft edges. */
    void draw(Pixmap into, int resolution) {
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
                into.drawPixel(x, y, Theme.white(0.5 - outside * resolution));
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

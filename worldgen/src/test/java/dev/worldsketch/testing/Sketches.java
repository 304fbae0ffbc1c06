package dev.worldsketch.testing;

import dev.worldsketch.sketch.Sketch;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Sketches for tests, drawn as text or by chance. */
public final class Sketches {
    /** Sky, ocean, grassland, frozen, desert, swamp, rocky, sharp rock, lava, jungle, radioactive, lush. */
    private static final String LETTERS = ".~gfdsrkljxu";

    private static final List<String> NAMES = List.of(
            "sky",
            "ocean",
            "grassland",
            "frozen",
            "desert",
            "swamp",
            "rocky",
            "sharp-rock",
            "lava",
            "jungle",
            "radioactive",
            "lush");

    public static final Sketch VALLEY = of("""
            ................
            ....f......gg...
            ...fff..........
            ~~gfffggssddjj~~
            ~ggfffggrrddjjg~
            rrrrrrrrrrrrjjrr
            rrkkrrruurrxrrrr
            llllllllllllllll
            """);

    private Sketches() {}

    /** A letter for each cell, top row first; {@code _} is unpainted. */
    public static Sketch of(String drawing) {
        List<String> rows = drawing.lines().toList();
        return Sketch.of(rows.get(0).length(), rows.size(), (x, y) -> {
            char letter = rows.get(rows.size() - 1 - y).charAt(x);
            return letter == '_' ? null : NAMES.get(LETTERS.indexOf(letter));
        });
    }

    /** Blobs of any biome over a blank page, one colour, a horizon or static. */
    public static Sketch random(Random random, int mostWidth, int mostHeight, boolean blanks) {
        int width = random.nextInt(1, mostWidth + 1);
        int height = random.nextInt(1, mostHeight + 1);
        Supplier<String> any = () -> blanks && random.nextInt(8) == 0
                ? null
                : NAMES.get(random.nextInt(random.nextInt(3) == 0 ? 2 : NAMES.size()));
        String[] cells = new String[width * height];
        String first = any.get();
        int horizon = random.nextInt(height + 1) * width;
        int background = random.nextInt(5);
        Arrays.setAll(
                cells,
                cell -> background == 0
                        ? any.get()
                        : background == 1 && blanks ? null : background > 2 && cell >= horizon ? "sky" : first);
        for (int blobs = random.nextInt(10); blobs > 0; blobs--) {
            String biome = any.get();
            int x = random.nextInt(width);
            int y = random.nextInt(height);
            double radius = random.nextDouble(0.1, 1 + width / 4.0);
            for (int cell = 0; cell < cells.length; cell++) {
                if (Math.hypot(cell % width - x, 2 * (cell / width - y)) < radius) cells[cell] = biome;
            }
        }
        return Sketch.of(width, height, (x, y) -> cells[y * width + x]);
    }
}

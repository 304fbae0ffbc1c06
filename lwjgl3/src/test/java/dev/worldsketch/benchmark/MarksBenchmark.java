package dev.worldsketch.benchmark;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A world of the default size with as many marks, of as many points, as a recipe may have. On one thread. */
public class MarksBenchmark extends Timed {
    private static final List<String> ROWS_FROM_BOTTOM =
            List.of("lava", "rocky", "rocky", "rocky", "rocky", "grassland", "sky", "sky");

    @Param({"tunnels", "wideTunnels", "zigzagTunnels", "objectStrokes", "structurePins"})
    public String marks = "";

    private final Generator generator = Generator.standard().withThreads(1);
    private Recipe recipe = Recipe.of(Sketch.of(8, 8, (x, y) -> ROWS_FROM_BOTTOM.get(y)));

    @Setup
    public void draw() {
        Random random = new Random(1);
        List<Mark> drawn = new ArrayList<>();
        for (int mark = 0; mark < Mark.MAX_MARKS; mark++) drawn.add(mark(mark, random));
        recipe = recipe.withMarks(drawn);
        if (marks.equals("wideTunnels")) recipe = recipe.with("drawnTunnels.thickness", 30);
    }

    private Mark mark(int index, Random random) {
        if (marks.equals("structurePins")) {
            List<String> names = generator.pack().structures();
            return Mark.pin(
                    Mark.STRUCTURE + names.get(index % names.size()), random.nextDouble(), 0.8 * random.nextDouble());
        }
        List<Mark.Point> points = new ArrayList<>();
        for (int point = 0; point < Mark.MAX_POINTS; point++) {
            if (!marks.equals("zigzagTunnels")) points.add(new Mark.Point(random.nextDouble(), random.nextDouble()));
            else points.add(point % 2 == 0 ? new Mark.Point(0.02 + index * 1e-4, 0.05) : new Mark.Point(0.98, 0.7));
        }
        return new Mark(marks.equals("objectStrokes") ? Mark.OBJECT + "chest" : Mark.TUNNEL, points);
    }

    @Benchmark
    public World generate() {
        return generator.generate(recipe);
    }
}

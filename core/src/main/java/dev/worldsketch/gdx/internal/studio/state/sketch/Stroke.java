package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.RecipeLimits;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One press and drag on the sketch, and what a tool can make of it. It always applies to the recipe as it was at the press. */
final class Stroke {
    /** The choices that a tool may use. */
    record Brush(String biome, String variant, int size) {}

    /** In cells of the sketch, with fractions. It may lie off the sketch. */
    record Position(double x, double y) {
        int column() {
            return (int) Math.floor(x);
        }

        int row() {
            return (int) Math.floor(y);
        }
    }

    private final Generator generator;
    private final Function<Stroke, Recipe> tool;
    private final Brush brush;
    private final Recipe before;
    private final Sketch sketch;
    private final List<Position> path = new ArrayList<>();
    /** How many positions of the path the tool has seen. */
    private int applied;

    private Recipe reached;
    private Mask covered;
    private @Nullable Message refusal;
    private @Nullable String picked;

    Stroke(Generator generator, Function<Stroke, Recipe> tool, Brush brush, Recipe before) {
        this.generator = generator;
        this.tool = tool;
        this.brush = brush;
        this.before = before;
        reached = before;
        sketch = before.sketch();
        covered = new Mask(sketch.width(), sketch.height());
    }

    /** Extends the path, at no cost until {@link #apply} is called. */
    void moveTo(double x, double y) {
        path.add(new Position(x, y));
    }

    boolean hasMoved() {
        return applied < path.size();
    }

    /** Gives the recipe with all of the stroke so far. */
    Recipe apply() {
        try {
            Recipe wanted = tool.apply(this);
            RecipeLimits.refusal(generator, before, wanted)
                    .ifPresentOrElse(reason -> refusal = reason, () -> reached = wanted);
        } finally {
            applied = path.size();
        }
        return reached;
    }

    Recipe before() {
        return before;
    }

    int brushSize() {
        return brush.size;
    }

    /** The chosen one of {@link SketchTool#variants}. */
    String variant() {
        return brush.variant;
    }

    /** Every position so far, starting with the press. */
    List<Position> path() {
        return path;
    }

    Position start() {
        return path.get(0);
    }

    /** The positions that the tool has not seen yet, after the last one that it has. */
    List<Position> latestPath() {
        return path.subList(Math.max(0, applied - 1), path.size());
    }

    Position current() {
        return path.get(path.size() - 1);
    }

    boolean isOnSketch(Position at) {
        return at.x >= 0 && at.y >= 0 && at.x < sketch.width() && at.y < sketch.height();
    }

    Mask covered() {
        return covered;
    }

    /** Adds a cell to those that {@link #painted} paints. One off the sketch is ignored. */
    void cover(int x, int y) {
        covered.set(x, y, true);
    }

    /** Covers a line as wide as the brush. */
    void coverLine(Position from, Position to) {
        Shapes.line(from.column(), from.row(), to.column(), to.row(), brush.size, this::cover);
    }

    /** Covers {@link #latestPath} with the brush. */
    void coverLatestPath() {
        Position from = latestPath().get(0);
        for (Position to : latestPath()) {
            coverLine(from, to);
            from = to;
        }
    }

    void uncoverAll() {
        covered = new Mask(sketch.width(), sketch.height());
    }

    /** The recipe with the covered cells in the chosen biome, as far as the policy allows. */
    Recipe painted() {
        return paintedWith(brush.biome);
    }

    Recipe unpainted() {
        return paintedWith(null);
    }

    private Recipe paintedWith(@Nullable String paint) {
        Policy policy = generator.policy();
        Sketch after = Sketch.of(sketch.width(), sketch.height(), (x, y) -> {
            if (!covered.get(x, y)) return sketch.biomeAt(x, y);
            if (policy.fixedBiome(x, y, sketch.width(), sketch.height()).isEmpty()) return paint;
            refusal = message("studio.sketch.locked");
            return sketch.biomeAt(x, y);
        });
        boolean limited = paint != null
                && generator.families().stream()
                        .noneMatch(family -> family.name().equals(paint))
                && policy.share(paint).max() < 1;
        if (limited
                && generator.budget(after).stream()
                        .anyMatch(budget -> budget.biome().equals(paint) && budget.cellsLeft() < 0)) {
            refusal = message(
                    "studio.sketch.tooMuch",
                    Names.BIOME.title(brush.biome),
                    Messages.percent(policy.share(brush.biome).max()));
            return reached;
        }
        return before.redrawn(after);
    }

    /** The recipe with one more mark, and without those that it replaces. */
    Recipe marked(Mark mark, Predicate<Mark> replaced) {
        return before.withMarks(Stream.concat(before.marks().stream().filter(replaced.negate()), Stream.of(mark))
                .toList());
    }

    /** The nearest place on the sketch, as a mark stores it. */
    Mark.Point pointAt(Position at) {
        return new Mark.Point(
                Math.max(0, Math.min(1, at.x / sketch.width())), Math.max(0, Math.min(1, at.y / sketch.height())));
    }

    /** Asks for a biome to become the chosen one. */
    void pick(String biome) {
        picked = biome;
    }

    Optional<String> picked() {
        return Optional.ofNullable(picked);
    }

    /** Why some of it was not allowed. */
    Optional<Message> refusal() {
        return Optional.ofNullable(refusal);
    }
}

package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One press and drag of a tool. It is always applied to the recipe as it was at the press. */
final class Stroke {
    /** A tunnel gains a point each time the pointer has gone so many cells. */
    private static final double TUNNEL_STEP = 0.6;

    /** What is in hand: a tool, with the biome, structure and brush size that it may use. */
    record Hand(Tool tool, String biome, String structure, int size) {}

    private final Generator generator;
    private final Hand hand;
    private final Recipe before;
    private final Sketch sketch;
    private final double startX;
    private final double startY;
    private final List<Mark.Point> course = new ArrayList<>();
    private Recipe reached;
    private Mask covered;
    private double lastX;
    private double lastY;
    private @Nullable String refusal;

    Stroke(Generator generator, Hand hand, Recipe before, double x, double y) {
        this.generator = generator;
        this.hand = hand;
        this.before = before;
        reached = before;
        sketch = before.sketch();
        covered = new Mask(sketch.width(), sketch.height());
        startX = x;
        startY = y;
        lastX = x;
        lastY = y;
    }

    Tool tool() {
        return hand.tool;
    }

    /** Why some of it was not allowed. */
    Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** Goes on to a place, and gives the recipe with all of the stroke so far. */
    Recipe reach(double x, double y) {
        reached = switch (hand.tool) {
            case PICKER -> before;
            case TUNNEL -> tunnelled(x, y);
            case SPAWN, STRUCTURE -> pinned(x, y);
            default -> {
                cover(cell(x), cell(y));
                lastX = x;
                lastY = y;
                yield hand.tool == Tool.ERASER ? erased() : painted(hand.biome);
            }
        };
        return reached;
    }

    private void cover(int x, int y) {
        Tool tool = hand.tool;
        if (tool == Tool.LINE || tool == Tool.RECTANGLE || tool == Tool.ELLIPSE)
            covered = new Mask(sketch.width(), sketch.height());
        Mask.Visitor cover = (atX, atY) -> covered.set(atX, atY, true);
        switch (tool) {
            case LINE -> Shapes.line(cell(startX), cell(startY), x, y, hand.size, cover);
            case RECTANGLE, ELLIPSE -> Shapes.box(cell(startX), cell(startY), x, y, tool == Tool.ELLIPSE, cover);
            case FILL -> {
                boolean onSketch = x >= 0 && y >= 0 && x < sketch.width() && y < sketch.height();
                if (onSketch && covered.count() == 0) Shapes.area(sketch, x, y, cover);
            }
            default -> Shapes.line(cell(lastX), cell(lastY), x, y, hand.size, cover);
        }
    }

    private Recipe painted(@Nullable String paint) {
        Policy policy = generator.policy();
        Sketch after = Sketch.of(sketch.width(), sketch.height(), (x, y) -> {
            if (!covered.get(x, y)) return sketch.biomeAt(x, y);
            if (policy.fixedBiome(x, y, sketch.width(), sketch.height()).isEmpty()) return paint;
            refusal = "This game keeps the locked cells as they are.";
            return sketch.biomeAt(x, y);
        });
        boolean limited = paint != null
                && generator.families().stream()
                        .noneMatch(family -> family.name().equals(paint))
                && policy.share(paint).max() < 1;
        if (limited
                && generator.budget(after).stream()
                        .anyMatch(budget -> budget.biome().equals(paint) && budget.cellsLeft() < 0)) {
            refusal = "This game allows no more " + Messages.title(hand.biome) + " than "
                    + Messages.percent(policy.share(hand.biome).max()) + " of the world.";
            return reached;
        }
        return before.redrawn(after);
    }

    /** A stroke that touches a tunnel or a pin takes only those, and leaves the paint under them. */
    private Recipe erased() {
        Mask reach = covered.copy().spread(Math.max(0, sketch.width() / 64));
        List<Mark> left =
                before.marks().stream().filter(mark -> !touches(mark, reach)).toList();
        return left.size() < before.marks().size() ? before.withMarks(left) : painted(null);
    }

    private boolean touches(Mark mark, Mask reach) {
        boolean[] touched = {false};
        Shapes.trace(
                mark,
                sketch.width(),
                sketch.height(),
                1,
                cell -> touched[0] |= reach.get(cell % sketch.width(), cell / sketch.width()));
        return touched[0];
    }

    private Recipe tunnelled(double x, double y) {
        if (course.size() < Mark.MAX_POINTS && (course.isEmpty() || Math.hypot(x - lastX, y - lastY) >= TUNNEL_STEP)) {
            course.add(point(x, y));
            lastX = x;
            lastY = y;
        }
        return marked(before.marks().stream(), new Mark(Mark.TUNNEL, course));
    }

    private Recipe pinned(double x, double y) {
        String kind = hand.tool == Tool.SPAWN ? Mark.SPAWN : Mark.STRUCTURE + hand.structure;
        return marked(
                before.marks().stream()
                        .filter(mark -> !(hand.tool == Tool.SPAWN && mark.kind().equals(kind))),
                new Mark(kind, List.of(point(x, y))));
    }

    private Recipe marked(Stream<Mark> others, Mark mark) {
        return before.withMarks(Stream.concat(others, Stream.of(mark)).toList());
    }

    private Mark.Point point(double x, double y) {
        return new Mark.Point(
                Math.max(0, Math.min(1, x / sketch.width())), Math.max(0, Math.min(1, y / sketch.height())));
    }

    private static int cell(double position) {
        return (int) Math.floor(position);
    }
}

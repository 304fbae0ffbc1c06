package dev.worldsketch.gdx.internal.session;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.policy.Budget;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The drawing tools. Positions are in cells of the sketch, with fractions, and may lie off it. */
public final class SketchEditor {
    public static final int LARGEST_BRUSH = 12;

    /** A tunnel gains a point each time the pointer has gone so many cells. */
    private static final double TUNNEL_STEP = 0.6;

    private final Session session;
    private Tool tool = Tool.BRUSH;
    private Tool lastPainting = Tool.BRUSH;
    private String biome = "";
    private String structure = "";
    private int size = 2;
    private @Nullable Stroke stroke;
    private @Nullable Sketch budgeted;
    private List<Budget> budgets = List.of();
    private List<Biome> families = List.of();

    public SketchEditor(Session session) {
        this.session = session;
        keepChoiceValid();
    }

    /** After the pack has changed, the biome or tool in hand may be gone. */
    public void keepChoiceValid() {
        List<Biome> palette = palette();
        families = session.generator().families().stream()
                .map(family -> new Biome(family.name(), Biome.Kind.LAND, family.colour()))
                .toList();
        if (Stream.concat(palette.stream(), families.stream())
                .noneMatch(choice -> choice.name().equals(biome)))
            biome = palette.stream()
                    .filter(choice -> choice.kind() == Biome.Kind.LAND)
                    .findFirst()
                    .orElse(palette.get(0))
                    .name();
        if (tool == Tool.STRUCTURE && !structures().contains(structure)) tool = lastPainting;
        if (!offers(tool))
            tool = Stream.of(Tool.values()).filter(this::offers).findFirst().orElse(Tool.BRUSH);
        if (!offers(lastPainting)) lastPainting = tool;
    }

    /** All that a sketch may hold; a biome's place here is its id. */
    public List<Biome> paints() {
        return session.pack().legend().biomes();
    }

    /** The families that may be painted with, each dressed as a biome. */
    public List<Biome> families() {
        return families;
    }

    /** What may be pinned. */
    public List<String> structures() {
        return session.pack().structures().stream()
                .filter(session.policy()::allowsStructure)
                .toList();
    }

    public Optional<Budget> budget(String name) {
        Sketch sketch = session.recipe().sketch();
        if (!sketch.equals(budgeted)) budgets = session.generator().budget(sketch);
        budgeted = sketch;
        return budgets.stream().filter(budget -> budget.biome().equals(name)).findFirst();
    }

    /** What may be painted with. */
    public List<Biome> palette() {
        return paints().stream()
                .filter(choice -> session.policy().allows(choice.name()))
                .toList();
    }

    public boolean offers(Tool other) {
        return session.policy().offers(Feature.valueOf(other.name()))
                && (other != Tool.STRUCTURE || !structures().isEmpty());
    }

    private boolean isFamily(String name) {
        return families.stream().anyMatch(family -> family.name().equals(name));
    }

    public Tool tool() {
        return tool;
    }

    public void use(Tool other) {
        if (stroke != null || !offers(other)) return;
        tool = other;
        if (other.paints()) lastPainting = other;
    }

    public String biome() {
        return biome;
    }

    /** Choosing a biome means wanting to paint, so it also takes up the last tool that does. */
    public void choose(String other) {
        biome = other;
        use(lastPainting);
    }

    public String structure() {
        return structure;
    }

    public void chooseStructure(String name) {
        structure = name;
        use(Tool.STRUCTURE);
    }

    public int size() {
        return size;
    }

    public void setSize(int cells) {
        size = Math.max(1, Math.min(LARGEST_BRUSH, cells));
    }

    public boolean isDrawing() {
        return stroke != null;
    }

    /** Starts a stroke with the tool in hand, or with the fill. */
    public void press(double x, double y, boolean fill) {
        Tool used = fill ? Tool.FILL : tool;
        if (!offers(used)) return;
        stroke = new Stroke(used, session.recipe(), x, y);
        drag(x, y);
    }

    public void drag(double x, double y) {
        if (stroke != null) session.drag(stroke.reach(x, y));
    }

    /** Ends the stroke, and says why if some of it was not allowed. */
    public Optional<String> release() {
        Stroke ended = stroke;
        stroke = null;
        session.change(session.recipe());
        if (ended != null && ended.used == Tool.PICKER) use(lastPainting);
        return ended == null ? Optional.empty() : Optional.ofNullable(ended.refusal);
    }

    /** Gives the sketch another number of cells; the drawing is stretched to fit. */
    public void resize(int width, int height) {
        Sketch old = session.recipe().sketch();
        Recipe resized = session.recipe()
                .withSketch(Sketch.of(
                        width,
                        height,
                        (x, y) -> old.biomeAt(
                                (2 * x + 1) * old.width() / (2 * width), (2 * y + 1) * old.height() / (2 * height))));
        // Rounding to other cells can tip a share over its limit.
        session.change(
                session.generator().violations(resized).isEmpty()
                        ? resized
                        : session.generator().adapt(resized));
    }

    private final class Stroke {
        final Tool used;
        final Recipe before;
        final Sketch sketch;
        final double startX;
        final double startY;
        final List<Mark.Point> course = new ArrayList<>();
        Mask covered;
        double lastX;
        double lastY;

        @Nullable
        String refusal;

        Stroke(Tool used, Recipe before, double x, double y) {
            this.used = used;
            this.before = before;
            sketch = before.sketch();
            covered = new Mask(sketch.width(), sketch.height());
            startX = x;
            startY = y;
            lastX = x;
            lastY = y;
        }

        Recipe reach(double x, double y) {
            int cellX = cell(x);
            int cellY = cell(y);
            boolean onSketch = x >= 0 && y >= 0 && x < sketch.width() && y < sketch.height();
            if (used == Tool.LINE || used == Tool.RECTANGLE || used == Tool.ELLIPSE)
                covered = new Mask(sketch.width(), sketch.height());
            Mask.Visitor cover = (atX, atY) -> covered.set(atX, atY, true);
            switch (used) {
                case BRUSH, ERASER -> Shapes.line(cell(lastX), cell(lastY), cellX, cellY, size, cover);
                case LINE -> Shapes.line(cell(startX), cell(startY), cellX, cellY, size, cover);
                case RECTANGLE, ELLIPSE ->
                    Shapes.box(cell(startX), cell(startY), cellX, cellY, used == Tool.ELLIPSE, cover);
                case FILL -> {
                    if (onSketch && covered.count() == 0) Shapes.area(sketch, cellX, cellY, cover);
                }
                case PICKER -> {
                    String under = onSketch ? sketch.biomeAt(cellX, cellY) : null;
                    if (under != null && (session.policy().allows(under) || isFamily(under))) biome = under;
                }
                case TUNNEL -> {
                    return tunnelled(x, y);
                }
                case SPAWN, STRUCTURE -> {
                    return pinned(x, y);
                }
            }
            lastX = x;
            lastY = y;
            return used == Tool.ERASER ? erased() : painted(biome);
        }

        private Recipe painted(@Nullable String paint) {
            Policy policy = session.policy();
            Sketch after = Sketch.of(sketch.width(), sketch.height(), (x, y) -> {
                if (!covered.get(x, y)) return sketch.biomeAt(x, y);
                if (policy.fixedBiome(x, y, sketch.width(), sketch.height()).isEmpty()) return paint;
                refusal = "This game keeps the locked cells as they are.";
                return sketch.biomeAt(x, y);
            });
            boolean limited =
                    paint != null && !isFamily(paint) && policy.share(paint).max() < 1;
            if (limited
                    && session.generator().budget(after).stream()
                            .anyMatch(budget -> budget.biome().equals(paint) && budget.cellsLeft() < 0)) {
                refusal = "This game allows no more " + Words.title(biome) + " than "
                        + Words.percent(policy.share(biome).max()) + " of the world.";
                return session.recipe();
            }
            return before.redrawn(after);
        }

        /** A stroke that touches a tunnel or a pin takes only those, and leaves the paint under them. */
        private Recipe erased() {
            Mask reach = covered.copy().spread(Math.max(0, sketch.width() / 64));
            List<Mark> left = before.marks().stream()
                    .filter(mark -> !touches(mark, reach))
                    .toList();
            return left.size() < before.marks().size() ? before.withMarks(left) : painted(null);
        }

        private boolean touches(Mark mark, Mask reach) {
            boolean[] touched = {false};
            Mark.Point last = mark.points().get(0);
            for (Mark.Point point : mark.points()) {
                Shapes.line(
                        cell(last.x() * sketch.width()),
                        cell(last.y() * sketch.height()),
                        cell(point.x() * sketch.width()),
                        cell(point.y() * sketch.height()),
                        1,
                        (x, y) -> touched[0] |= reach.get(x, y));
                last = point;
            }
            return touched[0];
        }

        private Recipe tunnelled(double x, double y) {
            if (course.size() < Mark.MAX_POINTS
                    && (course.isEmpty() || Math.hypot(x - lastX, y - lastY) >= TUNNEL_STEP)) {
                course.add(point(x, y));
                lastX = x;
                lastY = y;
            }
            return marked(before.marks().stream(), new Mark(Mark.TUNNEL, course));
        }

        private Recipe pinned(double x, double y) {
            String kind = used == Tool.SPAWN ? Mark.SPAWN : Mark.STRUCTURE + structure;
            return marked(
                    before.marks().stream()
                            .filter(mark -> !(used == Tool.SPAWN && mark.kind().equals(kind))),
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
}

package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.policy.Budget;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The drawing tools. Positions are in cells of the sketch, with fractions, and may lie off it. */
public final class SketchEditor {
    public static final int LARGEST_BRUSH = 12;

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
    /** The names of the palette's biomes and of the families. */
    private List<String> choices = List.of();

    public SketchEditor(Session session) {
        this.session = session;
        keepChoiceValid();
    }

    /** After the pack has changed, the biome or tool in hand may be gone. One that was just added is taken in hand. */
    public void keepChoiceValid() {
        List<Biome> palette = palette();
        families = session.generator().families().stream()
                .map(family -> new Biome(family.name(), Biome.Kind.LAND, family.colour()))
                .toList();
        List<String> earlier = choices;
        choices = Stream.concat(palette.stream(), families.stream())
                .map(Biome::name)
                .toList();
        budgeted = null;
        if (!earlier.isEmpty())
            choices.stream().filter(name -> !earlier.contains(name)).findFirst().ifPresent(this::choose);
        if (!choices.contains(biome))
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
        stroke = new Stroke(session.generator(), new Stroke.Hand(used, biome, structure, size), session.recipe(), x, y);
        drag(x, y);
    }

    public void drag(double x, double y) {
        if (stroke == null) return;
        if (stroke.tool() == Tool.PICKER) pick(x, y);
        else session.drag(stroke.reach(x, y));
    }

    private void pick(double x, double y) {
        Sketch sketch = session.recipe().sketch();
        if (x < 0 || y < 0 || x >= sketch.width() || y >= sketch.height()) return;
        String under = sketch.biomeAt((int) x, (int) y);
        if (under != null && (session.policy().allows(under) || choices.contains(under))) biome = under;
    }

    /** Ends the stroke, and says why if some of it was not allowed. */
    public Optional<String> release() {
        Stroke ended = stroke;
        stroke = null;
        session.change(session.recipe());
        if (ended != null && ended.tool() == Tool.PICKER) use(lastPainting);
        return ended == null ? Optional.empty() : ended.refusal();
    }

    /** Gives the sketch another number of cells; the drawing is stretched to fit. */
    public void resize(int width, int height) {
        Sketch old = session.recipe().sketch();
        Recipe resized = session.recipe()
                .withSketch(Sketch.of(
                        width,
                        height,
                        (x, y) -> old.biomeAt(
                                Resample.nearest(x, width, old.width()), Resample.nearest(y, height, old.height()))));
        // Rounding to other cells can tip a share over its limit.
        session.change(
                session.generator().violations(resized).isEmpty()
                        ? resized
                        : session.generator().adapt(resized));
    }
}

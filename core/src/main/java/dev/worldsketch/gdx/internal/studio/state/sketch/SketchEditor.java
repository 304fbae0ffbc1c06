package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Adaptation;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.tool.Tool;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.policy.Budget;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The selected sketch tool, biome and brush size, and the stroke under way. Positions are in cells of the sketch, with fractions, and may lie off it. */
public final class SketchEditor {
    public static final int LARGEST_BRUSH = 12;

    private final Session session;
    private SketchTool tool = tool(BrushTool.class);
    private SketchTool lastPainting = tool;
    private String biome = "";
    private String variant = "";
    private int size = 2;
    private @Nullable Stroke stroke;
    private String biomeBeforeStroke = "";
    private @Nullable Sketch budgeted;
    private List<Budget> budgets = List.of();
    private List<Biome> families = List.of();
    /** The names of the palette's biomes and of the families. */
    private List<String> choices = List.of();

    public SketchEditor(Session session) {
        this.session = session;
        keepChoiceValid();
    }

    /** After the pack has changed, the biome or tool that is selected may be gone. A biome that was just added is selected. */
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
        List<String> variants = tool.variants(session);
        if (!offers(tool) || (!variants.isEmpty() && !variants.contains(variant))) tool = lastPainting;
        if (!offers(tool)) tool = tools().stream().findFirst().orElse(tool);
        if (!offers(lastPainting)) lastPainting = tool;
    }

    /** All that a sketch may hold; a biome's place here is its id. */
    public List<Biome> paints() {
        return session.pack().legend().biomes();
    }

    /** The families that may be painted with, each as a biome of its name and colour. */
    public List<Biome> families() {
        return families;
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

    private boolean offers(SketchTool other) {
        return session.policy().offers(other.feature) && other.isAvailable(session);
    }

    /** The tools on offer. */
    public List<SketchTool> tools() {
        return SketchTools.ALL.stream().filter(this::offers).toList();
    }

    public <T extends SketchTool> T tool(Class<T> type) {
        return Tool.find(SketchTools.ALL, type);
    }

    /** The selected tool. */
    public SketchTool tool() {
        return tool;
    }

    public void use(SketchTool other) {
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

    /** Selects a tool with one of its {@link SketchTool#variants}. */
    public void use(SketchTool other, String chosenVariant) {
        variant = chosenVariant;
        use(other);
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

    /** Starts a stroke with the selected tool, or with the fill. */
    public void press(double x, double y, boolean fill) {
        SketchTool used = fill ? tool(FillTool.class) : tool;
        if (offers(used)) begin(used::apply, x, y);
    }

    /** Whether a left press on a mark moves it. Tunnels are long, and would get in the way of painting. */
    public boolean grabs(Mark mark) {
        return tool.grabsPins() && !mark.kind().equals(Mark.TUNNEL);
    }

    /** Starts to move the n-th of the recipe's marks. */
    public void grab(int mark, double x, double y) {
        begin(moving -> Marks.moved(moving, mark), x, y);
    }

    /** Removes the n-th of the recipe's marks. */
    public void remove(int mark) {
        List<Mark> left = new ArrayList<>(session.recipe().marks());
        left.remove(mark);
        session.change(session.recipe().withMarks(left));
    }

    private void begin(Function<Stroke, Recipe> effect, double x, double y) {
        biomeBeforeStroke = biome;
        stroke = new Stroke(session.generator(), effect, new Stroke.Brush(biome, variant, size), session.recipe());
        drag(x, y);
        update();
    }

    /** Extends the stroke. A mouse sends many moves a frame, so the recipe follows only in {@link #update}. */
    public void drag(double x, double y) {
        if (stroke != null) stroke.moveTo(x, y);
    }

    /** Brings the recipe up to date with the stroke. Call it on every frame. */
    public void update() {
        Stroke active = stroke;
        if (active == null || !active.hasMoved()) return;
        session.drag(active.apply());
        active.picked()
                .filter(name -> session.policy().allows(name) || choices.contains(name))
                .ifPresent(name -> biome = name);
    }

    /** Ends the stroke as if it had never begun. */
    public void abandon() {
        if (stroke == null) return;
        stroke = null;
        biome = biomeBeforeStroke;
        session.abandonDrag();
    }

    /** Ends the stroke, and says why if some of it was not allowed. */
    public Optional<Message> release() {
        Stroke ended = stroke;
        try {
            update();
        } finally {
            stroke = null;
            session.change(session.recipe());
        }
        if (ended != null && tool.isOneShot()) use(lastPainting);
        return ended == null ? Optional.empty() : ended.refusal();
    }

    /** Gives the sketch another number of cells; the drawing is stretched to fit. Reports what the policy changed. */
    public Optional<Message> resize(int width, int height) {
        Sketch old = session.recipe().sketch();
        Recipe resized = session.recipe()
                .withSketch(Sketch.of(
                        width,
                        height,
                        (x, y) -> old.biomeAt(
                                Resample.nearest(x, width, old.width()), Resample.nearest(y, height, old.height()))));
        // Rounding to other cells can tip a share over its limit.
        Adaptation adapted = session.generator().violations(resized).isEmpty()
                ? new Adaptation(resized, List.of())
                : Adaptation.of(session.generator(), resized);
        session.change(adapted.recipe());
        return adapted.report();
    }
}

package dev.worldsketch.gdx.internal.studio.view.sketch;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.sketch.LandmarkTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.Marks;
import dev.worldsketch.gdx.internal.studio.state.sketch.Shapes;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchTool;
import dev.worldsketch.gdx.internal.studio.view.common.Surface;
import dev.worldsketch.gdx.internal.ui.CellPicture;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Shows the sketch in the shape of its world, and hands the pointer to the tools. */
public final class SketchCanvas extends MapView implements Disposable {
    /** In pixels, of the text under a pin that was not built. */
    private static final int REASON_WIDTH = 170;

    private static final float MIN_ASPECT = 0.25f;
    private static final float MAX_ASPECT = 6;

    private final Surface surface;
    private final MapEditsLayer mapEdits;
    private final Session session;
    private final Status status;
    private final SketchEditor editor;
    private @Nullable Sketch shown;
    private @Nullable CellPicture picture;
    private @Nullable Runs locks;

    public SketchCanvas(Surface surface, Session session, SketchEditor editor, BiomeMapSession map, Status status) {
        super(surface.ui());
        this.surface = surface;
        mapEdits = new MapEditsLayer(session, map);
        this.session = session;
        this.status = status;
        this.editor = editor;
        setName("canvas");
    }

    private Sketch sketch() {
        return session.recipe().sketch();
    }

    @Override
    public int contentWidth() {
        return sketch().width();
    }

    @Override
    public int contentHeight() {
        return sketch().height();
    }

    @Override
    protected float unitAspect() {
        Size world = session.recipe().size();
        // The aspect is limited, or a very long world would leave a strip too thin to draw on.
        return MathUtils.clamp((float) world.width() / world.height(), MIN_ASPECT, MAX_ASPECT)
                * contentHeight()
                / contentWidth();
    }

    @Override
    public void act(float delta) {
        editor.update();
        if (!editor.isDrawing() && mapEdits.update()) surface.requestFrames();
    }

    /** The index of the pin or tunnel under the pointer. */
    private OptionalInt markUnderPointer() {
        if (!hovering || editor.isDrawing()) return OptionalInt.empty();
        return Marks.at(
                session.recipe().marks(),
                pointer.x * unitWidth(),
                pointer.y * unitHeight(),
                contentWidth() * unitWidth(),
                contentHeight() * unitHeight());
    }

    private Optional<Mark> hoveredMark() {
        return markUnderPointer().stream()
                .mapToObj(session.recipe().marks()::get)
                .findFirst();
    }

    /** What the buttons do to the mark under the pointer. */
    Optional<Message> markHint() {
        return hoveredMark()
                .map(mark -> editor.grabs(mark)
                        ? message("studio.sketch.movePin")
                        : mark.kind().equals(Mark.TUNNEL)
                                ? message("studio.sketch.removeTunnel")
                                : message("studio.sketch.removePin"));
    }

    @Override
    protected boolean press(int button) {
        boolean right = button == Input.Buttons.RIGHT;
        OptionalInt mark = markUnderPointer();
        // A finger removes a mark when it lifts, since it may yet turn out to be half of a pinch.
        if (right && ui.form.isTouch() && secondAction().isPresent()) return false;
        if (mark.isPresent() && right) editor.remove(mark.getAsInt());
        else if (hoveredMark().filter(editor::grabs).isPresent()) editor.grab(mark.getAsInt(), pointer.x, pointer.y);
        else if (pointerOnContent() || editor.tool().paints()) editor.press(pointer.x, pointer.y, right);
        else return false;
        return true;
    }

    @Override
    protected void drag() {
        editor.drag(pointer.x, pointer.y);
    }

    @Override
    protected void click(int button) {
        if (button == Input.Buttons.RIGHT) markUnderPointer().ifPresent(editor::remove);
    }

    @Override
    protected void abandon() {
        editor.abandon();
    }

    /** The eraser removes marks too, but a policy may not offer it. */
    @Override
    protected Optional<SecondAction> secondAction() {
        return session.recipe().marks().isEmpty() || session.policy().offers(Feature.ERASER)
                ? Optional.empty()
                : Optional.of(new SecondAction(Icon.ERASER, message("controls.second.removeMark"), true));
    }

    @Override
    protected void release() {
        editor.release().ifPresent(status::tell);
    }

    @Override
    protected void drawContent(Batch batch) {
        Sketch sketch = sketch();
        if (picture == null || !sketch.equals(shown)) {
            if (picture != null) picture.dispose();
            picture = pictureOf(sketch);
            locks = fixedCells(sketch);
            shown = sketch;
        }
        picture.draw(batch, this);
        mapEdits.draw(batch, this);
        if (locks != null) drawLocks(batch, locks);
        Optional<Mark> grabbable = hoveredMark().filter(editor::grabs);
        grabbable.ifPresent(mark -> highlight(batch, mark.points().get(0)));
        for (Mark mark : session.recipe().marks()) drawMark(batch, mark);
        for (Mark mark : session.recipe().marks())
            failureOf(mark).ifPresent(reason -> drawFailure(batch, mark, reason));
        if (!pointerOnContent()) return;
        String biome = sketch.biomeAt(pointerX(), pointerY());
        Message painted = biome == null ? message("studio.sketch.unpainted") : Names.BIOME.title(biome);
        status.setHover(mapEdits.biomeAt(pointer.x / contentWidth(), pointer.y / contentHeight())
                .map(edited -> message("studio.sketch.edited", Names.BIOME.title(edited.name())))
                .orElse(painted));
        if (grabbable.isEmpty()) drawCursor(batch);
    }

    /** Why the world on show lacks what a pin asks for. */
    private Optional<Message> failureOf(Mark mark) {
        return Optional.ofNullable(session.preview.result()).flatMap(result -> mark.failureIn(result.notes()));
    }

    /** A warning sign in place of the pin's own, and the reason under it, kept inside the sketch. */
    private void drawFailure(Batch batch, Mark mark, Message reason) {
        float x = (float) mark.points().get(0).x() * contentWidth();
        float y = (float) mark.points().get(0).y() * contentHeight();
        tint(batch, Role.ERROR, 1);
        icon(batch, Icon.DOT, x, y, 28);
        tint(batch, Role.ON_ACCENT, 1);
        icon(batch, Icon.WARNING, x, y, 17);
        List<String> lines = captionLines(message("studio.sketch.notBuilt", reason), REASON_WIDTH);
        float step = CAPTION_HEIGHT / unitHeight();
        float below = y - 1.5f * step;
        float first = below - lines.size() * step > 0 ? below : y + (lines.size() + 1.4f) * step;
        float half = (REASON_WIDTH / 2f + 4) / unitWidth();
        float middle = MathUtils.clamp(x, half, Math.max(half, contentWidth() - half));
        // Opaque, as it may lie over a biome's name.
        tint(batch, Role.BACKDROP, 1);
        fill(batch, middle - half, first - (lines.size() - 0.4f) * step, 2 * half, (lines.size() + 0.2f) * step);
        for (int line = 0; line < lines.size(); line++)
            caption(batch, lines.get(line), middle, first - line * step, getWidth());
    }

    private void highlight(Batch batch, Mark.Point pin) {
        tint(batch, Role.TEXT, 1);
        icon(batch, Icon.DOT, (float) pin.x() * contentWidth(), (float) pin.y() * contentHeight(), 32);
    }

    private CellPicture pictureOf(Sketch sketch) {
        List<Biome> biomes = new ArrayList<>(editor.paints());
        editor.families().stream().limit(Byte.MAX_VALUE - biomes.size()).forEach(biomes::add);
        Map<String, Byte> ids = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int id = 0; id < biomes.size(); id++) ids.put(biomes.get(id).name(), (byte) id);
        for (String name : sketch.biomes()) {
            // A biome that the pack lacks is still shown, in grey with its name.
            if (ids.containsKey(name) || biomes.size() >= Byte.MAX_VALUE) continue;
            ids.put(name, (byte) biomes.size());
            biomes.add(new Biome(name, Biome.Kind.LAND, ui.theme.rgb(Role.EDGE)));
        }
        byte[] cells = new byte[sketch.width() * sketch.height()];
        for (int cell = 0; cell < cells.length; cell++) {
            String biome = sketch.biomeAt(cell % sketch.width(), cell / sketch.width());
            cells[cell] = biome == null ? CellPicture.NONE : ids.getOrDefault(biome, CellPicture.NONE);
        }
        return new CellPicture(sketch.width(), sketch.height(), cells, biomes, ui.theme.rgb(Role.PAPER), true);
    }

    private Runs fixedCells(Sketch sketch) {
        Mask fixed = new Mask(sketch.width(), sketch.height());
        for (int y = 0; y < sketch.height(); y++) {
            for (int x = 0; x < sketch.width(); x++)
                fixed.set(
                        x,
                        y,
                        session.policy()
                                .fixedBiome(x, y, sketch.width(), sketch.height())
                                .isPresent());
        }
        return new Runs(fixed);
    }

    private void drawLocks(Batch batch, Runs fixed) {
        tint(batch, Role.SHADE, 0.3f);
        for (int run = 0; run < fixed.count(); run++) fill(batch, fixed.start(run), fixed.y(run), fixed.length(run), 1);
        for (int run = 0; run < fixed.count(); run++) {
            boolean top = fixed.at(fixed.start(run), fixed.y(run) + 1) < 0;
            if (top) badge(batch, Icon.LOCK, Role.TEXT, fixed.start(run) + fixed.length(run) / 4f, fixed.y(run) + 0.3f);
        }
    }

    private void drawMark(Batch batch, Mark mark) {
        float width = contentWidth();
        float height = contentHeight();
        Mark.Point first = mark.points().get(0);
        if (!mark.kind().equals(Mark.TUNNEL)) {
            boolean spawn = mark.kind().equals(Mark.SPAWN);
            badge(
                    batch,
                    spawn
                            ? Icon.FLAG
                            : mark.kind().startsWith(Mark.OBJECT)
                                    ? Icon.CHEST
                                    : mark.kind().startsWith(Mark.LANDMARK) ? LandmarkTool.ICON : Icon.HOUSE,
                    spawn ? Role.GOOD : Role.ALERT,
                    (float) first.x() * width,
                    (float) first.y() * height);
            caption(
                    batch,
                    spawn ? message("studio.sketch.start") : Messages.titleOfType(mark.kind()),
                    (float) first.x() * width,
                    (float) first.y() * height + 21 / unitHeight(),
                    getWidth());
            return;
        }
        for (float thickness : new float[] {8, 5}) {
            tint(batch, thickness > 5 ? Role.TEXT : Role.BACKDROP, 1);
            Mark.Point last = first;
            for (Mark.Point point : mark.points()) {
                line(
                        batch,
                        (float) last.x() * width,
                        (float) last.y() * height,
                        (float) point.x() * width,
                        (float) point.y() * height,
                        thickness);
                icon(batch, Icon.DOT, (float) point.x() * width, (float) point.y() * height, thickness * 1.1f);
                last = point;
            }
        }
    }

    private void drawCursor(Batch batch) {
        SketchTool tool = editor.tool();
        if (tool.usesBrushSize()) {
            Set<GridPoint2> covered = new HashSet<>();
            Shapes.dab(pointerX(), pointerY(), editor.size(), (x, y) -> covered.add(new GridPoint2(x, y)));
            outline(
                    batch,
                    visitor -> covered.forEach(cell -> visitor.visit(cell.x, cell.y)),
                    (x, y) -> covered.contains(new GridPoint2(x, y)),
                    Role.TEXT);
        } else if (!editor.isDrawing()) {
            badge(batch, tool.icon, Role.TEXT, pointer.x + 18 / unitWidth(), pointer.y + 14 / unitHeight());
        }
    }

    @Override
    public void dispose() {
        if (picture != null) picture.dispose();
        picture = null;
        mapEdits.dispose();
    }
}

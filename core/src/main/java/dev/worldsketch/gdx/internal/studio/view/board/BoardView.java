package dev.worldsketch.gdx.internal.studio.view.board;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Forecast;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.BoardOverlay;
import dev.worldsketch.gdx.internal.studio.state.board.BoardSession;
import dev.worldsketch.gdx.internal.studio.state.board.BoardStroke;
import dev.worldsketch.gdx.internal.studio.state.board.BoardTool;
import dev.worldsketch.gdx.internal.studio.state.board.ObjectsTool;
import dev.worldsketch.gdx.internal.studio.state.board.TemplateTool;
import dev.worldsketch.gdx.internal.studio.view.common.KeyNames;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.CellPicture;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Miniature;
import dev.worldsketch.gdx.internal.ui.Sheet;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.policy.Feature;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one board widget: it shows a biome map or the Workshop's output, and hands the pointer to the tools. */
public final class BoardView extends MapView implements Disposable {

    private static final int MOST_PICTURED = 12;
    /** The signs before this one are too faint on a pin. */
    private static final int FIRST_BOLD_SIGN = 6;

    private record BoardState(Board board, long revision) {}

    private record OverlayState(BoardState board, BoardOverlay overlay) {}

    private final StudioStage stage;
    private final Status status;
    private final List<Biome> palette;
    private final BoardEditor editor;
    private final BoardSession boardSession;
    private final BooleanSupplier editing;
    private final Sheet tiles = new Sheet();
    private final Sheet undecided = new Sheet();
    private final Sheet overlay = new Sheet();
    private final Sheet veil = new Sheet();
    private @Nullable BoardLook look;
    private @Nullable CellPicture biomes;
    private @Nullable BoardState shown;
    private Set<Integer> kept = Set.of();
    private Map<String, List<Integer>> props = Map.of();

    /** Where the chosen object may stand, and where objects do. */
    public Consumer<Batch> drawObjects = this::drawProps;

    /** {@code palette} lists the biomes by their ids, for a board whose tiles are biomes. */
    public BoardView(
            StudioStage stage, Status status, List<Biome> palette, BoardEditor editor, BooleanSupplier editing) {
        super(stage.ui());
        this.stage = stage;
        this.status = status;
        this.palette = palette;
        this.editor = editor;
        this.editing = editing;
        boardSession = editor.boardSession;
        setName("board");
    }

    @Override
    public int contentWidth() {
        return boardSession.board().map(Board::width).orElse(2);
    }

    @Override
    public int contentHeight() {
        return boardSession.board().map(Board::height).orElse(1);
    }

    private boolean isEditing() {
        return editing.getAsBoolean() && editor.offers(editor.tool());
    }

    @Override
    public void act(float delta) {
        boardSession.update();
        editor.playback.advance(delta);
        if (editor.playback.isRunning() || boardSession.isBusy()) stage.requestFrames();
    }

    @Override
    protected boolean press(int button) {
        if (!isEditing() || boardSession.board().isEmpty()) return false;
        editor.press(boardSession.board().get(), pointerX(), pointerY(), button == Input.Buttons.RIGHT);
        return true;
    }

    @Override
    protected void drag() {
        editor.drag(pointerX(), pointerY());
    }

    @Override
    protected void abandon() {
        editor.abandon();
    }

    @Override
    protected Optional<SecondAction> secondAction() {
        return isEditing() ? editor.tool().secondAction() : Optional.empty();
    }

    @Override
    protected void release() {
        status.tell(editor.release());
        // Taking the edit in here keeps its outcome on show, whereas any other change clears it.
        boardSession.board().ifPresent(this::follow);
    }

    private static BoardState state(Board board) {
        return new BoardState(board, board.timeline().revision());
    }

    /** Updates everything that is derived from the board. */
    private void follow(Board board) {
        shown = state(board);
        if (look == null || !look.board.equals(board))
            look = new BoardLook(
                    board,
                    (int) board.kit().tiles().stream()
                            .filter(name -> boardSession.standInFor(name).isEmpty())
                            .count(),
                    ui.theme);
        int cells = board.width() * board.height();
        kept = IntStream.range(0, cells).filter(board::isKept).boxed().collect(Collectors.toSet());
        props = board.placedProps();
        boardSession.biomes().ifPresent(biomeOf -> {
            byte[] ids = new byte[cells];
            for (int cell = 0; cell < cells; cell++)
                ids[cell] = board.tileAt(cell) < 0 ? CellPicture.NONE : (byte) biomeOf.applyAsInt(board.tileAt(cell));
            if (biomes != null) biomes.dispose();
            biomes = new CellPicture(
                    board.width(), board.height(), ids, palette, ui.theme.rgb(Role.PANEL), board.isSolved());
        });
    }

    @Override
    protected void drawContent(Batch batch) {
        Board board = boardSession.board().orElse(null);
        if (board == null) return;
        BoardState state = state(board);
        if (!state.equals(shown)) {
            editor.forgetOutcome();
            follow(board);
        }
        BoardLook now = Objects.requireNonNull(look);
        if (biomes != null) biomes.draw(batch, this);
        else
            tiles.draw(
                    batch,
                    this,
                    state,
                    () -> BoardLook.faces(board.kit(), board.width(), board.height(), board::tileAt));
        undecided.draw(batch, this, state, now::undecided);
        drawOverlay(batch, now, state);
        drawKept(batch);
        drawObjects.accept(batch);
        editor.outcome().ifPresent(outcome -> drawRefusals(batch, outcome));
        if (isEditing() && (pointerOnContent() || editor.isDrawing())) drawStroke(batch, now);
        if (pointerOnContent()) describe(batch, board, pointerY() * board.width() + pointerX());
    }

    /** Hides the parts of another view, of the world, whose cells are undecided at this point of the solve. */
    public void veilUndecided(Batch batch, MapView world) {
        if (shown != null && look != null) veil.draw(batch, world, shown, look::veil);
    }

    private void drawOverlay(Batch batch, BoardLook now, BoardState state) {
        BoardOverlay wanted =
                isEditing() ? editor.tool().overlay(now.board, editor).orElse(null) : null;
        if (wanted instanceof BoardOverlay.Weights weights) {
            overlay.draw(
                    batch,
                    this,
                    new OverlayState(state, weights),
                    () -> now.weights(weights.paint(), weights.stroke()));
        } else if (editor.showsEntropy) {
            overlay.draw(batch, this, state, now::entropy);
        } else if (wanted instanceof BoardOverlay.FamilyCells cells) {
            overlay.draw(batch, this, new OverlayState(state, cells), () -> now.outside(cells.family()));
        }
    }

    private void drawKept(Batch batch) {
        tint(batch, Role.TEXT, 0.22f);
        for (int cell : kept) fillCell(batch, cell);
        outline(batch, kept, Role.TEXT);
        kept.stream()
                .min(Comparator.naturalOrder())
                .ifPresent(cell -> badge(batch, Icon.LOCK, Role.TEXT, centreX(cell), centreY(cell)));
    }

    private void drawProps(Batch batch) {
        List<Prop> rules = boardSession.board().map(Board::props).orElse(List.of());
        for (int index = 0; index < rules.size(); index++) {
            Prop prop = rules.get(index);
            if (editor.tool() instanceof ObjectsTool tool && prop.name().equals(tool.object)) {
                Set<Integer> cells = new HashSet<>();
                prop.region().forEach(contentWidth(), contentHeight(), (cell, value) -> cells.add(cell));
                drawRegion(batch, cells);
            }
            for (int cell : props.getOrDefault(prop.name(), List.of()))
                pin(batch, this, index, centreX(cell), centreY(cell));
        }
    }

    public static void pin(Batch batch, MapView view, int index, float x, float y) {
        view.tint(batch, Role.BACKDROP, 0.9f);
        view.icon(batch, Icon.DOT, x, y, 17);
        view.tint(batch, Role.ALERT, 1);
        view.icon(batch, Icon.DOT, x, y, 13);
        view.tint(batch, Role.BACKDROP, 1);
        view.icon(batch, signOf(index), x, y, 11);
    }

    /** The sign of the n-th object of a list. */
    public static Icon signOf(int index) {
        return Icon.sign(FIRST_BOLD_SIGN + index);
    }

    public void drawRegion(Batch batch, Set<Integer> cells) {
        tint(batch, Role.GO, 0.35f);
        for (int cell : cells) fillCell(batch, cell);
        outline(batch, cells, Role.GOOD);
    }

    private void drawRefusals(Batch batch, Outcome outcome) {
        for (int cell : outcome.refused().keySet()) {
            if (cell < 0 || cell >= contentWidth() * contentHeight()) continue;
            tint(batch, Role.ERROR, 0.55f);
            fillCell(batch, cell);
            tint(batch, Role.ON_ACCENT, 1);
            icon(batch, Icon.SIGN_CROSS, centreX(cell), centreY(cell), Math.min(22, unitHeight() * 1.3f));
        }
        Set<Integer> cells = outcome.refused().keySet();
        if (cells.contains(Outcome.WHOLE_EDIT)) return;
        outline(batch, cells, Role.ERROR);
        // Small cells would be missed without it.
        cells.stream()
                .max(Comparator.naturalOrder())
                .filter(cell -> unitHeight() < 10)
                .ifPresent(cell ->
                        badge(batch, Icon.WARNING, Role.ERROR, centreX(cell), centreY(cell) + 16 / unitHeight()));
    }

    private void drawStroke(Batch batch, BoardLook now) {
        BoardStroke stroke = editor.strokeOrHover(now.board, pointerX(), pointerY());
        Optional<Forecast> forecast = editor.forecast(stroke);
        forecast.ifPresent(ahead -> {
            Kit kit = now.board.kit();
            boolean paints = !editor.paintsOfTool().isEmpty();
            ahead.options().forEach((cell, options) -> {
                if (options.cardinality() == 1 && kit.face(0).width() > 1) {
                    Miniature.draw(
                            batch,
                            ui.theme,
                            kit.face(options.nextSetBit(0)),
                            new Rectangle(
                                    screenX(centreX(cell) - 0.5f),
                                    screenY(centreY(cell) - 0.5f),
                                    unitWidth(),
                                    unitHeight()),
                            0.9f);
                } else {
                    tint(
                            batch,
                            paints
                                            && stroke.cells().contains(cell)
                                            && !ahead.outcome().refused().containsKey(cell)
                                    ? kit.colour(editor.paint())
                                    : now.colourOf(options),
                            0.85f);
                    fillCell(batch, cell);
                }
            });
            outline(batch, new HashSet<>(ahead.outcome().reopened()), Role.ALERT);
            drawRefusals(batch, ahead.outcome());
        });
        if (forecast.isEmpty()
                && editor.isDrawing()
                && !(editor.tool().overlay(now.board, editor).orElse(null) instanceof BoardOverlay.Weights)) {
            tint(batch, Role.ACCENT, 0.35f);
            for (int cell : stroke.cells()) fillCell(batch, cell);
        }
        outline(batch, stroke.cells(), Role.TEXT);
    }

    /** Says what a cell is or may still be, and for an undecided one shows that beside the pointer too. */
    private void describe(Batch batch, Board board, int cell) {
        Kit kit = board.kit();
        BitSet options = board.options(cell);
        status.setHover(boardSession.describe(board, cell));
        if (board.tileAt(cell) >= 0 || editor.isDrawing()) return;
        int[] pictured = options.stream().limit(MOST_PICTURED).toArray();
        float left = Math.max(getX(), Math.min(screenX(pointer.x) + 22, getRight() - 20 * pictured.length - 8));
        float bottom = Math.min(screenY(pointer.y) + 26, getTop() - 26);
        tint(batch, Role.BACKDROP, 0.92f);
        batch.draw(ui.theme.pixel, left, bottom, 20 * pictured.length + 4, 24);
        for (int i = 0; i < pictured.length; i++)
            Miniature.draw(
                    batch, ui.theme, kit.picture(pictured[i]), new Rectangle(left + 3 + 20 * i, bottom + 3, 18, 18), 1);
    }

    private float centreX(int cell) {
        return cell % contentWidth() + 0.5f;
    }

    private float centreY(int cell) {
        int row = cell / contentWidth();
        return row + 0.5f;
    }

    private void fillCell(Batch batch, int cell) {
        fill(batch, centreX(cell) - 0.5f, centreY(cell) - 0.5f, 1, 1);
    }

    private void outline(Batch batch, Set<Integer> cells, Role role) {
        outlineCells(batch, cells, contentWidth(), contentHeight(), role);
    }

    /** The keys that every board has. */
    public void press(int key, boolean tools) {
        if (key == Input.Keys.W) editor.playback.playOrPause();
        if (key == Input.Keys.PERIOD) editor.playback.step(1);
        if (key == Input.Keys.COMMA && boardSession.offers(Feature.HISTORY)) editor.playback.step(-1);
        if (key == Input.Keys.HOME) fit();
        if (!tools) return;
        for (BoardTool tool : editor.tools()) {
            if (KeyNames.isLetter(key, tool.key)) editor.use(tool);
        }
        if (key == Input.Keys.Q) boardSession.board().map(Board::kit).ifPresent(editor.tool(TemplateTool.class)::turn);
        if (key == Input.Keys.LEFT_BRACKET) editor.setBrushSize(editor.brushSize() - 1);
        if (key == Input.Keys.RIGHT_BRACKET) editor.setBrushSize(editor.brushSize() + 1);
    }

    @Override
    public void dispose() {
        if (biomes != null) biomes.dispose();
        tiles.dispose();
        undecided.dispose();
        overlay.dispose();
        veil.dispose();
    }
}

package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Forecast;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.gdx.internal.studio.state.tool.Tool;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The selected tool and paint of one board, and the stroke under way. A stroke is previewed as it grows, and applied on release. */
public final class BoardEditor {
    public static final int LARGEST_BRUSH = 24;

    private record Previewed(Board board, long revision, Edit edit, Forecast forecast) {}

    public final BoardSession boardSession;
    public final Playback playback;
    public final Templates templates;
    public final List<BoardSession.Choice> snapshots = new ArrayList<>();
    public boolean showsEntropy;

    private final List<BoardTool> tools = BoardTools.create();
    private final RerollSeed rerollSeed = new RerollSeed();
    private BoardTool tool = tools.get(0);
    private int brushSize = 4;
    private String paint = "";
    private @Nullable BoardStroke stroke;
    private @Nullable Outcome outcome;
    private @Nullable Previewed previewed;

    public BoardEditor(BoardSession boardSession, Templates templates) {
        this.boardSession = boardSession;
        this.templates = templates;
        playback = new Playback(boardSession);
    }

    public boolean offers(BoardTool other) {
        return boardSession.offers(other.feature) && other.isAvailable(this);
    }

    /** The tools on offer. */
    public List<BoardTool> tools() {
        return tools.stream().filter(this::offers).toList();
    }

    public <T extends BoardTool> T tool(Class<T> type) {
        return Tool.find(tools, type);
    }

    /** The selected tool. */
    public BoardTool tool() {
        return tool;
    }

    public boolean isUsing(Class<? extends BoardTool> type) {
        return type.isInstance(tool);
    }

    public void use(BoardTool other) {
        if (stroke == null && offers(other)) tool = other;
    }

    public int brushSize() {
        return brushSize;
    }

    public void setBrushSize(int cells) {
        brushSize = Math.max(1, Math.min(LARGEST_BRUSH, cells));
    }

    int rerollSeed(Board board) {
        return rerollSeed.next(board);
    }

    /** What may be painted with: the tiles, unless they are patterns, and then the families. */
    public List<String> paints() {
        return boardSession
                .board()
                .map(Board::kit)
                .map(kit -> Stream.concat(
                                kit.overlaps() ? Stream.<String>empty() : kit.tiles().stream(),
                                kit.families().stream().map(Family::name).filter(name -> !isAlias(kit, name)))
                        .toList())
                .orElse(List.of());
    }

    /** A family with one biome left on this map would only be that biome by another name. */
    private boolean isAlias(Kit kit, String family) {
        return boardSession.biomes().isPresent() && kit.tilesOf(family).cardinality() == 1;
    }

    /** The palette of the selected tool. */
    public List<String> paintsOfTool() {
        return paints().stream().filter(name -> tool.usesPaint(name, this)).toList();
    }

    /** The one chosen, or the first if this board has no such. */
    public String paint() {
        return boardSession
                .board()
                .filter(board -> !board.kit().knows(paint))
                .map(board -> paints().get(0))
                .orElse(paint);
    }

    public void choose(String name) {
        paint = name;
    }

    /** The drag under way. */
    public Optional<BoardStroke> stroke() {
        return Optional.ofNullable(stroke);
    }

    public boolean isDrawing() {
        return stroke != null;
    }

    /** What the last edit came to, until the next stroke. */
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    public void forgetOutcome() {
        outcome = null;
    }

    /** The drag under way, or else the stroke that a click on this cell would make. */
    public BoardStroke strokeOrHover(Board board, int x, int y) {
        return stroke != null ? stroke : extended(new BoardStroke(board, x, y, false), x, y);
    }

    private BoardStroke extended(BoardStroke growing, int x, int y) {
        growing.moveTo(x, y);
        tool.cover(growing, this);
        return growing;
    }

    public void press(Board board, int x, int y, boolean right) {
        playback.pause();
        outcome = null;
        BoardStroke started = new BoardStroke(board, x, y, right);
        if (!right || !tool.rightClick(started, this)) stroke = extended(started, x, y);
    }

    public void drag(int x, int y) {
        if (stroke != null) extended(stroke, x, y);
    }

    /** Ends the stroke with no edit. */
    public void abandon() {
        stroke = null;
    }

    /** What a stroke would force, if the selected tool previews its edits. */
    public Optional<Forecast> forecast(BoardStroke of) {
        if (!tool.isPreviewed()
                || playback.isRunning()
                || boardSession.isBusy()
                || of.cells().isEmpty()) return Optional.empty();
        return tool.edit(of, this).map(edit -> forecast(of.board, edit));
    }

    private Forecast forecast(Board board, Edit edit) {
        long revision = board.timeline().revision();
        if (previewed == null
                || !previewed.board.equals(board)
                || previewed.revision != revision
                || !previewed.edit.equals(edit))
            previewed = new Previewed(board, revision, edit, boardSession.preview(edit));
        return previewed.forecast;
    }

    /** Ends the stroke. Gives a message for the player, which is empty if the effect is plain to see. */
    public CharSequence release() {
        BoardStroke ended = stroke;
        stroke = null;
        if (ended == null) return "";
        // A board that was being made when the stroke began may have another size.
        boolean fits = boardSession
                .board()
                .filter(now -> now.width() == ended.board.width() && now.height() == ended.board.height())
                .isPresent();
        return fits ? tool.release(ended, this) : "";
    }

    /** Gives a message as {@link #release} does. */
    public CharSequence apply(Edit edit) {
        playback.pause();
        Optional<Message> refusal = boardSession.refusal(edit);
        if (refusal.isPresent()) return refusal.get();
        Outcome done = boardSession.apply(edit);
        outcome = done;
        if (done.complaintMessage().isPresent()) return done.complaintMessage().get();
        if (!done.reopened().isEmpty())
            return message("studio.board.gaveWay", done.reopened().size());
        if (done.changed() > 0) return "";
        return switch (edit.kind()) {
            case RESET -> message("studio.board.same");
            case REDO -> message("studio.board.familySame", boardSession.title(edit.subject()));
            case PAINT, FIT, STAMP -> message("studio.board.already");
            case ERASE -> message("studio.board.nothingToErase");
            default -> "";
        };
    }
}

package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Forecast;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.sketch.Shapes;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sketch.Mark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tools of a board: what is in hand, and the stroke under way. A stroke is previewed as it grows, and done on release. */
public final class BoardEditor {
    public static final int LARGEST_BRUSH = 24;

    /** Painted levels are rounded to this, which keeps share codes short. */
    private static final int LEVEL_STEP = 16;

    /** Where the objects tool paints. */
    public interface Regions {
        /** Gets a stroke both as the cells that it covers and as the way that the pointer went. */
        void paint(Patch area, List<Mark.Point> course, boolean inside);
    }

    public final BoardSession bench;
    public final Playback playback;
    public final Templates templates;
    public final List<BoardSession.Choice> snapshots = new ArrayList<>();
    public BoardTool tool = BoardTool.PENCIL;
    public int size = 4;
    public int level = 255;
    public boolean destructive = true;
    public boolean soft = true;
    public boolean showsEntropy;

    /** The template in hand, or the empty patch. */
    public Patch template = Patch.EMPTY;

    /** The object whose region is painted. */
    public String object = "";

    public @Nullable Regions regions;

    /** If the width of a region's strokes is not the player's to choose, that width as a share of the board's; else 0. */
    public float regionBrush;

    private final RerollSeed luck = new RerollSeed();

    /** How fully the stroke covers each cell, from 0 to 1. */
    private final Map<Integer, Float> covered = new HashMap<>();

    private final List<Mark.Point> course = new ArrayList<>();
    private String paint = "";
    private boolean drawing;
    private boolean reverse;
    private int startX;
    private int startY;
    private int lastX;
    private int lastY;
    private @Nullable Outcome outcome;
    private List<?> forecastOf = List.of();
    private @Nullable Forecast forecast;

    public BoardEditor(BoardSession bench, Templates templates) {
        this.bench = bench;
        this.templates = templates;
        playback = new Playback(bench);
    }

    public boolean offers(BoardTool other) {
        return bench.offers(other.feature)
                && (other != BoardTool.OBJECTS || regions != null)
                && (other != BoardTool.REDO
                        || bench.board()
                                .map(board -> paints().stream()
                                        .anyMatch(
                                                name -> board.kit().family(name).isPresent()))
                                .orElse(true));
    }

    /** What may be painted with: the tiles, unless they are patterns, and then the families. */
    public List<String> paints() {
        return bench.board()
                .map(Board::kit)
                .map(kit -> Stream.concat(
                                kit.overlaps() ? Stream.<String>empty() : kit.tiles().stream(),
                                kit.families().stream().map(Family::name).filter(name -> !isAlias(kit, name)))
                        .toList())
                .orElse(List.of());
    }

    /** A family with one biome left on this map would only be that biome by another name. */
    private boolean isAlias(Kit kit, String family) {
        return bench.biomes().isPresent() && kit.tilesOf(family).cardinality() == 1;
    }

    /** Those of the paints that the tool in hand has a use for. */
    public List<String> paintsOfTool() {
        return paints().stream()
                .filter(name -> switch (tool) {
                    case PENCIL -> true;
                    case WEIGHTS -> bench.hostOf(name).isEmpty();
                    case REDO ->
                        bench.board().flatMap(board -> board.kit().family(name)).isPresent();
                    default -> false;
                })
                .toList();
    }

    /** The one chosen, or the first if this board has no such. */
    public String paint() {
        return bench.board()
                .filter(board -> !board.kit().knows(paint))
                .map(board -> paints().get(0))
                .orElse(paint);
    }

    public void choose(String name) {
        paint = name;
        if (tool != BoardTool.WEIGHTS && tool != BoardTool.REDO && offers(BoardTool.PENCIL)) tool = BoardTool.PENCIL;
    }

    public void turnTemplate() {
        bench.board().ifPresent(board -> template = template.turned(board.kit()::turned));
    }

    public boolean isDrawing() {
        return drawing;
    }

    /** What the last edit came to, until the next stroke. */
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    public void forgetOutcome() {
        outcome = null;
    }

    /** The cells under the brush, or of the stroke so far. */
    public Set<Integer> covered() {
        return covered.keySet();
    }

    /** The pointer is over a cell, with no button down. */
    public void hover(Board board, int x, int y) {
        if (drawing) return;
        reverse = false;
        begin(board, x, y);
    }

    private void begin(Board board, int x, int y) {
        covered.clear();
        course.clear();
        startX = x;
        startY = y;
        lastX = x;
        lastY = y;
        drag(board, x, y);
    }

    public void press(Board board, int x, int y, boolean right) {
        playback.pause();
        outcome = null;
        if (right && tool == BoardTool.TEMPLATE) {
            template = Patch.EMPTY;
        } else if (right && tool == BoardTool.PENCIL) {
            int tile = x < 0 || y < 0 || x >= board.width() || y >= board.height()
                    ? -1
                    : board.tileAt(y * board.width() + x);
            if (tile >= 0) paint = board.kit().paintOf(tile);
        } else {
            drawing = true;
            reverse = right;
            begin(board, x, y);
        }
    }

    public void drag(Board board, int x, int y) {
        int width = board.width();
        if (course.isEmpty() || (course.size() < Mark.MAX_POINTS && (x != lastX || y != lastY)))
            course.add(new Mark.Point(
                    Math.max(0, Math.min(1, (x + 0.5) / width)), Math.max(0, Math.min(1, (y + 0.5) / board.height()))));
        Mask.Visitor cover = (atX, atY) -> {
            if (atX >= 0 && atY >= 0 && atX < width && atY < board.height()) covered.put(atY * width + atX, 1f);
        };
        if (tool == BoardTool.TEMPLATE) {
            covered.clear();
            if (template.isEmpty()) Shapes.box(startX, startY, x, y, false, cover);
            else
                template.forEach(
                        template.width(),
                        template.height(),
                        (cell, value) -> cover.visit(
                                x - template.width() / 2 + cell % template.width(),
                                y - template.height() / 2 + cell / template.width()));
        } else if (tool == BoardTool.WEIGHTS && soft) {
            Shapes.line(lastX, lastY, x, y, 1, (atX, atY) -> softDab(board, atX, atY));
        } else {
            Shapes.line(lastX, lastY, x, y, hasBrushSize() ? size : regionWidth(board), cover);
        }
        lastX = x;
        lastY = y;
    }

    /** Whether {@link #size} matters to the tool in hand. */
    public boolean hasBrushSize() {
        return tool != BoardTool.TEMPLATE && (tool != BoardTool.OBJECTS || regionBrush == 0);
    }

    public int regionWidth(Board board) {
        return Math.max(1, Math.round(regionBrush * board.width()));
    }

    private void softDab(Board board, int x, int y) {
        Shapes.dab(x, y, size | 1, (atX, atY) -> {
            float strength = (float) Math.min(1, 1.5 * (1 - Math.hypot(atX - x, atY - y) / (size / 2.0 + 1)));
            if (atX >= 0 && atY >= 0 && atX < board.width() && atY < board.height())
                covered.merge(atY * board.width() + atX, strength, Math::max);
        });
    }

    private Optional<Edit> edit(Board board) {
        Patch area = board.area(covered::containsKey);
        return Optional.ofNullable(
                area.isEmpty()
                        ? null
                        : switch (tool) {
                            case PENCIL -> destructive ? Edit.paint(area, paint()) : Edit.fit(area, paint());
                            case ERASER -> Edit.erase(area);
                            case RESET -> Edit.reset(area, luck.next(board));
                            case KEEP -> reverse ? Edit.release(area) : Edit.keep(board.contents(area));
                            case WEIGHTS -> Edit.weigh(levels(board), paint());
                            case REDO -> Edit.redo(area, family(board), luck.next(board));
                            case TEMPLATE ->
                                template.isEmpty()
                                        ? null
                                        : Edit.stamp(template.placed(
                                                board.width(),
                                                board.height(),
                                                lastX - template.width() / 2,
                                                lastY - template.height() / 2));
                            case OBJECTS -> null;
                        });
    }

    private String family(Board board) {
        if (board.kit().family(paint()).isEmpty())
            throw new BadInputException("choose a family to redo first; they are at the end of the list");
        return paint();
    }

    /** The levels that the weight brush would leave. */
    public Patch levels(Board board) {
        int[] before = board.weights(paint()).pixels();
        int target = reverse ? Edit.NEUTRAL : level;
        return Patch.of(board.width(), board.height(), List.of(), cell -> {
            Float strength = covered.get(cell);
            return strength == null
                    ? Patch.OUTSIDE
                    : Math.min(
                            255,
                            Math.round((before[cell] + (target - before[cell]) * strength) / LEVEL_STEP) * LEVEL_STEP);
        });
    }

    /** What letting go now would force, for the tools that can force anything. */
    public Optional<Forecast> forecast(Board board) {
        boolean forces = tool == BoardTool.PENCIL || (tool == BoardTool.TEMPLATE && !template.isEmpty());
        if (!forces || playback.isRunning() || bench.isBusy()) return Optional.empty();
        List<?> inputs = List.of(
                board,
                board.timeline().revision(),
                tool,
                paint(),
                destructive,
                template,
                size,
                drawing,
                covered.size(),
                lastX,
                lastY);
        if (!inputs.equals(forecastOf))
            forecast = edit(board).map(bench::preview).orElse(null);
        forecastOf = inputs;
        return Optional.ofNullable(forecast);
    }

    /** Ends the stroke, and says what came of it unless that is plain to see. */
    public String release(Board board) {
        if (!drawing) return "";
        drawing = false;
        if (tool == BoardTool.OBJECTS && regions != null) {
            regions.paint(board.area(covered::containsKey), course, !reverse);
            return "";
        }
        if (tool == BoardTool.TEMPLATE && template.isEmpty()) {
            template = board.capture(board.area(covered::containsKey));
            return template.isEmpty()
                    ? "Nothing is decided there, so there is nothing to capture."
                    : "Captured. Click to stamp it.";
        }
        if (tool == BoardTool.KEEP
                && !reverse
                && !covered.isEmpty()
                && board.contents(board.area(covered::containsKey)).isEmpty())
            return "Nothing is decided there, so there is nothing to keep.";
        return edit(board).map(this::apply).orElse("");
    }

    /** Solves again all that came from the chosen family. */
    public String redoEverywhere(Board board) {
        return apply(Edit.redo(board.area(cell -> true), family(board), luck.next(board)));
    }

    public String apply(Edit edit) {
        playback.pause();
        Outcome done = bench.apply(edit);
        outcome = done;
        if (done.complaint().isPresent()) return done.complaint().get();
        if (!done.reopened().isEmpty())
            return done.reopened().size() + (done.reopened().size() == 1 ? " neighbour" : " neighbours")
                    + " gave way to keep the rules.";
        if (done.changed() > 0) return "";
        return switch (edit.kind()) {
            case RESET -> "It came out the same: there is little else that it could be. Try a wider area.";
            case REDO ->
                "Nothing changed: no cell there came from " + bench.title(edit.subject())
                        + ", or it came out the same.";
            case PAINT, FIT, STAMP -> "It was like that already.";
            case ERASE -> "There was nothing to take back there.";
            default -> "";
        };
    }
}

package dev.worldsketch.internal.passes.edits;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.board.Timeline;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.access.PolicyData;
import dev.worldsketch.internal.board.BoardInternals;
import dev.worldsketch.internal.board.Refusals;
import dev.worldsketch.internal.board.SolvedMap;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.passes.biomes.BiomeSolve;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.BiomeMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A solved biome map on a {@link Board}, which is whole again after every edit and always keeps the policy. */
public final class MapEditor {
    /**
     * What the passes do not get of a recipe.
     *
     * @param drawn the sketch with its families still in it
     * @param seed the biome pass's
     */
    public record Input(List<Edit> edits, Sketch drawn, String basis, long seed) {}

    /** A change of a biome's weight moves its borders by no more cells than this. */
    private static final int BORDER = 7;

    private final Input input;
    private final Policy policy;
    private final List<Biome> biomes;
    private final BiomeTileRules tiles;
    private final Board board;
    private final MapWeights weights;
    private final BitSet fixed = new BitSet();
    private final List<Integer> positions = new ArrayList<>();
    private final int width;
    private final int height;

    /**
     * Does none of the edits yet.
     *
     * @param solve the map's own, not yet begun, to lay it out on the timeline cell by cell
     */
    public MapEditor(Input input, Sketch sketch, BiomeMap base, Pack pack, Policy policy, @Nullable BiomeSolve solve) {
        this.input = input;
        this.policy = policy;
        biomes = pack.legend().biomes();
        width = base.width();
        height = base.height();
        byte[] ids = base.ids();
        List<int[]> maps = new ArrayList<>(
                List.of(IntStream.range(0, ids.length).map(cell -> ids[cell]).toArray()));
        // A saved map may have contacts that today's solver would not make. Allow them, unless there is a policy,
        // which a forged file could bypass that way.
        input.edits.stream()
                .filter(edit -> applies(edit) && edit.kind() == Edit.Kind.RESTORE && !hasPolicy())
                .forEach(edit -> {
                    int[] named = edit.cells().names().stream()
                            .mapToInt(name -> pack.legend().findBiome(name).orElse(-1))
                            .toArray();
                    maps.add(Arrays.stream(edit.cells().values(width, height))
                            .map(value -> value < 0 ? -1 : named[value])
                            .toArray());
                });
        tiles = new BiomeTileRules(
                pack, policy, input.drawn, BiomeSolve.rulesOf(sketch, pack, width, height, input.seed), maps, width);
        int[] tileOf = new int[biomes.size()];
        for (int tile = 0; tile < tiles.biomes.length; tile++) tileOf[tiles.biomes[tile]] = tile;
        int[] baseTiles = Arrays.stream(maps.get(0)).map(id -> tileOf[id]).toArray();
        board = new Board(tiles.kit, width, height, false);
        weights = new MapWeights(board, baseTiles, tiles.standIns);
        BiomeSolve.Order order = solve == null ? new BiomeSolve.Order(new int[0], new int[0]) : solve.order();
        board.internals(BoardInternals.class)
                .follow(new SolvedMap(
                        baseTiles,
                        order.pinned(),
                        order.chosen(),
                        weights,
                        new Origins(tiles.kit, input.drawn, sketch, width, height),
                        tiles.undrawnCount()));
        for (int cell = 0; cell < ids.length && !policy.fixedAreas().isEmpty(); cell++)
            fixed.set(
                    cell,
                    policy.fixedBiome(cell % width, cell / width, width, height).isPresent());
        if (!fixed.isEmpty()) board.apply(Edit.keep(board.contents(board.area(fixed::get))));
        positions.add(board.timeline().position());
    }

    private boolean hasPolicy() {
        return !policy.fingerprint().isEmpty();
    }

    /** A restore holds only for the biome map that it was made for. */
    private boolean applies(Edit edit) {
        return edit.kind() != Edit.Kind.RESTORE || edit.subject().equals(input.basis);
    }

    /** Does the recipe's edits, each as a step of the timeline. Returns a sentence if some could not be done in full. */
    public Optional<Message> replay(Runnable heartbeat) {
        return replay(false, heartbeat);
    }

    /** Gives the same map as {@link #replay}, but skips {@link DeadEdits}, so the timeline and positions are of no use. */
    Optional<Message> replayForMap(Runnable heartbeat) {
        // A share counts every cell, so under one no edit is dead.
        return replay(!limitsShares(), heartbeat);
    }

    private Optional<Message> replay(boolean skipDead, Runnable heartbeat) {
        List<Edit> edits = input.edits;
        int[] lastRelease = new int[width * height];
        for (int i = 0; i < edits.size(); i++) {
            int index = i;
            if (edits.get(i).kind() == Edit.Kind.RELEASE)
                edits.get(i).cells().forEach(width, height, (cell, value) -> lastRelease[cell] = index);
        }
        Set<String> missing = new TreeSet<>();
        int refused = 0;
        for (int start = 0, end; start < edits.size(); start = end) {
            end = DeadEdits.endOfSeries(edits, start);
            List<Edit> series = edits.subList(start, end);
            if (skipDead && series.size() > 1 && applyLive(series, end < edits.size(), heartbeat)) continue;
            int index = start;
            for (Edit edit : series) {
                heartbeat.run();
                Edit actual = edit.kind() == Edit.Kind.KEEP
                        ? withCurrentTiles(edit, cell -> lastRelease[cell] > index)
                        : edit;
                Outcome outcome = apply(actual);
                if (outcome.changed() == 0 && isRefused(outcome)) refused++;
                if (applies(actual))
                    actual.names().stream()
                            .filter(name -> !tiles.kit.knows(name))
                            .forEach(name -> missing.add(name.isBlank() ? "" : name));
            }
        }
        if (refused == 0 && missing.isEmpty()) return Optional.empty();
        return Optional.of(
                missing.isEmpty()
                        ? message("generator.biomes.editsRefused", refused)
                        : message(
                                "generator.biomes.editsLeftOut",
                                Message.join(
                                        ", ",
                                        missing.stream()
                                                .map(name -> name.isEmpty()
                                                        ? message("generator.biomes.blankName")
                                                        : Names.BIOME.plain(name))
                                                .toList())));
    }

    /** Whether some cell was refused, other than for being kept. */
    private static boolean isRefused(Outcome outcome) {
        return outcome.refused().values().stream().anyMatch(reason -> reason != Outcome.Reason.KEPT);
    }

    /** Does a series without its dead edits. False, with nothing changed, if it has none or they turn out to matter. */
    private boolean applyLive(List<Edit> series, boolean followed, Runnable heartbeat) {
        DeadEdits dead = new DeadEdits(series, new Grid(width, height, false), followed);
        if (dead.isEmpty()
                || !series.stream().flatMap(edit -> edit.names().stream()).allMatch(tiles.kit::knows)) return false;
        int steps = positions.size();
        Runnable restoreWarp = weights.saveWarp();
        for (int index = 0; index < series.size(); index++) {
            if (dead.isDead(index)) continue;
            heartbeat.run();
            int before = board.timeline().position();
            if (isRefused(apply(series.get(index)))
                    || (dead.mustChange(index) && board.timeline().position() == before)) {
                forgetFrom(steps);
                restoreWarp.run();
                return false;
            }
        }
        return true;
    }

    /** Undoes the edits from one of the {@link #positions} on, and drops them from the timeline. */
    private void forgetFrom(int step) {
        positions.subList(step, positions.size()).clear();
        board.timeline().seek(positions.get(step - 1));
        board.timeline().cut();
    }

    /** Makes a keep lock the current tiles, and not the stored ones, in the cells that a later edit releases. */
    private Edit withCurrentTiles(Edit keep, IntPredicate released) {
        int[] values = keep.cells().values(width, height);
        // Without the pencil, a forged edit could paint what it likes by keeping it.
        boolean trusted = policy.offers(Feature.PENCIL);
        return keep.withCells(Patch.named(
                width,
                height,
                cell -> values[cell] < 0
                        ? null
                        : trusted && !released.test(cell)
                                ? keep.cells().names().get(values[cell])
                                : tiles.kit.tiles().get(board.tileAt(cell))));
    }

    /** Translates a recipe's edit into the edit that the board applies. */
    public Edit onBoard(Edit edit) {
        Kit kit = tiles.kit;
        return switch (edit.kind()) {
            case ERASE -> {
                int[] inside = edit.cells().values(width, height);
                yield Edit.restore(
                        Patch.of(width, height, kit.tiles(), cell -> inside[cell] < 0 ? -1 : weights.baseTile(cell)),
                        input.basis);
            }
            case RELEASE -> {
                int[] inside = edit.cells().values(width, height);
                yield edit.withCells(board.area(cell -> inside[cell] >= 0 && !fixed.get(cell)));
            }
            case WEIGHT ->
                edit.withCells(board.area(
                        kit.knows(edit.subject()) ? nearBorders(kit.tilesOf(edit.subject())) : cell -> false));
            case KEEP, STAMP, RESTORE ->
                edit.cells().names().stream().allMatch(kit::knows)
                        ? edit
                        : edit.withCells(edit.cells().whereNamed(kit::knows));
            default -> edit;
        };
    }

    private IntPredicate nearBorders(BitSet those) {
        int[] list = those.stream().toArray();
        return cell -> {
            for (int tile : list) {
                if (Math.abs(weights.depth(cell, tile)) <= BORDER) return true;
            }
            return false;
        };
    }

    /** Does one more edit, after the last. */
    public Outcome apply(Edit edit) {
        Timeline timeline = board.timeline();
        int before = positions.get(positions.size() - 1);
        timeline.seek(before);
        Outcome outcome = new Outcome(0, List.of(), Map.of());
        if (applies(edit)) {
            boolean warps = edit.kind() == Edit.Kind.RESET || edit.kind() == Edit.Kind.ERASE;
            Runnable unwarp = warps
                    ? weights.warp(
                            edit.cells(), Hash.derive(input.seed, (long) edit.value()), edit.kind() == Edit.Kind.ERASE)
                    : () -> {};
            weights.forgetShifts();
            outcome = board.applyAndSolve(onBoard(edit), input.seed);
            if (!keepsShares()) {
                timeline.seek(before);
                timeline.cut();
                outcome = new Outcome(0, List.of(), Refusals.ofWhole(edit, width, height, Outcome.Reason.POLICY));
            }
            if (timeline.position() == before) unwarp.run();
            if (edit.kind() == Edit.Kind.RESTORE)
                weights.setBaseTiles(
                        IntStream.range(0, width * height).map(board::tileAt).toArray());
        }
        positions.add(timeline.position());
        return outcome;
    }

    /** The board as an edit would leave it. Nothing changes. */
    public Snapshot tryOut(Edit reset) {
        int before = board.timeline().position();
        Runnable unwarp = weights.saveWarp();
        apply(reset);
        Snapshot result = board.snapshot();
        forgetFrom(positions.size() - 1);
        board.timeline().seek(before);
        unwarp.run();
        return result;
    }

    /** Forgets the last edit, which changed nothing. */
    public void forgetLast() {
        positions.remove(positions.size() - 1);
    }

    private boolean limitsShares() {
        int cells = width * height;
        return hasPolicy()
                && tiles.kit.tiles().stream()
                        .anyMatch(name -> policy.share(name).most(cells) < cells
                                || policy.internals(PolicyData.class).fewestCells(name, cells) > 0);
    }

    private boolean keepsShares() {
        if (!hasPolicy()) return true;
        int cells = width * height;
        int[] counts = new int[tiles.biomes.length];
        for (int cell = 0; cell < cells; cell++) counts[board.tileAt(cell)]++;
        return IntStream.range(0, counts.length).allMatch(tile -> {
            String name = tiles.kit.tiles().get(tile);
            return counts[tile] <= policy.share(name).most(cells)
                    && counts[tile] >= policy.internals(PolicyData.class).fewestCells(name, cells);
        });
    }

    public Board board() {
        return board;
    }

    /** Where the timeline stands before the first edit, and after each. */
    public List<Integer> positions() {
        return Collections.unmodifiableList(positions);
    }

    public int biomeOf(int tile) {
        return tiles.biomes[tile];
    }

    /** For an undrawn biome, its stand-in: the drawn biome whose adjacency rules it has. */
    public Optional<String> standInFor(String name) {
        List<String> names = tiles.kit.tiles();
        int tile = names.indexOf(name);
        return tile < 0 || tiles.standIns[tile] == tile
                ? Optional.empty()
                : Optional.of(names.get(tiles.standIns[tile]));
    }

    public BiomeMap map() {
        byte[] ids = new byte[width * height];
        for (int cell = 0; cell < ids.length; cell++) ids[cell] = (byte) biomeOf(board.tileAt(cell));
        return new BiomeMap(width, height, biomes, ids);
    }
}

package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pass.Mask;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Gives each drawn sea one level, and raises a bank of cells wherever open air would let it run out. */
final class SeaCells {

    /** The sea lies this far below its drawn top, so that land drawn level with it stays dry. */
    private static final int FREEBOARD = 4;

    /** A sea that is drawn up to the top of the page leaves room to stand on an islet. */
    private static final int HEADROOM = 12;

    /** A sea keeps its full height if a lower level would drain more than this share of it from under a roof. */
    private static final double MAX_DRAINED = 0.08;

    /** How many rows of a hollow a sea may flood to become level. */
    private static final int MAX_HOLLOW_FLOOD = 2;

    private final CellKinds cells;
    private final byte[] kinds;
    private final Projection projection;
    private final Grid grid;

    /** The row of cells at which the water ends, for each cell that a sea may reach into; else 0. */
    private int[] levels;

    /** The biome of that sea. */
    private final byte[] biomes;

    private boolean any;

    /** Changes the cells' kinds to match. {@code drawnTops} marks the cells that lie straight on a sea in the sketch. */
    SeaCells(CellKinds cells, Projection projection, Mask drawnTops) {
        this.cells = cells;
        this.projection = projection;
        kinds = cells.kinds;
        grid = cells.grid;
        levels = new int[kinds.length];
        biomes = cells.map.clone();
        UnionFind regions = UnionFind.ofEqualCells(grid.width(), kinds);
        Map<Integer, List<Integer>> seas = new TreeMap<>();
        for (int cell = 0; cell < kinds.length; cell++) {
            if (kinds[cell] == CellKinds.SEA)
                seas.computeIfAbsent(regions.find(cell), first -> new ArrayList<>())
                        .add(cell);
        }
        for (Sea sea : seas.values().stream().map(this::measure).toList()) settle(sea, drawnTops);
        if (!any) return;
        raiseBanks();
        // The warp and the roughness move a shore by up to two cells.
        reachFurther();
        reachFurther();
        DistanceTransform reached = new DistanceTransform(grid.width(), grid.height(), cell -> levels[cell] > 0);
        for (int cell = 0; cell < kinds.length; cell++) biomes[cell] = biomes[reached.source(cell)];
    }

    boolean any() {
        return any;
    }

    /** The height in tiles below which a cell may hold sea; 0 if it may hold none. */
    int levelOf(int cell) {
        return Math.max(0, Math.min(projection.height() - HEADROOM, projection.firstY(levels[cell]) - FREEBOARD));
    }

    boolean reaches(int cell, int y) {
        return levels[cell] > 0 && y < levelOf(cell);
    }

    boolean isSea(int cell) {
        return kinds[cell] == CellKinds.SEA;
    }

    boolean isHarmful(int cell) {
        return cells.isHarmful(biomes[cell]);
    }

    /** Whether two cells are reached by seas that must not meet, being at different levels or of liquids that do not mix. */
    boolean clash(int cell, int other) {
        return levels[cell] > 0
                && levels[other] > 0
                && (levels[cell] != levels[other] || !cells.liquidsMix(biomes[cell], biomes[other]));
    }

    /** For each cell, the biome of the sea that reaches it or lies nearest. */
    byte[] biomes() {
        return biomes;
    }

    /** A connected sea: its cells, the topmost of each column, and the rows at which it meets the air, in order. */
    private record Sea(List<Integer> cells, Collection<Integer> tops, List<Integer> surface) {
        int median() {
            return surface.get(surface.size() / 2);
        }
    }

    private Sea measure(List<Integer> members) {
        Map<Integer, Integer> tops = new TreeMap<>();
        for (int cell : members) tops.put(cell % grid.width(), cell);
        List<Integer> surface = tops.values().stream()
                .filter(this::isUnderAir)
                .map(cell -> cell / grid.width() + 1)
                .sorted()
                .toList();
        return new Sea(members, tops.values(), surface);
    }

    private boolean isUnderAir(int cell) {
        return cell + grid.width() >= kinds.length || kinds[cell + grid.width()] == CellKinds.AIR;
    }

    private void settle(Sea sea, Mask drawnTops) {
        any = true;
        int full = sea.cells.get(sea.cells.size() - 1) / grid.width() + 1;
        int level = sea.surface.isEmpty() ? full : surfaceLevel(sea, drawnTops);
        int drained = sea.tops.stream()
                .filter(top -> !isUnderAir(top))
                .mapToInt(top -> Math.max(0, top / grid.width() + 1 - level))
                .sum();
        boolean keepsHeight = drained > MAX_DRAINED * sea.cells.size();
        for (int cell : sea.cells) levels[cell] = keepsHeight ? full : level;
        if (keepsHeight) return;
        for (int top : sea.tops) fillAbove(top, level);
    }

    /** The solver moves a sea's top a little. It goes back to where the most sea was drawn near that place. */
    private int surfaceLevel(Sea sea, Mask drawnTops) {
        int left = sea.tops.iterator().next() % grid.width();
        IntUnaryOperator drawnAt = row -> Masks.countInRow(drawnTops, left, left + sea.tops.size(), row);
        int tolerance = Math.max(1, grid.height() / 16);
        int level = sea.median();
        // A shallow sea keeps its own level rather than run dry.
        int lowest = Math.max(sea.median() - tolerance, sea.cells.get(sea.cells.size() / 2) / grid.width() + 1);
        for (int row = lowest; row <= Math.min(grid.height(), sea.median() + tolerance); row++) {
            if (drawnAt.applyAsInt(row) > drawnAt.applyAsInt(level)) level = row;
        }
        return level;
    }

    private void fillAbove(int top, int level) {
        boolean deep = level - top / grid.width() - 1 > MAX_HOLLOW_FLOOD;
        for (int cell = top + grid.width();
                cell < level * grid.width() && kinds[cell] == CellKinds.AIR;
                cell += grid.width()) {
            if (deep && cells.isHollow(cell)) return;
            kinds[cell] = CellKinds.SEA;
            levels[cell] = level;
            biomes[cell] = biomes[top];
        }
    }

    private void raiseBanks() {
        nearSeas().forEach((x, y) -> {
            int cell = y * grid.width() + x;
            if (kinds[cell] == CellKinds.AIR && y < levels[highestAround(cell)]) kinds[cell] = CellKinds.LAND;
        });
    }

    /** The cells that a sea reaches, and their neighbours. */
    private Mask nearSeas() {
        Mask reached = new Mask(grid.width(), grid.height());
        for (int cell = 0; cell < levels.length; cell++) {
            if (levels[cell] > 0) reached.set(cell % grid.width(), cell / grid.width(), true);
        }
        return reached.spread(1);
    }

    private void reachFurther() {
        int[] wider = levels.clone();
        nearSeas().forEach((x, y) -> {
            int cell = y * grid.width() + x;
            if (levels[cell] > 0 || kinds[cell] != CellKinds.LAND) return;
            // A sea that entered a hollow's bank would need another bank further in.
            if (cells.isSmall() && cells.openings(cell).hollow()) return;
            int source = highestAround(cell);
            wider[cell] = levels[source];
            biomes[cell] = biomes[source];
        });
        levels = wider;
    }

    /** Of a cell and its eight neighbours, the one with the highest level. */
    private int highestAround(int cell) {
        int highest = cell;
        int x = cell % grid.width();
        int y = cell / grid.width();
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                int other = grid.cellAt(x + dx, y + dy);
                if (other >= 0 && levels[other] > levels[highest]) highest = other;
            }
        }
        return highest;
    }
}

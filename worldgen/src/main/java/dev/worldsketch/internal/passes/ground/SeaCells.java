package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives each drawn sea one level, and raises a bank wherever open air would let it run out. */
final class SeaCells {
    /** The sea lies this far below its drawn top, so that land drawn level with it stays dry. */
    private static final int FREEBOARD = 4;

    private static final byte LAND = (byte) Biome.Kind.LAND.ordinal();
    private static final byte AIR = (byte) Biome.Kind.AIR.ordinal();
    private static final byte SEA = (byte) Biome.Kind.SEA.ordinal();

    private final byte[] kinds;
    private final Projection projection;
    private final Grid grid;
    /** The row of cells at which the water ends, for each cell that a sea may reach into; else 0. */
    private int[] levels;

    private boolean any;

    /** Changes {@code kinds} to match. {@code drawnTops} says how much sea ends below each row of cells in the sketch. */
    SeaCells(byte[] kinds, Projection projection, int[] drawnTops) {
        this.kinds = kinds;
        this.projection = projection;
        grid = new Grid(projection.columns(), projection.rows(), false);
        levels = new int[kinds.length];
        UnionFind regions = UnionFind.ofEqualCells(grid.width(), kinds);
        Map<Integer, List<Integer>> seas = new TreeMap<>();
        for (int cell = 0; cell < kinds.length; cell++) {
            if (kinds[cell] == SEA)
                seas.computeIfAbsent(regions.find(cell), first -> new ArrayList<>())
                        .add(cell);
        }
        for (Sea sea : seas.values().stream().map(this::measure).toList()) fill(sea, levelOf(sea, drawnTops));
        if (!any) return;
        raiseBanks();
        // The warp and the roughness move a shore by up to two cells.
        reachFurther();
        reachFurther();
    }

    boolean any() {
        return any;
    }

    /** The height in tiles below which a cell may hold sea; 0 if it may hold none. */
    int levelOf(int cell) {
        return Math.max(0, projection.firstY(levels[cell]) - FREEBOARD);
    }

    boolean reaches(int cell, int y) {
        return levels[cell] > 0 && y < levelOf(cell);
    }

    boolean isSea(int cell) {
        return kinds[cell] == SEA;
    }

    /** A connected sea: its cells, the topmost of each column, and the rows at which it meets the air, in order. */
    private record Sea(List<Integer> cells, Collection<Integer> tops, List<Integer> surface) {
        int median() {
            return surface.get(surface.size() / 2);
        }
    }

    private Sea measure(List<Integer> cells) {
        Map<Integer, Integer> tops = new HashMap<>();
        for (int cell : cells) tops.put(cell % grid.width(), cell);
        List<Integer> surface = tops.values().stream()
                .map(cell -> cell + grid.width())
                .filter(above -> above >= kinds.length || kinds[above] == AIR)
                .map(above -> above / grid.width())
                .sorted()
                .toList();
        return new Sea(cells, tops.values(), surface);
    }

    /** The solver moves a sea's top a little. It goes back to where the most sea was drawn near that height. */
    private int levelOf(Sea sea, int[] drawnTops) {
        if (sea.surface.isEmpty()) return sea.cells.get(sea.cells.size() - 1) / grid.width() + 1;
        int tolerance = Math.max(1, grid.height() / 16);
        int level = sea.median();
        // A shallow sea keeps its own level rather than run dry.
        int lowest = Math.max(sea.median() - tolerance, sea.cells.get(sea.cells.size() / 2) / grid.width() + 1);
        for (int row = lowest; row <= Math.min(grid.height(), sea.median() + tolerance); row++) {
            if (drawnTops[row] > drawnTops[level]) level = row;
        }
        return level;
    }

    private void fill(Sea sea, int level) {
        for (int cell : sea.cells) levels[cell] = level;
        for (int top : sea.tops) {
            for (int cell = top + grid.width();
                    cell < level * grid.width() && kinds[cell] == AIR;
                    cell += grid.width()) {
                kinds[cell] = SEA;
                levels[cell] = level;
            }
        }
        any = true;
    }

    private void raiseBanks() {
        for (int cell = 0; cell < kinds.length; cell++) {
            if (kinds[cell] == AIR && cell / grid.width() < highestAround(cell)) kinds[cell] = LAND;
        }
    }

    private void reachFurther() {
        int[] wider = levels.clone();
        for (int cell = 0; cell < kinds.length; cell++) {
            if (levels[cell] == 0 && kinds[cell] == LAND) wider[cell] = highestAround(cell);
        }
        levels = wider;
    }

    private int highestAround(int cell) {
        int highest = 0;
        int x = cell % grid.width();
        int y = cell / grid.width();
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                int other = grid.cellAt(x + dx, y + dy);
                if (other >= 0) highest = Math.max(highest, levels[other]);
            }
        }
        return highest;
    }
}

package dev.worldsketch.internal.passes.policy;

import dev.worldsketch.internal.access.PolicyData;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Sketch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A policy's biome rules in cells, for one grid. Arrays go by biome id, with one more place at the end for unpainted.
 *
 * @param fixed each cell's biome id, or {@link #FREE}
 */
record Quota(int width, int height, int[] fewest, int[] most, byte[] fixed) {
    static final byte FREE = -1;

    static Quota of(Policy policy, Legend legend, int width, int height) {
        int cells = width * height;
        int biomes = legend.biomes().size();
        int[] fewest = new int[biomes + 1];
        int[] most = new int[biomes + 1];
        for (int biome = 0; biome < biomes; biome++) {
            String name = legend.biomes().get(biome).name();
            fewest[biome] = policy.internals(PolicyData.class).fewestCells(name, cells);
            most[biome] = policy.share(name).most(cells);
        }
        byte[] fixed = new byte[cells];
        Arrays.fill(fixed, FREE);
        if (!policy.fixedAreas().isEmpty()) {
            Map<String, Byte> ids = new HashMap<>();
            for (int cell = 0; cell < cells; cell++) {
                fixed[cell] = policy.fixedBiome(cell % width, cell / width, width, height)
                        .map(name -> ids.computeIfAbsent(name, unseen -> (byte) legend.biomeId(name)))
                        .orElse(FREE);
            }
        }
        return new Quota(width, height, fewest, most, fixed);
    }

    /** On a canvas cells may be unpainted, and what is fixed is never held against the player. */
    static Quota ofCanvas(Policy policy, Legend legend, int width, int height) {
        Quota quota = of(policy, legend, width, height);
        int[] fixed = quota.count(quota.fixed);
        for (int biome = 0; biome < fixed.length; biome++)
            quota.most[biome] = Math.max(quota.most[biome], fixed[biome]);
        quota.most[quota.blank()] = width * height;
        return quota;
    }

    /** A copy with no room for the biomes that are only had by drawing them, unless the cells or the policy have them. */
    Quota withoutUnasked(Legend legend, byte[] cells) {
        int[] drawn = count(cells);
        int[] pinned = count(fixed);
        int[] room = most.clone();
        for (int biome = 0; biome < blank(); biome++) {
            if (legend.biomes().get(biome).onlyIfDrawn() && drawn[biome] + pinned[biome] + fewest[biome] == 0)
                room[biome] = 0;
        }
        Quota narrower = new Quota(width, height, fewest, room, fixed);
        // A policy may leave too little room for the others.
        return Arrays.stream(room, 0, blank()).asLongStream().sum() >= fixed.length ? narrower : this;
    }

    int blank() {
        return most.length - 1;
    }

    int[] count(byte[] cells) {
        int[] counts = new int[most.length];
        for (byte biome : cells) {
            if (biome != FREE) counts[biome]++;
        }
        return counts;
    }

    /** Whether the grid is fine enough for every share to be met in whole cells. */
    boolean canBeMet() {
        int[] pinned = count(fixed);
        long needed = 0;
        long room = 0;
        for (int biome = 0; biome < most.length; biome++) {
            if (Math.max(fewest[biome], pinned[biome]) > most[biome]) return false;
            needed += Math.max(fewest[biome], pinned[biome]);
            room += most[biome];
        }
        return needed <= fixed.length && room >= fixed.length;
    }

    /** A sketch on this grid as ids. A biome that the legend lacks counts as unpainted. */
    byte[] cellsOf(Sketch sketch, Legend legend) {
        Map<String, Byte> ids = new HashMap<>();
        for (String name : sketch.biomes())
            ids.put(name, (byte) legend.findBiome(name).orElse(blank()));
        byte[] cells = new byte[fixed.length];
        for (int cell = 0; cell < cells.length; cell++) {

            String name = sketch.biomeAt(
                    Resample.nearest(cell % width, width, sketch.width()),
                    Resample.nearestRow(cell / width, height, sketch.height()));
            cells[cell] = ids.getOrDefault(name, (byte) blank());
        }
        return cells;
    }

    /** Paints the fixed cells, and returns how many had been painted in something else. */
    int paintFixed(byte[] cells) {
        int overpainted = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            if (fixed[cell] == FREE) continue;
            if (cells[cell] != fixed[cell] && cells[cell] != blank()) overpainted++;
            cells[cell] = fixed[cell];
        }
        return overpainted;
    }

    Sketch toSketch(byte[] cells, Legend legend) {
        return Sketch.of(
                width,
                height,
                (x, y) -> cells[y * width + x] == blank()
                        ? null
                        : legend.biomes().get(cells[y * width + x]).name());
    }

    /** The cell to the right, above, to the left or below, or -1 beyond the edge. */
    int neighbour(int cell, int side) {
        return switch (side) {
            case 0 -> cell % width < width - 1 ? cell + 1 : -1;
            case 1 -> cell + width < fixed.length ? cell + width : -1;
            case 2 -> cell % width > 0 ? cell - 1 : -1;
            default -> cell >= width ? cell - width : -1;
        };
    }
}

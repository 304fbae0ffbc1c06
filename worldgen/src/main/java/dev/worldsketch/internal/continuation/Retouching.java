package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Changes whole regions of a strip beside a drawing. Those that reach the edge, column 0, belong to the drawing. */
final class Retouching {
    /** Regions of this many cells or more are never specks. */
    private static final int SPECK = 5;

    private static final double SWAP_CHANCE = 0.5;

    /** Two biomes can change places if their mean heights differ by at most this share of the drawing's height. */
    private static final double SAME_DEPTH = 0.15;

    /** A drawing in which fewer than this share of the cells stick out was drawn with smooth outlines. */
    private static final double SMOOTH_SHARE = 0.02;

    private final DrawingRules rules;
    private final InkGrid strip;

    Retouching(DrawingRules rules, InkGrid strip) {
        this.rules = rules;
        this.strip = strip;
    }

    private List<int[]> newRegions() {
        return strip.regions().stream()
                .filter(region -> Arrays.stream(region).noneMatch(cell -> cell % strip.width() == 0))
                .toList();
    }

    /** Removes what resampling leaves behind: single cells that stick out, and regions smaller than any drawn. */
    void removeSpecks() {
        InkGrid drawing = rules.drawing;
        long drawnSpikes = IntStream.range(0, drawing.cells().length)
                .filter(cell -> inkAroundSpike(drawing, cell) >= 0)
                .count();
        for (int cell = 0; cell < strip.cells().length && drawnSpikes < SMOOTH_SHARE * drawing.cells().length; cell++) {
            int around = inkAroundSpike(strip, cell);
            if (around >= 0) strip.cells()[cell] = (byte) around;
        }
        for (int[] region : newRegions()) {
            int ink = strip.cells()[region[0]];
            if (region.length >= Math.min(SPECK, rules.smallestRegion(ink))) continue;
            // The canvas may have cut a larger region down to this.
            if (Arrays.stream(region).anyMatch(cell -> strip.neighbours(cell).length < Grid.DIRECTIONS)) continue;
            fill(
                    region,
                    InkGrid.winner(Arrays.stream(strip.contacts(region, rules.inks()))
                            .asDoubleStream()
                            .toArray()));
        }
    }

    /** The ink on three sides of a cell, if the cell has another and is not the end of a thin line; else -1. */
    private static int inkAroundSpike(InkGrid grid, int cell) {
        int[] around = grid.neighbours(cell);
        if (around.length < Grid.DIRECTIONS) return -1;
        byte[] cells = grid.cells();
        int ink = cells[around[0]] == cells[around[1]] ? cells[around[0]] : cells[around[2]];
        if (ink == cells[cell]) return -1;
        int same = 0;
        for (int other : around) {
            if (cells[other] == ink) same++;
        }
        return same >= 3 ? ink : -1;
    }

    /** Gives some patches of land another biome that was drawn at that depth and may touch all their neighbours. */
    void swapBiomes(InkGrid backdrop, long seed) {
        BitSet patches = new BitSet();
        for (byte ink : backdrop.cells()) {
            if (ink != DrawingRules.UNPAINTED && rules.kind(ink) == Biome.Kind.LAND && !rules.isLayer(ink))
                patches.set(ink);
        }
        Rng rng = new Rng(seed);
        for (int[] region : newRegions()) {
            int ink = strip.cells()[region[0]];
            if (!patches.get(ink) || !rng.chance(SWAP_CHANCE)) continue;
            int[] contacts = strip.contacts(region, rules.inks());
            int[] peers = patches.stream()
                    .filter(peer -> peer != ink && contacts[peer] == 0)
                    .filter(peer ->
                            Math.abs(rules.meanHeight(peer) - rules.meanHeight(ink)) <= SAME_DEPTH * strip.height())
                    .filter(peer -> IntStream.range(0, contacts.length)
                            .allMatch(other -> contacts[other] == 0 || rules.mayTouch(peer, other)))
                    .toArray();
            if (peers.length > 0) fill(region, peers[rng.below(peers.length)]);
        }
    }

    private void fill(int[] region, int ink) {
        for (int cell : region) strip.cells()[cell] = (byte) ink;
    }
}

package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * The ways of joining caves, from the most natural to the last resort. The first looks at the whole world, and each later
 * one only at the spaces that are still cut off.
 */
final class Digging {
    /** A lining may wall off the very pocket of air that it led to, so each way of digging gets several rounds. */
    private static final int ROUNDS = 4;

    /** Digging opens new pockets as well, so it aims this much above the share. */
    private static final double OVERSHOOT = 0.015;

    /** The tiles that have been dug. */
    final Mask passages;

    private final Terrain terrain;
    private final double share;
    /** The water of the sumps, which the lining of another way through liquid would plug. */
    private final Mask sumps;

    private boolean anySump;
    private Spaces spaces;

    /** @param share how much of the caves is to be joined */
    Digging(Terrain terrain, double share) {
        this.terrain = terrain;
        this.share = share;
        passages = new Mask(terrain.width, terrain.height);
        sumps = new Mask(terrain.width, terrain.height);
        spaces = Spaces.of(terrain);
    }

    Spaces spaces() {
        return spaces;
    }

    /** Digs dry passages between all the spaces that are worth one. */
    void joinAll(Mask kept) {
        join(spaces.worthJoining(Math.min(1, share + OVERSHOOT)), kept.copy());
    }

    /** The same only for those that are worth a chimney. */
    void joinCutOff(Mask kept) {
        Spaces now = spaces;
        if (anyCutOff()) join(space -> space == now.home || now.isWorthAChimney(space), kept.copy());
    }

    /** Whether a space that is worth a chimney has some air in it. Nothing can lead into one that is wholly flooded. */
    private boolean anyCutOff() {
        for (int space : spaces.worthAChimney()) {
            for (TileRect run : spaces.runsOf(space)) {
                if (Masks.countInRow(terrain.wet, run.x(), run.right(), run.y()) < run.width()) return true;
            }
        }
        return false;
    }

    private void join(IntPredicate worthJoining, Mask avoided) {
        Corridors corridors = corridors(terrain.withBanks(avoided));
        new Waypoints(terrain, spaces, worthJoining, corridors).join();
        clear(corridors);
    }

    private void clear(Corridors corridors) {
        if (corridors.bounds().isEmpty()) return;
        Mask dug = corridors.dug().and(terrain.solid);
        terrain.solid.andNot(dug);
        passages.or(dug);
        spaces = spaces.updated();
    }

    /** Digs sumps to the spaces that a seabed cuts off. */
    void sumps(Mask kept) {
        for (int round = 0; round < ROUNDS && anyCutOff(); round++) {
            // Passages start from the air over a sump's pool, and not from its water.
            Supplier<Corridors> trials =
                    () -> corridors(terrain.withBanks(kept.copy().or(terrain.wet)));
            if (!Sumps.dig(terrain, spaces, kept, sumps, trials)) return;
            anySump = true;
            spaces = spaces.updated();
            // Its lining may have cut a cave in two.
            joinAll(kept.copy().or(terrain.wet));
        }
    }

    /** Digs chimneys through liquid. One stands in a sea of water only to reach what the player drew or pinned. */
    void chimneys(Mask kept) {
        for (int round = 0; round < ROUNDS && anyCutOff(); round++) {
            Chimneys chimneys = new Chimneys(terrain, spaces);
            Map<Integer, int[]> starts = new TreeMap<>();
            for (int space : spaces.worthAChimney()) starts.put(space, chimneys.starts(space));
            starts.values().removeIf(places -> places.length == 0);
            if (!chimneyRound(chimneys, starts, kept)) return;
            spaces = spaces.updated();
        }
    }

    private boolean chimneyRound(Chimneys chimneys, Map<Integer, int[]> starts, Mask kept) {
        if (digChimneys(chimneys, starts, () -> clearOfSumps(kept).or(terrain.seaWalls))) return true;
        if (digChimneys(chimneys, starts, () -> clearOfSumps(kept).or(terrain.harmlessSeaWalls()))) return true;
        starts.keySet().removeIf(space -> !spaces.isWanted(space));
        return digChimneys(chimneys, starts, () -> clearOfSumps(kept));
    }

    private boolean digChimneys(Chimneys chimneys, Map<Integer, int[]> starts, Supplier<Mask> avoided) {
        if (starts.isEmpty()) return false;
        Corridors corridors = corridors(avoided.get());
        for (int[] places : starts.values()) chimneys.dig(places, corridors);
        return digThroughLiquid(corridors);
    }

    /** Digs to the doorsteps that are still cut off. The first round breaches no pool. */
    void approaches(List<Doorstep> doorsteps, Mask kept) {
        for (int round = 0; round < ROUNDS; round++) {
            int[] missed = Approaches.missed(doorsteps, spaces);
            if (missed.length == 0) return;
            Corridors corridors = corridors(round == 0 ? terrain.withBanks(kept.copy()) : clearOfSumps(kept));
            Approaches.dig(missed, terrain, spaces, corridors);
            if (round == 0) clear(corridors);
            else if (digThroughLiquid(corridors)) spaces = spaces.updated();
            else return;
        }
    }

    private boolean digThroughLiquid(Corridors corridors) {
        if (corridors.bounds().isEmpty()) return false;
        passages.or(terrain.digThroughLiquid(corridors).and(terrain.underground));
        return true;
    }

    private Mask clearOfSumps(Mask kept) {
        return anySump ? sumps.copy().spread(Terrain.LINING).or(kept) : kept.copy();
    }

    private Corridors corridors(Mask avoided) {
        return new Corridors(terrain.body, avoided, terrain.context.seed());
    }
}

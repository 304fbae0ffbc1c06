package dev.worldsketch.internal.passes.policy;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.pack.Biome;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Moves borders a cell at a time until every biome is within its quota. Each move brings one nearer and breaks no rule,
 * so the work always ends. Cells that differ from the drawing go first, then unpainted ones, and drawn ones last.
 */
final class Balancer {
    /** Moves that only hand a surplus on to another biome, which may then be able to shed it. */
    private static final int MOST_HANDOVERS = 200;

    private record Move(double cost, double distance, int cell, int biome) {}

    private final Quota quota;
    private final Contacts contacts;
    private final List<Biome> biomes;
    private final byte[] cells;
    private final int[] counts;
    private final long seed;

    /**
     * The number that seeds each biome's random choices, and last their count. Biomes that are only had by
     * drawing them take none of their own, so that a pack can gain one and still give the same maps.
     */
    private final int[] salts;

    private final PriorityQueue<Move> moves = new PriorityQueue<>(
            Comparator.comparingDouble(Move::cost).thenComparingInt(Move::cell).thenComparingInt(Move::biome));

    private Balancer(Quota quota, Contacts contacts, List<Biome> biomes, byte[] cells, long seed) {
        this.quota = quota;
        this.contacts = contacts;
        this.biomes = biomes;
        this.cells = cells;
        this.seed = seed;
        counts = quota.count(cells);
        salts = new int[biomes.size() + 1];
        for (int biome = 0; biome < biomes.size(); biome++)
            salts[biome + 1] = salts[biome] + (biomes.get(biome).onlyIfDrawn() ? 0 : 1);
    }

    /** Changes the cells in place, and returns a biome that is still outside its quota, if any is. */
    static OptionalInt balance(
            Quota quota, Contacts contacts, List<Biome> biomes, byte[] cells, long seed, Runnable heartbeat) {
        Balancer balancer = new Balancer(quota, contacts, biomes, cells, seed);
        int handovers = 0;
        while (balancer.offender().isPresent()) {
            heartbeat.run();
            if (balancer.moveBorders() || balancer.plant(0)) continue;
            if (++handovers > MOST_HANDOVERS || !balancer.plant(handovers)) break;
        }
        return balancer.offender();
    }

    private OptionalInt offender() {
        return IntStream.range(0, counts.length)
                .filter(biome -> isOver(biome) || isUnder(biome))
                .findFirst();
    }

    private boolean isOver(int biome) {
        return counts[biome] > quota.most()[biome];
    }

    private boolean isUnder(int biome) {
        return counts[biome] < quota.fewest()[biome];
    }

    private boolean helps(int from, int to) {
        return (isOver(from) || isUnder(to)) && counts[from] > quota.fewest()[from] && counts[to] < quota.most()[to];
    }

    private boolean isOpen(int cell, int biome) {
        return cells[cell] != biome && quota.fixed()[cell] == Quota.FREE && contacts.fits(cells, cell, biome);
    }

    private boolean moveBorders() {
        for (int cell = 0; cell < cells.length; cell++) spreadFrom(cell, 0);
        boolean moved = false;
        while (!moves.isEmpty()) {
            Move move = moves.remove();
            if (!helps(cells[move.cell], move.biome) || !isOpen(move.cell, move.biome)) continue;
            set(move.cell, move.biome);
            spreadFrom(move.cell, move.distance);
            moved = true;
        }
        return moved;
    }

    private void spreadFrom(int cell, double distance) {
        int biome = cells[cell];
        for (int side = 0; side < 4; side++) {
            int other = quota.neighbour(cell, side);
            if (other < 0 || cells[other] == biome || !helps(cells[other], biome)) continue;
            // Uneven steps make a growing patch round rather than a diamond.
            double further = distance + 0.2 + chance(other, 0);
            moves.add(new Move(reluctance(other, biome) * 1e4 + further, further, other, biome));
        }
    }

    /** Starts a biome in a new place; or, on a handover's turn, makes a move that is neither better nor worse. */
    private boolean plant(int handover) {
        Move best = null;
        for (int cell = 0; cell < cells.length; cell++) {
            for (int biome = 0; biome < biomes.size(); biome++) {
                boolean wanted = handover == 0
                        ? helps(cells[cell], biome)
                        : (isOver(cells[cell]) || isUnder(biome)) && quota.most()[biome] > 0;
                if (!wanted || !isOpen(cell, biome)) continue;
                double cost = handover == 0
                        ? reluctance(cell, biome) + misplacement(cell, biome)
                        : chance(cell, handover * (salts[biomes.size()] + 1) + salts[biome]);
                if (best == null || cost < best.cost) best = new Move(cost, 0, cell, biome);
            }
        }
        if (best != null) set(best.cell, best.biome);
        return best != null;
    }

    /** Land should replace land, and air air. */
    private int reluctance(int cell, int biome) {
        int drawn = contacts.drawnAt(cell);
        if (drawn == biome) return 0;
        boolean alike = biome == quota.blank()
                || cells[cell] == quota.blank()
                || biomes.get(biome).kind() == biomes.get(cells[cell]).kind();
        return (drawn == cells[cell] && drawn != quota.blank() ? 3 : 1) + (alike ? 0 : 1);
    }

    /** From 0 to 1: air belongs at the top, seas high up, and land underground. */
    private double misplacement(int cell, int biome) {
        double home = switch (biomes.get(biome).kind()) {
            case AIR -> 1;
            case SEA -> 0.7;
            case LAND -> 0.4;
        };
        int row = cell / quota.width();
        return 0.7 * Math.abs((row + 0.5) / quota.height() - home) + 0.2 * chance(cell, salts[biome] + 1);
    }

    private double chance(int cell, int turn) {
        return (Hash.derive(Hash.derive(seed, turn), cell) >>> 11) * 0x1p-53;
    }

    private void set(int cell, int biome) {
        counts[cells[cell]]--;
        counts[biome]++;
        cells[cell] = (byte) biome;
    }
}

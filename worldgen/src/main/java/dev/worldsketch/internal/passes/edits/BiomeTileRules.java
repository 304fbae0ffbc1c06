package dev.worldsketch.internal.passes.edits;

import dev.worldsketch.board.Kit;
import dev.worldsketch.board.KitBuilder;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.math.Borders;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Sketch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The biomes that one map may hold, the families among them, and the hard rule on which may touch. The sketch says
 * nothing of a biome that it lacks, so such a guest takes the rules of a host from the sketch. It is thus never the only
 * way between two others, and the solver has no need of it.
 */
final class BiomeTileRules {
    final Kit kit;

    /** Each tile's biome id: those of the sketch, and then the guests. */
    final int[] biomes;

    /** For each tile, the one whose rules it has. */
    final int[] hosts;

    private final boolean[][] touches;

    /** @param maps finished maps as biome ids, whose contacts are all allowed */
    BiomeTileRules(Pack pack, Policy policy, Sketch drawn, SketchRules rules, List<int[]> maps, int width) {
        List<Biome> all = pack.legend().biomes();
        touches = new boolean[all.size()][all.size()];
        for (int state = 0; state < rules.states(); state++) {
            for (int other = 0; other < rules.states(); other++) {
                if (rules.touches(state, other)) touch(rules.biomeOf(state), rules.biomeOf(other));
            }
        }
        for (int[] map : maps) forEachContact(map, width, this::touch);
        List<Family> families = PackFamilies.offered(pack, policy);
        addFamilies(drawn, PackFamilies.kit(all, families).build());
        // By name, so that the order of a pack changes nothing.
        biomes = IntStream.range(0, all.size())
                .filter(id -> touches[id][id] || policy.allows(all.get(id).name()))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(id -> !touches[id][id])
                        .thenComparing(id -> all.get(id).name()))
                .mapToInt(Integer::intValue)
                .toArray();
        hosts = IntStream.range(0, biomes.length)
                .map(tile -> touches[biomes[tile]][biomes[tile]]
                        ? tile
                        : hostFor(all.get(biomes[tile]).kind(), all))
                .toArray();
        KitBuilder builder = PackFamilies.kit(
                Arrays.stream(biomes).mapToObj(all::get).toList(),
                PackFamilies.among(
                        families, name -> pack.legend().findBiome(name).stream().anyMatch(id -> touches[id][id])));
        for (int one = 0; one < biomes.length; one++) {
            for (int other = 0; other < biomes.length; other++) {
                if (touches[biomes[hosts[one]]][biomes[hosts[other]]])
                    builder.touch(
                            all.get(biomes[one]).name(), all.get(biomes[other]).name());
            }
        }
        kit = builder.grain(PackFamilies.GRAIN).build();
    }

    int guests() {
        return (int) IntStream.range(0, hosts.length)
                .filter(tile -> hosts[tile] != tile)
                .count();
    }

    /**
     * The tile of the sketch under whose rules a guest fits in the most places: one of its own kind, that may lie under the
     * sky, and that touches the most others.
     */
    private int hostFor(Biome.Kind kind, List<Biome> all) {
        IntFunction<IntStream> touched = tile -> Arrays.stream(biomes).filter(other -> touches[biomes[tile]][other]);
        return IntStream.range(0, biomes.length)
                .filter(tile -> touches[biomes[tile]][biomes[tile]])
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                tile -> all.get(biomes[tile]).kind() == kind)
                        .thenComparing(tile -> touched.apply(tile)
                                .anyMatch(other -> all.get(other).kind() == Biome.Kind.AIR))
                        .thenComparingLong(tile -> touched.apply(tile).count()))
                .orElseThrow();
    }

    private static void forEachContact(int[] cells, int width, Patch.Visitor pair) {
        for (int value : cells) {
            if (value >= 0) pair.visit(value, value);
        }
        Borders.forEach(cells.length, width, (cell, other) -> {
            if (cells[cell] >= 0 && cells[other] >= 0) pair.visit(cells[cell], cells[other]);
        });
    }

    private void touch(int one, int other) {
        touches[one][other] = true;
        touches[other][one] = true;
    }

    /** What touches a family in the sketch may touch every member of it. */
    private void addFamilies(Sketch drawn, Kit whole) {
        if (drawn.biomes().stream().noneMatch(name -> whole.family(name).isPresent())) return;
        int width = drawn.width();
        Patch cells = Patch.named(width, drawn.height(), cell -> drawn.biomeAt(cell % width, cell / width));
        List<BitSet> sets = cells.names().stream()
                .map(name -> whole.knows(name) ? whole.tilesOf(name) : new BitSet())
                .toList();
        BitSet seen = new BitSet();
        forEachContact(cells.values(width, drawn.height()), width, (one, other) -> seen.set(one * sets.size() + other));
        seen.stream()
                .forEach(pair -> sets.get(pair / sets.size()).stream()
                        .forEach(one -> sets.get(pair % sets.size()).stream().forEach(other -> touch(one, other))));
    }
}

package dev.worldsketch.internal.passes.edits;

import dev.worldsketch.board.Kit;
import dev.worldsketch.board.KitBuilder;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.math.Borders;
import dev.worldsketch.internal.passes.biomes.BiomeAdjacency;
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
 * The {@link Kit} for editing one biome map: a tile for each biome, the pack's families, and the sketch's adjacency.
 *
 * <p>The sketch has no rules for an <em>undrawn</em> biome, so that copies the rules of a drawn one, its
 * <em>stand-in</em>. The stand-in fits wherever the undrawn biome does, so the solver never needs an undrawn biome, and
 * it appears only where it is painted.
 */
final class BiomeTileRules {
    final Kit kit;

    /** Each tile's biome id: first the drawn biomes, then the undrawn ones. */
    final int[] biomes;

    /** For each tile, the tile whose rules it has. For a drawn biome that is itself. */
    final int[] standIns;

    private final BiomeAdjacency adjacency;

    /** @param maps finished maps as biome ids, whose contacts are all allowed */
    BiomeTileRules(Pack pack, Policy policy, Sketch drawn, SketchRules rules, List<int[]> maps, int width) {
        List<Biome> all = pack.legend().biomes();
        adjacency = rules.adjacency();
        for (int[] map : maps) adjacency.learn(map.length, width, cell -> map[cell]);
        List<Family> families = PackFamilies.offered(pack, policy);
        addFamilies(drawn, PackFamilies.kit(all, families).build());
        // By name, so that the order of a pack changes nothing.
        biomes = IntStream.range(0, all.size())
                .filter(id ->
                        adjacency.contains(id) || policy.allows(all.get(id).name()))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(id -> !adjacency.contains(id))
                        .thenComparing(id -> all.get(id).name()))
                .mapToInt(Integer::intValue)
                .toArray();
        standIns = IntStream.range(0, biomes.length)
                .map(tile -> adjacency.contains(biomes[tile])
                        ? tile
                        : standInFor(all.get(biomes[tile]).kind(), all))
                .toArray();
        KitBuilder builder = PackFamilies.kit(
                Arrays.stream(biomes).mapToObj(all::get).toList(),
                PackFamilies.among(
                        families,
                        name -> pack.legend().findBiome(name).stream().anyMatch(id -> adjacency.contains(id))));
        for (int one = 0; one < biomes.length; one++) {
            for (int other = 0; other < biomes.length; other++) {
                if (adjacency.allows(biomes[standIns[one]], biomes[standIns[other]]))
                    builder.touch(
                            all.get(biomes[one]).name(), all.get(biomes[other]).name());
            }
        }
        kit = builder.grain(PackFamilies.GRAIN).build();
    }

    int undrawnCount() {
        return (int) IntStream.range(0, standIns.length)
                .filter(tile -> standIns[tile] != tile)
                .count();
    }

    /**
     * The drawn biome whose rules let an undrawn one fit in the most places. It prefers the same kind, then a biome
     * that may touch the sky, then the one with the most allowed neighbours.
     */
    private int standInFor(Biome.Kind kind, List<Biome> all) {
        IntFunction<IntStream> touched =
                tile -> Arrays.stream(biomes).filter(other -> adjacency.allows(biomes[tile], other));
        return IntStream.range(0, biomes.length)
                .filter(tile -> adjacency.contains(biomes[tile]))
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                tile -> all.get(biomes[tile]).kind() == kind)
                        .thenComparing(tile -> touched.apply(tile)
                                .anyMatch(other -> all.get(other).kind() == Biome.Kind.AIR))
                        .thenComparingLong(tile -> touched.apply(tile).count()))
                .orElseThrow();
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
        int[] values = cells.values(width, drawn.height());
        for (int name = 0; name < sets.size(); name++) seen.set(name * sets.size() + name);
        Borders.forEach(values.length, width, (cell, other) -> {
            if (values[cell] >= 0 && values[other] >= 0) seen.set(values[cell] * sets.size() + values[other]);
        });
        seen.stream()
                .forEach(pair -> sets.get(pair / sets.size()).stream()
                        .forEach(one ->
                                sets.get(pair % sets.size()).stream().forEach(other -> adjacency.allow(one, other))));
    }
}

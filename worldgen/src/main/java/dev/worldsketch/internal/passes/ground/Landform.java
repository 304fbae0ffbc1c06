package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.Size;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The biome map read as land, air and level seas, with the warp that hides its grid. */
final class Landform {
    /** Empty where a host has replaced "expand". */
    static final Layer<Optional<Landform>> LAYER = Layer.<Optional<Landform>>of(
                    "landform", Optional.class, UnaryOperator.identity())
            .withDefault(size -> Optional.empty());

    final Projection projection;
    final boolean hasSky;
    final SeaCells seas;
    final Warp warp;

    final CellKinds cells;

    /** See {@link Hollows#owners}. */
    final int[] hollowOwners;

    private final List<Biome> biomes;
    private final Content content;
    private final byte[][] nearest = new byte[Biome.Kind.values().length][];

    /** The pass must read the sketch and the biome map. */
    Landform(PassContext context) {
        BiomeMap biomeMap = context.read(Layers.BIOME_MAP);
        Pack pack = context.pack();
        biomes = pack.legend().biomes();
        content = pack.internals(PackData.class).content();
        cells = new CellKinds(biomeMap, pack);
        hasSky = Projection.hasSky(biomeMap);
        projection = Projection.of(biomeMap, new Size(context.width(), context.height()), context::get);
        seas = new SeaCells(cells, projection, drawnSeaTops(context.read(Layers.SKETCH)));
        hollowOwners = Hollows.owners(cells);
        warp = new Warp(projection, context.seed());
        for (Biome.Kind kind : Biome.Kind.values())
            nearest[kind.ordinal()] = kind == Biome.Kind.SEA ? seas.biomes() : findNearest(kind);
    }

    /** The cells that lie straight on a sea in the sketch, with one more row for the top of the page. */
    private Mask drawnSeaTops(Sketch sketch) {
        Map<String, Biome.Kind> kindOf = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int id = 0; id < biomes.size(); id++)
            kindOf.put(
                    biomes.get(id).name(),
                    isHollow(id) ? Biome.Kind.AIR : biomes.get(id).kind());
        Set<String> seaNames = sketch.biomes().stream()
                .filter(name -> kindOf.get(name) == Biome.Kind.SEA)
                .collect(Collectors.toSet());
        Mask tops = new Mask(projection.columns(), projection.rows() + 1);
        for (int y = 1; y <= sketch.height() && !seaNames.isEmpty(); y++) {
            for (int x = 0; x < sketch.width(); x++) {
                if (!seaNames.contains(sketch.biomeAt(x, y - 1))) continue;
                String above = y < sketch.height() ? sketch.biomeAt(x, y) : null;
                if (above == null || kindOf.get(above) == Biome.Kind.AIR)
                    tops.setRun(
                            x * tops.width() / sketch.width(),
                            (x + 1) * tops.width() / sketch.width(),
                            Math.round((float) y * projection.rows() / sketch.height()),
                            true);
            }
        }
        return tops;
    }

    private boolean isHollow(int biome) {
        return content.style(biome).openings().hollow();
    }

    boolean isLand(int cell) {
        return cells.kinds[cell] == CellKinds.LAND;
    }

    /** For each cell the nearest drawn biome of a kind that is not hollow, or the ordinary world's if there is none. */
    byte[] nearest(Biome.Kind kind) {
        return nearest[kind.ordinal()];
    }

    private byte[] findNearest(Biome.Kind kind) {
        byte[] map = cells.map;
        int[] ofKind = IntStream.range(0, biomes.size())
                .filter(biome -> biomes.get(biome).kind() == kind && !isHollow(biome))
                .toArray();
        if (ofKind.length == 1) {
            byte[] only = new byte[map.length];
            Arrays.fill(only, (byte) ofKind[0]);
            return only;
        }
        DistanceTransform drawn = new DistanceTransform(
                projection.columns(),
                projection.rows(),
                cell -> biomes.get(map[cell]).kind() == kind && !isHollow(map[cell]));
        int ordinary = kind == Biome.Kind.AIR ? content.ordinaryAir() : content.ordinaryLand();
        byte[] found = new byte[map.length];
        for (int cell = 0; cell < found.length; cell++)
            found[cell] = drawn.source(cell) < 0 ? (byte) ordinary : map[drawn.source(cell)];
        return found;
    }
}

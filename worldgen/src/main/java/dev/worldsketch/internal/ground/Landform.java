package dev.worldsketch.internal.ground;

import dev.worldsketch.Size;
import dev.worldsketch.internal.content.Content;
import dev.worldsketch.internal.grid.Nearest;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.world.BiomeMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The biome map read as land, air and level seas, with the warp that hides its grid. */
final class Landform {
    static final Layer<Landform> LAYER = Layer.of("landform", Landform.class, UnaryOperator.identity());

    final Projection projection;
    final boolean hasSky;
    final SeaCells seas;
    final Warp warp;

    private final byte[] map;
    private final byte[] kinds;
    private final List<Biome> biomes;
    private final Content content;
    private final byte[][] nearest = new byte[Biome.Kind.values().length][];

    Landform(BiomeMap biomeMap, Pack pack, Size size, double lowestSurface, long seed) {
        biomes = pack.legend().biomes();
        content = pack.content();
        map = biomeMap.ids();
        kinds = new byte[map.length];
        for (int cell = 0; cell < map.length; cell++)
            kinds[cell] = (byte) biomes.get(map[cell]).kind().ordinal();
        hasSky = any(Biome.Kind.AIR);
        projection = new Projection(
                size.width(),
                size.height(),
                biomeMap.width(),
                biomeMap.height(),
                size.height() * (hasSky ? 1 : lowestSurface));
        if (!any(Biome.Kind.LAND)) {
            // A world of only sky or sea still needs something to stand on.
            Arrays.fill(
                    kinds, 0, Math.max(2, biomeMap.height() / 5) * biomeMap.width(), (byte) Biome.Kind.LAND.ordinal());
        }
        seas = new SeaCells(kinds, projection);
        warp = new Warp(projection, seed);
        for (Biome.Kind kind : Biome.Kind.values()) nearest[kind.ordinal()] = findNearest(kind);
    }

    private boolean any(Biome.Kind kind) {
        return IntStream.range(0, kinds.length).anyMatch(cell -> kinds[cell] == kind.ordinal());
    }

    boolean isLand(int cell) {
        return kinds[cell] == Biome.Kind.LAND.ordinal();
    }

    /** For each cell the nearest drawn biome of a kind, or the ordinary world's if there is none. */
    byte[] nearest(Biome.Kind kind) {
        return nearest[kind.ordinal()];
    }

    private byte[] findNearest(Biome.Kind kind) {
        int[] ofKind = IntStream.range(0, biomes.size())
                .filter(biome -> biomes.get(biome).kind() == kind)
                .toArray();
        if (ofKind.length == 1) {
            byte[] only = new byte[map.length];
            Arrays.fill(only, (byte) ofKind[0]);
            return only;
        }
        Nearest drawn = new Nearest(
                projection.columns(),
                projection.rows(),
                cell -> biomes.get(map[cell]).kind() == kind);
        int ordinary = kind == Biome.Kind.AIR ? content.ordinaryAir() : content.ordinaryLand();
        byte[] found = new byte[map.length];
        for (int cell = 0; cell < found.length; cell++)
            found[cell] = drawn.source(cell) < 0 ? (byte) ordinary : map[drawn.source(cell)];
        return found;
    }
}

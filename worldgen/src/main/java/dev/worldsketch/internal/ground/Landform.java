package dev.worldsketch.internal.ground;

import dev.worldsketch.Size;
import dev.worldsketch.internal.content.Content;
import dev.worldsketch.internal.grid.Nearest;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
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

    /** The warp's usual and greatest reach, in cells. */
    private static final float SWAY = 0.42f;

    private static final float MOST_SWAY = 1.2f;

    final Projection projection;
    final boolean hasSky;
    final SeaCells seas;

    private final Noise warp;
    private final byte[] map;
    private final byte[] kinds;
    private final List<Biome> biomes;
    private final Content content;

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
        warp = Noise.of(seed, 120, 96, 2);
    }

    private boolean any(Biome.Kind kind) {
        return IntStream.range(0, kinds.length).anyMatch(cell -> kinds[cell] == kind.ordinal());
    }

    boolean isLand(int cell) {
        return kinds[cell] == Biome.Kind.LAND.ordinal();
    }

    /** For each cell the nearest drawn biome of a kind, or the ordinary world's if there is none. */
    byte[] nearest(Biome.Kind kind) {
        Nearest nearest = new Nearest(
                projection.columns(),
                projection.rows(),
                cell -> biomes.get(map[cell]).kind() == kind);
        int ordinary = kind == Biome.Kind.AIR ? content.ordinaryAir() : content.ordinaryLand();
        byte[] found = new byte[map.length];
        for (int cell = 0; cell < found.length; cell++)
            found[cell] = nearest.source(cell) < 0 ? (byte) ordinary : map[nearest.source(cell)];
        return found;
    }

    /** Gives the warped place on the map of each tile in a row, for one thread. */
    final class WarpedRows {
        final float[] xs;
        final float[] ys;

        private final float[] straight;
        private final NoiseRows across;
        private final NoiseRows up;

        WarpedRows(int x0, int x1) {
            xs = new float[x1 - x0];
            ys = new float[xs.length];
            straight = new float[xs.length];
            for (int x = x0; x < x1; x++) straight[x - x0] = projection.cellX(x);
            across = warp.rows(x0, x1);
            up = warp.variant(1, 1, 1, 2).rows(x0, x1);
        }

        void moveTo(int y) {
            float[] dx = across.row(y);
            float[] dy = up.row(y);
            float cellY = projection.cellY(y);
            for (int x = 0; x < xs.length; x++)
                xs[x] = straight[x] + Math.max(-MOST_SWAY, Math.min(MOST_SWAY, dx[x] * SWAY));
            for (int x = 0; x < ys.length; x++) ys[x] = cellY + Math.max(-MOST_SWAY, Math.min(MOST_SWAY, dy[x] * SWAY));
        }
    }
}

package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Geology.Relief;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.internal.passes.shared.WorldScale;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.BiomeMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Raises and lowers every surface that faces the sky, by the skylines of the biomes near it. */
final class Skyline {
    /** Biomes blend over this many cells to each side. */
    private static final double BLEND = 1.5;

    /** Relief begins this many cells from a sea, and is complete a ramp further, so that shores stay as drawn. */
    private static final double SHORE = 1.5;

    private static final double SHORE_RAMP = 3;

    /** The most that a surface moves, as a share of the ground under it and of the air over it. */
    private static final double MAX_SHARE = 0.45;

    /** The same as a share of the way to the lowest or highest surface that is allowed. */
    private static final double BOUND_SHARE = 0.8;

    /** The most that a surface moves at a roughness of 1, in tiles of a default world. */
    private static final double MAX_MOVE = 64;

    /** A surface is levelled over this many tiles to each side, among others within so many tiles of its height. */
    private static final int LEVELLING_REACH = 90;

    private static final int LEVELLING_HEIGHT = 40;

    private static final int MAX_GAP = 24;

    private final Projection projection;
    private final byte[] land;
    private final List<List<Profile>> profiles = new ArrayList<>();
    private final double scale;
    private final double roughness;
    private final Field inland;

    /** With no sky drawn, the settings bound the surface. */
    private final double lowest;

    private final double highest;

    /** For each column, the heights of the open tiles that rest on ground. */
    private final int[][] surfaces;

    private Skyline(PassContext context, Landform landform, Mask ground, double roughness) {
        this.roughness = roughness;
        projection = landform.projection;
        land = landform.nearest(Biome.Kind.LAND);
        scale = WorldScale.of(context);
        lowest = landform.hasSky ? 0 : Projection.lowestSurface(context::get) * context.height();
        highest = landform.hasSky ? context.height() : Silhouette.highestSurface(context);
        Content content = context.pack().internals(PackData.class).content();
        List<Biome> biomes = context.pack().legend().biomes();
        for (int biome = 0; biome < biomes.size(); biome++) {
            long seed = context.seed(Hash.ofText(biomes.get(biome).name()));
            List<Profile> layers = new ArrayList<>();
            for (Relief relief : content.style(biome).geology().skyline())
                layers.add(new Profile(relief, scale, Hash.derive(seed, layers.size())));
            profiles.add(layers);
        }
        BiomeMap map = context.read(Layers.BIOME_MAP);
        byte[] ids = map.ids();
        DistanceTransform shore = new DistanceTransform(
                map.width(),
                map.height(),
                cell -> !landform.isLand(cell) && biomes.get(ids[cell]).kind() != Biome.Kind.AIR);
        inland = Field.of(
                map.width(),
                map.height(),
                cell -> shore.source(cell) < 0
                        ? 1
                        : Math.max(0, Math.min(1, (shore.distance(cell) - SHORE) / SHORE_RAMP)));
        surfaces = new int[ground.width()][0];
        Masks.restingOn(ground.copy().invert(), ground).forEach((x, y) -> {
            surfaces[x] = Arrays.copyOf(surfaces[x], surfaces[x].length + 1);
            surfaces[x][surfaces[x].length - 1] = y;
        });
    }

    static void shape(PassContext context, Landform landform, Mask ground, double roughness) {
        if (roughness == 0) return;
        Skyline skyline = new Skyline(context, landform, ground, roughness);
        Mask drawn = ground.copy();
        Masks.forEachStrip(context, (x0, x1) -> {
            for (int x = x0; x < x1; x++) {
                for (int y : skyline.surfaces[x]) skyline.move(drawn, ground, x, y);
            }
        });
    }

    private void move(Mask drawn, Mask ground, int x, int y) {
        double strength = roughness * inland.at(projection.cellX(x), projection.cellY(y));
        if (strength == 0) return;
        Profile.Column column = blend(x, y);
        double wanted = strength * (column.top - y);
        double leeway = BOUND_SHARE * Math.abs(wanted > 0 ? highest - y : y - lowest);
        wanted = Math.max(-leeway, Math.min(leeway, wanted));
        int reach = (int) (Math.min(Math.abs(wanted), MAX_MOVE * scale * roughness) / MAX_SHARE) + 1;
        // A thin island neither wears through nor grows a mountain.
        int room = Math.min(run(drawn, x, y - 1, -1, reach), wanted > 0 ? run(drawn, x, y, 1, reach) : reach);
        double move = Math.signum(wanted) * Math.min(Math.abs(wanted), MAX_SHARE * room);
        int top = y + (int) Math.round(move);
        Masks.box(ground, x, Math.min(y, top), 1, Math.abs(top - y), top > y);
        if (column.undercut > 0 && move == wanted) {
            int undercut = (int) (strength * column.undercut);
            int ceiling = top - (int) Math.max(2, strength * column.lip);
            if (run(drawn, x, y - 1, -1, 2 * undercut) == 2 * undercut)
                Masks.box(ground, x, ceiling - undercut, 1, undercut, false);
        }
    }

    /** How many tiles from this one on are like it, up to a limit. A crag's small overhangs do not end the run. */
    private static int run(Mask ground, int x, int from, int step, int limit) {
        boolean solid = ground.get(x, from);
        int length = 0;
        for (int y = from, gap = 0; length < limit && gap <= MAX_GAP && y >= 0 && y < ground.height(); y += step) {
            gap = ground.get(x, y) == solid ? 0 : gap + 1;
            if (gap == 0) length++;
        }
        return length;
    }

    /** The mean of what each nearby biome would make of this column, weighted by nearness. */
    private Profile.Column blend(int x, int y) {
        double cellX = projection.cellX(x);
        double cellY = Math.min(projection.rows() - 1, projection.cellY(y));
        double[] weights = new double[profiles.size()];
        double total = 0;
        for (int row = (int) Math.ceil(cellY - BLEND); row < cellY + BLEND; row++) {
            int first = Field.nearestCell(row, projection.rows()) * projection.columns();
            for (int column = (int) Math.ceil(cellX - BLEND); column < cellX + BLEND; column++) {
                double weight = (BLEND - Math.abs(row - cellY)) * (BLEND - Math.abs(column - cellX));
                weights[land[first + Field.nearestCell(column, projection.columns())]] += weight;
                total += weight;
            }
        }
        Profile.Column mean = new Profile.Column();
        for (int biome = 0; biome < weights.length; biome++) {
            if (weights[biome] == 0) continue;
            Profile.Column own = shaped(profiles.get(biome), x, y);
            double share = weights[biome] / total;
            mean.top += share * own.top;
            mean.lip += share * own.lip;
            mean.undercut += share * own.undercut;
        }
        return mean;
    }

    private Profile.Column shaped(List<Profile> layers, int x, int y) {
        Profile.Column column = new Profile.Column();
        column.top = y;
        boolean levelled = false;
        for (Profile layer : layers) levelled |= layer.needsLevel();
        column.level = levelled ? level(x, y) : y;
        for (Profile layer : layers) layer.apply(x, column);
        return column;
    }

    /** A bilateral filter: surfaces count less the further off they are, across or in height. */
    private double level(int x, int y) {
        int reach = 1 + (int) (LEVELLING_REACH * scale);
        int height = 1 + (int) (LEVELLING_HEIGHT * scale);
        long sum = 0;
        long total = 0;
        for (int other = Math.max(0, x - reach); other < Math.min(surfaces.length, x + reach); other++) {
            for (int top : surfaces[other]) {
                int weight = (reach - Math.abs(other - x)) * Math.max(0, height - Math.abs(top - y));
                sum += (long) weight * top;
                total += weight;
            }
        }
        return (double) sum / total;
    }
}

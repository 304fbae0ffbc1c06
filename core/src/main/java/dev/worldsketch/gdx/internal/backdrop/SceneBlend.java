package dev.worldsketch.gdx.internal.backdrop;

import com.badlogic.gdx.math.MathUtils;
import dev.worldsketch.gdx.internal.backdrop.Scene.Level;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.world.World;
import java.util.Arrays;

/**
 * How much of each scene is seen from a point. Biomes are sampled on a lattice that is fixed in the world, and weighted by
 * nearness, so the weights change smoothly as the point moves and are the same whenever it comes back.
 */
final class SceneBlend {
    private static final int LEVELS = Level.values().length;

    /** In tiles: between samples, and from the point to where they stop counting. */
    private static final int SPACING = 8;

    private static final int RADIUS = 20;

    /** How far above or below a sample the ground's surface is looked for. Air higher than this has its own scene. */
    private static final int SURFACE_SEARCH = 120;

    /** Between these shares of the world's depth, shallow scenes give way to deep ones. */
    private static final float DEEP_FROM = 0.55f;

    private static final float DEEP_BY = 0.6f;

    /** Water with this much more above it shows its biome's cave scenes, and not the sky. */
    private static final int SUBMERGED = 16;

    /** For what is behind open air and behind cave walls, by biome id and then level. Each sums to 1. */
    private float[] open = new float[0];

    private float[] caves = new float[0];

    void compute(World world, float x, float y) {
        int scenes = world.legend().biomes().size() * LEVELS;
        if (open.length != scenes) {
            open = new float[scenes];
            caves = new float[scenes];
        }
        Arrays.fill(open, 0);
        Arrays.fill(caves, 0);
        float depth = 1 - y / world.height();
        float deep = MathUtils.clamp((depth - DEEP_FROM) / (DEEP_BY - DEEP_FROM), 0, 1);
        float total = 0;
        for (int row = MathUtils.ceil((y - RADIUS) / SPACING) * SPACING; row < y + RADIUS; row += SPACING) {
            for (int column = MathUtils.ceil((x - RADIUS) / SPACING) * SPACING;
                    column < x + RADIUS;
                    column += SPACING) {
                float weight = Math.max(0, RADIUS - Math.abs(column - x)) * Math.max(0, RADIUS - Math.abs(row - y));
                int surface = surfaceBiome(world, column, row);
                int cave = isAir(world, column, row) ? surface : world.biomeId(column, row);
                if (isSea(world, column, row) && isSea(world, column, row + SUBMERGED))
                    addCave(open, cave, weight, deep);
                else open[surface * LEVELS + Level.SURFACE.ordinal()] += weight;
                addCave(caves, cave, weight, deep);
                total += weight;
            }
        }
        for (int scene = 0; scene < scenes; scene++) {
            open[scene] /= total;
            caves[scene] /= total;
        }
    }

    private static void addCave(float[] weights, int biome, float weight, float deep) {
        weights[biome * LEVELS + Level.SHALLOW.ordinal()] += weight * (1 - deep);
        weights[biome * LEVELS + Level.DEEP.ordinal()] += weight * deep;
    }

    float weight(int biome, Level level, boolean behindWalls) {
        return (behindWalls ? caves : open)[biome * LEVELS + level.ordinal()];
    }

    /** The biome of the ground under a tile of air, or of the top of the ground that holds any other tile. */
    private static int surfaceBiome(World world, int x, int y) {
        boolean inAir = isAir(world, x, y);
        for (int away = SPACING; away <= SURFACE_SEARCH; away += SPACING) {
            if (inAir && !isAir(world, x, y - away)) return world.biomeId(x, y - away);
            if (!inAir && isAir(world, x, y + away)) return world.biomeId(x, y + away - SPACING);
        }
        return world.biomeId(x, y);
    }

    private static boolean isSea(World world, int x, int y) {
        return world.biomeAt(x, y).kind() == Biome.Kind.SEA;
    }

    private static boolean isAir(World world, int x, int y) {
        return world.biomeAt(x, y).kind() == Biome.Kind.AIR;
    }
}

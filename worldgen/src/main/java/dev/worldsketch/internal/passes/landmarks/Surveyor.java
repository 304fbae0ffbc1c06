package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.stream.IntStream;

/** Judges whether the terrain at a point suits a landmark. It keeps landmarks within the outlines that were drawn. */
final class Surveyor {
    /** The rock wanted round a buried landmark, and the air round a floating one. */
    private static final int COVER = 6;

    private static final int SKY_CLEARANCE = 20;
    private static final int ROW_STEP = 7;
    private static final int BIOME_SAMPLES = 5;
    private static final double LEAST_IN_BIOME = 0.7;
    /** Less rock than this, or more liquid, is a hollow or lake that somebody drew. */
    private static final double LEAST_SOLID = 0.4;

    private static final double MOST_WET = 0.25;
    private static final double LEAST_FOUNDATION = 0.97;
    private static final double MOST_HILLSIDE = 0.25;

    /** Patches are sampled so many tiles apart, so far round a box. One with fewer samples is only a speck. */
    private static final int PATCH_STEP = 6;

    private static final int PATCH_REACH = 64;
    private static final int LEAST_PATCH = 2;
    /** A patch of fewer samples than this is not built over at all. */
    private static final int SMALL_PATCH = 80;

    private final Landscape land;

    Surveyor(Landscape land) {
        this.land = land;
    }

    /** A quick test, before an instance is rolled: whether the biome and depth are right for its origin. */
    boolean isHabitat(Landmark.Habitat habitat, int x, int y) {
        double depth = 100 * (1 - (double) y / land.bounds.height());
        if (depth < habitat.depth().least() || depth > habitat.depth().most()) return false;
        if (habitat.place() == Blueprint.Place.UNDERGROUND) return allows(habitat, x, y);
        return allows(habitat, x, y)
                || allows(habitat, x, (habitat.place() == Blueprint.Place.SKY ? land.someSurfaceNear(x, y) : y) - 1);
    }

    boolean isPlace(Blueprint.Place place, int x, int y) {
        return land.bounds.contains(x, y)
                && switch (place) {
                    case UNDERGROUND -> land.ground.get(x, y);
                    case SKY -> !land.ground.get(x, y) && !land.wet.get(x, y);
                    case SURFACE -> land.ground.get(x, y - 1) && !land.wet.get(x, y);
                    case SEAFLOOR -> land.ground.get(x, y - 1) && land.wet.get(x, y) && land.sea.get(x, y + 1);
                };
    }

    /** The height of the origin for a point: on the nearest surface, if the place calls for one. */
    int originY(Blueprint.Place place, int x, int y) {
        return isOnGround(place) ? land.surfaceNear(x, y) : y;
    }

    /** The same, quickly, where any surface will do. */
    int someOriginY(Blueprint.Place place, int x, int y) {
        return isOnGround(place) ? land.someSurfaceNear(x, y) : y;
    }

    private static boolean isOnGround(Blueprint.Place place) {
        return place == Blueprint.Place.SURFACE || place == Blueprint.Place.SEAFLOOR;
    }

    Site site(Instance instance, int x, int y, boolean pinned) {
        int biome = land.landAt(x, land.ground.get(x, y) ? y : land.surfaceNear(x, y) - 1);
        return new Site(instance, x, y, biome, pinned);
    }

    boolean suits(Site site) {
        return fitsTerrain(site) && (site.pinned() || (!intrudes(site) && !swallowsAPatch(site.bounds())));
    }

    /** A drawn cavern, underground sea or lava lake gets only the landmarks that name its biome. */
    private boolean intrudes(Site site) {
        Landmark.Habitat habitat = site.kind().habitat();
        boolean invited = habitat.biomes().contains(false) && allows(habitat, site.x(), site.y());
        boolean inLake = land.sea.get(site.x(), site.y()) && land.harms(land.liquids[land.index(site.x(), site.y())]);
        return !invited && (inLake || has(land.buried, site.bounds(), true));
    }

    /** Whether a box holds most of some patch of a biome, or part of a small one, which a landmark there would hide. */
    private boolean swallowsAPatch(TileRect box) {
        int[] inside = new int[land.traits.size()];
        int[] outside = new int[inside.length];
        TileRect around = Rects.grown(box, Math.max(PATCH_REACH, Math.max(box.width(), box.height()) / 4));
        for (int y = around.y(); y < around.top(); y += PATCH_STEP) {
            if (y < box.y() || y >= box.top()) land.tally(around.x(), around.right(), y, PATCH_STEP, outside);
            else {
                int x = land.tally(around.x(), box.x(), y, PATCH_STEP, outside);
                x = land.tally(x, box.right(), y, PATCH_STEP, inside);
                land.tally(x, around.right(), y, PATCH_STEP, outside);
            }
        }
        return IntStream.range(0, inside.length)
                .anyMatch(biome -> inside[biome] >= LEAST_PATCH
                        && (inside[biome] > outside[biome] || inside[biome] + outside[biome] < SMALL_PATCH));
    }

    private boolean fitsTerrain(Site site) {
        TileRect box = site.bounds();
        if (box.isEmpty() || !land.bounds.contains(box)) return false;
        // The tests that are quick and often fail come first.
        boolean fits = switch (site.kind().habitat().place()) {
            case UNDERGROUND ->
                (site.pinned() || isInBiome(site.kind().habitat(), box))
                        && !has(land.ground, Rects.grown(box, COVER), false);
            case SKY -> {
                TileRect air = Rects.grown(box, SKY_CLEARANCE);
                yield !has(land.ground, air, true) && !has(land.wet, air, true);
            }
            case SURFACE -> stands(site) && !has(land.sea, Rects.grown(box, COVER), true);
            case SEAFLOOR -> land.aboveLiquid(site.x(), site.y()) > box.top() && stands(site);
        };
        return fits
                && !has(land.locked, box, true)
                && (site.kind().habitat().place() != Blueprint.Place.UNDERGROUND || isRock(box));
    }

    private boolean isRock(TileRect box) {
        return share(land.solid, box) >= LEAST_SOLID && share(land.wet, box) <= MOST_WET;
    }

    private boolean isInBiome(Landmark.Habitat habitat, TileRect box) {
        int inside = 0;
        for (int row = 0; row < BIOME_SAMPLES; row++) {
            for (int column = 0; column < BIOME_SAMPLES; column++) {
                int x = box.x() + box.width() * (2 * column + 1) / (2 * BIOME_SAMPLES);
                if (allows(habitat, x, box.y() + box.height() * (2 * row + 1) / (2 * BIOME_SAMPLES))) inside++;
            }
        }
        return inside >= LEAST_IN_BIOME * BIOME_SAMPLES * BIOME_SAMPLES;
    }

    /** Level ground to stand on, ground round all that is buried, and air round most of the rest. */
    private boolean stands(Site site) {
        Landmark.Habitat habitat = site.kind().habitat();
        TileRect box = site.bounds();
        double scale = site.instance().scale();
        int half = habitat.footing() == 0 ? box.width() / 4 : (int) (habitat.footing() * scale / 2);
        int uneven = (int) (habitat.uneven() * scale);
        for (int x = site.x() - half; x <= site.x() + half; x += 2) {
            if (Math.abs(land.surfaceNear(x, site.y()) - site.y()) > uneven) return false;
        }
        TileRect buried = Rects.below(box, site.y() - 2 * uneven);
        TileRect raised = Rects.above(box, site.y() + uneven);
        return (buried.isEmpty() || (share(land.ground, buried) >= LEAST_FOUNDATION && isRock(buried)))
                && (raised.isEmpty() || share(land.ground, raised) <= MOST_HILLSIDE);
    }

    private boolean allows(Landmark.Habitat habitat, int x, int y) {
        return habitat.biomes().get(land.biomeAt(x, y));
    }

    /** Whether a tile of a box has a value. Rows far apart are tried first, as what is sought is seldom small. */
    private boolean has(Mask mask, TileRect wanted, boolean value) {
        TileRect box = wanted.intersection(land.bounds);
        int full = box.width();
        for (int first = 0; first < ROW_STEP; first++) {
            for (int y = box.top() - 1 - first; y >= box.y(); y -= ROW_STEP) {
                if (Masks.countInRow(mask, box.x(), box.right(), y) != (value ? 0 : full)) return true;
            }
        }
        return false;
    }

    /** Estimated from some of the rows. */
    static double share(Mask mask, TileRect box) {
        int rows = 0;
        int count = 0;
        for (int y = box.top() - 1; y >= box.y(); y -= ROW_STEP, rows++)
            count += Masks.countInRow(mask, box.x(), box.right(), y);
        return (double) count / rows / box.width();
    }
}

package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges how well the ground near a point suits one structure of one size. */
final class SiteSurvey {
    /** The rock that a buried structure wants on every side. */
    static final int COVER = SiteFinder.MARGIN / 2;

    private static final int MAX_EARTHWORK = 12;
    /** Added to the cost of any site whose ground must be adapted, and again if a sea must be dug. */
    private static final double ADAPTED = 10;
    /** The free air wanted under a sky island, and the height above the land that costs as much as a tile of work. */
    private static final int SKY_CLEARANCE = 14;

    private static final double SKY_DROP_PER_COST = 40;
    private static final int LEAST_SEA_ABOVE = 3;
    /** Costs of a buried site that is all liquid, all cave, or all outside the ground. */
    private static final double WET_COST = 12;

    private static final double HOLLOW_COST = 6;
    private static final double EXPOSED_COST = 100;

    /** A hill alters the drawing less than a sea that is filled in. */
    private static final double FILLED_SEA_COST = 25;

    private static final int SEA_SAMPLE_STEP = 4;

    /** @param sunk how many rows lie under the ground that it stands on */
    record Footprint(Blueprint blueprint, int width, int height, int sunk, long seed) {
        Footprint inTheSky() {
            return new Footprint(blueprint.withPlace(Blueprint.Place.SKY), width, height, sunk, seed);
        }
    }

    private final Terrain terrain;
    private final int ordinaryLand;
    private final Footprint footprint;
    private final Blueprint blueprint;
    private final Leeway leeway;
    /** The range of the site's bottom left corner. */
    private final TileRect corners;

    SiteSurvey(Terrain terrain, int ordinaryLand, Footprint footprint, Leeway leeway, Body body) {
        this.terrain = terrain;
        this.ordinaryLand = ordinaryLand;
        this.footprint = footprint;
        this.leeway = leeway;
        blueprint = footprint.blueprint;
        int margin = leeway.edgeMargin(body);
        boolean gated = blueprint.place() == Blueprint.Place.UNDERGROUND && !blueprint.isPrefab();
        int side = gated ? SiteFinder.MARGIN : margin;
        int below = gated ? Math.max(margin, COVER / 2) : margin;
        corners = new TileRect(
                side,
                below,
                Math.max(0, terrain.width - footprint.width - 2 * side + 1),
                Math.max(0, terrain.height - footprint.height - below - Math.min(below, COVER) + 1));
    }

    boolean fitsInWorld() {
        return !corners.isEmpty();
    }

    /** Null if the structure cannot stand near this point with the leeway given. */
    @Nullable
    Plot at(int x, int y) {
        int left = Math.max(corners.x(), Math.min(corners.right() - 1, x - footprint.width / 2));
        return switch (blueprint.place()) {
            case UNDERGROUND -> buried(left, clampedBottom(y - footprint.height / 2));
            case SKY -> floating(left, clampedBottom(y - footprint.height / 2));
            case SURFACE, SEAFLOOR -> standing(left, y);
        };
    }

    /** With its floor at a point, in a cave of its own. Null unless there is ground overhead for a roof. */
    @Nullable
    Plot inGrotto(int x, int y) {
        int left = Math.max(corners.x(), Math.min(corners.right() - 1, x - footprint.width / 2));
        Site site = site(left, clampedBottom(y - footprint.sunk), x, y);
        TileRect cave = site.bounds(Earthworks.GROTTO_MARGIN);
        if (share(terrain.ground, new TileRect(left, cave.top(), footprint.width, COVER)) < 1) return null;
        return new Plot(site, site.y() + footprint.sunk, Plot.Sea.NONE, WET_COST * share(terrain.wet, cave), true);
    }

    /** Whether the biomes that a plot stands in are those that its entry asks for. */
    boolean isAtHome(Plot plot) {
        int x = plot.site().centreX();
        int y = plot.site().centreY();
        if (plot.site().buried()) return allows(x, y);
        int bed = terrain.surfaceNear(x, blueprint.place() == Blueprint.Place.SKY ? y : plot.level());
        return allowsOver(x, bed, blueprint.place() == Blueprint.Place.SKY ? y : bed);
    }

    /** Whether the rock round a site, or the ground under it, would take the place of some of a sea. */
    boolean fillsSea(Site site) {
        if (blueprint.place() == Blueprint.Place.SEAFLOOR || blueprint.place() == Blueprint.Place.SKY) return false;
        TileRect area = site.bounds(COVER);
        for (int y = area.y(); y < area.top(); y += SEA_SAMPLE_STEP) {
            for (int x = area.x(); x < area.right(); x += SEA_SAMPLE_STEP) {
                if (terrain.wet.get(x, y) && !terrain.ground.get(x, y) && isSea(x, y)) return true;
            }
        }
        return false;
    }

    private boolean isSea(int x, int y) {
        return terrain.legend.biomes().get(terrain.biomeAt(x, y)).kind() == Biome.Kind.SEA;
    }

    private int clampedBottom(int y) {
        return Math.max(corners.y(), Math.min(corners.top() - 1, y));
    }

    private boolean allows(int x, int y) {
        return blueprint.biomes().get(terrain.biomeAt(x, y));
    }

    /** The land under a site counts, and so does the sea or sky that it is in. */
    private boolean allowsOver(int x, int bed, int y) {
        return !blueprint.siting().namesBiomes() || allows(x, bed - 1) || allows(x, y);
    }

    private Site site(int left, int bottom, int landX, int landY) {
        int biome = terrain.biomeAt(landX, landY);
        return new Site(
                blueprint,
                left,
                bottom,
                footprint.width,
                footprint.height,
                terrain.isLand(biome) ? biome : ordinaryLand,
                footprint.seed,
                Optional.empty());
    }

    private @Nullable Plot buried(int left, int bottom) {
        int x = left + footprint.width / 2;
        int y = bottom + footprint.height / 2;
        if (!leeway.anyBiome && !allows(x, y)) return null;
        if (!leeway.adaptsGround && !terrain.ground.get(x, y + footprint.height / 2 + COVER / 2)) return null;
        Site site = site(left, bottom, x, y);
        TileRect covered = site.bounds(COVER).intersection(new TileRect(0, 0, terrain.width, terrain.height));
        double exposed = 1 - share(terrain.ground, covered);
        if (exposed > 0 && !leeway.adaptsGround) return null;
        double cost = WET_COST * share(terrain.wet, covered) + HOLLOW_COST * (1 - share(terrain.solid, covered));
        if (exposed > 0) cost += ADAPTED + EXPOSED_COST * exposed + (fillsSea(site) ? FILLED_SEA_COST : 0);
        for (int corner = 0; corner < 4; corner++) {
            if (!allows(left + corner % 2 * footprint.width, bottom + corner / 2 * footprint.height)) cost++;
        }
        return new Plot(site, bottom + footprint.height + COVER, Plot.Sea.NONE, cost);
    }

    private @Nullable Plot floating(int left, int bottom) {
        int x = left + footprint.width / 2;
        int y = bottom + footprint.height / 2;
        if (!leeway.adaptsGround && terrain.ground.get(x, y)) return null;
        int bed = terrain.surfaceNear(x, y);
        if (!leeway.anyBiome && !allowsOver(x, bed, y)) return null;
        Site site = site(left, bottom, x, bed - 1);
        TileRect air = Earthworks.airRound(site, SKY_CLEARANCE);
        double blocked = share(terrain.ground, air) + share(terrain.wet, air) + share(terrain.solid, air);
        if (air.y() < 0) blocked -= 2.0 * air.y() / air.height();
        if (blocked > 0 && !leeway.adaptsGround) return null;
        double cost = blocked > 0
                ? ADAPTED + EXPOSED_COST * blocked
                : (air.y() - terrain.aboveLiquid(x, bed)) / SKY_DROP_PER_COST;
        return new Plot(site, bottom + footprint.sunk, Plot.Sea.NONE, cost);
    }

    /** On the surface, or on the sea floor. */
    private @Nullable Plot standing(int left, int fromY) {
        int x = left + footprint.width / 2;
        int bed = terrain.surfaceNear(x, fromY);
        boolean submerged = blueprint.place() == Blueprint.Place.SEAFLOOR;
        if (!leeway.anyBiome && !allowsOver(x, bed, bed)) return null;
        if (!leeway.adaptsGround && (bed == 0 || terrain.wet.get(x, bed) != submerged)) return null;
        if (terrain.hazards.get(x, bed) && !(submerged && blueprint.siting().namesBiomes()) && !leeway.allowsHazards())
            return null;
        int first = Math.max(0, left - COVER);
        int[] beds = IntStream.range(first, Math.min(terrain.width, left + footprint.width + COVER))
                .map(column -> terrain.surfaceNear(column, bed))
                .toArray();
        int lowestTop = terrain.aboveLiquid(x, bed);
        int highestWater = 0;
        for (int i = 0; i < beds.length; i++) {
            int top = terrain.aboveLiquid(first + i, beds[i]);
            // Liquid that reaches an overhang says nothing about the level of the sea.
            if (!terrain.solid.get(first + i, top)) lowestTop = Math.min(lowestTop, top);
            if (top > beds[i]) highestWater = Math.max(highestWater, top);
        }
        int mean = (int) Math.round(Arrays.stream(beds).average().orElseThrow());
        int above = footprint.height - footprint.sunk;
        int wanted = submerged ? Math.min(mean, lowestTop - above - LEAST_SEA_ABOVE) : Math.max(mean, highestWater);
        int level = clampedBottom(wanted - footprint.sunk) + footprint.sunk;
        IntSummaryStatistics work =
                Arrays.stream(beds).map(top -> Math.abs(top - level)).summaryStatistics();
        Site site = site(left, level - footprint.sunk, x, bed - 1);
        boolean suits = level == mean
                && work.getMax() <= MAX_EARTHWORK
                && (submerged || highestWater == 0)
                && Masks.count(terrain.ground, left, level + MAX_EARTHWORK, footprint.width, above) == 0;
        if (!suits && !leeway.adaptsGround) return null;
        // Over deep water it gets an island, which is no more work for a deeper sea.
        boolean overWater = !submerged && highestWater > mean;
        double cost =
                (overWater ? Math.min(MAX_EARTHWORK, work.getAverage()) : work.getAverage()) + (suits ? 0 : ADAPTED);
        if (!submerged) return new Plot(site, level, Plot.Sea.NONE, cost + drainage(site, level));
        short liquid = terrain.wet.get(x, bed) ? terrain.liquidAt(x, bed) : anyWater();
        if (liquid == 0 || lowestTop <= level) return null;
        return new Plot(
                site, level, new Plot.Sea(liquid, lowestTop), cost + (terrain.wet.get(x, bed) ? 0 : 10 * ADAPTED));
    }

    /** Whether a structure that should stand in the open air would lie below the level of a sea or lake. */
    boolean isDrowned(Plot plot) {
        return blueprint.place() == Blueprint.Place.SURFACE
                && !plot.inGrotto()
                && drainage(plot.site(), plot.level()) > 0;
    }

    /** The cost of the liquid that stands higher than a terrace, and that its cutting would drain. */
    private double drainage(Site site, int level) {
        int deepest = 0;
        for (int x = site.x() - COVER; x < site.x() + site.width() + COVER; x += SEA_SAMPLE_STEP) {
            int bed = terrain.surfaceNear(x, level);
            int top = terrain.aboveLiquid(x, bed);
            if (top > bed) deepest = Math.max(deepest, top - level);
        }
        return deepest == 0 ? 0 : FILLED_SEA_COST + deepest;
    }

    /** The pack's first water, or 0. */
    private short anyWater() {
        return (short) IntStream.range(0, terrain.legend.tiles().size())
                .filter(id -> terrain.legend.tiles().get(id).liquidTraits().safeToSwim())
                .findFirst()
                .orElse(0);
    }

    static double share(Mask mask, TileRect area) {
        return (double) Masks.count(mask, area.x(), area.y(), area.width(), area.height())
                / (area.width() * area.height());
    }
}

package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Siting;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Searches the whole world for sites that obey a structure's rules. It probes at random and takes the first good site,
 * so an edit moves a structure only if it changes the ground at that site or at an earlier probe. If no probe fits, it
 * scans a grid, which finds even a scarce biome.
 */
final class SiteSearch {
    private static final int PROBES = 400;
    private static final double GOOD_COST = 1.5;
    private static final int MOST_GRID_POINTS = 250_000;
    /** A site on the ground is found from above or below, so its grid needs few rows. */
    private static final int GRID_ROWS_ON_GROUND = 6;

    /** How many probes are made round a pin for each tile that their reach grows. */
    private static final int PROBES_PER_TILE = 2;

    private static final double PIN_TILES_PER_COST = 4;

    /** A pin this near to the ground, above or below, is on it: a sketch is coarse. */
    private static final int PIN_SLACK = 32;

    /** What it costs to give a pinned surface structure an island in the sky, or a grotto, and not the nearest surface. */
    private static final double OFF_THE_SURFACE = 16;
    /** Of a site that covers another structure's pin, or that leaves no room above it for a displaced spawn. */
    private static final double IN_THE_WAY = 50;

    /** A pin's tile, and its structure. */
    record Pin(Mark mark, Blueprint blueprint, int x, int y) {}

    private final PassContext context;
    private final Terrain terrain;
    private final Body body;
    private final int ordinaryLand;
    private final List<Pin> pins;
    /** The spawn, other objects and drawn tunnels. */
    private final Mask players;

    private final List<Plot> plots = new ArrayList<>();

    SiteSearch(PassContext context, Terrain terrain, List<Pin> pins) {
        this.context = context;
        this.terrain = terrain;
        this.pins = pins;
        body = Body.of(context);
        ordinaryLand = context.pack().internals(PackData.class).content().ordinaryLand();
        players = SiteFinder.playersPlaces(context);
    }

    void take(Plot plot) {
        plots.add(plot);
    }

    List<Plot> taken() {
        return plots;
    }

    SiteSurvey survey(SiteSurvey.Footprint footprint, Leeway leeway) {
        return new SiteSurvey(terrain, ordinaryLand, footprint, leeway, body);
    }

    /** A site as near to a pin as may be, whatever the structure's biomes, depth and distances. */
    Optional<Plot> near(SiteSurvey.Footprint footprint, Leeway leeway, Pin pin, int mostReach) {
        SiteSurvey survey = survey(footprint, leeway);
        if (!survey.fitsInWorld()) return Optional.empty();
        boolean onSurface = footprint.blueprint().place() == Blueprint.Place.SURFACE;
        int surface = terrain.aboveLiquid(pin.x, terrain.surfaceNear(pin.x, pin.y));
        boolean aloft = onSurface && pin.y > surface + 2 * PIN_SLACK;
        SiteSurvey sky = survey(footprint.inTheSky(), leeway);
        // A pin in the sea means the surface of the sea.
        int wantedY = onSurface && !terrain.ground.get(pin.x, pin.y) && !aloft ? surface : pin.y;
        Rng rng = new Rng(footprint.seed());
        Plot best = null;
        for (int probe = 0; probe < PROBES_PER_TILE * mostReach; probe++) {
            int reach = probe / PROBES_PER_TILE;
            if (best != null && best.cost() * PIN_TILES_PER_COST < reach) break;
            int x = pin.x + rng.between(-reach, reach);
            int y = pin.y + rng.between(-reach, reach);
            best = cheaper(best, fromPin(survey.at(x, y), leeway, pin.x, wantedY, 0));
            if (onSurface) {
                Plot other = aloft ? sky.at(x, y) : survey.inGrotto(x, y);
                best = cheaper(best, fromPin(other, leeway, pin.x, wantedY, OFF_THE_SURFACE));
            }
        }
        return Optional.ofNullable(best);
    }

    /** The plot with the cost of its distance from a point, or null if it is taken. */
    private @Nullable Plot fromPin(@Nullable Plot plot, Leeway leeway, int x, int y, double extra) {
        if (plot == null || !isFree(plot.site(), leeway)) return null;
        Site site = plot.site();
        int rise = site.blueprint().standsOnGround() && !plot.inGrotto()
                ? Math.max(0, Math.abs(plot.level() - y) - PIN_SLACK)
                : Math.abs(site.centreY() - y);
        return plot.costing(extra + (Math.abs(site.centreX() - x) + rise) / PIN_TILES_PER_COST);
    }

    Optional<Plot> anywhere(SiteSurvey.Footprint footprint, Leeway leeway) {
        SiteSurvey survey = survey(footprint, leeway);
        Blueprint blueprint = footprint.blueprint();
        Map<Siting.Distance, List<int[]>> anchors = new LinkedHashMap<>();
        for (Siting.Distance rule : blueprint.siting().distances()) anchors.put(rule, anchorsOf(rule));
        TileRect area = searchArea(blueprint, anchors);
        if (!survey.fitsInWorld() || area.isEmpty()) return Optional.empty();
        Rng rng = new Rng(footprint.seed());
        Plot best = null;
        for (int probe = 0; probe < PROBES && (best == null || best.cost() > GOOD_COST); probe++) {
            Plot plot = survey.at(area.x() + rng.below(area.width()), area.y() + rng.below(area.height()));
            best = cheaper(best, judged(plot, leeway, anchors));
        }
        if (best != null) return Optional.of(best);
        int step = Math.max(2, (int) Math.sqrt((double) area.width() * area.height() / MOST_GRID_POINTS));
        int rise = blueprint.standsOnGround() ? Math.max(step, area.height() / GRID_ROWS_ON_GROUND) : step;
        for (int y = area.top() - 1; y >= area.y(); y -= rise) {
            context.checkCancelled();
            for (int x = area.x(); x < area.right(); x += step)
                best = cheaper(best, judged(survey.at(x, y), leeway, anchors));
        }
        return Optional.ofNullable(best);
    }

    private static @Nullable Plot cheaper(@Nullable Plot best, @Nullable Plot other) {
        return best == null || (other != null && other.cost() < best.cost()) ? other : best;
    }

    /** The middles of all that a rule measures from, as {x, y}. */
    List<int[]> anchorsOf(Siting.Distance rule) {
        if (rule.from().equals(Siting.SPAWN))
            return SpawnPass.placed(context).stream()
                    .map(spawn -> new int[] {spawn.x(), spawn.y()})
                    .toList();
        return plots.stream()
                .map(Plot::site)
                .filter(site -> Text.same(site.blueprint().name(), rule.from()))
                .map(site -> new int[] {site.centreX(), site.centreY()})
                .toList();
    }

    /** The band of its depth, cut to the box round what it must be near. */
    private TileRect searchArea(Blueprint blueprint, Map<Siting.Distance, List<int[]>> anchors) {
        TileRect area = band(blueprint);
        for (Map.Entry<Siting.Distance, List<int[]>> rule : anchors.entrySet()) {
            if (rule.getValue().isEmpty()) continue;
            IntSummaryStatistics xs =
                    rule.getValue().stream().mapToInt(at -> at[0]).summaryStatistics();
            IntSummaryStatistics ys =
                    rule.getValue().stream().mapToInt(at -> at[1]).summaryStatistics();
            int reach = rule.getKey().max();
            area = area.intersection(new TileRect(
                    xs.getMin() - reach,
                    ys.getMin() - reach,
                    xs.getMax() - xs.getMin() + 2 * reach + 1,
                    ys.getMax() - ys.getMin() + 2 * reach + 1));
        }
        return area;
    }

    private TileRect band(Blueprint blueprint) {
        int lowest = SiteFinder.heightAt(blueprint.depth().most(), terrain.height);
        int highest = SiteFinder.heightAt(blueprint.depth().least(), terrain.height);
        return new TileRect(0, lowest, terrain.width, highest - lowest + 1);
    }

    /** The plot with what it costs others, or null if it breaks a rule. */
    private @Nullable Plot judged(@Nullable Plot plot, Leeway leeway, Map<Siting.Distance, List<int[]>> anchors) {
        if (plot == null) return null;
        Site site = plot.site();
        TileRect band = band(site.blueprint());
        boolean centred = band.contains(site.centreX(), site.centreY());
        // A tall structure in a small world cannot have its middle near the top or the bottom.
        if (!centred && !(leeway.adaptsGround && band.overlaps(site.bounds(0)))) return null;
        for (Map.Entry<Siting.Distance, List<int[]>> rule : anchors.entrySet()) {
            if (!obeys(site, rule.getKey(), rule.getValue())) return null;
        }
        if (!isFree(site, leeway)) return null;
        TileRect surroundings = site.bounds(2 * SiteFinder.MARGIN);
        boolean inTheWay = pins.stream().anyMatch(pin -> surroundings.contains(pin.x, pin.y))
                || (leeway.displaces && site.bounds(body.height() + 1).top() > terrain.height);
        return plot.costing((inTheWay ? IN_THE_WAY : 0) + (centred ? 0 : GOOD_COST));
    }

    private static boolean obeys(Site site, Siting.Distance rule, List<int[]> anchors) {
        long nearest = Long.MAX_VALUE;
        for (int[] anchor : anchors) {
            long dx = (long) anchor[0] - site.centreX();
            long dy = (long) anchor[1] - site.centreY();
            nearest = Math.min(nearest, dx * dx + dy * dy);
        }
        return anchors.isEmpty()
                || (nearest >= (long) rule.min() * rule.min() && nearest <= (long) rule.max() * rule.max());
    }

    private boolean isFree(Site site, Leeway leeway) {
        int margin = leeway.margin(body);
        TileRect area = Earthworks.extent(site, margin);
        for (Plot other : plots) {
            int theirs = other.site().blueprint().isPrefab() ? margin : Math.max(margin, SiteFinder.MARGIN);
            if (area.overlaps(Earthworks.extent(other.site(), theirs))) return false;
        }
        return Masks.count(terrain.structures, area.x(), area.y(), area.width(), area.height()) == 0
                && (leeway.displaces || Masks.count(players, area.x(), area.y(), area.width(), area.height()) == 0);
    }
}

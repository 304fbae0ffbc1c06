package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.world.TileRect;
import java.util.List;

/** Shapes the ground for a plot: a terrace, a basin, a hill over a buried site, or a floating island. */
final class Earthworks {
    /** The level ground beside a structure, and the solid ground under it. */
    private static final int APRON = 4;

    private static final int FOUNDATION = 4;
    private static final int HEADROOM = 6;
    /** A slope runs this many tiles across for each that it climbs, within these lengths. */
    private static final double SLOPE_RUN = 1.6;

    private static final int SHORTEST_SLOPE = SiteFinder.MARGIN - APRON;
    private static final int LONGEST_SLOPE = 96;
    /** Over a longer drop a structure gets an island, and no foundation. */
    private static final int HIGHEST_FOUNDATION = 48;

    private static final int LARGEST_STUMP = 80;

    private static final int MOUND_MARGIN = 30;
    private static final int ISLAND_RIM = 10;
    private static final int DEEPEST_ISLAND = 40;

    /** How far a grotto reaches beyond its site. */
    static final int GROTTO_MARGIN = 12;

    private final Terrain terrain;
    private final int ordinaryAir;
    /** What slopes stop short of: the spawn, and the sites of other structures. */
    private final List<TileRect> neighbours;

    Earthworks(Terrain terrain, int ordinaryAir, List<TileRect> neighbours) {
        this.terrain = terrain;
        this.ordinaryAir = ordinaryAir;
        this.neighbours = neighbours;
    }

    /** A site with a margin, and with its island if it is in the sky. */
    static TileRect extent(Site site, int margin) {
        TileRect box = site.bounds(margin);
        int below = site.blueprint().place() == Blueprint.Place.SKY && margin > 0 ? islandDepth(site) : 0;
        return new TileRect(box.x(), box.y() - below, box.width(), box.height() + below);
    }

    /** The air that a site in the sky needs, with so much under its island. */
    static TileRect airRound(Site site, int clearance) {
        int below = islandDepth(site) + clearance;
        int beside = ISLAND_RIM + APRON;
        return new TileRect(
                site.x() - beside, site.y() - below, site.width() + 2 * beside, site.height() + below + HEADROOM);
    }

    private static int islandDepth(Site site) {
        return Math.min(DEEPEST_ISLAND, 8 + site.width() * 2 / 5);
    }

    void prepare(Plot plot) {
        TileRect near = plot.site().bounds(LONGEST_SLOPE + APRON);
        // A cutting may reach up to any height.
        SeaBank bank = new SeaBank(
                terrain, plot.site(), new TileRect(near.x(), near.y(), near.width(), terrain.height - near.y()));
        shape(plot);
        if (plot.sea().liquid() == 0) bank.raise(neighbours);
    }

    private void shape(Plot plot) {
        Site site = plot.site();
        boolean aloft = site.y() - terrain.surfaceNear(site.centreX(), site.y()) > HIGHEST_FOUNDATION;
        if (plot.inGrotto()) {
            grotto(plot);
        } else if (site.buried()) {
            bury(plot, aloft);
        } else if (aloft || site.blueprint().place() == Blueprint.Place.SKY) {
            if (!aloft) clear(airRound(site, HEADROOM), plot);
            else if (isRoofed(site)) grotto(plot);
            else clear(new TileRect(site.x(), plot.level(), site.width(), site.height() + HEADROOM), plot);
            island(site, plot.level());
        } else {
            terrace(plot, APRON);
            for (int x = site.x() - APRON; x < site.x() + site.width() + APRON; x++) {
                for (int y = site.y() - FOUNDATION; y < plot.level(); y++) {
                    terrain.raise(x, y, site.biome());
                    terrain.fill(x, y);
                }
            }
            clear(
                    new TileRect(
                            site.x(),
                            plot.level(),
                            site.width(),
                            site.bounds(HEADROOM).top() - plot.level()),
                    plot);
            terrain.dam(site.bounds(APRON + HEADROOM));
        }
    }

    /** Whether there is ground all over a site, as there is over a buried sea. */
    private boolean isRoofed(Site site) {
        return Masks.count(terrain.ground, site.x(), site.bounds(GROTTO_MARGIN).top(), site.width(), 1) == site.width();
    }

    private void bury(Plot plot, boolean aloft) {
        Site site = plot.site();
        TileRect cover = site.bounds(SiteSurvey.COVER);
        TileRect inWorld = cover.intersection(new TileRect(0, 0, terrain.width, terrain.height));
        if (Masks.count(terrain.ground, cover.x(), cover.y(), cover.width(), cover.height())
                == inWorld.width() * inWorld.height()) return;
        // The sky stays open above the hill, so that one can walk over it.
        int summit = Math.max(site.bounds(0).top(), Math.min(plot.level(), terrain.height - SiteSurvey.COVER));
        if (aloft) floatingHill(site);
        else terrace(new Plot(site, summit, Plot.Sea.NONE, 0), 0);
        for (int y = cover.y(); y < summit; y++) {
            for (int x = cover.x(); x < cover.right(); x++) {
                int dx = Math.max(0, Math.max(site.x() - x, x - site.bounds(0).right() + 1));
                int dy = Math.max(0, Math.max(site.y() - y, y - site.bounds(0).top() + 1));
                if (dx * dx + dy * dy < SiteSurvey.COVER * SiteSurvey.COVER) terrain.raise(x, y, site.biome());
            }
        }
    }

    /** An island, and on it a craggy mound that hides the square outline of a buried site. */
    private void floatingHill(Site site) {
        island(site, site.y());
        NoiseField crags = NoiseField.of(site.seed(), 14, 14, 2);
        TileRect mound = site.bounds(MOUND_MARGIN);
        for (int y = mound.y(); y < Math.min(mound.top(), terrain.height - SiteSurvey.COVER); y++) {
            // Touching the world's edge, it would turn the sky under it into a cave.
            int end = Math.min(mound.right(), terrain.width - SiteSurvey.COVER);
            for (int x = Math.max(mound.x(), SiteSurvey.COVER); x < end; x++) {
                double dx = 2.0 * (x - site.centreX()) / mound.width();
                double dy = 2.0 * (y - site.centreY()) / mound.height();
                if (dx * dx + dy * dy < 0.88 + 0.05 * crags.at(x, y) && !isNeighbours(x, y))
                    terrain.raise(x, y, site.biome());
            }
        }
    }

    /** A level floor under a ragged vault. */
    private void grotto(Plot plot) {
        Site site = plot.site();
        TileRect cave = site.bounds(GROTTO_MARGIN);
        NoiseField crags = NoiseField.of(site.seed(), 7, 7, 2);
        int top = site.bounds(0).top();
        for (int x = cave.x(); x < cave.right(); x++) {
            double across = (2.0 * (x - cave.x()) + 1) / cave.width() - 1;
            double beyond =
                    Math.max(0, Math.max(site.x() - x, x - site.bounds(0).right() + 1)) / (GROTTO_MARGIN + 1.0);
            double vault = Math.max(0, Math.min(1, 0.8 * (1 - across * across) + 0.12 * crags.at(x, 0)));
            int ceiling = plot.level()
                    + (int) ((top - plot.level() + GROTTO_MARGIN * vault) * Math.sqrt(1 - beyond * beyond));
            int floor = plot.level() + (int) (FOUNDATION * beyond * beyond);
            for (int y = site.y() - FOUNDATION; y < ceiling; y++) {
                if (isNeighbours(x, y) && !site.bounds(0).contains(x, y)) continue;
                if (y < floor) {
                    terrain.raise(x, y, site.biome());
                    terrain.fill(x, y);
                } else {
                    terrain.hollow(x, y, (short) 0);
                }
            }
        }
        terrain.dam(cave);
    }

    private boolean isNeighbours(int x, int y) {
        return neighbours.stream().anyMatch(other -> other.contains(x, y));
    }

    private void clear(TileRect area, Plot plot) {
        for (int y = area.y(); y < area.top(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                if (y < plot.sea().surface())
                    terrain.cut(x, y, ordinaryAir, plot.sea().liquid());
                else if (plot.sea().liquid() == 0 || terrain.solid.get(x, y)) terrain.cut(x, y, ordinaryAir, (short) 0);
            }
        }
        terrain.dam(area);
    }

    /** Cuts and fills to the plot's level, and eases back to the natural ground on each side. */
    private void terrace(Plot plot, int apron) {
        Site site = plot.site();
        int left = site.x() - apron;
        int right = site.x() + site.width() + apron - 1;
        int leftRun = slopeLength(plot, left, -1);
        int rightRun = slopeLength(plot, right, 1);
        NoiseField bumps = NoiseField.of(site.seed(), 14, 14, 2);
        int lowest = plot.level();
        int highest = plot.level();
        for (int x = Math.max(0, left - leftRun); x <= Math.min(terrain.width - 1, right + rightRun); x++) {
            int natural = terrain.surfaceNear(x, site.buried() ? site.y() : plot.level());
            double out = x < left ? (left - x) / (leftRun + 1.0) : Math.max(0, x - right) / (rightRun + 1.0);
            double eased = out * out * (3 - 2 * out) + 0.3 * out * (1 - out) * bumps.at(x, 0);
            int top = (int) Math.round(plot.level() + (natural - plot.level()) * Math.max(0, Math.min(1, eased)));
            int below = terrain.biomeAt(x, natural - 1);
            for (int y = natural; y < top; y++)
                terrain.raise(x, y, site.buried() || !terrain.isLand(below) ? site.biome() : below);
            if (site.buried() || top >= natural) continue;
            int above = terrain.biomeAt(x, natural);
            int end = plot.sea().liquid() == 0 ? terrain.aboveLiquid(x, natural) : natural;
            for (int y = top; y < end; y++)
                terrain.cut(
                        x,
                        y,
                        terrain.isLand(above) ? ordinaryAir : above,
                        y < plot.sea().surface() ? plot.sea().liquid() : 0);
            // A cave that the cut has opened is roofed again.
            for (int y = top - FOUNDATION / 2; y < top; y++) terrain.fill(x, y);
            lowest = Math.min(lowest, top);
            highest = Math.max(highest, end);
        }
        TileRect worked = new TileRect(left - leftRun, lowest, right - left + leftRun + rightRun + 1, highest - lowest);
        if (!worked.isEmpty()) removeStumps(worked);
    }

    /** Removes the tops of leaning rocks whose feet were cut away, and dams what the cutting has opened. */
    private void removeStumps(TileRect worked) {
        int left = worked.x() - SHORTEST_SLOPE;
        Mask pieces = new Mask(worked.width() + 2 * SHORTEST_SLOPE, worked.height() + HIGHEST_FOUNDATION);
        for (int y = 0; y < pieces.height(); y++) {
            for (int x = 0; x < pieces.width(); x++) {
                // What reaches the border may be held up outside it.
                boolean border = x == 0 || y == 0 || x == pieces.width() - 1 || y == pieces.height() - 1;
                pieces.set(x, y, border || terrain.ground.get(left + x, worked.y() + y));
            }
        }
        Mask held = pieces.copy();
        Masks.removeSmallRegions(held, true, LARGEST_STUMP);
        pieces.andNot(held).forEach((column, row) -> {
            int x = left + column;
            int y = worked.y() + row;
            if (!isNeighbours(x, y)) terrain.cut(x, y, terrain.biomeAt(x - 1, y), terrain.liquidAt(x - 1, y));
        });
        terrain.dam(new TileRect(left, worked.y(), pieces.width(), pieces.height()));
    }

    /** Whether a terrace's slopes would run over a brink, as of a sky island, and raise a pillar from the land below. */
    boolean spillsOver(Plot plot) {
        for (int side = -1; side <= 1; side += 2) {
            int edge = side < 0
                    ? plot.site().x() - APRON
                    : plot.site().bounds(APRON).right() - 1;
            int run = slopeLength(plot, edge, side);
            for (int out = -plot.site().width() / 2 - APRON; out <= run; out++) {
                int x = Math.max(0, Math.min(terrain.width - 1, edge + side * out));
                int drop = plot.level() - terrain.surfaceNear(x, plot.level());
                if (drop * (1 - Math.max(0, out) / (run + 1.0)) > HIGHEST_FOUNDATION) return true;
            }
        }
        return false;
    }

    /** Whether a terrace would cut away the ground of a neighbour that stands higher, such as the spawn on a cliff above it. */
    boolean undermines(Plot plot) {
        int left = plot.site().x() - APRON;
        int right = plot.site().bounds(APRON).right() - 1;
        int last = Math.min(terrain.width - 1, right + slopeLength(plot, right, 1));
        for (int x = Math.max(0, left - slopeLength(plot, left, -1)); x <= last; x++) {
            int cut = terrain.surfaceNear(x, plot.level()) - plot.level();
            if (cut > 0 && neighbours.stream().anyMatch(new TileRect(x, plot.level(), 1, cut)::overlaps)) return true;
        }
        return false;
    }

    private int slopeLength(Plot plot, int edge, int side) {
        int beyond = Math.max(0, Math.min(terrain.width - 1, edge + side * SHORTEST_SLOPE));
        int natural =
                terrain.surfaceNear(beyond, plot.site().buried() ? plot.site().y() : plot.level());
        int rise = Math.abs(natural - plot.level());
        int wanted = Math.max(SHORTEST_SLOPE, Math.min(LONGEST_SLOPE, (int) (SLOPE_RUN * rise)));
        for (int length = 0; length < wanted; length++) {
            TileRect column =
                    new TileRect(edge + side * (length + 1), Math.min(natural, plot.level()) - 1, 1, rise + 2);
            if (neighbours.stream().anyMatch(column::overlaps)) return length;
        }
        return wanted;
    }

    /** Level on top, and underneath a ragged keel that tapers to the rim. */
    private void island(Site site, int level) {
        NoiseField crags = NoiseField.of(site.seed(), 7, 7, 2);
        double half = site.width() / 2.0 + ISLAND_RIM;
        for (int x = site.x() - ISLAND_RIM; x < site.x() + site.width() + ISLAND_RIM; x++) {
            double out = Math.abs(x + 0.5 - site.x() - site.width() / 2.0) / half;
            int pastApron = Math.max(0, Math.max(site.x() - APRON - x, x - site.x() - site.width() - APRON + 1));
            double rim = 1 - (double) pastApron / (ISLAND_RIM - APRON + 1);
            double keel = (1 - out) * (1 - 0.3 * out) * Math.max(0.4, Math.min(1, 0.8 + 0.13 * crags.at(x, 0)));
            int depth = (int) Math.round(
                    (level - site.y() + FOUNDATION) * Math.sqrt(rim) + (islandDepth(site) - FOUNDATION) * keel);
            for (int y = level - depth; y < level - pastApron / 4; y++) terrain.raise(x, y, site.biome());
        }
    }
}

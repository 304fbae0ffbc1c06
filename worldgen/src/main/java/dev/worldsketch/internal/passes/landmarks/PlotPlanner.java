package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Divides the world into upright districts, and those into plots, and gives each plot at most one landmark. A district's
 * landmarks depend only on the terrain in it, so an edit leaves those of other districts alone.
 *
 * <p>The kinds that suit a plot run an exponential race, by weight. Their times come from a low-discrepancy sequence over
 * the plots (Roberts's R2), so each kind wins plots that are far apart, and a world shows as many kinds as it can.
 */
final class PlotPlanner {
    private static final double R2_X = 0.7548776662;
    private static final double R2_Y = 0.5698402910;
    private static final int MINOR_TRIES = 48;
    private static final int MAJOR_TRIES = 200;
    /** Tiles between the boxes of two landmarks, and between the origins of two of a kind. */
    private static final int GAP = 10;

    private static final int KIND_GAP = 260;
    private static final int DISTRICT_WIDTH = 512;
    private static final List<Double> SIZES = List.of(1.0, 0.8);

    /**
     * The plots for one place and rank.
     *
     * @param across how many lie side by side in a district
     * @param height theirs in tiles, or 0 for the world's
     * @param filled the share of them that get a landmark, if one suits
     */
    private record Grid(Blueprint.Place place, boolean major, int across, int height, double filled) {}

    private static final List<Grid> GRIDS = List.of(
            new Grid(Blueprint.Place.SURFACE, true, 1, 0, 1),
            new Grid(Blueprint.Place.UNDERGROUND, true, 1, 1024, 0.65),
            new Grid(Blueprint.Place.SEAFLOOR, true, 1, 0, 1),
            new Grid(Blueprint.Place.SKY, true, 1, 0, 0.5),
            new Grid(Blueprint.Place.SURFACE, false, 2, 0, 1),
            new Grid(Blueprint.Place.UNDERGROUND, false, 2, 170, 1),
            new Grid(Blueprint.Place.SEAFLOOR, false, 4, 0, 1),
            new Grid(Blueprint.Place.SKY, false, 1, 0, 0.75));

    private final PassContext context;
    private final Surveyor surveyor;
    private final Roller roller;
    private final List<Site> sites;

    /** @param sites those of the pins, to which the others are added */
    PlotPlanner(PassContext context, Surveyor surveyor, Roller roller, List<Site> sites) {
        this.context = context;
        this.surveyor = surveyor;
        this.roller = roller;
        this.sites = sites;
    }

    void plan(List<Landmark> kinds, double amount) {
        for (Grid grid : GRIDS) {
            List<Landmark> rivals = kinds.stream()
                    .filter(kind -> kind.habitat().place() == grid.place
                            && kind.habitat().major() == grid.major)
                    .toList();
            if (!rivals.isEmpty()) plan(grid, rivals, amount);
        }
    }

    /** Less than the usual amount leaves plots empty, and more makes them smaller. */
    private void plan(Grid grid, List<Landmark> rivals, double amount) {
        double crowding = Math.max(1, amount);
        double stretch = Math.sqrt(roller.scale);
        double wide = context.width() / (DISTRICT_WIDTH * stretch);
        int districts = (int) Math.max(1, Math.round(wide));
        double across = grid.across * Math.min(1, wide) * (grid.height == 0 ? crowding : Math.sqrt(crowding));
        int each = (int) Math.max(1, Math.round(across));
        double up = grid.height == 0
                ? 1
                : context.height() / (grid.height * stretch) * grid.across * Math.min(1, wide) * crowding / each;
        int rows = (int) Math.max(1, Math.round(up));
        int columns = districts * each;
        long gridSeed = context.seed(GRIDS.indexOf(grid));
        for (int column = 0; column < columns; column++) {
            context.checkCancelled();
            TileRect district = slice(column / each, districts, 0, 1);
            for (int row = 0; row < rows; row++) {
                double turn = Hash.unit(gridSeed, 0, 0) + column * R2_Y + row * R2_X;
                if (turn - Math.floor(turn) >= Math.min(1, amount) * grid.filled) continue;
                Plot plot = new Plot(slice(column, columns, row, rows), district, Hash.at(gridSeed + 1, column, row));
                fill(plot, race(rivals, column, row), KIND_GAP / crowding);
            }
        }
    }

    private record Plot(TileRect bounds, TileRect district, long seed) {}

    private TileRect slice(int column, int columns, int row, int rows) {
        return Rects.between(
                context.width() * column / columns,
                context.height() * row / rows,
                context.width() * (column + 1) / columns,
                context.height() * (row + 1) / rows);
    }

    private List<Landmark> race(List<Landmark> rivals, int column, int row) {
        Map<Double, Landmark> byTime = new TreeMap<>();
        for (Landmark kind : rivals) {
            Rng rng = new Rng(context.seed(Hash.ofText(kind.name())));
            boolean swapped = rng.chance(0.5);
            double sum = rng.unit()
                    + rng.sign() * column * (swapped ? R2_Y : R2_X)
                    + rng.sign() * row * (swapped ? R2_X : R2_Y);
            double draw = (sum - Math.floor(sum)) / kind.habitat().chance();
            if (draw < 1 && kind.habitat().weight() > 0)
                byTime.put(-StrictMath.log(1 - draw) / kind.habitat().weight(), kind);
        }
        return List.copyOf(byTime.values());
    }

    private void fill(Plot plot, List<Landmark> kinds, double kindGap) {
        List<Site> neighbours = sites.stream()
                .filter(site -> site.bounds().overlaps(plot.district))
                .toList();
        if (kinds.isEmpty()) return;
        int[] origins = origins(plot, kinds.get(0).habitat());
        // A kind that the district has already comes last, and one that does not fit is tried smaller before the next.
        List<Landmark> ordered = new ArrayList<>(kinds);
        ordered.sort(Comparator.comparingLong(kind -> neighbours.stream()
                .filter(site -> site.kind().name().equals(kind.name()))
                .count()));
        for (Landmark kind : ordered) {
            int[] suited = IntStream.of(origins)
                    .filter(tile -> surveyor.isHabitat(kind.habitat(), tile % context.width(), tile / context.width()))
                    .filter(tile -> !hasTwin(neighbours, kindGap, kind, tile % context.width(), tile / context.width()))
                    .toArray();
            if (suited.length == 0) continue;
            for (double size : SIZES) {
                Optional<Site> site = roller.roll(
                                kind, Hash.derive(plot.seed, Hash.ofText(kind.name())), size * roller.scale)
                        .flatMap(instance -> firstSite(instance, suited, plot.district));
                if (site.isEmpty()) continue;
                sites.add(site.get());
                return;
            }
        }
    }

    private Optional<Site> firstSite(Instance instance, int[] origins, TileRect district) {
        for (int origin : origins) {
            Site site = surveyor.site(instance, origin % context.width(), origin / context.width(), false);
            TileRect box = Rects.grown(site.bounds(), GAP / 2);
            boolean inDistrict = box.x() >= district.x() && box.right() <= district.right();
            boolean fits = inDistrict || box.width() > district.width() - GAP;
            if (fits && isClear(site, sites) && surveyor.suits(site)) return Optional.of(site);
        }
        return Optional.empty();
    }

    /** Random tiles of a plot that are the right place for its kinds, as {@code y * width + x}. */
    private int[] origins(Plot plot, Landmark.Habitat any) {
        Rng rng = new Rng(plot.seed);
        IntStream.Builder origins = IntStream.builder();
        for (int tries = any.major() ? MAJOR_TRIES : MINOR_TRIES; tries > 0; tries--) {
            int x = plot.bounds.x() + rng.below(plot.bounds.width());
            int y = surveyor.originY(any.place(), x, plot.bounds.y() + rng.below(plot.bounds.height()));
            if (surveyor.isPlace(any.place(), x, y)) origins.add(y * context.width() + x);
        }
        return origins.build().toArray();
    }

    private static boolean hasTwin(List<Site> neighbours, double gap, Landmark kind, int x, int y) {
        for (Site other : neighbours) {
            if (Strokes.distance(other.x() - x, other.y() - y) < gap
                    && other.kind().name().equals(kind.name())) return true;
        }
        return false;
    }

    static boolean isClear(Site site, List<Site> others) {
        TileRect spaced = Rects.grown(site.bounds(), GAP);
        for (Site other : others) {
            if (spaced.overlaps(other.bounds())) return false;
        }
        return true;
    }
}

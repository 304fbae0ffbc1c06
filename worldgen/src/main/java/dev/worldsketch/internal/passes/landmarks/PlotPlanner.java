package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Divides the world into upright districts, and those into plots, and gives each plot at most one landmark. A district's
 * landmarks depend only on the terrain in it, so an edit leaves those of other districts alone, and all districts can be
 * planned at once. {@link Rota} says which kinds each tries first.
 */
final class PlotPlanner {
    /** Which plots stay empty follows a low-discrepancy sequence (Roberts's R2), so that they lie far apart. */
    private static final double R2_X = 0.7548776662;

    private static final double R2_Y = 0.5698402910;
    private static final int MINOR_TRIES = 48;
    private static final int MAJOR_TRIES = 160;
    /** Tiles between the origins of two landmarks of a kind. */
    private static final int KIND_GAP = 300;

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
            new Grid(Blueprint.Place.UNDERGROUND, true, 1, 1024, 0.8),
            new Grid(Blueprint.Place.SEAFLOOR, true, 1, 0, 1),
            new Grid(Blueprint.Place.SKY, true, 1, 0, 0.5),
            new Grid(Blueprint.Place.SURFACE, false, 3, 0, 1),
            new Grid(Blueprint.Place.UNDERGROUND, false, 2, 170, 1),
            new Grid(Blueprint.Place.SEAFLOOR, false, 4, 0, 1),
            new Grid(Blueprint.Place.SKY, false, 1, 0, 0.75));

    private final PassContext context;
    private final Surveyor surveyor;
    private final Roller roller;
    private final List<Rota> rotas = new ArrayList<>();
    private final double amount;
    /** Less than the usual amount leaves plots empty, and more makes them smaller. */
    private final double crowding;
    /** The world's width in districts, before it is rounded. */
    private final double wide;

    private final int districts;

    PlotPlanner(PassContext context, Surveyor surveyor, Roller roller, List<Landmark> kinds) {
        this.context = context;
        this.surveyor = surveyor;
        this.roller = roller;
        amount = context.get(LandmarkPass.AMOUNT);
        crowding = Math.max(1, amount);
        wide = context.width() / (DISTRICT_WIDTH * roller.scale);
        districts = (int) Math.max(1, Math.round(wide));
        for (Grid grid : GRIDS) {
            List<Landmark> rivals = new ArrayList<>(kinds);
            rivals.removeIf(kind -> kind.habitat().place() != grid.place
                    || kind.habitat().major() != grid.major
                    || kind.habitat().weight() == 0);
            rotas.add(new Rota(rivals, context.seed()));
        }
    }

    /** The sites of the pins, followed by all the others. */
    List<Site> plan(List<Site> pinned) {
        District[] planned = new District[districts];
        context.forEach(districts, index -> {
            planned[index] = new District(index, pinned);
            for (int grid = 0; grid < GRIDS.size(); grid++) planned[index].plan(grid);
        });
        List<Site> sites = new ArrayList<>(pinned);
        List<Site> sprawling = new ArrayList<>();
        for (District district : planned) {
            for (Site site : district.sites) {
                if (!district.holds(site) && !site.pinned() && site.isClearOf(sprawling)) sprawling.add(site);
            }
        }
        // A landmark that is wider than a district displaces those of the next.
        sites.addAll(sprawling);
        for (District district : planned) {
            for (Site site : district.sites) {
                if (district.holds(site) && !site.pinned() && site.isClearOf(sprawling)) sites.add(site);
            }
        }
        return sites;
    }

    private TileRect slice(int column, int columns, int row, int rows) {
        return Rects.between(
                context.width() * column / columns,
                context.height() * row / rows,
                context.width() * (column + 1) / columns,
                context.height() * (row + 1) / rows);
    }

    private final class District {
        private final int index;
        private final TileRect bounds;
        private final List<Site> sites;
        /** The kinds that asked for too much work. */
        private final Set<String> refused = new HashSet<>();

        District(int index, List<Site> pinned) {
            this.index = index;
            bounds = slice(index, districts, 0, 1);
            sites = new ArrayList<>(pinned);
        }

        boolean holds(Site site) {
            TileRect box = site.bounds();
            return box.x() - Site.GAP / 2 >= bounds.x() && box.right() + Site.GAP / 2 <= bounds.right();
        }

        void plan(int gridIndex) {
            Grid grid = GRIDS.get(gridIndex);
            double across = grid.across * Math.min(1, wide);
            int each = (int) Math.max(1, Math.round(across * (grid.height == 0 ? crowding : Math.sqrt(crowding))));
            double up =
                    grid.height == 0 ? 1 : context.height() / (grid.height * roller.scale) * across * crowding / each;
            int rows = (int) Math.max(1, Math.round(up));
            List<Landmark> kinds = rotas.get(gridIndex).order(index);
            long gridSeed = context.seed(gridIndex);
            for (int row = 0; row < rows; row++) {
                context.checkCancelled();
                for (int column = index * each; column < (index + 1) * each && !kinds.isEmpty(); column++) {
                    double turn = Hash.unit(gridSeed, 0, 0) + column * R2_Y + row * R2_X;
                    if (turn - Math.floor(turn) < Math.min(1, amount) * grid.filled)
                        fill(slice(column, districts * each, row, rows), Hash.at(gridSeed + 1, column, row), kinds);
                }
            }
        }

        private void fill(TileRect plot, long seed, List<Landmark> kinds) {
            int[] origins = origins(plot, seed, kinds.get(0).habitat());
            if (origins.length == 0) return;
            // A kind that the district has already comes last, and one that does not fit is tried smaller before the
            // next.
            List<List<Site>> twins = new ArrayList<>();
            List<Integer> order = new ArrayList<>();
            for (Landmark kind : kinds) {
                order.add(twins.size());
                twins.add(sitesOf(kind));
            }
            order.sort(Comparator.comparingInt(each -> twins.get(each).size()));
            for (int each : order) {
                Landmark kind = kinds.get(each);
                long own = Hash.derive(seed, Hash.ofText(kind.name()));
                if (refused.contains(kind.name())
                        || Hash.unit(own, 1, 1) >= kind.habitat().chance()) continue;
                int[] suited = suited(origins, kind, twins.get(each));
                if (suited.length == 0) continue;
                Optional<Instance> instance = roller.roll(kind, own, roller.scale);
                if (instance.isEmpty()) refused.add(kind.name());
                else if (place(instance.get(), suited)) return;
            }
        }

        private List<Site> sitesOf(Landmark kind) {
            List<Site> found = new ArrayList<>();
            for (Site site : sites) {
                if (site.kind().name().equals(kind.name()) && site.bounds().overlaps(bounds)) found.add(site);
            }
            return found;
        }

        private int[] suited(int[] origins, Landmark kind, List<Site> twins) {
            int[] suited = new int[origins.length];
            int count = 0;
            for (int origin : origins) {
                int x = origin % context.width();
                int y = origin / context.width();
                boolean suits = surveyor.isHabitat(kind.habitat(), x, y);
                for (int i = 0; suits && i < twins.size(); i++)
                    suits = Strokes.distance(twins.get(i).x() - x, twins.get(i).y() - y) >= KIND_GAP / crowding;
                if (suits) suited[count++] = origin;
            }
            return Arrays.copyOf(suited, count);
        }

        private boolean place(Instance rolled, int[] origins) {
            for (double size : SIZES) {
                Instance instance = rolled.scaled(size);
                boolean sprawls = instance.extent().width() > bounds.width() - 2 * Site.GAP;
                for (int origin : origins) {
                    Site site = surveyor.site(instance, origin % context.width(), origin / context.width(), false);
                    if ((sprawls || holds(site)) && site.isClearOf(sites) && surveyor.suits(site)) {
                        sites.add(site);
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** Random tiles of a plot that are the right place for its kinds, as {@code y * width + x}. */
    private int[] origins(TileRect plot, long seed, Landmark.Habitat any) {
        Rng rng = new Rng(seed);
        int[] origins = new int[any.major() ? MAJOR_TRIES : MINOR_TRIES];
        int count = 0;
        for (int tries = origins.length; tries > 0; tries--) {
            int x = plot.x() + rng.below(plot.width());
            int y = surveyor.someOriginY(any.place(), x, plot.y() + rng.below(plot.height()));
            if (surveyor.isPlace(any.place(), x, y)) origins[count++] = y * context.width() + x;
        }
        return Arrays.copyOf(origins, count);
    }
}

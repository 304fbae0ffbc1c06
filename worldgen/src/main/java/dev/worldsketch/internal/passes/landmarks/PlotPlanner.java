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
import java.util.List;
import java.util.Optional;

/**
 * Divides the world into upright districts, and those into plots, and gives each plot at most one landmark. A district's
 * landmarks depend only on the terrain in it, so an edit leaves those of other districts alone, and all districts can be
 * planned at once. {@link Rota} says which kinds each tries first.
 */
final class PlotPlanner {
    /** Which plots stay empty follows a low-discrepancy sequence (Roberts's R2), so that they lie far apart. */
    private static final double R2_X = 0.7548776662;

    private static final double R2_Y = 0.5698402910;
    private static final int MINOR_TRIES = 40;
    private static final int MAJOR_TRIES = 160;
    /** Tiles between the origins of two landmarks of a kind. */
    private static final int KIND_GAP = 260;

    private static final int BORDER_GAP = 170;
    /** With fewer kinds than this, no other could take the place of one that keeps away from a border. */
    private static final int MANY_KINDS = 12;

    /** The origins of a plot that is no longer free. */
    private static final int[] TAKEN = {};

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

    private enum Outcome {
        BUILT,
        NO_ROOM,
        NO_HABITAT
    }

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
    private final boolean hasManyKinds;

    PlotPlanner(PassContext context, Surveyor surveyor, Roller roller, List<Landmark> kinds) {
        this.context = context;
        this.surveyor = surveyor;
        this.roller = roller;
        amount = context.get(LandmarkPass.AMOUNT);
        crowding = Math.max(1, amount);
        wide = context.width() / (DISTRICT_WIDTH * roller.scale);
        districts = (int) Math.max(1, Math.round(wide));
        hasManyKinds = kinds.size() >= MANY_KINDS;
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
            List<int[]> plots = new ArrayList<>();
            for (int row = 0; row < rows && !kinds.isEmpty(); row++) {
                for (int column = index * each; column < (index + 1) * each; column++) {
                    double turn = Hash.unit(gridSeed, 0, 0) + column * R2_Y + row * R2_X;
                    boolean filled = turn - Math.floor(turn) < Math.min(1, amount) * grid.filled;
                    TileRect plot = slice(column, districts * each, row, rows);
                    plots.add(filled ? origins(plot, Hash.at(gridSeed + 1, column, row), grid) : TAKEN);
                }
            }
            // Every kind has its turn before any has a second. One that finds no site has no more.
            List<Landmark> waiting = new ArrayList<>(kinds);
            // A pin counts as a turn.
            waiting.sort(Comparator.comparingInt(kind -> sitesOf(kind).size()));
            long free = plots.stream().filter(origins -> origins.length > 0).count();
            // With no limit, the smallest kinds would fill the gaps of every district.
            long turns = grid.place == Blueprint.Place.UNDERGROUND && !grid.major ? free + 1 : Long.MAX_VALUE;
            for (int round = 0; !waiting.isEmpty(); round++) {
                context.checkCancelled();
                List<Landmark> built = new ArrayList<>();
                for (Landmark kind : waiting) {
                    long seed = Hash.derive(Hash.at(gridSeed + 2, index, round), Hash.ofText(kind.name()));
                    Outcome outcome = turns > 0 ? takeTurn(kind, seed, plots) : Outcome.NO_HABITAT;
                    if (outcome != Outcome.NO_HABITAT) turns--;
                    if (outcome == Outcome.BUILT) built.add(kind);
                }
                waiting = built;
            }
        }

        /** Tries one instance in all the free plots, and then again smaller. */
        private Outcome takeTurn(Landmark kind, long seed, List<int[]> plots) {
            List<Site> twins = sitesOf(kind);
            int first = new Rng(seed).below(plots.size());
            int[][] suited = new int[plots.size()][];
            Optional<Instance> rolled = Optional.empty();
            for (double size : SIZES) {
                for (int each = 0; each < suited.length; each++) {
                    int plot = (first + each) % suited.length;
                    if (Hash.unit(seed, plot, 1) >= kind.habitat().chance()) continue;
                    if (suited[plot] == null) suited[plot] = suited(plots.get(plot), kind, twins);
                    if (suited[plot].length == 0) continue;
                    if (!rolled.isPresent()) rolled = roller.roll(kind, seed, roller.scale);
                    if (!rolled.isPresent()) return Outcome.NO_HABITAT;
                    if (place(rolled.get().scaled(size), suited[plot])) {
                        plots.set(plot, TAKEN);
                        return Outcome.BUILT;
                    }
                }
            }
            return rolled.isPresent() ? Outcome.NO_ROOM : Outcome.NO_HABITAT;
        }

        private List<Site> sitesOf(Landmark kind) {
            List<Site> found = new ArrayList<>();
            for (Site site : sites) {
                if (site.kind().name().equals(kind.name()) && site.bounds().overlaps(bounds)) found.add(site);
            }
            return found;
        }

        private int[] suited(int[] origins, Landmark kind, List<Site> twins) {
            // So that twins never meet at a border, each kind keeps away from it on one of its two sides.
            long own = context.seed(Hash.ofText(kind.name()));
            double keptFree = BORDER_GAP / crowding;
            boolean shy = hasManyKinds
                    && kind.habitat().place() == Blueprint.Place.UNDERGROUND
                    && !kind.habitat().major();
            double left = shy && index > 0 && Hash.unit(own, index, 0) < 0.5 ? bounds.x() + keptFree : 0;
            double right = shy && index + 1 < districts && Hash.unit(own, index + 1, 0) >= 0.5
                    ? bounds.right() - keptFree
                    : context.width();
            int[] suited = new int[origins.length];
            int count = 0;
            for (int origin : origins) {
                int x = origin % context.width();
                int y = origin / context.width();
                boolean suits = x >= left && x < right && surveyor.isHabitat(kind.habitat(), x, y);
                for (int i = 0; suits && i < twins.size(); i++)
                    suits = Strokes.distance(twins.get(i).x() - x, twins.get(i).y() - y) >= KIND_GAP / crowding;
                if (suits) suited[count++] = origin;
            }
            return Arrays.copyOf(suited, count);
        }

        private boolean place(Instance instance, int[] origins) {
            boolean sprawls = instance.extent().width() > bounds.width() - 2 * Site.GAP;
            for (int origin : origins) {
                Site site = surveyor.site(instance, origin % context.width(), origin / context.width(), false);
                if ((sprawls || holds(site)) && site.isClearOf(sites) && surveyor.suits(site)) {
                    sites.add(site);
                    return true;
                }
            }
            return false;
        }
    }

    /** Random tiles of a plot that are the right place for its kinds, as {@code y * width + x}. */
    private int[] origins(TileRect plot, long seed, Grid grid) {
        Rng rng = new Rng(seed);
        int[] origins = new int[grid.major ? MAJOR_TRIES : MINOR_TRIES];
        int count = 0;
        for (int tries = origins.length; tries > 0; tries--) {
            int x = plot.x() + rng.below(plot.width());
            int y = surveyor.someOriginY(grid.place, x, plot.y() + rng.below(plot.height()));
            if (surveyor.isPlace(grid.place, x, y)) origins[count++] = y * context.width() + x;
        }
        return Arrays.copyOf(origins, count);
    }
}

package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.pass.Placement;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds sites. Only places within one district are compared, so an edit far away moves nothing. */
public final class SiteFinder {
    /** The room round a site for its shell, its gates and their porches, or for the slopes beside it. */
    public static final int MARGIN = 16;

    private static final int DISTRICTS = 15;

    /** Level ground is scarce, so a long search on the surface would let an edit displace structures far from it. */
    private static final int SURFACE_DISTRICTS = 5;

    /** This share of the structures with a way in first try so many districts near the surface. */
    private static final double SHALLOW_SHARE = 0.75;

    private static final int SHALLOW_DISTRICTS = 8;
    private static final int DISTRICT_STEP = 56;
    private static final int DISTRICT_REACH = 96;
    private static final int TRIES = 24;
    /** This many tries are compared; later ones are made only if none of them fitted. */
    private static final int COMPARED = 10;

    private static final int MAX_EARTHWORK = 18;
    private static final int LANDMARK_ROOM = 80;
    /** The least share of a labyrinth's site that its biome must cover. */
    private static final double LEAST_REGION = 0.5;

    private static final double UNFIT = Double.MAX_VALUE;

    private final PassContext context;
    private final Mask ground;
    /** Liquids and other hazards. */
    private final Mask wet;

    private final byte[] biomes;
    private final Mask taken;
    private final List<Site> sites = new ArrayList<>();
    private final double scale;
    private final Lowlands lowlands;

    public SiteFinder(PassContext context, double scale) {
        this.context = context;
        this.scale = scale;
        lowlands = new Lowlands(context.read(Layers.SKETCH), context.pack().legend());
        ground = context.read(Layers.GROUND);
        wet = context.read(Layers.SETTLED_LIQUID).copy().or(context.read(Layers.HAZARDS));
        biomes = context.read(Layers.BIOMES);
        taken = playersPlaces(context).or(context.read(Layers.STRUCTURES));
    }

    /** The drawn tunnels, and the ground round the spawn and other objects. */
    static Mask playersPlaces(PassContext context) {
        Mask places = context.read(Layers.DRAWN_TUNNELS).copy();
        for (WorldObject object : context.read(Layers.OBJECTS)) {
            TileRect box = groundRound(object);
            Masks.box(places, box.x(), box.y(), box.width(), box.height(), true);
        }
        return places;
    }

    static TileRect groundRound(WorldObject object) {
        return new TileRect(object.x() - 5, object.y() - 4, 12, 12);
    }

    /** All that have been taken. */
    List<Site> sites() {
        return sites;
    }

    /** Keeps later sites away from this one. */
    void take(Site site) {
        sites.add(site);
        TileRect box = Earthworks.extent(site, MARGIN);
        Masks.box(taken, box.x(), box.y(), box.width(), box.height(), true);
    }

    /** Leaves room for the landmarks that the player has pinned, which are built later. */
    void avoidLandmarkPins() {
        Placement placement = new Placement(context);
        for (Mark mark : context.read(Layers.MARKS)) {
            Mark.Point pin = mark.points().get(0);
            if (mark.kind().startsWith(Mark.LANDMARK))
                Masks.disc(taken, placement.x(pin), placement.y(pin), LANDMARK_ROOM, true);
        }
    }

    /** The best site in the first of a few districts that has any. It is then taken. */
    Optional<Site> anywhere(Blueprint blueprint, long seed) {
        int home = home(blueprint, seed);
        int districts = blueprint.place() == Blueprint.Place.SURFACE ? SURFACE_DISTRICTS : DISTRICTS;
        for (int district = 0; district < districts; district++) {
            Rng rng = new Rng(Hash.derive(seed, -1 - district));
            // Outward from one place, to left and right in turn, so that what an edit displaces stays near the edit.
            int x = home + (district + 1) / 2 * (district % 2 == 0 ? DISTRICT_STEP : -DISTRICT_STEP);
            int y = heightAt(
                    rng.within(blueprint.depth().least(), blueprint.depth().most()));
            if (district < SHALLOW_DISTRICTS && Hash.unit(seed, 0, 1) < SHALLOW_SHARE)
                y = withinReach(blueprint, x, y, rng);
            Optional<Site> site = choose(blueprint, Hash.derive(seed, district), x, y);
            if (site.isPresent()) return site;
        }
        return Optional.empty();
    }

    /** The column from which a structure's search spreads. */
    int home(Blueprint blueprint, long seed) {
        Rng rng = new Rng(seed);
        return (int)
                (context.width() * (blueprint.place() == Blueprint.Place.SURFACE ? lowlands.choose(rng) : rng.unit()));
    }

    /** A height near enough to the surface for the structure's way in, if it has one. */
    private int withinReach(Blueprint blueprint, int x, int y, Rng rng) {
        int reach = blueprint.workings().wayIn().map(Workings.WayIn::reach).orElse(0);
        if (reach == 0) return y;
        return Math.max(y, Surface.above(ground, x, y) - (int) (reach * rng.within(0.3, 0.6)));
    }

    private int heightAt(double depth) {
        return heightAt(depth, context.height());
    }

    static int heightAt(double depth, int worldHeight) {
        return (int) ((1 - depth / 100) * (worldHeight - 1));
    }

    private Optional<Site> choose(Blueprint blueprint, long seed, int nearX, int nearY) {
        Site best = null;
        double least = UNFIT;
        for (int tries = 0; tries < TRIES && (best == null || tries < COMPARED); tries++) {
            Rng rng = new Rng(Hash.derive(seed, tries));
            // Later tries settle for the least size.
            boolean small = tries >= COMPARED && tries % 2 == 0;
            int wide = small ? blueprint.width().least() : blueprint.width().roll(rng);
            int high = small ? blueprint.height().least() : blueprint.height().roll(rng);
            int width = widthOf(blueprint, wide, scale);
            int height = heightOf(blueprint, high, scale);
            int x = nearX + rng.between(-DISTRICT_REACH, DISTRICT_REACH);
            int y = nearY + rng.between(-DISTRICT_REACH, DISTRICT_REACH);
            y = Math.max(
                    heightAt(blueprint.depth().most()),
                    Math.min(heightAt(blueprint.depth().least()), y));
            Site site = blueprint.place() == Blueprint.Place.SURFACE
                    ? onSurface(blueprint, x, y, width, height, seed)
                    : buried(blueprint, x, y, width, height, seed);
            if (site == null) continue;
            double cost = site.buried() ? buriedCost(site) : earthwork(site);
            if (cost == UNFIT) continue;
            if (cost < least) {
                least = cost;
                best = site;
            }
        }
        if (best != null) take(best);
        return Optional.ofNullable(best);
    }

    static int widthOf(Blueprint blueprint, int tiles, double scale) {
        return blueprint.design() instanceof Blueprint.Modules modules
                ? blueprint.widthOf(modules, tiles, scale)
                : inGrains(tiles, scaleOf(blueprint, scale));
    }

    static int heightOf(Blueprint blueprint, int tiles, double scale) {
        return blueprint.design() instanceof Blueprint.Modules modules
                ? blueprint.heightOf(modules, tiles, scale)
                : inGrains(tiles, scaleOf(blueprint, scale));
    }

    /** A graph's site shrinks little, since its rooms stay as many. */
    private static double scaleOf(Blueprint blueprint, double scale) {
        return blueprint.design() instanceof Blueprint.Graph && scale < 1 ? 1 - (1 - scale) / 3 : scale;
    }

    /** A labyrinth's side: scaled, and a whole number of the squares that its region is measured in. */
    private static int inGrains(int tiles, double scale) {
        return Site.GRAIN * Blueprint.severalAlong(tiles * scale, Site.GRAIN);
    }

    private int biomeAt(int x, int y) {
        return biomes[y * context.width() + x];
    }

    boolean isFree(Site site) {
        int left = site.x() - MARGIN;
        int bottom = site.y() - MARGIN;
        return left >= 0
                && bottom >= 0
                && site.x() + site.width() + MARGIN <= context.width()
                && site.y() + site.height() + MARGIN / 2 <= context.height()
                && Masks.count(taken, left, bottom, site.width() + 2 * MARGIN, site.height() + 2 * MARGIN) == 0;
    }

    private @Nullable Site buried(Blueprint blueprint, int centreX, int centreY, int width, int height, long seed) {
        if (!ground.get(centreX, centreY)) return null;
        int biome = biomeAt(centreX, centreY);
        if (!blueprint.biomes().get(biome)) return null;
        int x = Math.max(MARGIN, Math.min(context.width() - MARGIN - width, centreX - width / 2));
        int y = Math.max(MARGIN, Math.min(context.height() - MARGIN - height, centreY - height / 2));
        Site site = new Site(blueprint, x, y, width, height, biome, seed, Optional.empty());
        if (!isFree(site)) return null;
        return blueprint.design() instanceof Blueprint.Maze ? site.withRoom(region(site, this::biomeAt)) : site;
    }

    /** A site ready to be solved. A labyrinth whose biome covers too little of it takes all of it. */
    static Site withRegion(Site site, IntBinaryOperator biomeAt) {
        if (!(site.blueprint().design() instanceof Blueprint.Maze)) return site;
        Bitmap region = region(site, biomeAt);
        return site.withRoom(shareOf(region) < LEAST_REGION ? region(site, (x, y) -> site.biome()) : region);
    }

    private static double shareOf(Bitmap region) {
        int[] squares = region.pixels();
        return Arrays.stream(squares).filter(level -> level > 0).count() / (double) squares.length;
    }

    /** The site's biome within it, with the corners rounded off. It is a little higher, so finer, towards the middle. */
    private static Bitmap region(Site site, IntBinaryOperator biomeAt) {
        int across = site.width() / Site.GRAIN;
        int up = site.height() / Site.GRAIN;
        return Bitmap.of(across, up, (column, row) -> {
            double dx = (2 * column + 1.0) / across - 1;
            double dy = (2 * row + 1.0) / up - 1;
            boolean inside = dx * dx + dy * dy < 1.3
                    && biomeAt.applyAsInt(site.x() + column * Site.GRAIN, site.y() + row * Site.GRAIN) == site.biome();
            return inside ? 255 - (int) (40 * (dx * dx + dy * dy)) : 0;
        });
    }

    /** Dry and solid sites are best, and for a labyrinth those that the edge of its region gives a shape. */
    private double buriedCost(Site site) {
        int cover = MARGIN / 2;
        int width = site.width() + 2 * cover;
        int height = site.height() + 2 * cover;
        if (Masks.count(ground, site.x() - cover, site.y() - cover, width, height) < width * height) return UNFIT;
        double cost = (double) Masks.count(wet, site.x() - MARGIN, site.y() - cover, site.width() + 2 * MARGIN, height)
                / (width * height);
        cost += 0.5
                * (1
                        - (double) Masks.count(
                                        context.read(Layers.SOLID), site.x() - cover, site.y() - cover, width, height)
                                / (width * height));
        if (site.room().isEmpty()) return cost;
        double share = shareOf(site.room().get());
        return share < LEAST_REGION ? UNFIT : cost + Math.abs(share - 0.72);
    }

    /** The surface under a point in the air, or over one in the ground, levelled to its mean across the site. */
    private @Nullable Site onSurface(Blueprint blueprint, int centreX, int fromY, int width, int height, long seed) {
        int level = Math.max(0, Math.min(context.height() - 1, fromY));
        while (ground.get(centreX, level)) level++;
        while (level > 0 && !ground.get(centreX, level - 1)) level--;
        if (level == 0 || !blueprint.biomes().get(biomeAt(centreX, level - 1))) return null;
        int x = centreX - width / 2;
        long sum = 0;
        for (int column = x; column < x + width; column++) {
            int top = surface(ground, column, level + MAX_EARTHWORK, 3 * MAX_EARTHWORK);
            if (top < 0) return null;
            sum += top;
        }
        Site site = new Site(
                blueprint,
                x,
                (int) (sum / width) - Site.foundationDepth(blueprint),
                width,
                height,
                biomeAt(centreX, level - 1),
                seed,
                Optional.empty());
        return isFree(site) ? site : null;
    }

    /** The lowest open tile of a column that a drop from a height reaches, or -1 if it starts in the ground or falls too far. */
    static int surface(Mask ground, int x, int from, int mostDrop) {
        if (ground.get(x, from)) return -1;
        for (int y = from; y > from - mostDrop; y--) {
            if (ground.get(x, y - 1)) return y;
        }
        return -1;
    }

    /** The natural height of a column near a surface site, or -1 if that is out of reach. */
    static int natural(Mask ground, Site site, int x) {
        return surface(ground, x, site.y() + Site.foundationDepth(site.blueprint()) + MAX_EARTHWORK, 2 * MAX_EARTHWORK);
    }

    /** The mean depth of cutting and filling. */
    private double earthwork(Site site) {
        int level = site.y() + Site.foundationDepth(site.blueprint());
        int left = site.x() - MARGIN;
        int width = site.width() + 2 * MARGIN;
        if (Masks.count(ground, site.x(), level + MAX_EARTHWORK, site.width(), site.height() - MAX_EARTHWORK) > 0)
            return UNFIT;
        double moved = 0;
        for (int x = left; x < left + width; x++) {
            int top = natural(ground, site, x);
            if (top < 0) return UNFIT;
            // Only liquid that the work would touch matters. What lies under it is turned to rock.
            int low = Math.min(top, level);
            if (Masks.count(wet, x - 1, low, 3, Math.max(top, level) - low + 2) > 0) return UNFIT;
            moved += Math.abs(top - level);
        }
        return moved / width;
    }
}

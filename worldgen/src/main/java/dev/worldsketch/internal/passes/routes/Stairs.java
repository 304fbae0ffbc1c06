package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.passes.routes.StairSearch.Foothold;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shapes the terrain into ways up: notches and switchbacks in rock, ledges on walls, and islets in open air. For one thread. */
final class Stairs {
    /** How often a search is repeated after its stair would have plugged a cave or cut into ore. */
    private static final int ATTEMPTS = 5;
    /** How far a ledge runs on to meet a wall. */
    private static final int WALL_REACH = 4;
    /** The most tiles by which a floating stone is widened on each side. */
    private static final int ISLET_SPREAD = 2;

    /** Under the open sky, one stone in so many is widened by up to this much more, into an island. */
    private static final int ISLAND_RARITY = 7;

    private static final int ISLAND_SPREAD = 13;

    /** The most rows of a ledge. An island has half as many as it is wide. */
    private static final int LEDGE_DEPTH = 4;

    /** The longest run of blocks that is rounded off as one ledge. It keeps the work near the climb. */
    private static final int LONGEST_LEDGE = 32;

    private record Change(int x, int y, short was) {}

    /** An added block, with the tiles for its top and for what lies under that. */
    private record Ledge(int x, int y, short top, short core) {}

    private final PassContext context;
    private final Rock rock;
    private final Body body;
    private final StairSearch search;
    private final Plugs plugs;
    private final List<BiomeTraits> traits;
    private final BiomeTraits ordinaryLand;
    private final byte[] biomes;
    private final short[] walls;
    private final Mask solid;
    private final Mask built;
    private final List<Ledge> ledges = new ArrayList<>();
    private final List<Foothold> footholds = new ArrayList<>();

    Stairs(PassContext context, Rock rock, Mask built) {
        this.context = context;
        this.rock = rock;
        this.built = built;
        body = Body.of(context);
        search = new StairSearch(body, context.seed());
        plugs = new Plugs(rock.open, body);
        traits = context.biomeTraits();
        ordinaryLand =
                traits.get(context.pack().internals(PackData.class).content().ordinaryLand());
        biomes = context.read(Layers.BIOMES);
        walls = context.read(Layers.WALLS);
        solid = context.edit(Layers.SOLID);
    }

    /** Builds a way up, or changes nothing and returns false. */
    boolean build(Climb climb) {
        Face face = new Face(rock, body, climb);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            List<Foothold> path = search.find(climb, face);
            if (path.isEmpty()) return false;
            if (shape(climb, path, face)) return true;
        }
        return false;
    }

    /** Whether the tiles under a position are outside every structure. */
    boolean isInTheOpen(int x, int y) {
        return IntStream.range(x, x + body.width()).noneMatch(column -> rock.isBuilt(column, y - 1));
    }

    boolean hasFooting(int x, int y) {
        return IntStream.range(x, x + body.width()).anyMatch(column -> rock.bears(column, y - 1));
    }

    /** Cuts and fills along a path. If that would do harm, it changes nothing, tells the face why, and returns false. */
    private boolean shape(Climb climb, List<Foothold> path, Face face) {
        List<Change> changes = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            Foothold to = path.get(i);
            cut(path.get(i - 1).x(), path.get(i - 1).y(), to.y(), changes);
            cut(to.x(), to.y(), to.y(), changes);
        }
        if (changes.stream().anyMatch(change -> rock.isPrize(change.was))) {
            undo(changes);
            face.keepPrizes(rock);
            return false;
        }
        List<Ledge> added = new ArrayList<>();
        boolean blocked = false;
        for (Foothold at : path.subList(1, path.size())) {
            if (rock.bears(at.support(), at.y() - 1)) continue;
            Ledge ledge = ledge(climb, at.support(), at.y() - 1);
            if (ledge.core == 0 || plugs.wouldPlug(ledge.x, ledge.y)) {
                face.banFill(ledge.x, ledge.y);
                blocked = true;
                continue;
            }
            changes.add(new Change(ledge.x, ledge.y, (short) 0));
            rock.set(ledge.x, ledge.y, ledge.top);
            added.add(ledge);
        }
        if (blocked) {
            undo(changes);
            return false;
        }
        for (Change change : changes) set(change.x, change.y, rock.block(change.x, change.y));
        for (int i = 1; i < path.size(); i++) {
            // One more row, where it is free, spares the player a jump that must be exact.
            rock.keepOpen(path.get(i - 1).x(), path.get(i - 1).y(), path.get(i).y() + 1);
            rock.keepFloor(path.get(i).x(), path.get(i).y());
        }
        rock.release(climb);
        ledges.addAll(added);
        footholds.addAll(path);
        return true;
    }

    private void undo(List<Change> changes) {
        for (Change change : changes) rock.set(change.x, change.y, change.was);
    }

    private void cut(int x, int from, int to, List<Change> changes) {
        for (int y = from; y < to + body.height(); y++) {
            for (int column = x; column < x + body.width(); column++) {
                if (!rock.isSolid(column, y)) continue;
                changes.add(new Change(column, y, rock.block(column, y)));
                rock.set(column, y, (short) 0);
            }
        }
    }

    /** A ledge is of the wall that it grows from, an islet of the land that it leads to. */
    private Ledge ledge(Climb climb, int x, int y) {
        boolean outdoors = walls[y * context.width() + x] == 0;
        int wall = wallNear(x, y);
        if (wall != x && !outdoors) return new Ledge(x, y, rock.block(wall, y), rock.block(wall, y));
        BiomeTraits local = biomeAt(wall, y);
        if (local.rock() != 0 && (wall != x || !outdoors)) return ledgeOf(local, outdoors, x, y);
        BiomeTraits summit = biomeAt(wallNear(climb.x(), climb.summit() - 1), climb.summit() - 1);
        return ledgeOf(summit.rock() != 0 ? summit : ordinaryLand, outdoors, x, y);
    }

    private BiomeTraits biomeAt(int x, int y) {
        return traits.get(biomes[y * context.width() + x]);
    }

    private static Ledge ledgeOf(BiomeTraits biome, boolean outdoors, int x, int y) {
        short core = outdoors && biome.soil() != 0 ? biome.soil() : biome.rock();
        return new Ledge(x, y, outdoors && biome.turf() != 0 ? biome.turf() : core, core);
    }

    /** The column of the nearest natural rock in a row, or x if there is none in reach. */
    private int wallNear(int x, int y) {
        for (int distance = 1; distance <= WALL_REACH; distance++) {
            for (int column = x - distance; column <= x + distance; column += 2 * distance) {
                if (rock.isNatural(column, y) && !built.get(column, y)) return column;
            }
        }
        return x;
    }

    /** Rounds off what was built. It comes last, so that it takes no room that a later stair needs. */
    void weather() {
        for (Foothold at : footholds) raiseCeiling(at);
        for (Ledge ledge : ledges) {
            // A run of blocks is rounded off once, from its left end.
            if (built.get(ledge.x - 1, ledge.y) && rock.isSolid(ledge.x - 1, ledge.y)) continue;
            int wall = wallNear(ledge.x, ledge.y);
            int left = widen(ledge, -1, wall < ledge.x ? ledge.x - wall : wall > ledge.x ? 1 : spread(ledge, -1));
            int right = widen(ledge, 1, wall > ledge.x ? wall - ledge.x : wall < ledge.x ? 1 : spread(ledge, 1));
            int depth = Math.max(LEDGE_DEPTH, (right - left) / 2);
            for (int y = ledge.y - 1; y > ledge.y - depth && left <= right; y--) {
                // The underside tapers away from any wall.
                if (!rock.isSolid(left - 1, y)) left += taper(left, y, ledge);
                if (!rock.isSolid(right + 1, y)) right -= taper(right, y, ledge);
                for (int x = left; x <= right; x++) {
                    if (rock.isSolid(x, y + 1)) fill(x, y, ledge.core);
                }
            }
        }
    }

    /** The first row under the top draws in by at most a tile, and the next by one or two. */
    private int taper(int x, int y, Ledge ledge) {
        return (y == ledge.y - 1 ? 0 : 1) + (context.random(x, y) < 0.5 ? 1 : 0);
    }

    private int spread(Ledge ledge, int side) {
        boolean island =
                walls[ledge.y * context.width() + ledge.x] == 0 && context.random(ledge.x, ledge.y) * ISLAND_RARITY < 1;
        float chance = Hash.unit(context.seed(side), ledge.x, ledge.y);
        return 1 + (int) (island ? ISLAND_SPREAD * (1 + chance) / 2 : ISLET_SPREAD * chance);
    }

    /** Returns the last column of the ledge on that side. */
    private int widen(Ledge ledge, int side, int most) {
        int x = ledge.x;
        while (Math.abs(x - ledge.x) < LONGEST_LEDGE && built.get(x + side, ledge.y) && rock.isSolid(x + side, ledge.y))
            x += side;
        for (int added = 0; added < most && fill(x + side, ledge.y, ledge.top); added++) x += side;
        return x;
    }

    private boolean fill(int x, int y, short block) {
        if (!rock.canFill(x, y) || plugs.wouldPlug(x, y)) return false;
        set(x, y, block);
        return true;
    }

    /** A passage that was cut to the body's exact height would look mined. */
    private void raiseCeiling(Foothold at) {
        int y = at.y() + body.height();
        for (int x = at.x(); x < at.x() + body.width(); x++) {
            if (built.get(x, y - 1) && !built.get(x, y) && rock.canCut(x, y) && rock.isSolid(x, y + 1))
                set(x, y, (short) 0);
        }
    }

    private void set(int x, int y, short block) {
        rock.set(x, y, block);
        solid.set(x, y, block != 0);
        built.set(x, y, true);
    }
}

package dev.worldsketch.testing;

import static dev.worldsketch.world.TileLayer.BLOCKS;
import static dev.worldsketch.world.TileLayer.LIQUIDS;
import static dev.worldsketch.world.TileLayer.WALLS;

import dev.worldsketch.movement.Abilities;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * What must hold of every world, checked tile by tile with none of the generator's own machinery. The share of caves that are
 * joined ignores gravity, as {@code passages.share} does. The way to each chest and key and back is checked with it, by
 * {@link Climber}, and so is the way out of every pit where the settings promise one.
 */
public final class Playability {
    private final World world;
    private final Abilities can;
    private final int bodyWidth;
    private final int bodyHeight;
    private final BitSet reached = new BitSet();

    public Playability(World world) {
        this.world = world;
        can = Abilities.of(world.recipe());
        bodyWidth = can.width();
        bodyHeight = can.height();
        flood(world.spawn().x(), world.spawn().y());
    }

    /** The first few faults; none in a sound world. */
    public List<String> faults() {
        return faults(new Climber(world, can, reached));
    }

    /** Those, and whatever else breaks the promise of docs/routes.md: entrances, landmarks, and keys before their locks. */
    public List<String> faultsOfEveryRoute() {
        Climber climber = new Climber(world, can, reached);
        List<String> faults = faults(climber);
        for (WorldObject object : world.objects()) {
            boolean promised = object.properties().find("landmark").isPresent()
                    && object.properties().find("needs").isEmpty();
            if (promised && !isReward(object) && !climber.touches(object.x(), object.y()))
                faults.add("unreachable in a landmark " + object);
        }
        for (Region structure : world.regionsOfType(Region.STRUCTURE)) {
            TileRect box = structure.bounds();
            // An entrance is on the edge, so to stand at it is enough.
            if (!climber.enters(new TileRect(box.x() - 1, box.y() - 1, box.width() + 2, box.height() + 2)))
                faults.add("no way to the " + structure.name() + " at " + box);
        }
        faults.addAll(lockFaults());
        return faults;
    }

    /** Plays the world with its doors shut, opening each once its key is in hand. */
    private List<String> lockFaults() {
        List<WorldObject> shut = new ArrayList<>(world.objectsOfType(WorldObject.DOOR));
        shut.removeIf(door -> lockOf(door).isEmpty());
        List<String> faults = new ArrayList<>();
        for (boolean keyless = true; !shut.isEmpty(); keyless = false) {
            Climber climber = new Climber(world, can, without(shut));
            for (Region room : world.regionsOfType(Region.ROOM)) {
                // A door may stand just inside the room's box, so it is the middle that counts.
                TileRect box = room.bounds();
                TileRect middle = new TileRect(box.x() + box.width() / 2, box.y() + 1, 1, box.height() - 2);
                if (keyless && isBossRoomOfGraph(room, shut) && climber.enters(middle))
                    faults.add("no key is needed for the boss room at " + room.bounds());
            }
            List<String> held = world.objectsOfType(WorldObject.KEY).stream()
                    .filter(key -> climber.arrivesAt(key.x(), key.y()))
                    .map(Playability::lockOf)
                    .toList();
            if (!shut.removeIf(door -> held.contains(lockOf(door)))) break;
        }
        shut.forEach(door -> faults.add("no key comes before " + door));
        return faults;
    }

    private boolean isBossRoomOfGraph(Region room, List<WorldObject> doors) {
        return room.properties().getString("role", "").equals("boss")
                && world.regionsIn(room.bounds()).stream()
                        .filter(region -> region.type().equals(Region.STRUCTURE)
                                && region.bounds().contains(room.bounds()))
                        .anyMatch(dungeon ->
                                doors.stream().anyMatch(door -> dungeon.bounds().contains(door.x(), door.y())));
    }

    private static String lockOf(WorldObject object) {
        return object.properties().getString("lock", "");
    }

    /** The open positions where the body touches none of these doors. */
    private BitSet without(List<WorldObject> doors) {
        BitSet open = (BitSet) reached.clone();
        for (WorldObject door : doors) {
            int top = door.y();
            while (top < door.y() + WorldObject.MAX_DOOR_HEIGHT && !solid(door.x(), top)) top++;
            for (int y = Math.max(0, door.y() - bodyHeight + 1); y < top; y++)
                open.clear(y * world.width() + Math.max(0, door.x() - bodyWidth + 1), y * world.width() + door.x() + 1);
        }
        return open;
    }

    private List<String> faults(Climber climber) {
        List<String> faults = new ArrayList<>();
        WorldObject spawn = world.spawn();
        boolean grounded = world.tileId(BLOCKS, spawn.x(), spawn.y() - 1) != 0;
        if (!grounded || !fits(spawn.x(), spawn.y()) || world.tileId(LIQUIDS, spawn.x(), spawn.y()) != 0)
            faults.add("unsafe " + spawn);
        int cave = 0;
        int joined = 0;
        for (int y = 0; y < world.height(); y++) {
            for (int x = 0; x < world.width() && faults.size() < 5; x++) {
                String fault = faultAt(x, y);
                if (fault != null) faults.add(fault + " at " + x + ", " + y);
                if (world.tileId(WALLS, x, y) == 0 || !fits(x, y)) continue;
                cave++;
                if (reaches(x, y)) joined++;
            }
        }
        if (joined < world.recipe().settings().chosen().getOrDefault("passages.share", 0.95) * cave)
            faults.add("only " + joined + " of " + cave + " cave positions are joined");
        for (WorldObject object : world.objects()) {
            if (isReward(object) && !climber.touches(object.x(), object.y())) faults.add("unreachable " + object);
            if (isWalledIn(object)) faults.add("walled in " + object);
        }
        if (!can.digs() || world.recipe().settings().chosen().getOrDefault("routes.share", 0.0) > 0)
            climber.trap().ifPresent(trap -> faults.add("no way back to the spawn from " + trap));
        return faults;
    }

    /** Whether a route is promised to an object. */
    public static boolean isReward(WorldObject object) {
        return (object.type().equals("chest") || object.type().equals("key"))
                && object.properties().find("needs").isEmpty();
    }

    /** Whether open space joins a position of the body to the spawn, gravity aside. */
    public boolean reaches(int x, int y) {
        return world.contains(x, y) && reached.get(y * world.width() + x);
    }

    /** A landmark may mean its chest to be dug for. Any other has the mark only because no route could be made. */
    private static boolean isWalledIn(WorldObject object) {
        return (object.type().equals("chest") || object.type().equals("key"))
                && object.properties().getString("needs", "").equals("digging")
                && object.properties().find("landmark").isEmpty();
    }

    private String faultAt(int x, int y) {
        boolean edge = x == 0 || y == 0 || x == world.width() - 1;
        if (edge && world.tileId(WALLS, x, y) != 0 && !solid(x, y)) return "a cave opens on the edge";
        if (solid(x, y) && world.tileId(TileLayer.DECOR, x, y) != 0) return "decor in rock";
        Tile liquid = world.tileAt(LIQUIDS, x, y);
        if (!liquid.liquid()) return null;
        if (solid(x, y)) return "liquid in rock";
        for (int[] step : new int[][] {{-1, 0}, {1, 0}, {0, -1}}) {
            Tile other = world.tileAt(LIQUIDS, x + step[0], y + step[1]);
            if (other.liquid() && other.kind() != liquid.kind()) return "water touches lava";
            if (!other.liquid() && !solid(x + step[0], y + step[1])) return "loose liquid";
        }
        return null;
    }

    private boolean solid(int x, int y) {
        return !world.contains(x, y) || world.isSolid(x, y);
    }

    private boolean fits(int x, int y) {
        for (int part = 0; part < bodyWidth * bodyHeight; part++) {
            int atX = x + part % bodyWidth;
            int atY = y + part / bodyWidth;
            if (solid(atX, atY) || world.liquidAt(atX, atY).liquidTraits().harmful()) return false;
        }
        return true;
    }

    private void flood(int startX, int startY) {
        Deque<int[]> open = new ArrayDeque<>();
        open.add(new int[] {startX, startY});
        while (!open.isEmpty()) {
            int[] at = open.pop();
            if (reaches(at[0], at[1]) || !fits(at[0], at[1])) continue;
            reached.set(at[1] * world.width() + at[0]);
            open.addAll(List.of(
                    new int[] {at[0] - 1, at[1]},
                    new int[] {at[0] + 1, at[1]},
                    new int[] {at[0], at[1] - 1},
                    new int[] {at[0], at[1] + 1}));
        }
    }
}

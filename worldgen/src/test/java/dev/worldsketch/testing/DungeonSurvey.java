package dev.worldsketch.testing;

import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads one dungeon back from a finished world's tiles, regions and objects, by plain floods that know nothing of its plan. */
public final class DungeonSurvey {
    private final World world;
    private final TileRect bounds;
    private final List<Region> rooms;

    public DungeonSurvey(World world, Region structure) {
        this.world = world;
        bounds = structure.bounds();
        rooms = world.regionsOfType(Region.ROOM).stream()
                .filter(room -> bounds.contains(room.bounds())
                        && room.properties().getString("structure", "").equals(structure.name()))
                .toList();
    }

    public static List<DungeonSurvey> all(World world, String name) {
        return world.regionsOfType(Region.STRUCTURE).stream()
                .filter(region -> region.name().equals(name))
                .map(region -> new DungeonSurvey(world, region))
                .toList();
    }

    public List<Region> rooms() {
        return rooms;
    }

    public Region room(String name) {
        return rooms.stream()
                .filter(room -> room.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public List<WorldObject> objects(String type) {
        return world.objectsOfType(type).stream()
                .filter(object -> bounds.contains(object.x(), object.y()))
                .toList();
    }

    /** For each open space outside the rooms that joins several of them, their names in order. */
    public List<Set<String>> corridors() {
        BitSet seen = new BitSet();
        rooms.forEach(room -> tilesOf(room.bounds()).filter(this::isIndoors).forEach(seen::set));
        List<Set<String>> corridors = new ArrayList<>();
        tilesOf(bounds).forEach(tile -> {
            if (seen.get(tile) || !isOpen(tile)) return;
            BitSet space = flood(tile, next -> !isIndoors(next));
            seen.or(space);
            Set<String> names = new TreeSet<>();
            space.stream()
                    .flatMap(this::neighbours)
                    .filter(this::isOpen)
                    .forEach(next -> roomAt(next).ifPresent(names::add));
            if (names.size() > 1) corridors.add(names);
        });
        return corridors;
    }

    /** The rooms that a player enters who starts in the entrance and uses every key but those of one name. */
    public Set<String> explored(String unusedKey) {
        Region entrance = rooms.stream()
                .filter(room -> room.properties().getString("role", "").equals("entrance"))
                .findFirst()
                .orElseThrow();
        int start = tilesOf(entrance.bounds()).filter(this::isOpen).findFirst().orElseThrow();
        List<WorldObject> shut = new ArrayList<>(objects(WorldObject.DOOR));
        while (true) {
            BitSet barred = new BitSet();
            for (WorldObject door : shut) {
                for (int y = door.y(); y < door.y() + WorldObject.MAX_DOOR_HEIGHT && !world.isSolid(door.x(), y); y++)
                    barred.set(y * world.width() + door.x());
            }
            BitSet reached = flood(start, tile -> !barred.get(tile));
            Set<String> held = objects(WorldObject.KEY).stream()
                    .filter(key -> reached.get(key.y() * world.width() + key.x())
                            && !key.name().equals(unusedKey))
                    .map(key -> key.properties().getString("lock", ""))
                    .collect(Collectors.toSet());
            if (!shut.removeIf(door -> held.contains(door.properties().getString("lock", "none"))))
                return reached.stream()
                        .boxed()
                        .flatMap(tile -> roomAt(tile).stream())
                        .collect(Collectors.toSet());
        }
    }

    private Optional<String> roomAt(int tile) {
        for (Region room : rooms) {
            if (room.bounds().contains(tile % world.width(), tile / world.width())) return Optional.of(room.name());
        }
        return Optional.empty();
    }

    private boolean isIndoors(int tile) {
        return roomAt(tile).isPresent();
    }

    private boolean isOpen(int tile) {
        int x = tile % world.width();
        int y = tile / world.width();
        return bounds.contains(x, y) && !world.isSolid(x, y);
    }

    private IntStream tilesOf(TileRect box) {
        return IntStream.range(0, box.width() * box.height())
                .map(at -> (box.y() + at / box.width()) * world.width() + box.x() + at % box.width());
    }

    private IntStream neighbours(int tile) {
        return IntStream.of(tile - 1, tile + 1, tile - world.width(), tile + world.width());
    }

    private BitSet flood(int start, IntPredicate allowed) {
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int tile = waiting.pop();
            if (!isOpen(tile) || reached.get(tile) || !allowed.test(tile)) continue;
            reached.set(tile);
            for (int step : new int[] {-1, 1, -world.width(), world.width()}) waiting.push(tile + step);
        }
        return reached;
    }
}

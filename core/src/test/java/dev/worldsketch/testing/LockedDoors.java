package dev.worldsketch.testing;

import dev.worldsketch.movement.Movement;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Paths that go round locked doors. A plain {@link Movement} takes every door to be open. */
public final class LockedDoors {
    private final World world;
    private final Predicate<WorldObject> isLocked;
    private List<WorldObject> locked;
    private Movement movement;

    public LockedDoors(World world, Predicate<WorldObject> isLocked) {
        this.world = world;
        this.isLocked = isLocked;
        locked = lockedNow();
        movement = round(locked);
    }

    /** Round the doors that are locked now. */
    public Movement movement() {
        List<WorldObject> now = lockedNow();
        if (!now.equals(locked)) {
            locked = now;
            movement = round(now);
        }
        return movement;
    }

    private List<WorldObject> lockedNow() {
        return world.objects().stream()
                .filter(door -> door.type().equals(WorldObject.DOOR) && isLocked.test(door))
                .toList();
    }

    /** The doors are walled up while the tiles are copied. */
    private Movement round(List<WorldObject> doors) {
        List<WorldObject> walled = doors.stream()
                .flatMap(door -> IntStream.range(door.y(), door.y() + WorldObject.MAX_DOOR_HEIGHT)
                        .takeWhile(y -> world.tileId(TileLayer.BLOCKS, door.x(), y) == 0)
                        .mapToObj(y -> door.at(door.x(), y)))
                .toList();
        for (WorldObject tile : walled)
            world.setTile(TileLayer.BLOCKS, tile.x(), tile.y(), world.legend().tileId("stone"));
        Movement round = Movement.of(world);
        for (WorldObject tile : walled) world.setTile(TileLayer.BLOCKS, tile.x(), tile.y(), 0);
        return round;
    }
}

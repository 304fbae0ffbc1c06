package toadking;

import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;

/** Bars doorways with crystal. These are edits of tiles, so the colliders, the paths and the save all follow. */
final class Seals {
    private static final String CRYSTAL = "aquamarine";
    private static final String EMPTY = "empty";

    private Seals() {}

    static void closeDoors(World world) {
        for (WorldObject door : world.objectsOfType(WorldObject.DOOR)) {
            int top = door.y() + WorldObject.MAX_DOOR_HEIGHT;
            for (int y = door.y(); y < top && !world.isSolid(door.x(), y); y++) {
                world.setTile(TileLayer.DECOR, door.x(), y, EMPTY);
                world.setTile(TileLayer.BLOCKS, door.x(), y, CRYSTAL);
            }
        }
    }

    /** Opens the doors that have the key's lock. */
    static void unlock(World world, WorldObject key) {
        for (WorldObject door : world.objectsOfType(WorldObject.DOOR)) {
            if (!door.properties().find("lock").equals(key.properties().find("lock"))) continue;
            for (int y = door.y(); isCrystal(world, door.x(), y); y++)
                world.setTile(TileLayer.BLOCKS, door.x(), y, EMPTY);
            world.removeObject(door);
        }
    }

    /** Closes or opens the doorways in a room's two side walls. */
    static void setRoomClosed(World world, TileRect room, boolean closed) {
        for (int x : new int[] {room.x(), room.right() - 1}) {
            for (int y = room.y(); y < room.top(); y++) {
                if (closed ? world.tileId(TileLayer.BLOCKS, x, y) == 0 : isCrystal(world, x, y))
                    world.setTile(TileLayer.BLOCKS, x, y, closed ? CRYSTAL : EMPTY);
            }
        }
    }

    private static boolean isCrystal(World world, int x, int y) {
        return world.tileAt(TileLayer.BLOCKS, x, y).name().equals(CRYSTAL);
    }
}

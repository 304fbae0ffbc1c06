package dev.worldsketch.gdx.internal.play;

import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The chests, keys and doors of a visit. The player opens or takes one by touching it. A shut door is a collider and no
 * solid tile, so an exported map stays open for a host with rules of its own.
 */
final class Loot {
    /** The type of the object left where a door was opened. */
    private static final String OPEN_DOOR = "open-door";
    /** The decor left where a chest was opened, if the pack has it. */
    private static final String OPEN_CHEST = "open-chest";
    /** In tiles. A door is felt from this far, so that someone with a key does not bump into it. */
    private static final float DOOR_REACH = 0.4f;

    private record Door(int height, Body collider) {}

    private final World world;
    private final com.badlogic.gdx.physics.box2d.World physics;
    /** Those not yet taken, by {@link #tile}. */
    private final Map<Integer, WorldObject> prizes = new HashMap<>();

    private final Map<WorldObject, Door> doors = new LinkedHashMap<>();
    private int keys;
    private boolean atLockedDoor;

    Loot(World world, com.badlogic.gdx.physics.box2d.World physics) {
        this.world = world;
        this.physics = physics;
        for (WorldObject object : world.objects()) {
            switch (object.type()) {
                case WorldObject.CHEST, WorldObject.KEY -> prizes.put(tile(object.x(), object.y()), object);
                case WorldObject.DOOR -> doors.computeIfAbsent(object, this::shut);
                case Adventure.FOUND + WorldObject.KEY -> keys++;
                case OPEN_DOOR -> keys--;
                default -> {}
            }
        }
        prizes.values().forEach(prize -> show(prize, 1));
        doors.forEach((door, shut) -> show(door, shut.height()));
    }

    /** A map's object changes no tile, so one that was drawn without decor gets the decor of its own name. */
    private void show(WorldObject object, int height) {
        List<Tile> tiles = world.legend().tiles();
        for (int id = 0; id < tiles.size(); id++) {
            if (tiles.get(id).kind() != Tile.Kind.DECOR || !tiles.get(id).name().equals(object.type())) continue;
            for (int y = object.y(); y < object.y() + height; y++) {
                if (world.contains(object.x(), y) && world.tileId(TileLayer.DECOR, object.x(), y) == 0)
                    world.setTile(TileLayer.DECOR, object.x(), y, id);
            }
        }
    }

    private int tile(int x, int y) {
        return world.contains(x, y) ? y * world.width() + x : -1;
    }

    /** As high as its decor, or with none, up to the lintel. */
    private Door shut(WorldObject door) {
        int decor = world.tileId(TileLayer.DECOR, door.x(), door.y());
        int height = 1;
        while (height < WorldObject.MAX_DOOR_HEIGHT
                && !world.isSolid(door.x(), door.y() + height)
                && world.tileId(TileLayer.DECOR, door.x(), door.y() + height) == decor) height++;
        BodyDef definition = new BodyDef();
        definition.position.set(door.x() + 0.5f, door.y() + height / 2f);
        Body collider = physics.createBody(definition);
        PolygonShape shape = new PolygonShape();
        shape.setAsBox(0.5f, height / 2f);
        collider.createFixture(shape, 0).setFriction(0);
        shape.dispose();
        return new Door(height, collider);
    }

    /** Takes and opens what the player touches. {@code found} hears the type of each, and {@code say} a sentence. */
    void touch(Player player, Consumer<String> found, Consumer<String> say) {
        for (int y = (int) player.y(); y <= player.y() + player.height(); y++) {
            for (int x = (int) player.x() - player.width(); x <= player.x() + player.width(); x++) {
                WorldObject prize = player.covers(x, y) ? prizes.remove(tile(x, y)) : null;
                if (prize == null) continue;
                take(prize);
                found.accept(prize.type());
                say.accept(
                        prize.type().equals(WorldObject.KEY)
                                ? "You found a key! It opens one locked door."
                                : "You opened a chest!");
            }
        }
        Optional<WorldObject> door = doors.entrySet().stream()
                .filter(entry -> isAt(player, entry.getKey(), entry.getValue().height()))
                .map(Map.Entry::getKey)
                .findFirst();
        if (door.isPresent() && keys > 0) {
            open(door.get());
            found.accept(WorldObject.DOOR);
            say.accept("The key turns, and the door opens.");
        } else if (door.isPresent() && !atLockedDoor) {
            say.accept("The door is locked. Its key lies somewhere in this place.");
        }
        atLockedDoor = door.isPresent();
    }

    private static boolean isAt(Player player, WorldObject door, int height) {
        return Math.abs(door.x() + 0.5f - player.x()) < (player.width() + 1) / 2f + DOOR_REACH
                && player.y() < door.y() + height
                && player.y() + player.height() > door.y() + 0.5f;
    }

    private void take(WorldObject prize) {
        boolean key = prize.type().equals(WorldObject.KEY);
        if (key) keys++;
        boolean remains = !key
                && world.legend().tiles().stream().anyMatch(tile -> tile.name().equals(OPEN_CHEST));
        world.setTile(
                TileLayer.DECOR, prize.x(), prize.y(), remains ? world.legend().tileId(OPEN_CHEST) : 0);
        world.removeObject(prize);
        world.addObject(new WorldObject(Adventure.FOUND + prize.type(), prize.x(), prize.y()));
    }

    private void open(WorldObject object) {
        Door door = Objects.requireNonNull(doors.remove(object));
        keys--;
        physics.destroyBody(door.collider());
        for (int y = object.y(); y < Math.min(world.height(), object.y() + door.height()); y++)
            world.setTile(TileLayer.DECOR, object.x(), y, 0);
        world.removeObject(object);
        world.addObject(new WorldObject(OPEN_DOOR, object.x(), object.y()));
    }

    /** Whether a shut door fills a tile. */
    boolean bars(int x, int y) {
        return doors.entrySet().stream()
                .anyMatch(door -> door.getKey().x() == x
                        && y >= door.getKey().y()
                        && y < door.getKey().y() + door.getValue().height());
    }

    /** Whether a tile holds something that can be neither dug nor built over. */
    boolean holds(int x, int y) {
        return prizes.containsKey(tile(x, y)) || bars(x, y);
    }

    int keys() {
        return Math.max(0, keys);
    }
}

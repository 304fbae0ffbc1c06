package dev.worldsketch.gdx.internal.play;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import dev.worldsketch.data.Property;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.Loot;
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
final class Pickups {
    /** The type of the object left where a door was opened. */
    private static final String OPEN_DOOR = "open-door";
    /** The decor left where a chest was opened, if the pack has it. */
    private static final String OPEN_CHEST = "open-chest";
    /** In tiles. A door is felt from this far, so that someone with a key does not bump into it. */
    private static final float DOOR_REACH = 0.4f;

    /** The property that a key shares with its doors. Such a key opens them all, and a plain key is used up. */
    private static final String LOCK = "lock";

    private record Door(int height, Body collider) {}

    private final World world;
    private final com.badlogic.gdx.physics.box2d.World physics;
    private final Map<WorldObject, Door> doors = new LinkedHashMap<>();
    /** How many keys are held, by the name of their lock. Plain keys and doors have the empty name. */
    private final Map<String, Integer> keys = new HashMap<>();

    private boolean atLockedDoor;

    Pickups(World world, com.badlogic.gdx.physics.box2d.World physics) {
        this.world = world;
        this.physics = physics;
        for (WorldObject object : world.objects()) {
            switch (object.type()) {
                case WorldObject.CHEST, WorldObject.KEY -> show(object, 1);
                case WorldObject.DOOR -> doors.computeIfAbsent(object, this::shut);
                case Adventure.FOUND + WorldObject.KEY -> keys.merge(lockOf(object), 1, Integer::sum);
                case OPEN_DOOR -> useKey(object);
                default -> {}
            }
        }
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

    /** Takes and opens what the player touches. {@code found} hears the type of each. */
    void touch(Player player, Consumer<String> found, News news) {
        for (int y = (int) player.y(); y <= player.y() + player.height(); y++) {
            for (int x = (int) player.x() - player.width(); x <= player.x() + player.width(); x++) {
                for (WorldObject prize : player.covers(x, y) ? prizesAt(x, y) : List.<WorldObject>of()) {
                    take(prize, news);
                    found.accept(prize.type());
                }
            }
        }
        Optional<WorldObject> door = doors.entrySet().stream()
                .filter(entry -> isAt(player, entry.getKey(), entry.getValue().height()))
                .map(Map.Entry::getKey)
                .findFirst();
        if (door.isPresent() && holdsKeyTo(door.get())) {
            open(door.get());
            found.accept(WorldObject.DOOR);
            news.say(message("play.door.opens"));
        } else if (door.isPresent() && !atLockedDoor) {
            boolean shortcut = door.get().properties().find("shortcut").isPresent();
            news.say(shortcut ? message("play.door.shortcut") : message("play.door.locked"));
        }
        atLockedDoor = door.isPresent();
    }

    private static boolean isAt(Player player, WorldObject door, int height) {
        return Math.abs(door.x() + 0.5f - player.x()) < (player.width() + 1) / 2f + DOOR_REACH
                && player.y() < door.y() + height
                && player.y() + player.height() > door.y() + 0.5f;
    }

    private List<WorldObject> prizesAt(int x, int y) {
        return world.objectsAt(x, y).stream().filter(Pickups::isPrize).toList();
    }

    private static boolean isPrize(WorldObject object) {
        return object.type().equals(WorldObject.CHEST) || object.type().equals(WorldObject.KEY);
    }

    private static String lockOf(WorldObject keyOrDoor) {
        return keyOrDoor.properties().find(LOCK).map(Property::text).orElse("");
    }

    boolean holdsKeyTo(WorldObject door) {
        return keys.getOrDefault(lockOf(door), 0) > 0;
    }

    private void useKey(WorldObject door) {
        if (lockOf(door).isEmpty()) keys.merge("", -1, Integer::sum);
    }

    /** Gives an object another type, and keeps all else, so that a save knows what it held or opened. */
    static void retype(World world, WorldObject object, String type) {
        world.removeObject(object);
        world.addObject(new WorldObject(type, object.x(), object.y(), object.name(), object.properties(), object.id()));
    }

    private void take(WorldObject prize, News news) {
        boolean key = prize.type().equals(WorldObject.KEY);
        if (key) {
            keys.merge(lockOf(prize), 1, Integer::sum);
            news.say(lockOf(prize).isEmpty() ? message("play.key.plain") : message("play.key.named"));
        } else {
            news.found(Loot.of(prize));
        }
        boolean remains = !key
                && world.legend().tiles().stream().anyMatch(tile -> tile.name().equals(OPEN_CHEST));
        world.setTile(
                TileLayer.DECOR, prize.x(), prize.y(), remains ? world.legend().tileId(OPEN_CHEST) : 0);
        retype(world, prize, Adventure.FOUND + prize.type());
    }

    private void open(WorldObject object) {
        Door door = Objects.requireNonNull(doors.remove(object));
        useKey(object);
        physics.destroyBody(door.collider());
        for (int y = object.y(); y < Math.min(world.height(), object.y() + door.height()); y++)
            world.setTile(TileLayer.DECOR, object.x(), y, 0);
        retype(world, object, OPEN_DOOR);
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
        return !prizesAt(x, y).isEmpty() || bars(x, y);
    }

    /** The keys that still have a use. */
    int keys() {
        return keys.entrySet().stream()
                .filter(held -> held.getKey().isEmpty()
                        || doors.keySet().stream().map(Pickups::lockOf).anyMatch(held.getKey()::equals))
                .mapToInt(held -> Math.max(0, held.getValue()))
                .sum();
    }
}

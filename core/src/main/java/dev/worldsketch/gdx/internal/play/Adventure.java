package dev.worldsketch.gdx.internal.play;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.gdx.physics.LiquidFlow;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.gdx.physics.TileColliders;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.pack.LiquidTraits;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One visit to a world: the player, the physics and the digging. All that lasts is kept in the world itself, so saving
 * the world saves the game.
 */
public final class Adventure implements Disposable {
    /** The type of the object that marks where a saved game goes on. */
    public static final String BOOKMARK = "player";
    /** With a prize's name after it, the type of the object left where one was dug up. */
    static final String FOUND = "found-";
    /** In tiles, from the middle of the player. */
    private static final float REACH = 7;

    private static final int ROOM_SEARCH = 96;
    private static final int HURT_STEPS = 30;
    private static final int RECOVERY_STEPS = 180;

    private final World world;
    private final com.badlogic.gdx.physics.box2d.World physics;
    private final TileColliders colliders;
    private final Player player;
    private final LiquidFlow liquids;
    private final Loot loot;
    private final Map<String, Integer> finds = new TreeMap<>();
    private long steps;
    private int edits;
    private int burns;
    private int falls;
    private double damage;
    private long sinceHurt;
    private String news = "";

    /** Starts where the game was saved, or else at the spawn. */
    public Adventure(World world) {
        GdxNativesLoader.load();
        Box2D.init();
        this.world = world;
        if (world.objects().stream().noneMatch(object -> object.type().equals(WorldObject.SPAWN)))
            throw new BadInputException("this world has no spawn to start from");
        physics = new com.badlogic.gdx.physics.box2d.World(Vector2.Zero, true);
        colliders = new TileColliders(world, physics, 1);
        physics.setContactListener(colliders);
        player = new Player(colliders);
        liquids = new LiquidFlow(world);
        loot = new Loot(world, physics);
        for (Tile tile : world.legend().tiles()) {
            if (!tile.prize().isEmpty()) finds.put(tile.prize(), 0);
        }
        WorldObject start = world.spawn();
        for (WorldObject object : world.objects()) {
            if (object.type().startsWith(FOUND)) finds.merge(object.type().substring(FOUND.length()), 1, Integer::sum);
            if (object.type().equals(BOOKMARK)) start = object;
        }
        moveNear(start.x(), start.y());
    }

    /** Runs the game for {@link Player#STEP} seconds. */
    public void step(Controls controls) {
        player.control(controls);
        colliders.update();
        physics.step(Player.STEP, 6, 3);
        if (steps++ % 2 == 0) liquids.step();
        loot.touch(player, this::count, sentence -> news = sentence);
        suffer(player.hazard());
        if (player.fellTooFar()) {
            news = "You fell too far.";
            falls++;
            respawn();
        }
    }

    /** Health is lost at a touch and at intervals after it, and comes back out of harm's way. */
    private void suffer(Tile hazard) {
        double harm = hazard.liquidTraits().harm();
        sinceHurt++;
        if (harm == 0 && sinceHurt > RECOVERY_STEPS) damage = 0;
        if (harm == 0 || (damage > 0 && sinceHurt < HURT_STEPS && harm < LiquidTraits.DEADLY)) return;
        sinceHurt = 0;
        damage += harm;
        String name = hazard.name().substring(0, 1).toUpperCase(Locale.ROOT)
                + hazard.name().substring(1);
        if (damage < LiquidTraits.DEADLY) {
            news = name + "! Health " + (int) Math.ceil(LiquidTraits.DEADLY - damage) + "%.";
            return;
        }
        news = name + "! Back to the spawn.";
        damage = 0;
        burns++;
        respawn();
    }

    private void count(String found) {
        edits++;
        if (!found.equals(WorldObject.DOOR)) finds.merge(found, 1, Integer::sum);
    }

    /** What last happened with a chest, a key, a door or a hazard, in a sentence. Each is told once. */
    public Optional<String> takeNews() {
        Optional<String> told = Optional.of(news).filter(sentence -> !sentence.isEmpty());
        news = "";
        return told;
    }

    /** How many keys have been found and not yet used. */
    public int keys() {
        return loot.keys();
    }

    public void respawn() {
        moveNear(world.spawn().x(), world.spawn().y());
    }

    /** Puts the player in the nearest place to a tile that has room and no hazard, or else in the sky above it. */
    public void moveNear(int x, int y) {
        int fromX = MathUtils.clamp(x, 0, world.width() - player.width());
        int fromY = MathUtils.clamp(y, 0, world.height());
        for (int distance = 0; distance <= ROOM_SEARCH; distance++) {
            for (int up = distance; up >= -distance; up--) {
                int across = distance - Math.abs(up);
                if (tryPlace(fromX + across, fromY + up) || tryPlace(fromX - across, fromY + up)) return;
            }
        }
        while (!tryPlace(fromX, fromY)) fromY++;
    }

    private boolean tryPlace(int x, int y) {
        if (x < 0 || y < 0 || x + player.width() > world.width()) return false;
        for (int row = y; row < y + player.height(); row++) {
            for (int column = x; column < x + player.width(); column++) {
                if (world.isSolid(column, row) || isHazard(column, row) || loot.bars(column, row)) return false;
            }
        }
        int floor = y;
        while (floor > 0 && world.tileId(TileLayer.BLOCKS, x, floor - 1) == 0 && !isHazard(x, floor)) floor--;
        if (isHazard(x, floor) && y < world.height()) return false;
        player.placeAt(x, y);
        return true;
    }

    private boolean isHazard(int x, int y) {
        return world.liquidAt(x, y).liquidTraits().harmful();
    }

    public void toggleFlying() {
        boolean landing = player.state() == Player.State.FLYING;
        player.setFlying(!landing);
        if (landing) moveNear(footX(), Math.round(player.y()));
    }

    private int footX() {
        return Math.round(player.x() - player.width() / 2f);
    }

    public boolean reaches(int x, int y) {
        return world.contains(x, y)
                && Vector2.dst(x + 0.5f, y + 0.5f, player.x(), player.y() + player.height() / 2f) <= REACH;
    }

    /** Takes away the block in a tile, or else its plant or rope, and returns what that was. */
    public Tile dig(int x, int y) {
        TileLayer layer = world.tileId(TileLayer.BLOCKS, x, y) != 0 ? TileLayer.BLOCKS : TileLayer.DECOR;
        Tile dug = world.tileAt(layer, x, y);
        if (!Abilities.of(world.recipe()).digs()) return Tile.EMPTY;
        if (!reaches(x, y) || dug.kind() == Tile.Kind.EMPTY || loot.holds(x, y)) return Tile.EMPTY;
        world.setTile(layer, x, y, 0);
        if (dug.solid()) {
            uproot(x, y, 1);
            uproot(x, y, -1);
        }
        if (!dug.prize().isEmpty()) {
            finds.merge(dug.prize(), 1, Integer::sum);
            world.removeObject(new WorldObject(WorldObject.TREASURE, x, y));
            world.addObject(new WorldObject(FOUND + dug.prize(), x, y));
        }
        edits++;
        return dug;
    }

    /** A plant or formation of one column goes with the block that held it. Trees and ropes stay. */
    private void uproot(int x, int y, int way) {
        int plant = world.tileId(TileLayer.DECOR, x, y + way);
        Tile tile = world.legend().tiles().get(plant);
        if (plant == 0
                || loot.holds(x, y + way)
                || tile.climbable()
                || !tile.joins().equals(tile.name())) return;
        int end = y + way;
        while (world.tileId(TileLayer.DECOR, x, end) == plant) end += way;
        if (world.isSolid(x, end)) return;
        for (int row = y + way; row != end; row += way) world.setTile(TileLayer.DECOR, x, row, 0);
    }

    /** Builds in an open tile, and returns whether it could. */
    public boolean place(int x, int y, int tileId) {
        Tile tile = world.legend().tiles().get(tileId);
        TileLayer layer = tile.kind() == Tile.Kind.DECOR ? TileLayer.DECOR : TileLayer.BLOCKS;
        if (!reaches(x, y) || world.isSolid(x, y) || loot.holds(x, y) || world.tileId(layer, x, y) == tileId)
            return false;
        if (tile.solid() && (player.covers(x, y) || !liquids.displace(x, y))) return false;
        if (tile.solid()) world.setTile(TileLayer.DECOR, x, y, 0);
        world.setTile(layer, x, y, tileId);
        edits++;
        return true;
    }

    /** Notes the player's place in the world, ready for saving. */
    public void bookmark() {
        world.objects().stream()
                .filter(object -> object.type().equals(BOOKMARK))
                .toList()
                .forEach(world::removeObject);
        world.addObject(new WorldObject(
                BOOKMARK,
                MathUtils.clamp(footX(), 0, world.width() - 1),
                MathUtils.clamp(Math.round(player.y()), 0, world.height() - 1)));
    }

    public World world() {
        return world;
    }

    /** How often the player has fallen too far in this visit. */
    public int falls() {
        return falls;
    }

    public Player player() {
        return player;
    }

    /** How many of each prize have been dug up or opened, by name. */
    public Map<String, Integer> finds() {
        return Collections.unmodifiableMap(finds);
    }

    /** How many tiles the player has changed in this visit. */
    public int edits() {
        return edits;
    }

    /** How often a liquid has sent the player back in this visit. */
    public int burns() {
        return burns;
    }

    @Override
    public void dispose() {
        liquids.dispose();
        player.dispose();
        colliders.dispose();
        physics.dispose();
    }
}

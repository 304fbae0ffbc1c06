package dev.worldsketch.gdx.internal.play;

import static dev.worldsketch.text.Message.message;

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
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.Collections;
import java.util.Map;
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
    /** How often the player's surroundings are noted, and how often what has been seen goes into the world's data. */
    private static final int LOOK_STEPS = 4;

    private static final int STORE_STEPS = 120;

    private final World world;
    private final com.badlogic.gdx.physics.box2d.World physics;
    private final TileColliders colliders;
    private final Player player;
    private final LiquidFlow liquids;
    private final Pickups pickups;
    private final Quest quest;
    private final Exploration exploration;
    private final Whereabouts whereabouts;
    private final News news;
    private final Map<String, Integer> finds = new TreeMap<>();
    private long steps;
    private int edits;
    private int burns;
    private int falls;
    private double damage;
    private long sinceHurt;

    /** With the world's own pack, and nobody to tell. */
    public Adventure(World world) {
        this(world, world.pack().orElseGet(Pack::standard), News.NONE);
    }

    /** Starts where the game was saved, or else at the spawn. The pack says which items are relics. */
    public Adventure(World world, Pack pack, News news) {
        this.news = news;
        GdxNativesLoader.load();
        Box2D.init();
        this.world = world;
        if (world.objects().stream().noneMatch(object -> object.type().equals(WorldObject.SPAWN)))
            throw new BadInputException(message("play.noSpawn"));
        physics = new com.badlogic.gdx.physics.box2d.World(Vector2.Zero, true);
        colliders = new TileColliders(world, physics, 1);
        physics.setContactListener(colliders);
        player = new Player(colliders);
        liquids = new LiquidFlow(world);
        pickups = new Pickups(world, physics);
        quest = new Quest(world, pack);
        exploration = new Exploration(world);
        whereabouts = new Whereabouts(world);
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
        pickups.touch(player, this::count, news);
        suffer(player.hazard());
        if (player.fellTooFar()) {
            news.say(message("play.fell"));
            falls++;
            respawn();
        }
        if (steps % LOOK_STEPS == 1) lookRound();
        if (steps % STORE_STEPS == 0) exploration.store();
    }

    private void lookRound() {
        int x = (int) player.x();
        int y = (int) (player.y() + player.height() / 2f);
        exploration.lookFrom(x, y);
        whereabouts.moveTo(x, y).ifPresent(news::entered);
        int delivered = quest.deliver(player.x(), player.y());
        if (delivered == 0) return;
        edits++;
        if (quest.isWon()) news.won();
        else
            news.say(message(
                    "play.goal.delivered",
                    delivered,
                    quest.relics(Quest.Stage.HIDDEN).size()));
    }

    /** Health is lost at a touch and at intervals after it, and comes back out of harm's way. */
    private void suffer(Tile hazard) {
        double harm = hazard.liquidTraits().harm();
        sinceHurt++;
        if (harm == 0 && sinceHurt > RECOVERY_STEPS) damage = 0;
        if (harm == 0 || (damage > 0 && sinceHurt < HURT_STEPS && harm < LiquidTraits.DEADLY)) return;
        sinceHurt = 0;
        damage += harm;
        Message name = Names.TILE.title(hazard.name());
        if (damage < LiquidTraits.DEADLY) {
            news.say(message("play.hurt", name, (int) Math.ceil(LiquidTraits.DEADLY - damage)));
            return;
        }
        news.say(message("play.overcome", name));
        damage = 0;
        burns++;
        respawn();
    }

    private void count(String found) {
        edits++;
        quest.refresh();
        if (!found.equals(WorldObject.DOOR)) finds.merge(found, 1, Integer::sum);
    }

    /** How many keys have been found and not yet used. */
    public int keys() {
        return pickups.keys();
    }

    public boolean holdsKeyTo(WorldObject door) {
        return pickups.holdsKeyTo(door);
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
                if (world.isSolid(column, row) || isHazard(column, row) || pickups.bars(column, row)) return false;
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
        if (!reaches(x, y) || dug.kind() == Tile.Kind.EMPTY || pickups.holds(x, y)) return Tile.EMPTY;
        world.setTile(layer, x, y, 0);
        if (dug.solid()) {
            uproot(x, y, 1);
            uproot(x, y, -1);
        }
        if (dug.prize().isEmpty()) edits++;
        else collect(dug, x, y);
        return dug;
    }

    private void collect(Tile dug, int x, int y) {
        WorldObject buried = world.objectsAt(x, y).stream()
                .filter(object -> object.type().equals(WorldObject.TREASURE))
                .findFirst()
                .orElseGet(() -> new WorldObject(WorldObject.TREASURE, x, y));
        Pickups.retype(world, buried, FOUND + dug.prize());
        count(dug.prize());
        if (Loot.of(buried).stacks().isEmpty()) news.say(message("play.dug", Names.TILE.title(dug.name())));
        else news.found(Loot.of(buried));
    }

    /** A plant or formation of one column goes with the block that held it. Trees and ropes stay. */
    private void uproot(int x, int y, int way) {
        int plant = world.tileId(TileLayer.DECOR, x, y + way);
        Tile tile = world.legend().tiles().get(plant);
        if (plant == 0
                || pickups.holds(x, y + way)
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
        if (!reaches(x, y) || world.isSolid(x, y) || pickups.holds(x, y) || world.tileId(layer, x, y) == tileId)
            return false;
        if (tile.solid() && (player.covers(x, y) || !liquids.displace(x, y))) return false;
        if (tile.solid()) world.setTile(TileLayer.DECOR, x, y, 0);
        world.setTile(layer, x, y, tileId);
        edits++;
        return true;
    }

    /** Notes the player's place and map in the world, ready for saving. */
    public void bookmark() {
        exploration.store();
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

    public Quest quest() {
        return quest;
    }

    public Exploration exploration() {
        return exploration;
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
        exploration.store();
        liquids.dispose();
        player.dispose();
        colliders.dispose();
        physics.dispose();
    }
}

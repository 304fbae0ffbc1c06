package dev.worldsketch.gdx.physics;

import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Filter;
import com.badlogic.gdx.physics.box2d.FixtureDef;
import com.badlogic.gdx.physics.box2d.Manifold;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.LongMap;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives a host's Box2D world the ground of a Worldsketch world. Call {@link #update} before each step: it builds chunks
 * near dynamic bodies and in {@linkplain #keepLoaded kept areas}, rebuilds those whose tiles have changed, and drops the rest. The world's sides and bottom are
 * walls.
 *
 * <p>Platforms are one-way once Box2D's contacts come here: make this the contact listener, or call {@link #preSolve}
 * from your own.
 */
public final class TileColliders implements ContactListener, Disposable {
    /** The user data of each fixture made here. */
    public enum Surface {
        ROCK,
        PLATFORM
    }

    private static final int CHUNK = 32;
    /** Box2D moves no body farther than this in one step. */
    static final float MAX_TRAVEL = 2;
    /** In tiles. A chunk is dropped only well beyond where it is built, so that pacing to and fro builds nothing. */
    private static final int BUILD_MARGIN = 3;

    private static final int KEEP_MARGIN = 16;
    /** How far a body may have sunk into a platform and still be held: in tiles, and at least in metres. */
    private static final float PLATFORM_GIVE = 0.1f;

    private static final float MIN_PLATFORM_GIVE = 0.02f;
    private static final float FRICTION = 0.6f;

    private static final class Chunk {
        final Body body;
        boolean stale;
        long needed;

        Chunk(Body body) {
            this.body = body;
        }
    }

    private final World world;
    private final com.badlogic.gdx.physics.box2d.World physics;
    private final float tileSize;
    private final LongMap<Chunk> chunks = new LongMap<>();
    private final World.Listener listener = this::tileChanged;
    private final BodySet dropping = new BodySet();
    private final Array<Body> bodies = new Array<>();
    private final Extent extent = new Extent();
    private final FixtureDef fixture = new FixtureDef();
    private final Map<Surface, Filter> filters = new EnumMap<>(Surface.class);
    private final Array<TileRect> keptAreas = new Array<>();

    /** By tile id. */
    private final float[] frictions;

    private long updates;

    /** One tile is {@code tileSize} of Box2D's metres wide, from 0.05 to 100. */
    public TileColliders(World world, com.badlogic.gdx.physics.box2d.World physics, float tileSize) {
        if (!(tileSize >= 0.05f && tileSize <= 100))
            throw new IllegalArgumentException("a tile must be from 0.05 to 100 metres wide, not " + tileSize);
        this.world = world;
        this.physics = physics;
        this.tileSize = tileSize;
        frictions = new float[world.legend().tiles().size()];
        Arrays.fill(frictions, FRICTION);
        for (Surface surface : Surface.values()) filters.put(surface, new Filter());
        world.addListener(listener);
    }

    /**
     * Gives one kind of surface a copy of your category, mask and group bits, from the next {@link #update}. At first both kinds have
     * Box2D's defaults.
     *
     * @since 0.2.0
     */
    public void setFilter(Surface surface, Filter filter) {
        Filter copy = new Filter();
        copy.set(filter);
        filters.put(surface, copy);
        markAllStale();
    }

    /**
     * Gives each kind of tile its friction, from the next {@link #update}. The function is asked now, once for each tile of the
     * legend; the world's edges have the empty tile's. At first all have 0.6. {@link Player} has no friction, and ignores it.
     *
     * @throws IllegalArgumentException if a friction is negative or not finite
     * @since 0.2.0
     */
    public void setFriction(ToDoubleFunction<Tile> frictionOf) {
        float[] wanted = new float[frictions.length];
        for (int id = 0; id < wanted.length; id++) {
            Tile tile = world.legend().tiles().get(id);
            wanted[id] = (float) frictionOf.applyAsDouble(tile);
            if (!(wanted[id] >= 0 && Float.isFinite(wanted[id])))
                throw new IllegalArgumentException(
                        "the friction of '" + tile.name() + "' must be 0 or more, not " + wanted[id]);
        }
        System.arraycopy(wanted, 0, frictions, 0, wanted.length);
        markAllStale();
    }

    private void markAllStale() {
        for (Chunk chunk : chunks.values()) chunk.stale = true;
    }

    /**
     * Keeps the colliders of an area though no body is near, as for ray casts. They are built at once, or by the next
     * {@link #update} if Box2D is in a step, and follow edits like any others.
     *
     * @return dispose of it to let the area go
     * @since 0.2.0
     */
    public Disposable keepLoaded(TileRect area) {
        // A copy, so that each handle lets go of its own area only.
        TileRect kept = new TileRect(area.x(), area.y(), area.width(), area.height());
        keptAreas.add(kept);
        if (!physics.isLocked()) load(kept);
        return () -> keptAreas.removeValue(kept, true);
    }

    /** With a tile more on each side, whose edges border the area, but nothing beyond the world's own walls. */
    private void load(TileRect area) {
        long right = Math.min(world.width(), (long) area.x() + area.width());
        long top = Math.min(world.height(), (long) area.y() + area.height());
        for (int row = Math.floorDiv(Math.max(0, area.y()) - 1, CHUNK); (long) row * CHUNK <= top; row++) {
            for (int column = Math.floorDiv(Math.max(0, area.x()) - 1, CHUNK); (long) column * CHUNK <= right; column++)
                need(column, row, true);
        }
    }

    /** Brings the colliders up to date. Call it outside Box2D's step; tiles may be changed at any time. */
    public void update() {
        updates++;
        physics.getBodies(bodies);
        for (int i = bodies.size - 1; i >= 0; i--) {
            if (bodies.get(i).getType() != BodyDef.BodyType.DynamicBody
                    || !bodies.get(i).isActive()) bodies.removeIndex(i);
        }
        for (int i = 0; i < bodies.size; i++) surround(bodies.get(i));
        for (int i = 0; i < keptAreas.size; i++) load(keptAreas.get(i));
        for (LongMap.Values<Chunk> all = chunks.values(); all.hasNext(); ) {
            Chunk chunk = all.next();
            if (chunk.needed == updates) continue;
            physics.destroyBody(chunk.body);
            all.remove();
        }
        dropping.retain(bodies);
    }

    private void surround(Body body) {
        extent.of(body);
        float build = BUILD_MARGIN + MAX_TRAVEL / tileSize;
        float keep = build + KEEP_MARGIN;
        for (int row = chunkOf(extent.bottom, -keep); row <= chunkOf(extent.top, keep); row++) {
            for (int column = chunkOf(extent.left, -keep); column <= chunkOf(extent.right, keep); column++) {
                boolean near = row >= chunkOf(extent.bottom, -build)
                        && row <= chunkOf(extent.top, build)
                        && column >= chunkOf(extent.left, -build)
                        && column <= chunkOf(extent.right, build);
                need(column, row, near);
            }
        }
    }

    /** Keeps a chunk through this update, and if it is near, makes sure that it is built and current. */
    private void need(int column, int row, boolean near) {
        Chunk chunk = chunks.get(key(column, row));
        if (near && (chunk == null || chunk.stale)) {
            if (chunk != null) physics.destroyBody(chunk.body);
            chunk = new Chunk(build(column * CHUNK, row * CHUNK));
            chunks.put(key(column, row), chunk);
        }
        if (chunk != null) chunk.needed = updates;
    }

    private int chunkOf(float metres, float marginTiles) {
        return (int) Math.floor((metres / tileSize + marginTiles) / CHUNK);
    }

    private static long key(int column, int row) {
        return (long) column << 32 | (row & 0xFFFFFFFFL);
    }

    private void tileChanged(TileLayer layer, int x, int y) {
        if (layer != TileLayer.BLOCKS) return;
        // A tile shapes its neighbours' edges and ghost vertices too.
        for (int corner = 0; corner < 4; corner++) {
            Chunk chunk = chunks.get(
                    key(Math.floorDiv(x - 1 + corner % 2 * 2, CHUNK), Math.floorDiv(y - 1 + corner / 2 * 2, CHUNK)));
            if (chunk != null) chunk.stale = true;
        }
    }

    private Body build(int left, int bottom) {
        BodyDef definition = new BodyDef();
        definition.position.set(left * tileSize, bottom * tileSize);
        Body body = physics.createBody(definition);
        Outline.Friction friction = (x, y) -> frictions[world.tileId(TileLayer.BLOCKS, left + x, bottom + y)];
        // Corners are relative to the chunk, where floats are at their finest.
        for (Outline.Chain chain : Outline.of((x, y) -> isRock(left + x, bottom + y), friction, 0, 0, CHUNK))
            attach(body, chain, Surface.ROCK);
        for (int y = 0; y < CHUNK; y++) {
            for (int x = 0; x < CHUNK; ) {
                int start = x++;
                if (!isPlatform(left + start, bottom + y)) continue;
                float grip = friction.at(start, y);
                while (x < CHUNK && isPlatform(left + x, bottom + y) && Float.compare(friction.at(x, y), grip) == 0)
                    x++;
                float top = y + 1f;
                float[] corners = {x + 1f, top, (float) x, top, (float) start, top, start - 1f, top};
                attach(body, new Outline.Chain(corners, false, grip), Surface.PLATFORM);
            }
        }
        return body;
    }

    private void attach(Body body, Outline.Chain chain, Surface surface) {
        float[] corners = chain.corners();
        for (int i = 0; i < corners.length; i++) corners[i] *= tileSize;
        ChainShape shape = new ChainShape();
        if (chain.loop()) {
            shape.createLoop(corners);
        } else {
            shape.createChain(Arrays.copyOfRange(corners, 2, corners.length - 2));
            shape.setPrevVertex(corners[0], corners[1]);
            shape.setNextVertex(corners[corners.length - 2], corners[corners.length - 1]);
        }
        fixture.shape = shape;
        fixture.friction = chain.friction();
        fixture.filter.set(filters.get(surface));
        body.createFixture(fixture).setUserData(surface);
        shape.dispose();
    }

    boolean isRock(int x, int y) {
        return x < 0 || x >= world.width() || y < 0 || world.isSolid(x, y);
    }

    boolean isPlatform(int x, int y) {
        return world.tileAt(TileLayer.BLOCKS, x, y).kind() == Tile.Kind.PLATFORM;
    }

    World world() {
        return world;
    }

    com.badlogic.gdx.physics.box2d.World physics() {
        return physics;
    }

    float tileSize() {
        return tileSize;
    }

    /** While a body is dropping, platforms do not hold it. Destroying it, or all of its fixtures, ends that. */
    public void setDropping(Body body, boolean drops) {
        if (!drops) dropping.remove(body);
        else if (dropping.add(body)) body.setAwake(true);
    }

    /** Lets a body through a platform unless it comes from above. Other contacts are left alone. */
    @Override
    public void preSolve(Contact contact, @Nullable Manifold oldManifold) {
        // Box2D always puts a chain first.
        if (contact.getFixtureA().getUserData() != Surface.PLATFORM) return;
        Body body = contact.getFixtureB().getBody();
        float top = extent.topOfChain(contact.getFixtureA());
        extent.of(body);
        if (dropping.contains(body) || extent.bottom < top - Math.max(MIN_PLATFORM_GIVE, PLATFORM_GIVE * tileSize))
            contact.setEnabled(false);
    }

    @Override
    public void beginContact(Contact contact) {}

    @Override
    public void endContact(Contact contact) {}

    @Override
    public void postSolve(Contact contact, ContactImpulse impulse) {}

    /** Takes the colliders out of the Box2D world, so call it before disposing of that. */
    @Override
    public void dispose() {
        world.removeListener(listener);
        for (Chunk chunk : chunks.values()) physics.destroyBody(chunk.body);
        chunks.clear();
    }
}

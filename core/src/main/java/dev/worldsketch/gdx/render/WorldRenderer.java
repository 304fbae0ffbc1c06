package dev.worldsketch.gdx.render;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.TimeUtils;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.backdrop.Scenery;
import dev.worldsketch.gdx.internal.graphics.ArtPack;
import dev.worldsketch.gdx.internal.graphics.Atlas;
import dev.worldsketch.gdx.internal.graphics.BatchState;
import dev.worldsketch.gdx.internal.graphics.GlState;
import dev.worldsketch.gdx.internal.graphics.LightMap;
import dev.worldsketch.gdx.internal.graphics.Lighting;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.graphics.TileChooser;
import dev.worldsketch.gdx.internal.graphics.TilePainter;
import dev.worldsketch.gdx.internal.graphics.WallFade;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws the part of a world that a camera sees: sky, tiles and light. It keeps nothing of the world's tiles, so every
 * change shows in the next frame. Use it on the render thread. {@link #render} draws everything, and leaves the OpenGL
 * state as it found it; {@link #draw} draws one layer into a batch of yours.
 */
public final class WorldRenderer implements Disposable {
    private static final int BATCH_SPRITES = 4096;

    private final SpriteBatch batch;
    private final GlState hostState = new GlState();
    private final BatchState batchState = new BatchState();
    private final Lighting lighting = new Lighting();
    private final PixelTexture shade;
    private final Rectangle view = new Rectangle();
    private final Rectangle area = new Rectangle();
    private World world;
    private Pack pack;
    private boolean followsWorldsPack;
    private Atlas atlas;
    private TileChooser chooser;
    private TilePainter painter;
    private final long madeAt = TimeUtils.nanoTime();
    private double animationSeconds = Double.NaN;
    private Scenery scenery;
    private WallFade fade;
    private Backdrop backdrop = this::drawScenery;
    private boolean wallsFade;
    private boolean lit = true;
    private boolean skyShown = true;
    private float unitsPerTile = 1;
    private int caveGlow;

    /** The tiles in view, or null if there are none. */
    private @Nullable TileRect seen;

    /** Draws with the art of {@link World#pack()}. If that is unknown it uses the default pack's, and logs a mismatch. */
    public WorldRenderer(World world) {
        this(world, ArtPack.of(world));
        followsWorldsPack = true;
    }

    /**
     * Draws this world, and any that is set later, with a pack's art.
     *
     * @throws BadInputException naming a picture of the pack that cannot be read
     */
    public WorldRenderer(World world, Pack pack) {
        this.pack = pack;
        this.world = world;
        hostState.save();
        try {
            // First, so that broken art leaves nothing else to dispose of.
            scenery = new Scenery(pack);
            atlas = new Atlas(world.legend(), pack);
            batch = new SpriteBatch(BATCH_SPRITES);
            shade = new PixelTexture(Texture.TextureFilter.Linear);
        } finally {
            hostState.restore();
        }
        chooser = new TileChooser(atlas.frames());
        painter = new TilePainter(atlas);
        fade = new WallFade(world.legend().tiles(), pack);
    }

    /** Draws another world from now on. The art is loaded again only if that world has other tiles or another pack. */
    public void setWorld(World other) {
        Pack wanted = followsWorldsPack ? ArtPack.of(other) : pack;
        if (!wanted.equals(pack)
                || !other.legend().tiles().equals(atlas.frames().legend().tiles())) {
            Scenery newScenery = new Scenery(wanted);
            Atlas replacement = new Atlas(other.legend(), wanted);
            pack = wanted;
            atlas.dispose();
            atlas = replacement;
            scenery.dispose();
            scenery = newScenery;
            fade = new WallFade(other.legend().tiles(), pack);
            chooser = new TileChooser(atlas.frames());
            painter = new TilePainter(atlas);
        }
        world = other;
        seen = null;
        lighting.dispose();
    }

    /**
     * How many of the camera's units a tile is wide: 32 for a game in pixels with tiles of 32, or the colliders' metres
     * a tile. It is 1 at first. Lights and the backdrop stay in tiles.
     *
     * @since 0.2.0
     */
    public void setUnitsPerTile(float units) {
        if (!(units > 0 && Float.isFinite(units)))
            throw new IllegalArgumentException("a tile must be more than 0 units wide, not " + units);
        unitsPerTile = units;
    }

    /** With light off, every tile shows at full brightness. It is on at first. */
    public void setLit(boolean on) {
        lit = on;
    }

    /** With the sky off, whatever was drawn before shows through open air. It is on at first. */
    public void setSkyShown(boolean shown) {
        skyShown = shown;
    }

    /**
     * What is drawn behind the tiles while the sky is shown. At first it is the pack's scenery, which a game's own
     * backdrop may call before it adds a sun, say.
     *
     * @since 0.2.0
     */
    public Backdrop backdrop() {
        return backdrop;
    }

    /**
     * Replaces what is drawn behind the tiles. The renderer does not dispose of it.
     *
     * @since 0.2.0
     */
    public void setBackdrop(Backdrop other) {
        backdrop = other;
    }

    /**
     * Whether the back wall of a cave fades away from the rock, so that the backdrop shows underground too. Walls that were
     * built, such as a dungeon's, never fade. It is off at first.
     *
     * @since 0.2.0
     */
    public void setCaveWallsFaded(boolean faded) {
        wallsFade = faded;
    }

    /**
     * The light where no other reaches, which all other light adds to. It is the dark grey {@code #262626} at first. The
     * colour is copied, and its alpha is ignored.
     *
     * @since 0.2.0
     */
    public void setAmbientLight(Color colour) {
        lighting.setAmbient(Color.rgb888(colour));
    }

    /** Puts the lamp, such as a player carries, at a point. */
    public void setLamp(float x, float y) {
        lighting.setLamp(x, y);
    }

    /**
     * Adds a light at a point, until it is removed. There may be any number, and those out of view cost next to nothing.
     *
     * @param radius how many tiles it reaches through air, up to 64
     * @param colour is copied; its alpha is the light's strength
     * @since 0.2.0
     */
    public Light addLight(float x, float y, float radius, Color colour) {
        return new Light(lighting, x, y, radius, colour);
    }

    /**
     * The light on any tile, in view or not: daylight, glowing tiles, the lamp and the added lights, but not the glow of a
     * backdrop through faded walls. It is what the tile's art is multiplied by, from the ambient light to white.
     *
     * @return {@code into}
     * @since 0.2.0
     */
    public Color lightAt(int x, int y, Color into) {
        return into.set(lighting.at(world, x, y, seen));
    }

    /** Leaves only daylight and glowing tiles, as at first. */
    public void removeLamp() {
        setLamp(Float.NaN, Float.NaN);
    }

    /**
     * Whether any of the art is animated, so that a host that draws only on demand knows to keep drawing.
     *
     * @since 0.2.0
     */
    public boolean isAnimated() {
        return painter.isAnimated();
    }

    /**
     * Shows animations as they are so many seconds after their start, until this is called again: for a game that can
     * be paused. With NaN, as at first, they follow the real clock.
     *
     * @since 0.2.0
     */
    public void setAnimationTime(double seconds) {
        animationSeconds = seconds;
    }

    /** A picture of a tile on its own, as for a hotbar. It is valid until the art is loaded again or disposed of. */
    public TextureRegion icon(int tileId) {
        if (tileId == 0) throw new IllegalArgumentException("the empty tile has no picture");
        return atlas.region(atlas.frames().icon(tileId));
    }

    /** Draws the world as an updated camera sees it. Nothing is drawn outside the world. */
    public void render(OrthographicCamera camera) {
        render(camera, unused -> {});
    }

    /** Also lets {@code actors} draw, in the camera's units, in front of plants, behind liquids and blocks, and under the light. */
    public void render(OrthographicCamera camera, Consumer<Batch> actors) {
        setView(camera);
        if (seen == null) return;
        batch.setProjectionMatrix(camera.combined);
        hostState.save();
        batch.begin();
        try {
            resetBatch();
            draw(batch, RenderLayer.BACKDROP);
            draw(batch, RenderLayer.WALLS);
            draw(batch, RenderLayer.DECOR);
            actors.accept(batch);
            resetBatch();
            draw(batch, RenderLayer.LIQUIDS);
            draw(batch, RenderLayer.BLOCKS);
            draw(batch, RenderLayer.LIGHT);
        } finally {
            if (batch.isDrawing()) batch.end();
            hostState.restore();
        }
    }

    /** Undoes whatever the host's actors set. */
    private void resetBatch() {
        batch.setColor(Color.WHITE);
        BatchState.blendNormally(batch);
    }

    /**
     * Chooses what {@link #draw} draws. Call it in each frame, after the camera has been updated.
     *
     * @since 0.2.0
     */
    public void setView(OrthographicCamera camera) {
        float width = camera.viewportWidth * camera.zoom / unitsPerTile;
        float height = camera.viewportHeight * camera.zoom / unitsPerTile;
        // The box round a camera that may be rotated.
        float cos = Math.abs(camera.up.y);
        float sin = Math.abs(camera.up.x);
        view.setSize(width * cos + height * sin, height * cos + width * sin)
                .setCenter(camera.position.x / unitsPerTile, camera.position.y / unitsPerTile);
        area.setPosition(Math.max(0, view.x), Math.max(0, view.y));
        area.setSize(
                Math.min((float) world.width(), view.x + view.width) - area.x,
                Math.min((float) world.height(), view.y + view.height) - area.y);
        seen = null;
        if (!(area.width > 0 && area.height > 0)) return;
        int x0 = (int) area.x;
        int y0 = (int) area.y;
        int x1 = Math.min(world.width(), (int) (area.x + area.width) + 1);
        int y1 = Math.min(world.height(), (int) (area.y + area.height) + 1);
        seen = new TileRect(x0, y0, x1 - x0, y1 - y0);
        painter.setTime(
                Double.isNaN(animationSeconds)
                        ? TimeUtils.nanosToMillis(TimeUtils.timeSinceNanos(madeAt))
                        : Math.round(animationSeconds * 1000));
        caveGlow = 0;
        if (skyShown && wallsFade) fade.compute(world, x0, y0, x1, y1);
        else fade.clear();
    }

    /**
     * Draws one layer of {@linkplain #setView the view} into a batch that has begun, with its projection, transform and
     * shader. Its colour tints the tiles. The batch is left as it was. A backdrop or light that is switched off draws nothing.
     *
     * <pre>{@code
     * renderer.setView(camera);
     * batch.begin();
     * for (RenderLayer layer : RenderLayer.values()) {
     *     renderer.draw(batch, layer);
     *     if (layer == RenderLayer.DECOR) hero.draw(batch);
     * }
     * batch.end();
     * }</pre>
     *
     * @since 0.2.0
     */
    public void draw(Batch into, RenderLayer layer) {
        TileRect tiles = seen;
        if (tiles == null || (layer == RenderLayer.BACKDROP && !skyShown) || (layer == RenderLayer.LIGHT && !lit))
            return;
        batchState.save(into, unitsPerTile);
        try {
            switch (layer) {
                case BACKDROP -> backdrop.draw(into, world, view);
                case WALLS -> drawTiles(into, TileLayer.WALLS, tiles);
                case DECOR -> drawTiles(into, TileLayer.DECOR, tiles);
                case LIQUIDS -> drawTiles(into, TileLayer.LIQUIDS, tiles);
                case BLOCKS -> drawTiles(into, TileLayer.BLOCKS, tiles);
                case LIGHT -> drawLight(into, tiles);
            }
        } finally {
            batchState.restore(into);
        }
    }

    private void drawScenery(Batch into, World shown, Rectangle inView) {
        scenery.draw(into, shown, inView, area, fade);
        caveGlow = scenery.caveLight();
    }

    private void drawTiles(Batch into, TileLayer layer, TileRect tiles) {
        for (int y = tiles.y(); y < tiles.top(); y++) {
            for (int x = tiles.x(); x < tiles.right(); x++) {
                int gid = layer == TileLayer.LIQUIDS && world.isSolid(x, y)
                        ? liquidBehindBlock(x, y)
                        : chooser.gidAt(world, layer, x, y);
                if (gid == 0) continue;
                if (layer == TileLayer.WALLS) painter.drawWall(into, gid, x, y, fade);
                else painter.draw(into, gid, x, y);
            }
        }
    }

    /** Blocks have rounded corners, and the liquid beside one must fill them. */
    private int liquidBehindBlock(int x, int y) {
        int gid = chooser.gidAt(world, TileLayer.LIQUIDS, x - 1, y);
        return gid != 0 ? gid : chooser.gidAt(world, TileLayer.LIQUIDS, x + 1, y);
    }

    private void drawLight(Batch into, TileRect tiles) {
        LightMap light = lighting.over(world, tiles, fade, caveGlow);
        into.setColor(Color.WHITE);
        into.setBlendFunction(GL20.GL_DST_COLOR, GL20.GL_ZERO);
        shade.paint(light.columns(), light.rows(), light::colour);
        shade.draw(
                into,
                area,
                new Rectangle(
                        (float) light.left(), (float) light.bottom(), (float) (light.columns() * light.cell()), (float)
                                (light.rows() * light.cell())));
    }

    @Override
    public void dispose() {
        lighting.dispose();
        batch.dispose();
        scenery.dispose();
        shade.dispose();
        atlas.dispose();
    }
}

package dev.worldsketch.gdx.internal.backdrop;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import dev.worldsketch.gdx.internal.backdrop.Scene.Fit;
import dev.worldsketch.gdx.internal.backdrop.Scene.Layer;
import dev.worldsketch.gdx.internal.backdrop.Scene.Level;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.graphics.WallFade;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a pack's backdrops with parallax: the surface's behind open air, and the caves' behind walls that fade. */
public final class Scenery implements Disposable {
    /** The pictures keep their size on screen; a view of any shape holds this many of their pixels. */
    private static final float VIEW_PIXELS = 640 * 360;

    /** However far the camera is from the horizon, layers move as if it were at most this many views away. */
    private static final float MOST_RISE = 1.1f;

    /** Shifts each layer sideways from the one behind it, in pixels, so that two of one shape do not line up. */
    private static final float STAGGER = 173;

    /** How much a scene is veiled in its bottom colour, so that the tiles in front of it stand out. */
    private static final float HAZE = 0.3f;

    private static final int SHADES = 64;
    /** A scene with less weight than this could not change a pixel. */
    private static final float UNSEEN = 1 / 256f;

    private final PackScenes scenes;
    private final SceneBlend blend = new SceneBlend();
    private @Nullable PixelTexture gradient;
    /** The rectangles to fill, each as left, bottom, right and top. */
    private final FloatArray patches = new FloatArray();

    private final Color tint = new Color();
    private int caveLight;

    /** @throws dev.worldsketch.BadInputException naming the first fault in the pack's backdrops */
    public Scenery(Pack pack) {
        Problems problems = new Problems();
        scenes = new PackScenes(pack, problems);
        problems.throwIfErrors();
    }

    /** How the scenes that were last drawn light the open parts of caves, as 0xRRGGBB. */
    public int caveLight() {
        return caveLight;
    }

    /** Fills what can be seen of {@code area}, which is the part of the camera's {@code view} inside the world. */
    public void draw(Batch batch, World world, Rectangle view, Rectangle area, WallFade fade) {
        blend.compute(world, view.x + view.width / 2, view.y + view.height / 2);
        findSky(world, area);
        drawScenes(batch, world, view, false);
        findCaves(area, fade);
        caveLight = drawScenes(batch, world, view, true);
    }

    /** All of the area above its lowest tile with no wall, and a tile more for walls with ragged edges. */
    private void findSky(World world, Rectangle area) {
        patches.clear();
        float right = area.x + area.width;
        float top = area.y + area.height;
        for (int y = (int) area.y - 1; y <= top + 1; y++) {
            for (int x = (int) area.x - 1; x <= right + 1; x++) {
                if (!world.contains(x, y) || world.tileId(TileLayer.WALLS, x, y) != 0) continue;
                patches.add(area.x, Math.max(area.y, y - 1f), right, top);
                return;
            }
        }
    }

    private void findCaves(Rectangle area, WallFade fade) {
        patches.clear();
        float right = area.x + area.width;
        float top = area.y + area.height;
        for (int y = (int) area.y; y < top; y++) {
            for (int x = (int) area.x; x < right; x++) {
                int start = x;
                while (x < right && fade.fades(x, y)) x++;
                if (x == start) continue;
                patches.add(Math.max(area.x, (float) start), Math.max(area.y, (float) y));
                patches.add(Math.min(right, (float) x), Math.min(top, y + 1f));
            }
        }
    }

    /** Lays each scene over those before it, by its share of their weight so far. Returns their mixed light. */
    private int drawScenes(Batch batch, World world, Rectangle view, boolean behindWalls) {
        List<Biome> biomes = world.legend().biomes();
        float drawn = 0;
        int light = 0;
        for (int biome = 0; biome < biomes.size(); biome++) {
            for (Level level : Level.values()) {
                // Squared, so that a sliver of another biome hardly shows.
                float weight = (float) Math.pow(blend.weight(biome, level, behindWalls), 2);
                if (weight < UNSEEN) continue;
                drawn += weight;
                Scene scene = scenes.of(biomes.get(biome)).get(level.ordinal());
                light = MapColours.mix(light, scene.light(), Math.round(256 * weight / drawn));
                if (patches.notEmpty()) drawScene(batch, scene, weight / drawn, view, horizonOf(world));
            }
        }
        return light;
    }

    private static float horizonOf(World world) {
        List<WorldObject> spawns = world.objectsOfType(WorldObject.SPAWN);
        return spawns.isEmpty() ? world.height() * 0.75f : (float) spawns.get(0).y();
    }

    private void drawScene(Batch batch, Scene scene, float opacity, Rectangle view, float horizon) {
        float viewTop = view.y + view.height;
        setTint(batch, scene.bottom(), opacity);
        fill(batch, gradient(), view.y, viewTop, 0, 0, 1, 0);
        setTint(batch, scene.top(), opacity);
        fill(batch, gradient(), view.y, viewTop, 0, 0, -view.y / view.height, 1 / view.height);
        float pixel = (float) Math.sqrt(view.area() / VIEW_PIXELS);
        float middle = view.y + view.height / 2;
        float reach = MOST_RISE * view.height;
        float rise = reach * (float) Math.tanh((horizon - middle) / reach);
        float stagger = 0;
        for (Layer layer : scene.layers()) {
            Texture texture = layer.picture().texture();
            float width = layer.picture().width() * pixel;
            float height = layer.picture().height() * pixel;
            float origin = view.x * (1 - layer.parallax()) - stagger * pixel;
            float u = (view.x - origin) / width % 1 - view.x / width;
            stagger += STAGGER;
            setTint(batch, layer.colour(), opacity);
            if (layer.fit() == Fit.TILED) {
                float v =
                        (-view.y * layer.parallax() + (layer.lift() + stagger) * pixel) / height % 1 + view.y / height;
                fill(batch, texture, view.y, viewTop, u, 1 / width, v, -1 / height);
                continue;
            }
            // Half a pixel is left off each edge, where the texture would wrap round to the other.
            float foot = middle + rise * layer.parallax() + layer.lift() * pixel;
            float edge = pixel / 2;
            fill(batch, texture, foot + edge, foot + height - edge, u, 1 / width, 1 + foot / height, -1 / height);
            if (layer.fit() == Fit.GROUND)
                fill(batch, texture, view.y, foot + edge, u, 1 / width, 1 - edge / height, 0);
        }
        setTint(batch, scene.bottom(), opacity * HAZE);
        fill(batch, gradient(), view.y, viewTop, 0, 0, 1 + view.y / view.height + HAZE, -1 / view.height);
    }

    /** White, and ever more opaque upwards from a third of its height. It is made when first drawn, as the layers are. */
    private Texture gradient() {
        if (gradient == null) {
            gradient = new PixelTexture(Texture.TextureFilter.Linear);
            gradient.paint(1, SHADES, (x, y) -> 0xFFFFFF00 | Math.max(0, 3 * y - SHADES + 1) * 0xFF / (2 * SHADES - 2));
        }
        return gradient.texture();
    }

    private void setTint(Batch batch, int colour, float opacity) {
        tint.set(colour << 8).a = opacity;
        batch.setColor(tint);
    }

    /** Draws the patches between two heights. The texture coordinates of a point are (u + du x, v + dv y). */
    private void fill(Batch batch, Texture texture, float from, float to, float u, float du, float v, float dv) {
        for (int patch = 0; patch < patches.size; patch += 4) {
            float left = patches.get(patch);
            float bottom = Math.max(from, patches.get(patch + 1));
            float right = patches.get(patch + 2);
            float top = Math.min(to, patches.get(patch + 3));
            if (top <= bottom) continue;
            batch.draw(
                    texture,
                    left,
                    bottom,
                    right - left,
                    top - bottom,
                    u + du * left,
                    v + dv * bottom,
                    u + du * right,
                    v + dv * top);
        }
    }

    @Override
    public void dispose() {
        if (gradient != null) gradient.dispose();
        scenes.dispose();
    }
}

package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.OrderedSet;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import org.jspecify.annotations.Nullable;

/** The host's lights, and the light that they and the world make: over the view, and at any tile that is asked about. */
public final class Lighting implements Disposable {
    /** Tiles round one that is asked about out of view, which are lit with it in case they are asked about next. */
    private static final int PROBE_MARGIN = 8;

    private final OrderedSet<PointLight> lights = new OrderedSet<>();
    private final LightMap shown = new LightMap();
    private final LightMap probe = new LightMap();
    private final World.Listener listener = (layer, x, y) -> changed();
    private @Nullable World watched;
    private @Nullable TileRect probed;
    private float lampX = Float.NaN;
    private float lampY = Float.NaN;

    public void add(PointLight light) {
        lights.add(light);
        changed();
    }

    public void remove(PointLight light) {
        lights.remove(light);
        changed();
    }

    /** A lamp at NaN is no lamp. */
    public void setLamp(float x, float y) {
        lampX = x;
        lampY = y;
        changed();
    }

    /** The light where no other reaches, as 0xRRGGBB. */
    public void setAmbient(int rgb) {
        shown.setAmbient(rgb);
        probe.setAmbient(rgb);
    }

    /** Forgets the answers so far. */
    public void changed() {
        probed = null;
    }

    /** Lights the tiles in view. The result is valid until the next call. */
    public LightMap over(World world, TileRect view, WallFade fade, int caveColour) {
        shown.setCaveGlow(fade, caveColour);
        compute(shown, world, view);
        return shown;
    }

    /**
     * The light on a tile as 0xRRGGBBAA, with none of the backdrop's glow. All of the view is lit at once, so that asking about
     * many tiles in it costs no more than asking about one.
     */
    public int at(World world, int x, int y, @Nullable TileRect view) {
        if (!world.equals(watched)) {
            dispose();
            world.addListener(listener);
            watched = world;
        }
        if (probed == null || !probed.contains(x, y)) {
            int side = 2 * PROBE_MARGIN + 1;
            probed = view != null && view.contains(x, y) && LightMap.cellFor(view.width(), view.height()) == 1
                    ? view
                    : new TileRect(x - PROBE_MARGIN, y - PROBE_MARGIN, side, side);
            compute(probe, world, probed);
        }
        return probe.colour(x - probe.left(), y - probe.bottom());
    }

    private void compute(LightMap map, World world, TileRect area) {
        map.compute(world, area.x(), area.y(), area.right(), area.top(), lampX, lampY);
        for (PointLight light : lights) map.add(world, light);
    }

    /** Stops listening to the world. */
    @Override
    public void dispose() {
        if (watched != null) watched.removeListener(listener);
        watched = null;
        changed();
    }
}

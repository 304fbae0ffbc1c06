package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.worldsketch.world.World;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Trails the player smoothly, stays inside the world, and keeps to whole pixels so that the art does not shimmer. */
final class FollowCamera {
    /** The zoom levels in pixels a tile, before they are fitted to the art and the screen. */
    private static final int[] NOMINAL_LEVELS = {8, 16, 32, 48, 64};

    /** Play starts at the art's own size, within these bounds. */
    private static final int LEAST_FIRST_LEVEL = 16;

    private static final int MOST_FIRST_LEVEL = 32;

    private static final float STIFFNESS = 10;
    /** A player farther off than this has been moved, and the camera cuts to them. */
    private static final float CUT_DISTANCE = 30;

    final OrthographicCamera camera = new OrthographicCamera();

    private final Vector2 centre = new Vector2(-CUT_DISTANCE, -CUT_DISTANCE);
    private final Vector3 point = new Vector3();
    private final double[] levels;
    private int zoom;

    FollowCamera(int tileSize) {
        levels = DoubleStream.concat(
                        IntStream.of(NOMINAL_LEVELS).mapToDouble(pixels -> crispLevel(pixels, tileSize)),
                        DoubleStream.of(tileSize))
                .distinct()
                .sorted()
                .toArray();
        int first = MathUtils.clamp(tileSize / screenScale(), LEAST_FIRST_LEVEL, MOST_FIRST_LEVEL);
        zoom = Arrays.binarySearch(levels, crispLevel(first, tileSize));
        if (zoom < 0) zoom = -zoom - 1;
    }

    /** The nearest size at which the art's pixels are all alike: a multiple of its own, or a half, a quarter... */
    private static double crispLevel(int pixels, int tileSize) {
        double scale = (double) pixels / tileSize;
        return tileSize * (scale >= 1 ? Math.round(scale) : Math.pow(2, Math.rint(Math.log(scale) / Math.log(2))));
    }

    /** Larger windows show the same view in larger pixels. */
    private static int screenScale() {
        return Math.max(1, (Math.min(Gdx.graphics.getWidth(), Gdx.graphics.getHeight()) + 400) / 700);
    }

    void zoomBy(int steps) {
        zoom = MathUtils.clamp(zoom + steps, 0, levels.length - 1);
    }

    void follow(float x, float y, World world, float seconds) {
        float share = centre.dst(x, y) > CUT_DISTANCE ? 1 : 1 - (float) Math.exp(-STIFFNESS * seconds);
        centre.add((x - centre.x) * share, (y - centre.y) * share);
        float pixels = (float) (levels[zoom] * screenScale());
        camera.viewportWidth = Gdx.graphics.getWidth() / pixels;
        camera.viewportHeight = Gdx.graphics.getHeight() / pixels;
        camera.position.set(
                inside(centre.x, camera.viewportWidth, world.width(), pixels),
                inside(centre.y, camera.viewportHeight, world.height(), pixels),
                0);
        camera.update();
    }

    private static float inside(float middle, float view, int length, float pixels) {
        float edge = view >= length ? (length - view) / 2 : MathUtils.clamp(middle - view / 2, 0, length - view);
        return Math.round(edge * pixels) / pixels + view / 2;
    }

    GridPoint2 tileAt(int screenX, int screenY) {
        camera.unproject(point.set((float) screenX, (float) screenY, 0));
        return new GridPoint2((int) Math.floor(point.x), (int) Math.floor(point.y));
    }

    void outline(Pen pen, GridPoint2 tile, int colour) {
        float side = pen.width / camera.viewportWidth;
        pen.frame(
                pen.width / 2 + (tile.x - camera.position.x) * side + 1,
                pen.height / 2 + (tile.y - camera.position.y) * side + 1,
                side - 2,
                side - 2,
                colour);
    }
}

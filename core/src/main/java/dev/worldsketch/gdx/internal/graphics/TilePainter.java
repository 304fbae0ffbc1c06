package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.Tilesets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws an atlas's frames one unit large, flipped and animated as Tiled does. */
public final class TilePainter {
    private static final int CORNERS = 4;
    private static final int FLOATS_PER_CORNER = 5;

    /** The steps name tiles of the set that starts at the frame {@code first}. */
    private record Animation(int frame, int first, List<Tileset.Frame> steps, long milliseconds) {}

    private final Atlas atlas;
    private final List<Animation> animations = new ArrayList<>();

    /** What each frame shows at the moment. */
    private final TextureRegion[] shown;

    private final float[] colours = new float[CORNERS];
    private final float[] vertices = new float[CORNERS * FLOATS_PER_CORNER];

    public TilePainter(Atlas atlas) {
        this.atlas = atlas;
        Frames frames = atlas.frames();
        shown = new TextureRegion[frames.count()];
        for (FrameSet set : frames.sets()) {
            for (int frame = set.first(); frame < set.first() + set.count(); frame++) {
                if (frames.ownerOf(frame) == 0) continue;
                shown[frame] = atlas.region(frame);
                List<Tileset.Frame> steps = frames.animationOf(set, frame);
                if (steps.isEmpty()) continue;
                long length =
                        steps.stream().mapToLong(Tileset.Frame::milliseconds).sum();
                animations.add(new Animation(frame, set.first(), steps, length));
            }
        }
    }

    public boolean isAnimated() {
        return !animations.isEmpty();
    }

    /** Moves every animation to a moment. All start together at 0, and loop. */
    public void setTime(long milliseconds) {
        for (Animation animation : animations) {
            long left = Math.floorMod(milliseconds, animation.milliseconds);
            for (Tileset.Frame step : animation.steps) {
                shown[animation.frame] = atlas.region(animation.first + step.tile());
                left -= step.milliseconds();
                if (left < 0) break;
            }
        }
    }

    /** Draws what {@link TileChooser#gidAt} gave, which is not 0. */
    public void draw(Batch batch, int gid, int x, int y) {
        TextureRegion region = shown[TileChooser.frameOf(gid)];
        if ((gid & Tilesets.FLIPS) == 0) {
            batch.draw(region, (float) x, (float) y, 1, 1);
            return;
        }
        Arrays.fill(colours, batch.getPackedColor());
        drawCorners(batch, gid, x, y);
    }

    /** The same for a wall, which is as translucent at each corner as the fade says. */
    public void drawWall(Batch batch, int gid, int x, int y, WallFade fade) {
        if (!fade.fades(x, y)) {
            draw(batch, gid, x, y);
            return;
        }
        Color tint = batch.getColor();
        float seen = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
            float opacity = 1 - fade.openness(isRight(corner) ? x + 1 : x, isTop(corner) ? y + 1 : y);
            colours[corner] = Color.toFloatBits(tint.r, tint.g, tint.b, tint.a * opacity);
            seen += opacity;
        }
        if (seen > 0) drawCorners(batch, gid, x, y);
    }

    private static boolean isRight(int corner) {
        return corner >= 2;
    }

    private static boolean isTop(int corner) {
        return corner == 1 || corner == 2;
    }

    private void drawCorners(Batch batch, int gid, int x, int y) {
        TextureRegion region = shown[TileChooser.frameOf(gid)];
        // A batch takes the corners clockwise from the bottom left.
        for (int corner = 0; corner < CORNERS; corner++) {
            boolean right = isRight(corner);
            boolean top = isTop(corner);
            boolean fromRight = right != ((gid & Tilesets.FLIP_X) != 0);
            boolean fromBottom = top == ((gid & Tilesets.FLIP_Y) != 0);
            boolean swapped = (gid & Tilesets.FLIP_DIAGONAL) != 0;
            int at = corner * FLOATS_PER_CORNER;
            vertices[at] = (float) (right ? x + 1 : x);
            vertices[at + 1] = (float) (top ? y + 1 : y);
            vertices[at + 2] = colours[corner];
            vertices[at + 3] = (swapped ? fromBottom : fromRight) ? region.getU2() : region.getU();
            vertices[at + 4] = (swapped ? fromRight : fromBottom) ? region.getV2() : region.getV();
        }
        batch.draw(region.getTexture(), vertices, 0, vertices.length);
    }
}

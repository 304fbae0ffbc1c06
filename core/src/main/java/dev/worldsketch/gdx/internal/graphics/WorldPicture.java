package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws parts of worlds with their pack's art, at any number of pixels a tile, with no window. */
public final class WorldPicture {
    private static final List<TileLayer> BACK_TO_FRONT =
            List.of(TileLayer.WALLS, TileLayer.DECOR, TileLayer.LIQUIDS, TileLayer.BLOCKS);

    private final Frames frames;
    private final TileChooser chooser;
    private final FramePixels pixels;
    private final int zoom;
    /** The frames met so far by global id, scaled and flipped. */
    private final Map<Integer, int[]> scaled = new HashMap<>();

    public WorldPicture(Pack pack, int zoom) {
        this.zoom = zoom;
        frames = new Frames(pack.legend(), pack);
        chooser = new TileChooser(frames);
        pixels = new FramePixels(frames);
    }

    /** Fills a row of pixels, counted from the bottom of the area, with 0xRRGGBBAA from an offset on. */
    public void row(World world, TileRect area, int pixelRow, int[] into, int offset) {
        int y = area.y() + pixelRow / zoom;
        int first = (zoom - 1 - pixelRow % zoom) * zoom;
        int sky = MapColours.sky(y, world.height());
        for (int x = area.x(), at = offset; x < area.right(); x++, at += zoom) {
            Arrays.fill(into, at, at + zoom, sky);
            for (TileLayer layer : BACK_TO_FRONT) {
                int gid = chooser.gidAt(world, layer, x, y);
                if (gid == 0) continue;
                int[] art = scaled.computeIfAbsent(gid, this::pixelsOf);
                for (int i = 0; i < zoom; i++) {
                    int alpha = art[first + i] & 0xFF;
                    into[at + i] = MapColours.mix(into[at + i], art[first + i] >>> 8, alpha + (alpha >> 7));
                }
            }
            for (int i = at; i < at + zoom; i++) into[i] = into[i] << 8 | 0xFF;
        }
    }

    /** A global id's top three bits flip the frame across, up and down, and along its diagonal. */
    private int[] pixelsOf(int gid) {
        int frame = TileChooser.frameOf(gid);
        FrameSet owner = frames.sets().stream()
                .filter(set -> frame >= set.first() && frame < set.first() + set.count())
                .findFirst()
                .orElseThrow();
        int[] upright = pixels.of(owner, frame, zoom);
        int[] flipped = new int[upright.length];
        Arrays.setAll(flipped, pixel -> {
            int x = gid >>> 31 == 0 ? pixel % zoom : zoom - 1 - pixel % zoom;
            int y = (gid >>> 30 & 1) == 0 ? pixel / zoom : zoom - 1 - pixel / zoom;
            return (gid >>> 29 & 1) == 0 ? upright[y * zoom + x] : upright[x * zoom + y];
        });
        return flipped;
    }
}

package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.internal.pack.Art;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import java.util.Optional;
import java.util.function.Function;

/** A tile's art in its own colour, whether it was drawn for that tile or borrowed from another. */
public final class TileArt {
    public static final int TILE = 16;
    private static final int JOINED_WIDTH = 256;
    private static final int MAX_HEIGHT = 1024;

    /** Whether the art has a column for each way of joining its neighbours, and its number of rows. */
    public record Layout(boolean autotiled, int variants) {}

    private TileArt() {}

    /** The caller disposes of it. */
    public static Optional<Pixmap> of(Pack pack, Tile tile) {
        return read(pack, tile, art -> load(art, tile));
    }

    /** Reads only the picture's header. A tile with no art has one frame. */
    public static Layout layoutOf(Pack pack, Tile tile) {
        return read(pack, tile, art -> checkedHeader(art, tile))
                .map(size -> new Layout(size.width() > TILE, (int) size.height() / TILE))
                .orElse(new Layout(false, 1));
    }

    private static <T> Optional<T> read(Pack pack, Tile tile, Function<Art, T> reader) {
        return pack.internals(PackData.class).art(tile.name()).map(art -> {
            try {
                return reader.apply(art);
            } catch (BadInputException bad) {
                throw bad.in(art.file());
            }
        });
    }

    private static PictureHeader checkedHeader(Art art, Tile tile) {
        PictureHeader size = PictureHeader.of(art.picture().array());
        if ((size.width() != TILE && size.width() != JOINED_WIDTH)
                || size.height() % TILE != 0
                || size.height() < TILE
                || size.height() > MAX_HEIGHT) {
            throw new BadInputException("the art of '" + tile.name() + "' is " + size.width() + "x" + size.height()
                    + "; make it 16 or 256 pixels wide, and a multiple of 16 high up to " + MAX_HEIGHT);
        }
        return size;
    }

    private static Pixmap load(Art art, Tile tile) {
        checkedHeader(art, tile);
        Pixmap drawn = Pictures.decode(art.picture().array());
        if (art.drawnIn() == tile.colour() && drawn.getFormat() == Pixmap.Format.RGBA8888) return drawn;
        Pixmap result = Pictures.blank(drawn.getWidth(), drawn.getHeight(), Pixmap.Format.RGBA8888);
        for (int y = 0; y < drawn.getHeight(); y++) {
            for (int x = 0; x < drawn.getWidth(); x++) {
                int argb = Pictures.argb(drawn, x, y);
                int rgb = art.drawnIn() == tile.colour() ? argb : recolour(argb, art.drawnIn(), tile.colour());
                result.drawPixel(x, y, rgb << 8 | argb >>> 24);
            }
        }
        drawn.dispose();
        return result;
    }

    /** The new colour, as much darker or lighter as the pixel was than the old one. */
    private static int recolour(int pixel, int from, int to) {
        double light = Rgb.brightness(pixel);
        double usual = Rgb.brightness(from);
        int result = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = to >> shift & 0xFF;
            double shaded = light <= usual ? channel * (light + 1) / (usual + 1) : channel + (light - usual);
            result |= (int) Math.min(255, Math.round(shaded)) << shift;
        }
        return result;
    }
}

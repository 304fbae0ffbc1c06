package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Art;
import dev.worldsketch.internal.pack.TilesetFile;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** Checks and decodes a tile's art, in its own colour whether it was drawn for that tile or borrowed from another. */
public final class TileArt {
    /** The columns of a picture that has one for each way of joining four neighbours. */
    public static final int JOINS = 16;

    private static final int MAX_VARIANTS = 64;

    /** How a tile's own picture is cut: the side of a frame, whether it has {@link #JOINS} columns, and its rows. */
    public record Layout(int side, boolean autotiled, int variants) {
        public int columns() {
            return autotiled ? JOINS : 1;
        }
    }

    private TileArt() {}

    /** A tile's own picture whole, or the {@link #icon} of art in a tile set. The caller disposes of it. */
    public static Optional<Pixmap> of(Pack pack, Tile tile) {
        return pack.internals(PackData.class).tiledArt(tile.name()).isPresent()
                ? Optional.of(icon(pack, tile))
                : pictureOf(pack, tile).map(ArtPicture::toPixmap);
    }

    /** A tile on its own at the pack's tile size, whatever its art is. The caller disposes of it. */
    public static Pixmap icon(Pack pack, Tile tile) {
        int size = pack.tileSize();
        int[] frame = pack.internals(PackData.class)
                .tiledArt(tile.name())
                .map(art -> {
                    Tileset.Image image =
                            art.source().tileset().sourceOf(art.icon()).image();
                    return cut(
                            pictureOf(art.source(), image, art.drawnIn(), tile.colour()),
                            art.source(),
                            art.icon(),
                            size);
                })
                .or(() -> pictureOf(pack, tile).map(picture -> {
                    int side = layoutOf(pack, tile).side;
                    return picture.stretched(0, 0, side, side, size);
                }))
                .orElseGet(() -> plain(tile, size));
        Pixmap icon = Pictures.blank(size, size, Pixmap.Format.RGBA8888);
        Pictures.rgbaOf(icon).put(frame);
        return icon;
    }

    /** The frame of a tile with no art: a square of its colour. */
    public static int[] plain(Tile tile, int side) {
        int[] frame = new int[side * side];
        int rows = tile.kind() == Tile.Kind.PLATFORM ? side / 4 : side;
        Arrays.fill(
                frame,
                0,
                rows * side,
                tile.colour() << 8
                        | (tile.liquid()
                                ? (int) Math.round(0xFF * tile.liquidTraits().opacity())
                                : 0xFF));
        return frame;
    }

    /** Reads only the header of a tile's own picture. A tile with none has one frame. */
    public static Layout layoutOf(Pack pack, Tile tile) {
        return read(pack, tile, art -> checkedLayout(art, tile)).orElse(new Layout(pack.tileSize(), false, 1));
    }

    /** A tile's own picture. */
    public static Optional<ArtPicture> pictureOf(Pack pack, Tile tile) {
        return read(pack, tile, art -> {
            checkedLayout(art, tile);
            return new ArtPicture(art.picture().array(), -1, art.drawnIn(), tile.colour());
        });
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

    private static Layout checkedLayout(Art art, Tile tile) {
        PictureHeader size = PictureHeader.of(art.picture().array());
        for (int side : art.tileSizes()) {
            long rows = size.height() / side;
            boolean autotiled = size.width() == (long) JOINS * side;
            if ((autotiled || size.width() == side) && size.height() % side == 0 && rows >= 1 && rows <= MAX_VARIANTS)
                return new Layout(side, autotiled, (int) rows);
        }
        int side = art.tileSizes().get(0);
        throw new BadInputException("the art of '" + tile.name() + "' is " + size.width() + "x" + size.height()
                + "; make it " + side + " or " + JOINS * side + " pixels wide, and a multiple of " + side
                + " high up to " + MAX_VARIANTS * side + ", or set the pack's 'tileSize'");
    }

    /** One of a tile set's pictures, recoloured if {@code colour} is not {@code drawnIn}. */
    public static ArtPicture pictureOf(TilesetFile source, Tileset.Image image, int drawnIn, int colour) {
        return read(source, image, bytes -> new ArtPicture(bytes, image.transparent(), drawnIn, colour));
    }

    /** Refuses a tile set with a picture of an unknown format or the wrong size, from the headers alone. */
    public static void check(TilesetFile source) {
        for (Tileset.Image image : source.images()) read(source, image, bytes -> bytes);
    }

    private static <T> T read(TilesetFile source, Tileset.Image image, Function<byte[], T> reader) {
        byte[] bytes = source.bytesOf(image);
        try {
            PictureHeader size = PictureHeader.of(bytes);
            // A picture that has grown still holds the tiles where the tile set has them.
            if (size.width() < image.width() || size.height() < image.height()) {
                throw new BadInputException("the picture is " + size.width() + "x" + size.height()
                        + ", but the tile set says " + image.width() + "x" + image.height()
                        + "; open the tile set in Tiled and save it again");
            }
            return reader.apply(bytes);
        } catch (BadInputException bad) {
            throw image.xml().fault((image.path().isEmpty() ? "" : image.path() + ": ") + bad.getMessage());
        }
    }

    /** A tile of a tile set, out of its picture. Those of a sheet are made to fill the square, so that they meet. */
    public static int[] cut(ArtPicture picture, TilesetFile source, int id, int side) {
        Tileset.Source part = source.tileset().sourceOf(id);
        return source.tileset().sheet() != null
                ? picture.stretched(part.x(), part.y(), part.width(), part.height(), side)
                : picture.fitted(part.x(), part.y(), part.width(), part.height(), side);
    }
}

package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.gdx.internal.files.ArtPicture;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Cuts frames out of a pack's pictures. It keeps the last picture decoded, so ask for frames in order. */
public final class FramePixels {
    /** One picture of a tile set, in one colouring. A collection has one for each tile. */
    private record TilesetPicture(FrameSet.Embedded embedded, int tile) {}

    private final Frames frames;
    private @Nullable Object decodedKey;
    private Optional<ArtPicture> decoded = Optional.empty();

    public FramePixels(Frames frames) {
        this.frames = frames;
    }

    /** Decodes all of a pack's art, and refuses what cannot be drawn or exported. */
    public static void check(Pack pack) {
        Frames frames = new Frames(pack.legend(), pack);
        FramePixels pixels = new FramePixels(frames);
        for (FrameSet set : frames.sets()) {
            for (int frame = set.first(); frame < set.first() + set.count(); frame++) pixels.of(set, frame, 1);
        }
    }

    /** The least side in pixels from which enlarging by a whole factor gives the frame at the pack's tile size. */
    int leastSide(FrameSet set, int frame) {
        FrameSet.Embedded embedded = set.embedded();
        int side;
        if (embedded == null) {
            side = frames.layoutOf(frames.ownerOf(frame)).side();
        } else {
            Tileset.Source source = embedded.source().tileset().sourceOf(frame - set.first());
            side = source.width() == source.height() ? source.width() : frames.tileSize();
        }
        return frames.tileSize() % side == 0 ? side : frames.tileSize();
    }

    /** A frame scaled to a square, as 0xRRGGBBAA in rows from the top. A gap in a collection's ids is blank. */
    int[] of(FrameSet set, int frame, int side) {
        FrameSet.Embedded embedded = set.embedded();
        return embedded == null ? ofOwnPicture(frame, side) : ofTileset(embedded, frame - set.first(), side);
    }

    private int[] ofOwnPicture(int frame, int side) {
        int id = frames.ownerOf(frame);
        Tile tile = frames.tile(id);
        TileArt.Layout layout = frames.layoutOf(id);
        int index = frame - frames.first(id);
        int drawn = layout.side();
        return decode(id, () -> TileArt.pictureOf(frames.pack(), tile))
                .map(picture -> picture.stretched(
                        index % layout.columns() * drawn, index / layout.columns() * drawn, drawn, drawn, side))
                .orElseGet(() -> TileArt.plain(tile, side));
    }

    private int[] ofTileset(FrameSet.Embedded embedded, int id, int side) {
        Tileset tileset = embedded.source().tileset();
        if (!tileset.has(id)) return new int[side * side];
        Optional<ArtPicture> picture = decode(
                new TilesetPicture(embedded, tileset.sheet() == null ? id : 0),
                () -> Optional.of(TileArt.pictureOf(
                        embedded.source(), tileset.sourceOf(id).image(), embedded.drawnIn(), embedded.colour())));
        return TileArt.cut(picture.orElseThrow(), embedded.source(), id, side);
    }

    private Optional<ArtPicture> decode(Object key, Supplier<Optional<ArtPicture>> decoder) {
        if (!key.equals(decodedKey)) {
            decoded = decoder.get();
            decodedKey = key;
        }
        return decoded;
    }
}

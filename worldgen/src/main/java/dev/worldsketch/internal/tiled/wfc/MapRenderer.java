package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.XmlElement;
import dev.worldsketch.internal.tiled.Flips;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.Tilesets;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Draws a map's tile layers as Tiled does. An animated tile is drawn as its own picture. */
public final class MapRenderer {
    private static final long MAX_PIXELS = 8192 * 8192;

    private final TiledReader reader;
    private final Function<byte[], Bitmap> decoder;
    private final IdentityHashMap<Tileset.Image, Bitmap> images = new IdentityHashMap<>();

    /** A tile's picture, and where its bottom left lies from its cell's, with y up. */
    private record Sprite(Bitmap picture, int dx, int dy) {}

    /** @param decoder gives a picture file's pixels as 0xAARRGGBB */
    public MapRenderer(TiledReader reader, Function<byte[], Bitmap> decoder) {
        this.reader = reader;
        this.decoder = decoder;
    }

    public static void checkSize(TileMap style, int width, int height) {
        long across = (long) width * style.tileWidth();
        long up = (long) height * style.tileHeight();
        if ((double) across * up > MAX_PIXELS)
            throw new BadInputException("the picture would be " + across + "x" + up
                    + " pixels, more than 8192x8192; choose a smaller size, or write a .tmx");
    }

    public Bitmap render(TileMap map) {
        checkSize(map, map.width(), map.height());
        int width = map.width() * map.tileWidth();
        int[] canvas = new int[width * map.height() * map.tileHeight()];
        Map<Integer, Optional<Sprite>> sprites = new HashMap<>();
        for (TileMap.Layer layer : map.layers()) {
            for (int cell = 0; layer.visible() && cell < layer.gids().length; cell++) {
                int left = cell % map.width() * map.tileWidth() + (int) Math.round(layer.offsetX());
                int bottom =
                        (map.height() - 1 - cell / map.width()) * map.tileHeight() - (int) Math.round(layer.offsetY());
                sprites.computeIfAbsent(
                                layer.gids()[cell],
                                gid -> map.tilesets().cell(gid).map(this::spriteOf))
                        .ifPresent(sprite -> draw(
                                sprite.picture, left + sprite.dx, bottom + sprite.dy, layer.opacity(), canvas, width));
            }
        }
        return Bitmap.of(width, canvas.length / width, canvas);
    }

    /** Reads the picture of every tile that a map has, so that drawing it needs no more files. */
    public void load(TileMap map) {
        map.layers().stream()
                .flatMapToInt(layer -> Arrays.stream(layer.gids()))
                .distinct()
                .forEach(gid -> map.tilesets()
                        .cell(gid)
                        .ifPresent(cell -> images.computeIfAbsent(
                                cell.tileset().sourceOf(cell.id()).image(), this::decode)));
    }

    /** One cell that has a gid for each of a map's layers. */
    public Bitmap render(TileMap style, List<Integer> stack) {
        List<TileMap.Layer> layers = IntStream.range(0, stack.size())
                .mapToObj(layer -> TileMaps.like(style.layers().get(layer), new int[] {stack.get(layer)}))
                .toList();
        return render(TileMaps.like(style, 1, 1, style.tilesets(), layers));
    }

    private Sprite spriteOf(Tilesets.Cell cell) {
        Tileset.Source source = cell.tileset().sourceOf(cell.id());
        Bitmap image = images.computeIfAbsent(source.image(), this::decode);
        // The picture may have shrunk since the tile set was saved.
        int width = Math.min(source.width(), image.width());
        int height = Math.min(source.height(), image.height());
        Bitmap tile = Bitmap.of(width, height, (x, y) -> {
            int column = source.x() + x;
            int row = image.height() - source.y() - height + y;
            int argb = column < image.width() && row >= 0 ? image.at(column, row) : 0;
            return (argb & 0xFFFFFF) == source.image().transparent() ? 0 : argb;
        });
        Optional<XmlElement> offset = cell.tileset().xml().child("tileoffset");
        return new Sprite(Flips.apply(tile, cell.flips()), offsetOf(offset, "x"), -offsetOf(offset, "y"));
    }

    private static int offsetOf(Optional<XmlElement> offset, String axis) {
        String text = offset.map(element -> element.string(axis, "0")).orElse("0");
        return text.matches("-?\\d{1,6}") ? Integer.parseInt(text) : 0;
    }

    private Bitmap decode(Tileset.Image image) {
        byte[] bytes = reader.bytesOf(image);
        try {
            return decoder.apply(bytes);
        } catch (BadInputException bad) {
            throw image.xml().fault(image.path() + ": " + bad.getMessage());
        }
    }

    private static void draw(Bitmap picture, int left, int bottom, double opacity, int[] canvas, int width) {
        int rows = Math.min(picture.height(), canvas.length / width - bottom);
        int columns = Math.min(picture.width(), width - left);
        for (int y = Math.max(0, -bottom); y < rows; y++) {
            for (int x = Math.max(0, -left); x < columns; x++) {
                int at = (bottom + y) * width + left + x;
                canvas[at] = over(picture.at(x, y), opacity, canvas[at]);
            }
        }
    }

    /** Porter and Duff's "over", for colours that are not premultiplied. */
    private static int over(int top, double opacity, int under) {
        double topAlpha = (top >>> 24) * opacity;
        if (topAlpha <= 0) return under;
        if (topAlpha >= 255) return top;
        double underAlpha = (under >>> 24) * (1 - topAlpha / 255);
        int mixed = (int) Math.round(topAlpha + underAlpha) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            double sum = (top >> shift & 255) * topAlpha + (under >> shift & 255) * underAlpha;
            mixed |= (int) Math.round(sum / (topAlpha + underAlpha)) << shift;
        }
        return mixed;
    }
}

package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.tiled.Flips;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.Tilesets;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes maps and layers after the pattern of others. */
final class TileMaps {
    private TileMaps() {}

    /** A map with the tile size and properties of another, and no objects. */
    static TileMap like(TileMap style, int width, int height, Tilesets tilesets, List<TileMap.Layer> layers) {
        return new TileMap(
                style.path(),
                width,
                height,
                style.tileWidth(),
                style.tileHeight(),
                tilesets,
                layers,
                List.of(),
                List.of(),
                style.properties());
    }

    static TileMap.Layer like(TileMap.Layer style, int[] gids) {
        return new TileMap.Layer(
                style.name(),
                gids,
                style.visible(),
                style.opacity(),
                style.offsetX(),
                style.offsetY(),
                style.properties());
    }

    /** A map of one layer and no cells. */
    static TileMap blank(Tileset tileset, String layer) {
        return new TileMap(
                tileset.path(),
                0,
                0,
                tileset.tileWidth(),
                tileset.tileHeight(),
                new Tilesets(List.of(new Tilesets.Entry(1, tileset))),
                List.of(new TileMap.Layer(layer, new int[0], true, 1, 0, 0, CustomProperties.EMPTY)),
                List.of(),
                List.of(),
                CustomProperties.EMPTY);
    }

    /** The first gid of a tile set. Another map may have it embedded or copied, so a like name and shape count too. */
    static OptionalInt firstGid(Tilesets tilesets, Tileset wanted) {
        return Stream.concat(
                        tilesets.entries().stream().filter(entry -> isSameFile(entry.tileset(), wanted)),
                        tilesets.entries().stream().filter(entry -> isCopy(entry.tileset(), wanted)))
                .mapToInt(Tilesets.Entry::firstGid)
                .findFirst();
    }

    private static boolean isSameFile(Tileset one, Tileset other) {
        return one.path().equals(other.path())
                && one.xml().line() == other.xml().line()
                && one.name().equals(other.name());
    }

    private static boolean isCopy(Tileset one, Tileset other) {
        return one.name().equals(other.name())
                && one.idRange() == other.idRange()
                && one.tileWidth() == other.tileWidth()
                && one.tileHeight() == other.tileHeight()
                && pictureName(one).equals(pictureName(other));
    }

    private static String pictureName(Tileset tileset) {
        Tileset.Sheet sheet = tileset.sheet();
        return sheet == null ? "" : sheet.image().path().replaceFirst(".*/", "");
    }

    /** The same tile sets with the same gids, and after them one more unless it is there already. */
    static Tilesets including(Tilesets tilesets, Tileset wanted) {
        if (firstGid(tilesets, wanted).isPresent()) return tilesets;
        int next = tilesets.entries().stream()
                .mapToInt(
                        entry -> entry.firstGid() + Math.max(1, entry.tileset().idRange()))
                .max()
                .orElse(1);
        return new Tilesets(Stream.concat(tilesets.entries().stream(), Stream.of(new Tilesets.Entry(next, wanted)))
                .toList());
    }

    /** A stack as a user knows it from Tiled, such as "tile 4 (H) + tile 17". */
    static String nameOf(List<Integer> stack, Tilesets tilesets) {
        String name = stack.stream()
                .flatMap(gid -> tilesets.cell(gid).stream())
                .map(cell -> (tilesets.entries().size() > 1 ? cell.tileset().name() : "tile") + " " + cell.id()
                        + Flips.suffix(cell.flips()))
                .collect(Collectors.joining(" + "));
        return name.isEmpty() ? "empty" : name;
    }

    /** Adds primes to a name until it differs from those taken, in any letter case, and takes it. */
    static String unique(String name, Set<String> taken) {
        String free = name;
        while (!taken.add(Text.fold(free))) free += "'";
        return free;
    }
}

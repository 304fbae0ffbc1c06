package dev.worldsketch.internal.tiled;

import dev.worldsketch.internal.io.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a tile set's terrains, in today's form and in the two that Tiled wrote before version 1.5. */
final class WangSetReader {
    private static final int MAX_COLOURS = 255;

    /** The parts that an old tile's "terrain" lists: top left, top right, bottom left, bottom right. */
    private static final int[] OLD_CORNERS = {7, 1, 5, 3};

    private WangSetReader() {}

    static List<WangSet> read(XmlElement tileset) {
        List<WangSet> sets = new ArrayList<>();
        tileset.child("terraintypes").ifPresent(types -> sets.add(fromTerrainTypes(types, tileset)));
        for (XmlElement group : tileset.children("wangsets")) {
            for (XmlElement set : group.children("wangset")) sets.add(wangSet(set));
        }
        return List.copyOf(sets);
    }

    private static WangSet wangSet(XmlElement set) {
        // Old files count edge colours and corner colours apart; here the corner colours follow the others.
        List<XmlElement> colours = new ArrayList<>(set.children("wangcolor"));
        colours.addAll(set.children("wangedgecolor"));
        List<XmlElement> oldCorners = set.children("wangcornercolor");
        int cornerOffset = oldCorners.isEmpty() ? 0 : colours.size();
        colours.addAll(oldCorners);
        List<WangSet.WangTile> tiles = new ArrayList<>();
        for (XmlElement tile : set.children("wangtile")) {
            // An old file may list a tile again, flipped. Tiled now ignores those entries too.
            if (tile.flag("hflip", false) || tile.flag("vflip", false) || tile.flag("dflip", false)) continue;
            int[] parts = wangId(tile);
            for (int corner = 1; corner < parts.length; corner += 2) {
                if (parts[corner] > 0) parts[corner] += cornerOffset;
            }
            tiles.add(wangTile(tile, tile.integer("tileid", 0, TilesetReader.MAX_TILE_ID), parts, colours.size()));
        }
        return new WangSet(set.string("name", ""), typeOf(set, tiles), colours(set, colours), List.copyOf(tiles));
    }

    private static int[] wangId(XmlElement tile) {
        String text = tile.required("wangid").trim();
        if (text.matches("0x\\p{XDigit}{1,8}")) {
            long nibbles = Long.parseLong(text.substring(2), 16);
            return IntStream.range(0, WangSet.WangTile.PARTS)
                    .map(part -> (int) (nibbles >> (4 * part)) & 15)
                    .toArray();
        }
        if (!text.matches("\\d{1,3}(\\s*,\\s*\\d{1,3}){7}"))
            throw tile.wrong("wangid", "eight colours with commas between");
        return Stream.of(text.split(",", -1))
                .mapToInt(part -> Integer.parseInt(part.trim()))
                .toArray();
    }

    private static WangSet fromTerrainTypes(XmlElement types, XmlElement tileset) {
        List<XmlElement> colours = types.children("terrain");
        List<WangSet.WangTile> tiles = new ArrayList<>();
        for (XmlElement tile : tileset.children("tile")) {
            if (!tile.has("terrain")) continue;
            String text = tile.required("terrain");
            if (!text.matches("\\d{0,3}(,\\d{0,3}){3}"))
                throw tile.wrong("terrain", "four corners with commas between");
            String[] corners = text.split(",", -1);
            int[] parts = new int[WangSet.WangTile.PARTS];
            for (int corner = 0; corner < corners.length; corner++) {
                if (!corners[corner].isEmpty()) parts[OLD_CORNERS[corner]] = Integer.parseInt(corners[corner]) + 1;
            }
            tiles.add(wangTile(tile, tile.integer("id", 0, TilesetReader.MAX_TILE_ID), parts, colours.size()));
        }
        return new WangSet("Terrains", WangSet.Type.CORNER, colours(types, colours), List.copyOf(tiles));
    }

    private static WangSet.WangTile wangTile(XmlElement element, int id, int[] parts, int colours) {
        for (int colour : parts) {
            if (colour > colours)
                throw element.fault("tile " + id + " uses terrain " + colour + ", but its set has " + colours);
        }
        return new WangSet.WangTile(id, IntStream.of(parts).boxed().toList());
    }

    private static List<WangSet.Colour> colours(XmlElement set, List<XmlElement> colours) {
        if (colours.size() > MAX_COLOURS) throw set.fault("more terrains than the limit of " + MAX_COLOURS);
        return colours.stream()
                .map(colour -> new WangSet.Colour(
                        colour.string("name", ""),
                        PropertyReader.rgb(colour, "color", 0),
                        colour.probability(),
                        PropertyReader.read(colour),
                        colour.integer("tile", -1, TilesetReader.MAX_TILE_ID, -1)))
                .toList();
    }

    private static WangSet.Type typeOf(XmlElement set, List<WangSet.WangTile> tiles) {
        return switch (set.string("type", "")) {
            case "corner" -> WangSet.Type.CORNER;
            case "edge" -> WangSet.Type.EDGE;
            case "mixed" -> WangSet.Type.MIXED;
            case "" ->
                !labels(tiles, 0) ? WangSet.Type.CORNER : labels(tiles, 1) ? WangSet.Type.MIXED : WangSet.Type.EDGE;
            default -> throw set.wrong("type", "corner, edge or mixed");
        };
    }

    /** Whether any tile labels an edge (parity 0) or a corner (parity 1). */
    private static boolean labels(List<WangSet.WangTile> tiles, int parity) {
        return tiles.stream()
                .anyMatch(tile ->
                        IntStream.range(0, 4).anyMatch(side -> tile.colours().get(2 * side + parity) > 0));
    }
}

package dev.worldsketch.desktop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A CSV map and its Wang colours, read with none of the product's code. */
public record PlainTmx(Element root, int width, int height, Map<String, long[]> layers) {
    static final long FLIP_X = 1L << 31;
    static final long FLIP_Y = 1L << 30;
    static final long DIAGONAL = 1L << 29;

    static Element xml(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    public static PlainTmx read(Path file) throws Exception {
        Element root = xml(file);
        Map<String, long[]> layers = new LinkedHashMap<>();
        for (Element layer : all(root, "layer"))
            layers.put(
                    layer.getAttribute("name"),
                    Stream.of(all(layer, "data").get(0).getTextContent().split(","))
                            .mapToLong(gid -> Long.parseLong(gid.strip()))
                            .toArray());
        return new PlainTmx(
                root,
                Integer.parseInt(root.getAttribute("width")),
                Integer.parseInt(root.getAttribute("height")),
                layers);
    }

    public long[] only() {
        if (layers.size() != 1) throw new AssertionError("layers: " + layers.keySet());
        return layers.values().iterator().next();
    }

    /** The gids of every layer in each square of a size. */
    Set<List<Long>> squares(int size, boolean wrap) {
        Set<List<Long>> squares = new HashSet<>();
        for (int cell = 0; cell < width * height; cell++) {
            if (!wrap && (cell % width + size > width || cell / width + size > height)) continue;
            List<Long> square = new ArrayList<>();
            for (long[] gids : layers.values()) {
                for (int at = 0; at < size * size; at++)
                    square.add(gids[(cell / width + at / size) % height * width + (cell % width + at % size) % width]);
            }
            squares.add(square);
        }
        return squares;
    }

    /** Each tile's eight colours in one Wang set of a TSX, by gid from 1. The empty cell has none. */
    static Map<Long, int[]> wangIds(Path tsx, String set) throws Exception {
        Map<Long, int[]> ids = new HashMap<>(Map.of(0L, new int[8]));
        for (Element wangSet : all(xml(tsx), "wangset")) {
            for (Element tile :
                    wangSet.getAttribute("name").equals(set) ? all(wangSet, "wangtile") : List.<Element>of())
                ids.put(
                        Long.parseLong(tile.getAttribute("tileid")) + 1,
                        Stream.of(tile.getAttribute("wangid").split(","))
                                .mapToInt(Integer::parseInt)
                                .toArray());
        }
        return ids;
    }

    /** The colour of a placed tile's part, counted clockwise from the top. Each flip is a reflection of that count. */
    private static int colour(Map<Long, int[]> wangIds, long gid, int part) {
        int source = (gid & FLIP_Y) == 0 ? part : (12 - part) % 8;
        if ((gid & FLIP_X) != 0) source = (8 - source) % 8;
        if ((gid & DIAGONAL) != 0) source = (14 - source) % 8;
        return Objects.requireNonNull(wangIds.get(gid & 0x0FFF_FFFF), "gid " + gid + " is not in the set")[source];
    }

    /** How many pairs of touching edges or corners differ in colour. */
    int mismatches(long[] gids, Map<Long, int[]> wangIds, boolean periodic) {
        int wrong = 0;
        for (int cell = 0; cell < gids.length; cell++) {
            long right = gids[cell / width * width + (cell + 1) % width];
            long below = gids[(cell + width) % gids.length];
            for (int along = 0; along < 3; along++) {
                if ((periodic || cell % width < width - 1)
                        && colour(wangIds, gids[cell], 1 + along) != colour(wangIds, right, 7 - along)) wrong++;
                if ((periodic || cell / width < height - 1)
                        && colour(wangIds, gids[cell], 3 + along) != colour(wangIds, below, (9 - along) % 8)) wrong++;
            }
        }
        return wrong;
    }
}

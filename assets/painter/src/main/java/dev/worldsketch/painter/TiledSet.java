package dev.worldsketch.painter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Collects 32-pixel tiles into a sheet, and writes the TSX file that describes it to Tiled. */
final class TiledSet {
    private static final int COLUMNS = 18;
    private static final int FRAME_MILLISECONDS = 180;

    final String name;
    private final List<Picture> tiles = new ArrayList<>();
    private final Map<Integer, Double> probabilities = new TreeMap<>();
    private final Map<Integer, String> children = new TreeMap<>();
    private final List<Terrain> terrains = new ArrayList<>();

    TiledSet(String name) {
        this.name = name;
    }

    /** Adds a tile and gives its id. Further frames follow it in the sheet, and animate it. */
    int add(Picture... frames) {
        int id = tiles.size();
        tiles.addAll(List.of(frames));
        if (frames.length > 1) {
            StringBuilder animation = new StringBuilder("  <animation>\n");
            for (int frame = id; frame < tiles.size(); frame++) {
                animation.append(format("   <frame tileid=\"%d\" duration=\"%d\"/>\n", frame, FRAME_MILLISECONDS));
            }
            children.put(id, animation + "  </animation>\n");
        }
        return id;
    }

    /** Gives a tile custom properties, each from {@link #property}. */
    void describe(int id, String... properties) {
        children.put(id, element(properties) + children.getOrDefault(id, ""));
    }

    private static String element(String... properties) {
        return "  <properties>\n" + String.join("", properties) + "  </properties>\n";
    }

    static String property(String name, String type, Object value) {
        return format("   <property name=\"%s\" type=\"%s\" value=\"%s\"/>\n", name, type, value);
    }

    /** Starts a blob terrain on a new row, with all 47 cases. */
    Terrain blob(String terrain, Function<Blob, Picture> art) {
        Terrain added = terrain(terrain, true);
        Blob.all().forEach(blob -> added.add(blob, 1, art.apply(blob)));
        return added;
    }

    /** Starts an edge terrain on a new row, with all 16 cases. */
    Terrain edges(String terrain, Function<Blob, Picture> art) {
        Terrain added = terrain(terrain, false);
        Blob.edges().forEach(blob -> added.add(blob, 1, art.apply(blob)));
        return added;
    }

    /** Starts a terrain on a new row, with no cases yet. */
    Terrain terrain(String terrain, boolean withCorners) {
        while (tiles.size() % COLUMNS != 0) {
            tiles.add(new Picture(Inking.SIZE, Inking.SIZE));
        }
        terrains.add(new Terrain(terrain, withCorners));
        return terrains.get(terrains.size() - 1);
    }

    Picture sheet() {
        Picture sheet = new Picture(COLUMNS * Inking.SIZE, rows() * Inking.SIZE);
        for (int id = 0; id < tiles.size(); id++) {
            sheet.draw(tiles.get(id), id % COLUMNS * Inking.SIZE, id / COLUMNS * Inking.SIZE);
        }
        return sheet;
    }

    String tsx() {
        StringBuilder xml = new StringBuilder(
                format("""
                <?xml version="1.0" encoding="UTF-8"?>
                <tileset version="1.8" name="%1$s" tilewidth="%2$d" tileheight="%2$d" tilecount="%3$d" columns="%4$d">
                 <image source="%1$s.png" width="%5$d" height="%6$d"/>
                """, name, Inking.SIZE, rows() * COLUMNS, COLUMNS, COLUMNS * Inking.SIZE, rows() * Inking.SIZE));
        for (int id = 0; id < tiles.size(); id++) {
            String odds = probabilities.containsKey(id) ? " probability=\"" + probabilities.get(id) + "\"" : "";
            if (children.containsKey(id)) {
                xml.append(format(" <tile id=\"%d\"%s>\n%s </tile>\n", id, odds, children.get(id)));
            } else if (!odds.isEmpty()) {
                xml.append(format(" <tile id=\"%d\"%s/>\n", id, odds));
            }
        }
        xml.append(" <wangsets>\n");
        terrains.forEach(terrain -> xml.append(terrain.wangSet()));
        return xml + " </wangsets>\n</tileset>\n";
    }

    private int rows() {
        return (tiles.size() + COLUMNS - 1) / COLUMNS;
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A Wang set of one colour, which lets Tiled's terrain brush paint on empty cells. */
    final class Terrain {
        private final String title;
        private final boolean withCorners;
        private final StringBuilder cases = new StringBuilder();
        private String properties = "";
        private int icon = -1;

        private Terrain(String title, boolean withCorners) {
            this.title = title;
            this.withCorners = withCorners;
        }

        /** Adds a tile for one case. A case with several tiles picks among them by probability. */
        Terrain add(Blob blob, double probability, Picture... frames) {
            int id = TiledSet.this.add(frames);
            if (probability != 1) {
                probabilities.put(id, probability);
            }
            if (icon < 0) {
                icon = id;
            }
            // Tiled keeps no tile without a colour, so pack.json names the one that joins nothing.
            if (blob.mask() != 0) {
                cases.append(format("   <wangtile tileid=\"%d\" wangid=\"%s\"/>\n", id, blob.wangId()));
            }
            return this;
        }

        /** Gives the terrain custom properties, each from {@link #property}. */
        Terrain describe(String... properties) {
            this.properties = element(properties).indent(2);
            return this;
        }

        private String wangSet() {
            return format("""
                      <wangset name="%1$s" type="%2$s" tile="%3$d">
                       <wangcolor name="%1$s" color="#ff2060" tile="%3$d" probability="1">
                    %5$s   </wangcolor>
                    %4$s  </wangset>
                    """, title, withCorners ? "mixed" : "edge", icon, cases, properties);
        }
    }
}

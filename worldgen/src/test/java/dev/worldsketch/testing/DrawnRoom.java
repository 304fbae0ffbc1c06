package dev.worldsketch.testing;

import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A room for tests, drawn as text and saved as a Tiled map. A space is an empty cell, and {@code $} has a chest object. */
public record DrawnRoom(List<String> rows) {
    private static final List<String> TILES =
            List.of("gilt-brick", "panel-wall", "platform", "ladder", "water", "lava", "chest", "torch");
    private static final Map<Character, List<String>> CELLS = Map.of(
            ' ', List.of(),
            '#', List.of("gilt-brick"),
            '.', List.of("panel-wall"),
            '=', List.of("panel-wall", "platform"),
            'H', List.of("ladder", "panel-wall"),
            '~', List.of("water", "panel-wall"),
            '^', List.of("panel-wall", "lava"),
            '*', List.of("panel-wall", "torch"),
            '$', List.of("panel-wall", "chest"));

    /** Doors on all four sides, a pool, lava, a ledge, and empty cells in a corner and inside. */
    public static final DrawnRoom HALL = of("""
               #####H.###########
               #....H...........#
            ####....H...*.......#
            #.......H.......$...#
            #.......H.=########.#
            #.####..H...........#
            #.#  #..H...........#
            #.####..H...........#
            ........H............
            ........H............
            ........H...$........
            ##~~~###H.#####^#####
            ########H.###########
            """);

    public static DrawnRoom of(String drawing) {
        return new DrawnRoom(drawing.lines().toList());
    }

    /** An empty hall of any size, with a chest and a door on each side. */
    public static DrawnRoom box(int width, int height) {
        return new DrawnRoom(IntStream.range(0, height)
                .mapToObj(row -> {
                    if (row == 0 || row == height - 1) return "#".repeat(width);
                    String side = row >= height - 4 ? "." : "#";
                    return side + (row == height - 2 ? "..$" : "...") + ".".repeat(width - 5) + side;
                })
                .toList());
    }

    public int width() {
        return rows.get(0).length();
    }

    public int height() {
        return rows.size();
    }

    /** The map, with tiles of 16 pixels. Each layer holds tiles of several kinds. */
    public String tmx(String moreObjects) {
        StringBuilder xml =
                new StringBuilder("<map orientation='orthogonal' width='" + width() + "' height='" + height()
                        + "' tilewidth='16' tileheight='16'>\n<tileset firstgid='1' name='t' tilewidth='16' tileheight='16'"
                        + " tilecount='9' columns='9'><image source='t.png' width='144' height='16'/>\n");
        for (String tile : TILES)
            xml.append("<tile id='" + TILES.indexOf(tile) + "'><properties><property name='name' value='" + tile
                    + "'/></properties></tile>\n");
        xml.append("</tileset>\n");
        String cells = String.join("", rows);
        for (int layer : new int[] {0, 1}) {
            xml.append("<layer name='Layer " + layer + "' width='" + width() + "' height='" + height()
                    + "'><data encoding='csv'>");
            xml.append(cells.chars()
                    .mapToObj(cell -> CELLS.get((char) cell))
                    .map(tiles -> layer < tiles.size() ? TILES.indexOf(tiles.get(layer)) + 1 + "" : "0")
                    .collect(Collectors.joining(",")));
            xml.append("</data></layer>\n");
        }
        xml.append("<objectgroup name='things'>\n");
        for (int at = cells.indexOf('$'); at >= 0; at = cells.indexOf('$', at + 1))
            xml.append("<object type='chest' x='" + (at % width() * 16 + 8) + "' y='" + (at / width() * 16 + 8)
                    + "'><point/></object>\n");
        return xml + moreObjects + "</objectgroup></map>\n";
    }

    public DrawnRoom mirrored() {
        return new DrawnRoom(rows.stream()
                .map(row -> new StringBuilder(row).reverse().toString())
                .toList());
    }

    /** Each drawn cell whose four layers or chest differ in a world, where the room fills a rectangle. */
    public List<String> differences(World world, TileRect bounds) {
        List<String> differences = new ArrayList<>();
        for (int row = 0; row < height(); row++) {
            for (int column = 0; column < width(); column++) {
                char cell = rows.get(row).charAt(column);
                int x = bounds.x() + column;
                int y = bounds.top() - 1 - row;
                Set<String> found = Stream.of(TileLayer.values())
                        .map(layer -> world.tileAt(layer, x, y).name())
                        .filter(name -> !name.equals("empty"))
                        .collect(Collectors.toSet());
                boolean chest = world.objectsAt(x, y).stream()
                        .anyMatch(object -> object.type().equals("chest"));
                if (cell != ' ' && (!found.equals(Set.copyOf(CELLS.get(cell))) || chest != (cell == '$')))
                    differences.add("'" + cell + "' at " + column + "," + row + " is " + found);
            }
        }
        return differences;
    }
}

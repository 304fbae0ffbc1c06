package dev.worldsketch.gdx.internal.studio.state.workshop;

import dev.worldsketch.board.Example;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sample.Bitmap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A design to start from for each model, made of whatever pack is in use. */
public final class StarterDesigns {
    private static final String CELLAR = """
            ##-|-#############-|-###
            ...|.....##....##..|....
            ...|.....##........|....
            ...|.....##........|....
            ...|..$$.##........|....
            ############-|-#########
            .##..........|.....##...
            .##..........|..........
            .##..........|..........
            .##.$$.......|..........
            ########-|-#############
            ...##....|.......##.....
            .........|.......##.....
            .........|.......##.....
            .........|....$$.##.....
            """;

    /** Rock, a hall, a shaft and a crossing; a vault, a way down, a way up and a dead end. */
    private static final String ATLAS = """
            ##### ##### #.|.# #.|.#
            ##### ..... #.|.# ..|..
            ##### ..... #-|-# ..|..
            ##### ..... #.|.# ..|..
            ##### ##### #.|.# #.|.#
            ##### ##### #.|.# #####
            ..... ..... ..|.. ....#
            ..... ..... ..|.. ....#
            .$$$. ..|.. ..|.. ..$.#
            ##### #.|.# ##### #####
            """;

    private static final List<String> EXAMPLE =
            List.of("1111131", "2625242", "1311131", "2426278", "1313111", "2727252");
    private static final int SIDE = 5;

    private StarterDesigns() {}

    public static Design of(Design.Model model, Legend legend) {
        Map<Integer, String> materials = new LinkedHashMap<>();
        Map<Character, Integer> inks = Map.of(
                '#', ink(legend, "stone-brick", Tile::solid, materials),
                '.', ink(legend, "stone-brick-wall", tile -> tile.kind() == Tile.Kind.WALL, materials),
                '-', ink(legend, "platform", tile -> tile.kind() == Tile.Kind.PLATFORM, materials),
                '|', ink(legend, "rope", Tile::climbable, materials),
                '$', ink(legend, "coins", tile -> tile.kind() == Tile.Kind.DECOR, materials));
        Bitmap text = Bitmap.ofRows(Text.lines(model == Design.Model.OVERLAPPING ? CELLAR : ATLAS.replace(" ", ""))
                .toList());
        Bitmap drawn = Bitmap.of(text.width(), text.height(), (x, y) -> inks.getOrDefault((char) text.at(x, y), 0));
        Bitmap layout = Bitmap.ofRows(EXAMPLE);
        Bitmap sample = model != Design.Model.LEARNED
                ? drawn
                : Bitmap.of(
                        layout.width() * SIDE,
                        layout.height() * SIDE,
                        (x, y) -> drawn.at(
                                (layout.at(x / SIDE, y / SIDE) - '1') % 4 * SIDE + x % SIDE,
                                (layout.at(x / SIDE, y / SIDE) > '4' ? 0 : SIDE) + y % SIDE));
        List<Example> layers = List.of(
                layer(
                        "all",
                        0x808890,
                        List.of("131111131", "242V26242", "131113131", "27V627V42", "111311131", "262426272"),
                        ""),
                layer("vaults", 0xE0B030, List.of(" 111 ", "25552", " 111 "), "12"));
        return new Design(
                model,
                sample,
                model == Design.Model.OVERLAPPING
                        ? Map.of(Design.Option.PATTERN_SIZE, 5)
                        : Map.of(Design.Option.WIDTH, 14, Design.Option.HEIGHT, 10),
                materials,
                layers);
    }

    private static int ink(Legend legend, String name, Predicate<Tile> fallback, Map<Integer, String> materials) {
        Tile tile = Stream.concat(
                        legend.tiles().stream().filter(found -> found.name().equals(name)),
                        legend.tiles().stream().filter(fallback))
                .findFirst()
                .orElse(Tile.EMPTY);
        int colour = colourFor(tile, materials);
        materials.put(colour, tile.equals(Tile.EMPTY) ? "" : tile.name());
        return colour;
    }

    /** A tile's own colour, or one next to it if that is taken. */
    public static int colourFor(Tile tile, Map<Integer, String> materials) {
        int colour = 0xFF000000 | tile.colour();
        while (!materials.getOrDefault(colour, tile.name()).equals(tile.name())) colour = 0xFF000000 | (colour + 1);
        return colour;
    }

    private static Example layer(String name, int colour, List<String> rows, String context) {
        Bitmap text = Bitmap.ofRows(rows);
        int[] letters = text.pixels();
        Patch cells = Patch.named(
                text.width(),
                text.height(),
                cell -> letters[cell] == ' ' ? null : letters[cell] == 'V' ? "vaults" : "tile-" + (char) letters[cell]);
        Patch ghosts = Patch.area(text.width(), text.height(), cell -> context.indexOf(letters[cell]) >= 0);
        return new Example(
                name,
                colour,
                cells.placed(Design.LAYER_WIDTH, Design.LAYER_HEIGHT, 2, 3),
                ghosts.placed(Design.LAYER_WIDTH, Design.LAYER_HEIGHT, 2, 3),
                false);
    }
}

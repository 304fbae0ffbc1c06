package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sample.Bitmap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a design's pictures in letters, and gives the legend of those that it used. */
final class GlyphEncoder {
    /** Leaves out the letters that the generator uses for gates. No letter appears in both cases, since a legend ignores case. */
    private static final String LETTERS = "-|abcdefghijklmnopqrstvxyz0123456789+=%&@~^<>";

    private final Design design;
    private final Legend legend;
    private final Map<Integer, Integer> ofColours = new HashMap<>();
    private final Map<Tile, Character> ofTiles = new LinkedHashMap<>();

    GlyphEncoder(Design design, Legend legend) {
        this.design = design;
        this.legend = legend;
    }

    List<String> rows(Bitmap picture) {
        return Bitmap.of(
                        picture.width(),
                        picture.height(),
                        (x, y) -> ofColours.computeIfAbsent(picture.at(x, y), this::letter))
                .rows();
    }

    private int letter(int colour) {
        String material = design.material(colour, legend);
        if (material.isEmpty()) return ' ';
        Tile tile = legend.tiles().get(legend.tileId(material));
        if (!ofTiles.containsKey(tile) && ofTiles.size() == LETTERS.length())
            throw new BadInputException(message("workshop.save.tooManyTiles", LETTERS.length()));
        // These two letters make the gates use the same materials.
        char usual = tile.kind() == Tile.Kind.BLOCK ? '#' : tile.kind() == Tile.Kind.WALL ? '.' : ' ';
        return ofTiles.computeIfAbsent(
                tile, unseen -> usual != ' ' && !ofTiles.containsValue(usual) ? usual : LETTERS.charAt(ofTiles.size()));
    }

    /** Every open tile gets the picture's first wall behind it. */
    Map<String, Object> legend() {
        Optional<Tile> wall = ofTiles.keySet().stream()
                .filter(tile -> tile.kind() == Tile.Kind.WALL)
                .findFirst();
        Map<String, Object> glyphs = new LinkedHashMap<>();
        ofTiles.forEach((tile, letter) -> {
            Map<String, Object> glyph = new LinkedHashMap<>();
            wall.ifPresent(behind -> glyph.put("wall", behind.name()));
            glyph.put(
                    tile.kind() == Tile.Kind.WALL ? "wall" : tile.kind() == Tile.Kind.DECOR ? "decor" : "block",
                    tile.name());
            glyphs.put(letter.toString(), glyph);
        });
        return glyphs;
    }
}

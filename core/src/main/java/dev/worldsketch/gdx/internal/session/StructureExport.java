package dev.worldsketch.gdx.internal.session;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.noise.Hash;
import dev.worldsketch.internal.text.Json;
import dev.worldsketch.internal.text.JsonSplice;
import dev.worldsketch.internal.text.JsonText;
import dev.worldsketch.internal.text.Text;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a Workshop's design into a pack's structures.json, and leaves the rest of that file as it was typed. */
public final class StructureExport {
    private static final String FILE = "structures.json";

    /** Not those that the generator draws gates with, and none in both cases, which a legend does not tell apart. */
    private static final String LETTERS = "-|abcdefghijklmnopqrstvxyz0123456789+=%&@~^<>";

    private static final int EXAMPLES = 3;
    private static final int LEAST_SIDE = 16;
    private static final int WIDEST = 96;
    private static final int TALLEST = 64;

    private final Design design;
    private final Board board;
    private final Legend legend;
    private final List<String> known;
    private final Map<Integer, Integer> lettersOfColours = new HashMap<>();
    private final Map<String, Character> letters = new LinkedHashMap<>();

    public StructureExport(Design design, Board board, Pack pack) {
        this.design = design;
        this.board = board;
        legend = pack.legend();
        known = pack.objects();
    }

    private List<String> rows(Bitmap picture) {
        return Bitmap.of(
                        picture.width(),
                        picture.height(),
                        (x, y) -> lettersOfColours.computeIfAbsent(picture.at(x, y), this::letter))
                .rows();
    }

    private int letter(int colour) {
        String material = design.material(colour, legend);
        if (material.isEmpty()) return ' ';
        if (!letters.containsKey(material) && letters.size() == LETTERS.length())
            throw new BadInputException(
                    "a structure may be made of " + LETTERS.length() + " different tiles at the most");
        Tile.Kind kind = legend.tiles().get(legend.tileId(material)).kind();
        // With these two, the gates are built of the same.
        char usual = kind == Tile.Kind.BLOCK ? '#' : kind == Tile.Kind.WALL ? '.' : ' ';
        return letters.computeIfAbsent(
                material,
                unseen -> usual != ' ' && !letters.containsValue(usual) ? usual : LETTERS.charAt(letters.size()));
    }

    public Entries entries(String name, boolean surface, int count) {
        int side = board.kit().face(0).width();
        Map<String, Object> json = JsonText.object(
                "model",
                design.model() == Design.Model.FAMILIES ? "learned" : Json.word(design.model()),
                "place",
                surface ? "surface" : "underground",
                "count",
                count,
                "width",
                Math.max(LEAST_SIDE, Math.min(WIDEST, design.get(Design.Option.WIDTH) * side)),
                "height",
                Math.max(LEAST_SIDE, Math.min(TALLEST, design.get(Design.Option.HEIGHT) * side)));
        if (design.model() == Design.Model.OVERLAPPING) putSamples(json);
        else putTiles(json);
        json.put("legend", glyphs());
        return new Entries(name, json, objects());
    }

    private void putSamples(Map<String, Object> json) {
        Samples samples = design.samples();
        Kit kit = board.kit();
        json.putAll(JsonText.object(
                "patternSize",
                samples.patternSize(),
                "symmetry",
                samples.symmetry(),
                "wrap",
                samples.wrap(),
                "samples",
                samples.pictures().stream().map(this::rows).toList()));
        List<List<String>> off = IntStream.range(0, kit.tiles().size())
                .filter(tile -> board.weight(kit.tiles().get(tile)) == 0 || board.weight(kit.paintOf(tile)) == 0)
                .mapToObj(tile -> rows(kit.picture(tile)))
                .toList();
        if (!off.isEmpty()) json.put("exclude", off);
    }

    /** A pack's structures have no families, so those are saved as what they make: examples to learn from. */
    private void putTiles(Map<String, Object> json) {
        Map<String, Object> tiles = new LinkedHashMap<>();
        boolean weighted = design.model() != Design.Model.FAMILIES;
        for (Piece piece : design.tileSet().pieces())
            tiles.put(
                    piece.name(),
                    JsonText.object(
                            "rows",
                            rows(piece.picture(0)),
                            "symmetry",
                            piece.symmetry().letter(),
                            "rotate",
                            piece.rotate(),
                            "flip",
                            piece.flip(),
                            "weight",
                            weighted && board.kit().knows(piece.name()) ? board.weight(piece.name()) : 1));
        json.put("tiles", tiles);
        if (design.model() == Design.Model.LEARNED) json.put("examples", List.of(rows(design.sample())));
        if (design.model() == Design.Model.FAMILIES)
            json.put(
                    "examples",
                    board
                            .continuations(
                                    board.area(cell -> !board.isPainted(cell) && !board.isKept(cell)), EXAMPLES, 1)
                            .stream()
                            .map(output -> rows(output.draw()))
                            .toList());
    }

    /** Whatever is open has the first wall of the picture behind it. */
    private Map<String, Object> glyphs() {
        Function<String, Tile> named = name -> legend.tiles().get(legend.tileId(name));
        Optional<String> wall = letters.keySet().stream()
                .filter(name -> named.apply(name).kind() == Tile.Kind.WALL)
                .findFirst();
        Map<String, Object> glyphs = new LinkedHashMap<>();
        letters.forEach((name, letter) -> {
            Map<String, Object> glyph = new LinkedHashMap<>();
            wall.ifPresent(behind -> glyph.put("wall", behind));
            Tile.Kind kind = named.apply(name).kind();
            glyph.put(kind == Tile.Kind.WALL ? "wall" : kind == Tile.Kind.DECOR ? "decor" : "block", name);
            glyphs.put(letter.toString(), glyph);
        });
        return glyphs;
    }

    /** The board's objects as loose ones of the pack. One that stands near another becomes a link of that one. */
    private Map<String, Object> objects() {
        Map<String, Object> objects = new LinkedHashMap<>();
        for (Prop prop : board.props()) {
            Map<String, Object> rule = JsonText.object("count", prop.near().isEmpty() ? prop.count() : 0);
            boolean drawn = Stream.concat(
                            known.stream(),
                            legend.tiles().stream()
                                    .filter(tile -> tile.kind() == Tile.Kind.DECOR)
                                    .map(Tile::name))
                    .anyMatch(name -> Text.same(name, prop.name()));
            if (!drawn) rule.put("colour", Text.colour(((int) Hash.ofText(prop.name()) & 0xFFFFFF) | 0x804020));
            List<Object> links = board.props().stream()
                    .filter(other -> other.near().equals(prop.name()))
                    .<Object>map(other -> JsonText.object(
                            "object",
                            other.name(),
                            "count",
                            Math.max(1, other.count() / Math.max(1, prop.count())),
                            "distance",
                            List.of(
                                    1,
                                    Math.max(
                                            2,
                                            other.within() * board.kit().face(0).width()))))
                    .toList();
            if (!links.isEmpty()) rule.put("links", links);
            objects.put(prop.name(), rule);
        }
        return objects;
    }

    /** What goes into the file. */
    public record Entries(String name, Map<String, Object> structure, Map<String, Object> objects) {
        /**
         * Saves them, and returns the generator with the pack that has it. A folder with no pack gets one that extends
         * the generator's. If the pack would not load, the file is put back as it was.
         */
        public Generator saveIn(Path folder, Generator generator) throws IOException {
            if (!name.matches("[A-Za-z][A-Za-z0-9-]{0,39}"))
                throw new BadInputException(
                        "a structure's name must be a word of letters, digits and dashes, such as my-cellar");
            Path manifest = folder.resolve("pack.json");
            if (!Files.exists(manifest)) {
                String parent = generator.pack().name();
                if (!Pack.shippedNames().contains(parent))
                    throw new BadInputException(
                            "there is no pack in " + folder + "; name the folder of the pack '" + parent + "'");
                Files.createDirectories(folder);
                write(manifest, "{\n  \"version\": 1,\n  \"extends\": " + JsonText.of(parent) + "\n}\n");
            }
            Path file = folder.resolve(FILE);
            boolean existed = Files.exists(file);
            byte[] before = existed
                    ? InputFile.read(file, 16 << 20)
                    : "{\n  \"version\": 1\n}\n".getBytes(StandardCharsets.UTF_8);
            Json.parse(before, file.toString()).members();
            String text = JsonSplice.put(Text.decode(before), "structures", name, structure);
            for (Map.Entry<String, Object> object : objects.entrySet())
                text = JsonSplice.put(text, "objects", object.getKey(), object.getValue());
            write(file, text);
            try {
                return generator.withPack(Pack.load(folder));
            } catch (BadInputException refused) {
                if (existed) AtomicFile.write(file, out -> out.write(before));
                else Files.delete(file);
                throw refused;
            }
        }
    }

    private static void write(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}

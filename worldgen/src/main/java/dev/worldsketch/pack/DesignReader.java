package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.wfc.model.LearnedModel;
import dev.worldsketch.internal.wfc.model.MicroBlob;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.internal.wfc.model.TiledModel;
import dev.worldsketch.internal.wfc.model.VariantModel;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.Symmetry;
import dev.worldsketch.sample.TileSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Reads one structure's samples or tiles, and builds its model. */
final class DesignReader {
    static final List<String> TILE_KEYS = List.of("rows", "weight", "symmetry", "rotate", "flip", "once");

    private static final int MAX_PICTURE_SIDE = 512;
    private static final int BLOB_SIDE = 16;

    /** The values of "model". */
    enum Kind {
        OVERLAPPING,
        TILED,
        LEARNED,
        LABYRINTH,
        PREFAB,
        GRAPH
    }

    private final Json json;
    private final GlyphReader glyphs;
    private final boolean buried;
    private final Problems problems;
    private final List<String> objects;

    DesignReader(Json json, GlyphReader glyphs, Blueprint.Place place, Problems problems, List<String> objects) {
        this.objects = objects;
        this.json = json;
        this.glyphs = glyphs;
        this.problems = problems;
        buried = place == Blueprint.Place.UNDERGROUND;
    }

    static List<String> keys(Kind kind) {
        List<String> own = switch (kind) {
            case OVERLAPPING -> List.of("samples", "patternSize", "symmetry", "wrap", "ground", "exclude", "stamps");
            case TILED -> List.of("tiles", "neighbours", "exactEdges", "subsets", "subset");
            case LEARNED -> List.of("tiles", "examples", "layouts");
            case LABYRINTH -> List.of("pitch", "openness");
            case PREFAB -> PrefabReader.KEYS;
            case GRAPH -> GraphReader.KEYS;
        };
        return kind == Kind.LABYRINTH || kind == Kind.PREFAB || kind == Kind.GRAPH
                ? own
                : Stream.concat(own.stream(), ModulesReader.KEYS.stream()).toList();
    }

    /** A picture in which dots and spaces are 0, and all else is 1. */
    static Bitmap region(Json rows) {
        Bitmap drawn = text(rows);
        return Bitmap.of(
                drawn.width(), drawn.height(), (x, y) -> drawn.at(x, y) == ' ' || drawn.at(x, y) == '.' ? 0 : 1);
    }

    /** A picture of characters. */
    static Bitmap text(Json rows) {
        List<String> lines = rows.items().stream().map(Json::text).toList();
        if (lines.size() > MAX_PICTURE_SIDE || lines.stream().anyMatch(line -> line.length() > MAX_PICTURE_SIDE))
            throw rows.error("a picture may be at most " + MAX_PICTURE_SIDE + " characters a side");
        Bitmap written = rows.locating(() -> Bitmap.ofRows(lines));
        return Bitmap.of(written.width(), written.height(), (x, y) -> GlyphReader.fold(written.at(x, y)));
    }

    private Bitmap picture(Json rows) {
        return picture(rows, glyphs);
    }

    /** A picture of glyph numbers. */
    static Bitmap picture(Json rows, GlyphReader glyphs) {
        Bitmap text = text(rows);
        return rows.locating(() -> Bitmap.of(text.width(), text.height(), (x, y) -> glyphs.of(text.at(x, y))));
    }

    Blueprint.Design read(Kind kind) {
        return switch (kind) {
            case PREFAB, GRAPH -> throw new IllegalArgumentException("prefabs and graphs have readers of their own");
            case OVERLAPPING -> overlapping();
            case TILED, LEARNED -> tiled(kind == Kind.LEARNED);
            case LABYRINTH ->
                new Blueprint.Maze(
                        new TiledModel(MicroBlob.tiles(BLOB_SIDE, 1, 0)),
                        json.find("pitch").map(pitch -> pitch.whole(8, 40)).orElse(10),
                        json.number("openness", 0.15, 0, 1),
                        glyphs.role('#', true),
                        glyphs.worn(),
                        glyphs.role('.', false),
                        glyphs.role('*', false),
                        glyphs.role('$', false),
                        glyphs.role('u', false),
                        glyphs.role('w', false));
        };
    }

    private static boolean flag(Json object, String key, boolean fallback) {
        return object.find(key).map(Json::flag).orElse(fallback);
    }

    private Blueprint.Modules overlapping() {
        Map<Integer, List<Bitmap>> stamps = new LinkedHashMap<>();
        for (Json stamp : PlansReader.entries(json, "stamps")) {
            boolean several = stamp.items().stream().anyMatch(Json::isList);
            List<Bitmap> looks = (several ? stamp.items() : List.of(stamp))
                    .stream().map(this::picture).toList();
            Bitmap first = stamps.values().stream().findFirst().orElse(looks).get(0);
            for (Bitmap look : looks) {
                if (look.width() != first.width() || look.height() != first.height())
                    throw stamp.error("stamp '" + stamp.name() + "' is " + look + ", but the first is " + first);
            }
            stamps.put(GlyphReader.character(stamp), looks);
        }
        boolean stamped = !stamps.isEmpty();
        List<Bitmap> pictures = new ArrayList<>();
        for (Json sample : json.get("samples").items()) {
            Bitmap text = text(sample);
            pictures.add(text);
            for (int character : text.pixels()) {
                if (stamps.containsKey(character)) continue;
                if (stamped) throw sample.error("the character '" + Character.toString(character) + "' has no stamp");
                stamps.put(character, List.of(Bitmap.of(1, 1, new int[] {sample.locating(() -> glyphs.of(character))
                })));
            }
        }
        int size = json.find("patternSize")
                .map(side -> side.whole(2, Samples.MAX_PATTERN_SIZE))
                .orElse(3);
        int symmetry = json.find("symmetry").map(count -> count.whole(1, 8)).orElse(2);
        boolean wrap = flag(json, "wrap", true);
        boolean ground = flag(json, "ground", false);
        List<Bitmap> excluded =
                json.list("exclude").stream().map(DesignReader::text).toList();
        Model model = json.locating(
                () -> new OverlappingModel(new Samples(pictures, size, symmetry, wrap, ground, excluded)));
        IntUnaryOperator character = state -> model.picture(state).at(0, 0);
        return new ModulesReader(
                        json,
                        model,
                        state -> Objects.requireNonNull(stamps.get(character.applyAsInt(state))),
                        state -> Character.toString(character.applyAsInt(state)))
                .read(buried, List.of(), objects);
    }

    private Blueprint.Modules tiled(boolean learned) {
        List<Piece> pieces = new ArrayList<>();
        List<Json> once = new ArrayList<>();
        for (Json tile : json.get("tiles").members()) {
            problems.allow(tile, TILE_KEYS);
            Symmetry symmetry = tile.find("symmetry")
                    .map(letter -> {
                        String text = letter.text();
                        return letter.locating(() -> Symmetry.parse(text));
                    })
                    .orElse(Symmetry.F);
            Bitmap picture = picture(tile.get("rows"));
            boolean rotate = flag(tile, "rotate", false);
            boolean flip = flag(tile, "flip", true);
            // A mirror image that looks the same would be a second state for one tile.
            if (tile.find("symmetry").isEmpty() && picture.equals(picture.transformed(Bitmap.MIRROR)))
                symmetry = Symmetry.T;
            pieces.add(new Piece(
                    Text.fold(tile.name()),
                    symmetry,
                    tile.number("weight", 1, 0, 1e6),
                    rotate,
                    flip,
                    List.of(picture)));
            if (flag(tile, "once", false)) once.add(tile);
        }
        TileSet tiles = tileSet(pieces);
        List<Bitmap> examples = new ArrayList<>();
        for (Json example : json.list("examples")) examples.add(picture(example));
        for (Json layout : json.list("layouts")) examples.add(laidOut(layout, pieces));
        VariantModel model;
        if (learned) {
            LearnedModel built = json.locating(() -> new LearnedModel(tiles, examples));
            built.notes().forEach(note -> problems.warn(json, note));
            model = built;
        } else {
            IntUnaryOperator edgeKind = flag(json, "exactEdges", false)
                    ? glyph -> glyph
                    : glyph -> glyphs.solid(glyph) || (buried && glyph == Glyph.BLANK) ? 1 : 0;
            model = json.locating(() -> new TiledModel(tiles, edgeKind));
        }
        return new ModulesReader(
                        json,
                        model,
                        state -> List.of(model.picture(state)),
                        state -> model.variant(state).piece().name())
                .read(buried, once, objects);
    }

    private TileSet tileSet(List<Piece> pieces) {
        List<TileSet.Neighbours> neighbours = new ArrayList<>();
        for (Json pair : json.list("neighbours")) {
            if (pair.items().size() != 2) throw pair.error("a pair of neighbours is a list of two names");
            neighbours.add(TileSet.Neighbours.of(
                    Text.fold(pair.items().get(0).text()),
                    Text.fold(pair.items().get(1).text())));
        }
        Map<String, List<String>> subsets = new LinkedHashMap<>();
        for (Json subset : PlansReader.entries(json, "subsets"))
            subsets.put(
                    Text.fold(subset.name()),
                    subset.items().stream().map(name -> Text.fold(name.text())).toList());
        TileSet all = json.locating(() -> new TileSet(pieces, neighbours, subsets));
        Optional<String> subset = json.find("subset").map(name -> Text.fold(name.text()));
        return json.locating(() -> subset.map(all::subset).orElse(all));
    }

    private static Bitmap laidOut(Json layout, List<Piece> pieces) {
        Map<String, Bitmap> named = new LinkedHashMap<>();
        for (Piece piece : pieces) {
            named.put(piece.name(), piece.picture(0));
            named.put(piece.name() + "'", piece.picture(0).transformed(Bitmap.MIRROR));
        }
        Bitmap first = pieces.get(0).picture(0);
        List<List<Bitmap>> rows = new ArrayList<>();
        for (Json row : layout.items()) {
            List<Bitmap> cells = new ArrayList<>();
            for (String name : Text.fold(row.text()).strip().split("\\s+", -1)) {
                Bitmap cell = named.get(name);
                if (cell == null) throw row.error(Suggestions.unknown("tile", name, named.keySet()));
                if (cell.width() != first.width() || cell.height() != first.height())
                    throw row.error("tile '" + name + "' is " + cell + ", but the first is " + first);
                cells.add(cell);
            }
            if (!rows.isEmpty() && cells.size() != rows.get(0).size())
                throw row.error("this row has " + cells.size() + " tiles, but the first has "
                        + rows.get(0).size());
            rows.add(0, cells);
        }
        if (rows.isEmpty()) throw layout.error("the layout is empty");
        if ((long) rows.size() * rows.get(0).size() * first.width() * first.height()
                > MAX_PICTURE_SIDE * MAX_PICTURE_SIDE * 4) throw layout.error("the layout is too large; split it");
        return Bitmap.of(
                rows.get(0).size() * first.width(),
                rows.size() * first.height(),
                (x, y) ->
                        rows.get(y / first.height()).get(x / first.width()).at(x % first.width(), y % first.height()));
    }
}

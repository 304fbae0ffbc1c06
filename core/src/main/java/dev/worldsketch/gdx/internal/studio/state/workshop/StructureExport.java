package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.gdx.internal.studio.state.board.BoardSession;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A Workshop's design and its board as an entry of structures.json, with an account of what that cannot hold. */
public final class StructureExport {
    private static final int EXAMPLES = 3;
    private static final int LEAST_SIDE = 16;

    private final Design design;
    private final Board board;
    private final Kit kit;
    private final GlyphEncoder letters;
    private final int side;
    private final List<Message> losses = new ArrayList<>();
    private final Map<String, Object> structure = new LinkedHashMap<>();

    /** What each of the kit's tiles is called in the entry; none for one that is not in it. */
    private final Map<Integer, String> modules = new HashMap<>();

    private final BoardExport steering;

    public StructureExport(Design design, Board board, Pack pack) {
        this.design = design;
        this.board = board;
        kit = board.kit();
        letters = new GlyphEncoder(design, pack.legend());
        side = kit.face(0).width();
        Grid size = size();
        structure.putAll(JsonText.object("width", size.width() * side, "height", size.height() * side));
        if (design.model() == Design.Model.OVERLAPPING) putSamples();
        else putTiles(size);
        steering = new BoardExport(board, pack, size, modules, letters, losses::add);
        steering.addTo(structure, design.model() != Design.Model.FAMILIES);
        structure.put("legend", letters.legend());
        if (design.has(Design.Option.SEAMLESS)) losses.add(message("workshop.save.notSeamless"));
        if (side > 1) losses.add(message("workshop.save.sealedRooms"));
        else if (structure.containsKey("fixed")) losses.add(message("workshop.save.reachable"));
    }

    /** In modules: the board's, as far as a pack allows. */
    private Grid size() {
        int least = Math.max(2, (LEAST_SIDE + side - 1) / side);
        int across = Math.max(least, Math.min(board.width(), Blueprint.MAX_SIDE / side));
        int up = Math.max(least, Math.min(board.height(), Blueprint.MAX_SIDE / side));
        while (across * up > Blueprint.mostModules(kit.tiles().size())) {
            if (across > up) across--;
            else up--;
        }
        if (across < board.width() || up < board.height())
            losses.add(message("workshop.save.cropped", Math.min(across, board.width()), Math.min(up, board.height())));
        return new Grid(across, up, false);
    }

    private void putSamples() {
        Samples samples = design.samples();
        structure.putAll(JsonText.object(
                "patternSize",
                samples.patternSize(),
                "symmetry",
                samples.symmetry(),
                "wrap",
                samples.wrap(),
                "samples",
                samples.pictures().stream().map(letters::rows).toList()));
        for (int tile = 0; tile < kit.tiles().size(); tile++)
            modules.put(tile, letters.rows(kit.face(tile)).get(0));
    }

    private void putTiles(Grid size) {
        Map<String, Object> tiles = new LinkedHashMap<>();
        for (Piece piece : design.tileSet().pieces())
            tiles.put(
                    piece.name(),
                    JsonText.object(
                            "rows",
                            letters.rows(piece.picture(0)),
                            "symmetry",
                            piece.symmetry().letter(),
                            "rotate",
                            piece.rotate(),
                            "flip",
                            piece.flip()));
        structure.put("tiles", tiles);
        if (design.model() == Design.Model.FAMILIES) {
            putOutputs(size, tiles);
            return;
        }
        for (int tile = 0; tile < kit.tiles().size(); tile++)
            modules.put(tile, kit.tiles().get(tile));
        if (design.model() == Design.Model.TILED) structure.put("exactEdges", true);
        else structure.put("examples", List.of(letters.rows(design.sample())));
    }

    /** A pack's structures have no families, so those are saved as what they make: examples to learn from. */
    private void putOutputs(Grid size, Map<String, Object> tiles) {
        Map<Bitmap, String> names = new HashMap<>();
        design.tiles().forEach((name, picture) -> names.put(picture, name));
        List<Snapshot> outputs = board.continuations(board.freeArea(), EXAMPLES, 1);
        if (outputs.isEmpty()) throw new BadInputException(BoardSession.UNFILLABLE);
        int across = Math.min(size.width(), board.width());
        int up = Math.min(size.height(), board.height());
        Set<String> seen = new HashSet<>();
        List<List<String>> layouts = new ArrayList<>();
        for (Snapshot output : outputs) {
            List<String> rows = new ArrayList<>();
            for (int y = up - 1; y >= 0; y--) {
                List<String> row = IntStream.range(y * board.width(), y * board.width() + across)
                        .mapToObj(cell -> names.getOrDefault(kit.picture(output.tileAt(cell)), ""))
                        .toList();
                seen.addAll(row);
                rows.add(String.join(" ", row));
            }
            layouts.add(rows);
        }
        structure.put("layouts", layouts);
        for (int tile = 0; tile < kit.tiles().size(); tile++) {
            String name = names.getOrDefault(kit.picture(tile), "");
            if (seen.contains(name)) modules.put(tile, name);
        }
        tiles.keySet().retainAll(seen);
        losses.add(message("workshop.save.noFamilies", outputs.size()));
    }

    /** A sentence on what the structure has of the board. */
    public Message kept() {
        return steering.summary();
    }

    /** A sentence for each thing of the design or the board that the structure does not have. */
    public List<Message> losses() {
        return List.copyOf(losses);
    }

    public PackEntries entries(String name, boolean surface, int count) {
        Map<String, Object> json = JsonText.object(
                "model",
                design.model() == Design.Model.FAMILIES ? "learned" : Json.word(design.model()),
                "place",
                surface ? "surface" : "underground",
                "count",
                count);
        json.putAll(structure);
        return new PackEntries(name, json, steering.newObjects());
    }
}

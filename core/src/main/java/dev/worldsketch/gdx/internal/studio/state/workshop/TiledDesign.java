package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.WangSet;
import dev.worldsketch.internal.tiled.wfc.MapModel;
import dev.worldsketch.internal.tiled.wfc.OverlappingMapModel;
import dev.worldsketch.internal.tiled.wfc.TileMapWriter;
import dev.worldsketch.internal.tiled.wfc.WangMapModel;
import dev.worldsketch.sample.Bitmap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A Tiled file in the Workshop, with the options that it is solved with.
 *
 * @param wangSet for a tile set, the place among its Wang sets of the one that gives the rules
 */
public record TiledDesign(TiledSource source, int wangSet, Map<Design.Option, Integer> values) {
    private static final int USUAL_WIDTH = 24;
    private static final int USUAL_HEIGHT = 16;

    /** Against about 1 for each tile, this leaves a good share of a board open. */
    private static final double EMPTY_WEIGHT = 5;

    /** Reads a TMX or a TSX, and all that it refers to. */
    public static TiledDesign open(Path file) {
        TiledDesign design = new TiledDesign(TiledSource.read(file), 0, Map.of())
                .with(Design.Option.WIDTH, USUAL_WIDTH)
                .with(Design.Option.HEIGHT, USUAL_HEIGHT)
                .with(Design.Option.SEAMLESS, 0);
        TileMap map = design.source.map().orElse(null);
        if (map == null) return design;
        // The smallest patterns give the most variety, and the fewest states.
        int size = Design.Option.PATTERN_SIZE.min;
        boolean wrap = OverlappingMapModel.needsWrap(map, size, false, USUAL_WIDTH, USUAL_HEIGHT);
        return design.with(Design.Option.PATTERN_SIZE, size).with(Design.Option.WRAP, wrap ? 1 : 0);
    }

    static TiledDesign of(Json json) {
        TiledSource source = TiledSource.of(json);
        TiledDesign design = new TiledDesign(
                source,
                json.get("wangSet").whole(0, Math.max(0, source.wangSets().size() - 1)),
                Map.of());
        for (Design.Option option : design.options())
            design = design.with(
                    option, json.get("options").get(Json.word(option)).whole(option.min, option.max));
        return design;
    }

    Map<String, Object> toJson() {
        Map<String, Object> options = new LinkedHashMap<>();
        for (Design.Option option : options()) options.put(Json.word(option), get(option));
        Map<String, Object> json = JsonText.object("wangSet", wangSet, "options", options);
        json.putAll(source.toJson());
        return json;
    }

    /** Those that apply to its kind of file. */
    public List<Design.Option> options() {
        return source.map().isPresent()
                ? List.of(
                        Design.Option.PATTERN_SIZE,
                        Design.Option.WIDTH,
                        Design.Option.HEIGHT,
                        Design.Option.WRAP,
                        Design.Option.SEAMLESS)
                : List.of(Design.Option.WIDTH, Design.Option.HEIGHT, Design.Option.SEAMLESS);
    }

    public int get(Design.Option option) {
        return values.getOrDefault(option, option.min);
    }

    public TiledDesign with(Design.Option option, int value) {
        Map<Design.Option, Integer> changed = new TreeMap<>(values);
        changed.put(option, value);
        return new TiledDesign(source, wangSet, changed);
    }

    public TiledDesign withWangSet(int other) {
        return new TiledDesign(source, other, values);
    }

    /** The sample, or the tiles that the rules are about. */
    public Bitmap preview() {
        return source.preview(wangSet);
    }

    private MapModel model() {
        TileMap map = source.map().orElse(null);
        if (map != null)
            return OverlappingMapModel.of(map, get(Design.Option.PATTERN_SIZE), get(Design.Option.WRAP) == 1, false);
        WangSet set = source.wangSets().get(wangSet);
        return WangMapModel.of(
                source.tileset(),
                set,
                WangMapModel.bordersOnEmpty(set) ? Map.of(WangMapModel.EMPTY, EMPTY_WEIGHT) : Map.of(),
                null);
    }

    Board newBoard() {
        MapModel model = model();
        return new Board(
                model.kit(stack -> source.face(model.style(), stack)),
                get(Design.Option.WIDTH),
                get(Design.Option.HEIGHT),
                get(Design.Option.SEAMLESS) == 1);
    }

    /** Writes a board of this design as a TMX that uses the same tile sets. */
    public void export(Snapshot board, Path file) throws IOException {
        if (source.includes(file)) throw new BadInputException(message("workshop.tiled.overwrite", file.getFileName()));
        TileMapWriter.write(model().toMap(board, get(Design.Option.WIDTH), get(Design.Option.HEIGHT)), file);
    }
}

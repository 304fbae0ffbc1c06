package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.WangSet;
import dev.worldsketch.internal.tiled.wfc.MapModel;
import dev.worldsketch.internal.tiled.wfc.MapRenderer;
import dev.worldsketch.internal.tiled.wfc.OverlappingMapModel;
import dev.worldsketch.internal.tiled.wfc.TileMapWriter;
import dev.worldsketch.internal.tiled.wfc.TiledInput;
import dev.worldsketch.internal.tiled.wfc.WangMapModel;
import dev.worldsketch.sample.Bitmap;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code worldsketch wfc} on one of Tiled's files: a tile set with a Wang set, or a map as a sample. */
final class WfcTiledJob implements WfcJob {
    private static final int USUAL_SIDE = 24;

    private final ModelOptions options;
    private final boolean writesMap;

    /** Paths stay relative to the working directory, so that messages name files as the user did. */
    private final TiledReader reader = new TiledReader(TiledFiles.onDisk(Path.of("")));

    private final List<String> notes = new ArrayList<>();
    private final @Nullable TileMap keep;
    private final @Nullable TileMap sample;

    WfcTiledJob(ModelOptions options, TiledInput input, boolean writesMap) {
        this.options = options;
        this.writesMap = writesMap;
        options.refuseOptionsNotFor(input == TiledInput.MAP ? ModelOptions.Input.MAP : ModelOptions.Input.WANG_SET);
        sample = input == TiledInput.MAP ? readMap(options.source()) : null;
        keep = options.keep().map(file -> readMap(file.toString())).orElse(null);
    }

    private TileMap readMap(String path) {
        TileMap map = reader.map(path.replace(File.separatorChar, '/'));
        if (!map.objects().isEmpty() || !map.imageLayers().isEmpty())
            notes.add(path + ": only its tile layers are used; the output has none of its objects or image layers");
        return map;
    }

    @Override
    public Cells usualSize() {
        return keep == null ? new Cells(USUAL_SIDE, USUAL_SIDE) : new Cells(keep.width(), keep.height());
    }

    @Override
    public Result solve(Cells size, boolean periodic, long seed) {
        TileMap map = sample;
        if (map == null) return solve(wangModel(), size, periodic, seed);
        Optional<Boolean> asked = options.wrap();
        if (asked.isPresent()) return solve(overlappingModel(map, asked.get()), size, periodic, seed);
        boolean wrapFirst = options.named(() -> OverlappingMapModel.needsWrap(
                map, options.patternSize(), options.ground(), size.width(), size.height()));
        try {
            return solveNotingWrap(map, wrapFirst, size, periodic, seed);
        } catch (GenerationException unsolved) {
            if (wrapFirst) throw unsolved;
            return solveNotingWrap(map, true, size, periodic, seed);
        }
    }

    private Result solveNotingWrap(TileMap map, boolean wrap, Cells size, boolean periodic, long seed) {
        Result result = solve(overlappingModel(map, wrap), size, periodic, seed);
        return wrap
                ? result.withNote(
                        "too few of the sample's own squares fit this output, so it was read as going on at its"
                                + " opposite edges; --no-wrap-input forbids that")
                : result;
    }

    private MapModel overlappingModel(TileMap map, boolean wrap) {
        return options.named(() -> OverlappingMapModel.of(map, options.patternSize(), wrap, options.ground()));
    }

    private MapModel wangModel() {
        Tileset tileset = reader.tileset(options.source().replace(File.separatorChar, '/'));
        return options.named(() -> {
            WangSet set = choose(WangMapModel.usableSets(tileset));
            if (WangMapModel.bordersOnEmpty(set)
                    && options.weights().keySet().stream().noneMatch(name -> Text.same(name, WangMapModel.EMPTY)))
                notes.add("every cell gets a tile; to leave open space round the terrain, give --weight empty=5");
            return WangMapModel.of(tileset, set, options.weights(), keep);
        });
    }

    private WangSet choose(List<WangSet> sets) {
        List<String> names = sets.stream().map(WangSet::name).toList();
        String wanted = options.wangSet().orElse(null);
        if (wanted != null)
            return Stream.concat(
                            sets.stream().filter(set -> set.name().equals(wanted)),
                            sets.stream().filter(set -> Text.same(set.name(), wanted)))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(Suggestions.unknown("terrain set", wanted, names)));
        WangSet chosen =
                sets.stream().max(Comparator.comparingLong(this::keptTilesOf)).orElseThrow();
        if (sets.size() > 1)
            notes.add("the rules are those of the terrain set '" + chosen.name() + "'; --wang-set chooses among '"
                    + String.join("', '", names) + "'");
        return chosen;
    }

    /** How many of the kept cells have an id that is in a set. With no kept map the sets tie, and the first is taken. */
    private long keptTilesOf(WangSet set) {
        TileMap map = keep;
        if (map == null) return 0;
        Set<Integer> ids = set.tiles().stream().map(WangSet.WangTile::tile).collect(Collectors.toSet());
        return map.layers().stream()
                .flatMapToInt(layer -> Arrays.stream(layer.gids()))
                .filter(gid -> map.tilesets()
                        .cell(gid)
                        .filter(cell -> cell.tileset().wangSets().contains(set) && ids.contains(cell.id()))
                        .isPresent())
                .count();
    }

    private Result solve(MapModel model, Cells size, boolean periodic, long seed) {
        if (!writesMap) MapRenderer.checkSize(model.style(), size.width(), size.height());
        TileMap map = model.solve(size.width(), size.height(), periodic, seed, keep);
        notes.addAll(model.notes());
        String kind = sample == null ? "wang" : "overlapping";
        if (writesMap)
            return new Result(
                    kind,
                    model.states(),
                    model.rules(),
                    notes,
                    map.width() + "x" + map.height() + " tiles",
                    file -> TileMapWriter.write(map, file));
        Bitmap picture = new MapRenderer(reader, bytes -> Bitmaps.decode(bytes, notes::add)).render(map);
        return new Result(
                kind,
                model.states(),
                model.rules(),
                notes,
                picture + " pixels",
                file -> Bitmaps.write(picture, argb -> argb, file));
    }
}

package dev.worldsketch.pack;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Prefab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the maps of one structure whose model is "prefab". */
final class PrefabReader {
    static final List<String> KEYS = List.of("map", "rows", "maps", "mirror", "sunk", "sealed");
    static final List<String> CHOICE_KEYS = List.of("map", "rows", "weight");
    private static final int MAX_MAPS = 64;

    private final Json structure;
    private final GlyphReader glyphs;
    private final RoomMaps maps;

    PrefabReader(Json structure, GlyphReader glyphs, RoomMaps maps) {
        this.structure = structure;
        this.glyphs = glyphs;
        this.maps = maps;
    }

    /** Empty if another pack has removed a tile from each of its maps. */
    Optional<Blueprint.Prefabs> read() {
        Json source = source(structure, List.of("map", "rows", "maps"));
        List<Prefab> choices = new ArrayList<>();
        if (Text.same(source.name(), "maps")) {
            List<Json> items = source.items();
            if (items.isEmpty() || items.size() > MAX_MAPS)
                throw source.error("'maps' must list from 1 to " + MAX_MAPS + " maps");
            if (items.stream().allMatch(item -> weight(item) == 0))
                throw source.error("every weight is 0, so no map can be chosen");
            for (int index = 0; index < items.size(); index++) {
                Json item = items.get(index);
                Json drawing = item.isText()
                        ? item
                        : source(item.allowing(CHOICE_KEYS.toArray(new String[0])), List.of("map", "rows"));
                prefab(drawing, "map " + (index + 1), weight(item))
                        .filter(prefab -> prefab.weight() > 0)
                        .ifPresent(choices::add);
            }
        } else {
            prefab(source, "its rows", 1).ifPresent(choices::add);
        }
        if (choices.isEmpty()) return Optional.empty();
        return Optional.of(new Blueprint.Prefabs(
                List.copyOf(choices),
                structure.find("mirror").map(Json::flag).orElse(false),
                structure
                        .find("sunk")
                        .map(rows -> OptionalInt.of(rows.whole(0, Blueprint.MAX_SIDE)))
                        .orElse(OptionalInt.empty()),
                structure.find("sealed").map(Json::flag).orElse(false)));
    }

    private static double weight(Json item) {
        return item.isText() ? 1 : item.number("weight", 1, 0, 1e6);
    }

    /** The one key that holds the drawing. A later pack may replace an inherited drawing by one of another form. */
    private static Json source(Json owner, List<String> keys) {
        List<Json> given = keys.stream()
                .flatMap(key -> owner.find(key).stream())
                .sorted(Comparator.comparingInt(Json::layer).reversed())
                .toList();
        if (given.isEmpty())
            throw owner.error("a prefab needs a 'map', which is the path of a TMX file in the pack, or 'rows' of text");
        if (given.size() > 1 && given.get(1).layer() == given.get(0).layer())
            throw given.get(1)
                    .error("give either '" + given.get(0).name() + "' or '"
                            + given.get(1).name() + "'");
        return given.get(0);
    }

    private Optional<Prefab> prefab(Json drawing, String rowsName, double weight) {
        Optional<Prefab> prefab = Text.same(drawing.name(), "rows")
                ? Optional.of(new Prefab(
                        rowsName,
                        weight,
                        DesignReader.picture(drawing, glyphs),
                        List.of(),
                        List.of(),
                        CustomProperties.EMPTY))
                : maps.read(drawing, weight, glyphs);
        if (prefab.isPresent() && Arrays.stream(prefab.get().cells().pixels()).allMatch(cell -> cell == Glyph.BLANK))
            throw drawing.error("no tile is drawn in " + prefab.get().source());
        return prefab;
    }
}

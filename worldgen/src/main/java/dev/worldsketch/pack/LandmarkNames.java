package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.internal.pack.Action;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.internal.pack.Placing;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.internal.pack.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Looks up what a landmark names in the pack's other files. A tile that a later pack has removed gives way to the nearest
 * in colour of its kind. A landmark that has lost anything else is left out.
 */
final class LandmarkNames {
    private final Legend legend;
    private final Plans plans;
    private final Lineage lineage;

    /** Whether the last refusal was of a name that was right when it was written. */
    boolean lostToAnotherPack;

    LandmarkNames(Legend legend, Plans plans, Lineage lineage) {
        this.legend = legend;
        this.plans = plans;
        this.lineage = lineage;
    }

    short tile(Json where, String name) {
        Optional<Tile> now = legend.tiles().stream()
                .filter(tile -> Text.same(tile.name(), name))
                .findFirst();
        Json meant = where.layer() == lineage.layer.index
                ? null
                : lineage.meantBy(where, PackFormat.MANIFEST, "tiles", name).orElse(null);
        String kind = PackFormat.word(meant, "kind");
        if (meant == null || (now.isPresent() && Json.word(now.get().kind()).equals(kind)))
            return where.locating(() -> (short) legend.tileId(name));
        int colour = NameClashes.colourOf(meant).map(Json::colour).orElse(0);
        return IntStream.range(1, legend.tiles().size())
                .filter(id -> Json.word(legend.tiles().get(id).kind()).equals(kind))
                .boxed()
                .min(Comparator.comparingDouble(
                        id -> Rgb.distance(colour, legend.tiles().get(id).colour())))
                .orElseThrow(() -> lost(where, "tile", name))
                .shortValue();
    }

    void checkKind(Json where, int id, Action.Target layer) {
        Tile tile = legend.tiles().get(id);
        boolean suits = switch (layer) {
            case BLOCKS -> tile.solid() || tile.kind() == Tile.Kind.PLATFORM;
            case WALLS -> tile.kind() == Tile.Kind.WALL;
            case LIQUIDS -> tile.liquid();
            case DECOR -> tile.kind() == Tile.Kind.DECOR;
        };
        // A tile that could not be read has no kind, and is reported already.
        if (!suits && tile.kind() != Tile.Kind.EMPTY)
            throw where.error("'" + tile.name() + "' is of kind " + Json.word(tile.kind())
                    + ", so it cannot be laid among the " + Json.word(layer));
    }

    /** The ids of the biomes in an entry's list, without those that another pack has removed. */
    Set<Integer> biomes(Json entry) {
        Set<Integer> ids = new TreeSet<>();
        for (Json name : entry.list("biomes")) {
            if (legend.findBiome(name.text()).isPresent() || !wasKnown(name, PackFormat.MANIFEST, "biomes"))
                ids.add(name.locating(() -> legend.biomeId(name.text())));
        }
        return ids;
    }

    /** A plant whose tile the palette gives as "empty" is left out. */
    List<Decor> plants(Json list, Map<String, Short> palette, Problems problems) {
        StyleReader styles = new StyleReader(legend, problems);
        List<Decor> plants = new ArrayList<>();
        for (Json plant : list.items()) {
            Json resolved = plant;
            for (String key : List.of("tile", "crown")) {
                Json name = plant.find(key).orElse(null);
                if (name == null) continue;
                short id =
                        name.text().startsWith("$") ? fromPalette(name, name.text(), palette) : tile(name, name.text());
                resolved = resolved.with(name.withText(legend.tiles().get(id).name()));
            }
            if (!PackFormat.word(resolved, "tile").equals(Tile.EMPTY.name())) plants.add(styles.decor(resolved));
        }
        return List.copyOf(plants);
    }

    static short fromPalette(Json where, String name, Map<String, Short> palette) {
        Short tile = palette.get(Text.fold(name.substring(1)));
        if (tile == null)
            throw where.error("'" + name + "' needs a tile of that name in the first of the landmark's 'palettes'");
        return tile;
    }

    String object(Json step) {
        Json name = step.get("object");
        if (plans.object(name.text()).isEmpty() && wasKnown(name, PackFormat.STRUCTURES, "objects"))
            throw lost(name, "object", name.text());
        return Text.fold(PlansReader.placeable(
                step, plans.objects().stream().map(ObjectRule::name).toList()));
    }

    Step.Stamp stamp(Placing placing, Json name) {
        Blueprint structure = plans.structure(name.text()).orElse(null);
        if (structure != null && structure.design() instanceof Blueprint.Prefabs prefabs)
            return new Step.Stamp(placing, prefabs.choices(), structure.glyphs());
        if (wasKnown(name, PackFormat.STRUCTURES, "structures") && name.layer() != lineage.layer.index)
            throw lost(name, "prefab", name.text());
        throw name.error(Suggestions.unknown(
                "prefab",
                name.text(),
                plans.structures().stream()
                        .filter(Blueprint::isPrefab)
                        .map(Blueprint::name)
                        .toList()));
    }

    BadInputException unknownPart(Json name, Collection<String> known) {
        return wasKnown(name, PackFormat.LANDMARKS, "parts")
                ? lost(name, "part", name.text())
                : name.error(Suggestions.unknown("part", name.text(), List.copyOf(known)));
    }

    private boolean wasKnown(Json name, String file, String section) {
        return name.layer() != lineage.layer.index
                && lineage.meantBy(name, file, section, name.text()).isPresent();
    }

    private BadInputException lost(Json where, String what, String name) {
        lostToAnotherPack = true;
        return where.error("the " + what + " '" + name + "' is needed here, but another pack removes it");
    }
}

package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Furnishing;
import dev.worldsketch.internal.pack.SteeredModel;
import dev.worldsketch.internal.wfc.StateWeights;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.internal.wfc.model.VariantModel;
import dev.worldsketch.sample.Bitmap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads what all structures of modules have, whatever their model: the border, what is fixed, weights and objects. */
final class ModulesReader {
    static final List<String> KEYS =
            List.of("border", "base", "gaps", "fill", "variety", "fixed", "weights", "objects");
    static final List<String> FIXED_KEYS = List.of("modules", "rows");
    static final List<String> WEIGHT_KEYS = List.of("modules", "factor", "rows");
    static final List<String> OBJECT_KEYS = List.of("object", "count", "on", "region", "near", "within");
    private static final int MAX_ITEMS = 1024;
    private static final int MOST_COMPARED = 16;

    private final Json json;
    private final Model model;
    private final IntFunction<List<Bitmap>> looks;
    private final IntFunction<String> names;

    /** With each state's looks, and the name of its module. */
    ModulesReader(Json json, Model model, IntFunction<List<Bitmap>> looks, IntFunction<String> names) {
        this.json = json;
        this.model = model;
        this.looks = looks;
        this.names = names;
    }

    /** @param once the entries of the tiles that appear exactly once */
    Blueprint.Modules read(boolean buried, List<Json> once, List<String> objects) {
        BitSet base = statesOf(json.list("base"));
        BitSet border = statesOf(json.find("border").stream().toList());
        double gaps = json.number("gaps", 1, 0.0001, 100);
        double[] scaled = IntStream.range(0, model.states())
                .mapToDouble(state -> model.weights().of(0, state) * StrictMath.pow(gaps, borderShare(border, state)))
                .toArray();
        BitSet allowed = model.statesWhere(state -> true);
        List<SteeredModel.Stroke> weighted = new ArrayList<>();
        for (Json weight : items("weights", WEIGHT_KEYS)) {
            BitSet states = modulesOf(weight);
            double factor = weight.number("factor", 1, 0, 1e6);
            if (factor == 0) allowed.andNot(states);
            else
                states.stream()
                        .forEach(state -> scaled[state] = Math.min(1e30, Math.max(1e-30, scaled[state] * factor)));
            weight.find("rows").ifPresent(rows -> weighted.add(new SteeredModel.Stroke(states, levels(rows))));
        }
        List<SteeredModel.Stroke> fixed = items("fixed", FIXED_KEYS).stream()
                .map(entry -> new SteeredModel.Stroke(modulesOf(entry), DesignReader.region(entry.get("rows"))))
                .toList();

        return new Blueprint.Modules(
                fixed.isEmpty() && weighted.isEmpty() && allowed.cardinality() == model.states()
                        ? model
                        : new SteeredModel(model, SteeredModel.Ring.of(border, base, buried), allowed, fixed, weighted),
                new StateWeights(scaled) {
                    @Override
                    public float beside(int state, int direction, int neighbour) {
                        return model.weights().beside(state, direction, neighbour);
                    }
                },
                IntStream.range(0, model.states()).mapToObj(looks).toList(),
                model instanceof VariantModel
                        ? IntStream.range(0, model.states()).mapToObj(names).toList()
                        : List.of(),
                border,
                base,
                once.stream().map(tile -> statesNamed(tile, tile.name())).toList(),
                json.number("fill", 0.2, 0, 1),
                json.find("variety")
                        .map(layouts -> layouts.whole(1, MOST_COMPARED))
                        .orElse(1),
                furnishings(objects));
    }

    private List<Json> items(String key, List<String> keys) {
        List<Json> items = json.list(key);
        if (items.size() > MAX_ITEMS)
            throw json.get(key).error("'" + key + "' may have at most " + MAX_ITEMS + " entries");
        for (Json item : items) item.allowing(keys.toArray(new String[0]));
        return items;
    }

    private static Bitmap levels(Json rows) {
        Bitmap text = DesignReader.text(rows);
        return Bitmap.of(text.width(), text.height(), (x, y) -> {
            int written = text.at(x, y);
            int level = written == '.' || written == ' ' ? SteeredModel.EVEN : Character.digit(written, 16);
            if (level < 0)
                throw rows.error(
                        "'" + Character.toString(written) + "' is not a level of weight; use 0 to 9, a to f, or a dot");
            return level;
        });
    }

    private List<Furnishing> furnishings(List<String> objects) {
        List<Furnishing> all = new ArrayList<>();
        for (Json entry : items("objects", OBJECT_KEYS)) {
            String near = Text.fold(entry.find("near").map(Json::text).orElse(""));
            if (!near.isEmpty()
                    && all.stream().noneMatch(earlier -> earlier.object().equals(near)))
                throw entry.error(
                        "'near' must name an object that comes before this one in the list, not '" + near + "'");
            all.add(new Furnishing(
                    Text.fold(PlansReader.placeable(entry, objects)),
                    PlansReader.range(entry, "count", 1, 0, 1000),
                    statesOf(entry.list("on")).stream()
                            .mapToObj(looks)
                            .flatMap(List::stream)
                            .distinct()
                            .toList(),
                    PlansReader.region(entry),
                    near,
                    entry.find("within").map(tiles -> tiles.whole(1, 1024)).orElse(12)));
        }
        return List.copyOf(all);
    }

    /** All or nothing of a tile; of a pattern, as much as is drawn in the border's character. */
    private double borderShare(BitSet border, int state) {
        if (border.isEmpty() || !(model instanceof OverlappingModel)) return border.get(state) ? 1 : 0;
        int character = model.face(border.nextSetBit(0)).at(0, 0);
        return Arrays.stream(model.picture(state).pixels())
                .map(pixel -> pixel == character ? 1 : 0)
                .average()
                .orElse(0);
    }

    private BitSet modulesOf(Json entry) {
        if (entry.get("modules").items().isEmpty()) throw entry.error("'modules' must name at least one");
        return statesOf(entry.list("modules"));
    }

    private BitSet statesOf(List<Json> modules) {
        BitSet states = new BitSet();
        for (Json module : modules)
            states.or(
                    module.isList() && model instanceof OverlappingModel
                            ? pattern(module)
                            : statesNamed(module, module.text()));
        return states;
    }

    private BitSet pattern(Json rows) {
        Bitmap wanted = DesignReader.text(rows);
        BitSet states = model.statesWhere(state -> model.picture(state).equals(wanted));
        if (states.isEmpty()) throw rows.error("this picture is not one of the samples' patterns");
        return states;
    }

    /** A module in every way that it lies, or, with a number after its name, in one. */
    private BitSet statesNamed(Json where, String wanted) {
        BitSet states = model.statesWhere(state -> Text.same(names.apply(state), wanted)
                || (model instanceof VariantModel tiles
                        && Text.same(
                                names.apply(state) + " " + tiles.variant(state).orientation(), wanted)));
        if (states.isEmpty())
            throw where.error(Suggestions.unknown(
                    "module in use",
                    wanted,
                    IntStream.range(0, model.states())
                            .mapToObj(names)
                            .distinct()
                            .toList()));
        return states;
    }
}

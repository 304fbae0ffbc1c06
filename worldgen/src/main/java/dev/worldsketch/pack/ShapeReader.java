package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Formula;
import dev.worldsketch.internal.pack.Pair;
import dev.worldsketch.internal.pack.Placing;
import dev.worldsketch.internal.pack.Quantity;
import dev.worldsketch.internal.pack.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the shapes of one landmark. */
final class ShapeReader {
    static final List<String> PLACING_KEYS = List.of("repeat", "vars", "chance", "at", "turn", "scale", "flip");
    static final List<String> FORM_KEYS = List.of("ellipse", "box", "polygon", "stroke", "branch", "shape");
    static final List<String> DETAIL_KEYS = List.of("name", "smooth", "width", "endWidth", "wander");
    static final List<String> FILTER_KEYS =
            List.of("warp", "grow", "shell", "above", "below", "minus", "within", "noise", "veins", "cells", "fade");
    static final List<String> REPEAT_KEYS = List.of("count", "in", "on", "spacing", "along", "tips", "align");
    static final List<String> BRANCH_KEYS =
            List.of("length", "width", "levels", "forks", "spread", "shrink", "taper", "bend", "lift");

    private static final int LIMIT = QuantityReader.LIMIT;
    private static final int MAX_COPIES = 500;
    private static final int MAX_POINTS = 256;
    private static final int MAX_THICKNESS = 64;

    private final QuantityReader numbers;

    ShapeReader(QuantityReader numbers) {
        this.numbers = numbers;
    }

    /** @param otherKeys what else the object may hold, if it is a step */
    Shape read(Json json, List<String> otherKeys) {
        List<String> keys = new ArrayList<>(otherKeys);
        List.of(FORM_KEYS, PLACING_KEYS, FILTER_KEYS, DETAIL_KEYS).forEach(keys::addAll);
        json.allowing(keys.toArray(new String[0]));
        Placing placing = placing(json);
        Shape shape = new Shape(
                placing,
                form(json),
                filters(json),
                json.find("name").map(ShapeReader::name).orElse(""));
        if (!shape.name().isEmpty()) numbers.shapeNames.add(shape.name());
        return shape;
    }

    /** A shape inside another: an object, a name, or a list of shapes to join. */
    private Shape inner(Json json) {
        if (json.isObject()) return numbers.scoped(() -> read(json, List.of()));
        Quantity zero = Quantity.of(0);
        Quantity one = Quantity.of(1);
        Placing inPlace = new Placing(numbers.salt(json), Optional.empty(), List.of(), one, Pair.ZERO, zero, one, zero);
        return new Shape(inPlace, reference(json), List.of(), "");
    }

    private static String name(Json json) {
        if (terrain(json).isPresent())
            throw json.error("'" + json.text() + "' stands for a kind of terrain; give the shape another name");
        return Text.fold(json.text());
    }

    private static Optional<Shape.Terrain> terrain(Json json) {
        return Stream.of(Shape.Terrain.values())
                .filter(terrain -> json.isText() && Text.same(terrain.name(), json.text()))
                .findFirst();
    }

    /** Declares the variables too, so the caller opens a {@linkplain QuantityReader#scoped scope}. */
    Placing placing(Json json) {
        Optional<Placing.Repeat> repeat = json.find("repeat").map(this::repeat);
        if (repeat.isPresent()) numbers.variables.addAll(List.of("i", "t"));
        List<Placing.Variable> variables = new ArrayList<>();
        for (Json variable : PlansReader.entries(json, "vars")) {
            if (!Formula.isName(variable.name()))
                throw variable.error("name a variable with letters, digits and _, starting with a letter, not '"
                        + variable.name() + "'");
            variables.add(new Placing.Variable(Text.fold(variable.name()), numbers.read(variable, -LIMIT, LIMIT)));
            numbers.variables.add(Text.fold(variable.name()));
        }
        return new Placing(
                numbers.salt(json),
                repeat,
                List.copyOf(variables),
                numbers.read(json, "chance", 1, 0, 1),
                json.find("at").map(numbers::point).orElse(Pair.ZERO),
                numbers.read(json, "turn", 0, -LIMIT, LIMIT),
                numbers.read(json, "scale", 1, 0.05, 8),
                json.find("flip")
                        .map(flip -> flip.isFlag() ? Quantity.of(flip.flag() ? 1 : 0) : numbers.read(flip, 0, 1))
                        .orElse(Quantity.of(0)));
    }

    private Placing.Repeat repeat(Json json) {
        if (!json.isObject()) {
            Quantity count = numbers.count(json, 0, MAX_COPIES);
            return new Placing.Repeat(count, Placing.Spread.HERE, Optional.empty(), Quantity.of(0), false);
        }
        json.allowing(REPEAT_KEYS.toArray(new String[0]));
        Json guide = theOne(json, List.of("in", "along", "tips"));
        Placing.Spread spread = switch (Text.fold(guide.name())) {
            case "along" -> Placing.Spread.ALONG;
            case "tips" -> Placing.Spread.TIPS;
            default ->
                json.find("on")
                        .map(on -> on.choice(List.of(
                                Placing.Spread.ANYWHERE,
                                Placing.Spread.FLOOR,
                                Placing.Spread.CEILING,
                                Placing.Spread.SIDES,
                                Placing.Spread.EDGE)))
                        .orElse(Placing.Spread.ANYWHERE);
        };
        onlyWith(json, "in", "on", "spacing");
        return new Placing.Repeat(
                numbers.count(json, "count", spread == Placing.Spread.TIPS ? MAX_COPIES : 1, 0, MAX_COPIES),
                spread,
                Optional.of(inner(guide)),
                numbers.read(json, "spacing", 0, 0, LIMIT),
                flag(json, "align", false));
    }

    /** The member that has one of these keys. */
    static Json theOne(Json json, List<String> keys) {
        List<Json> found = keys.stream().flatMap(key -> json.find(key).stream()).toList();
        if (found.isEmpty()) throw json.error("one of these keys is needed here: " + String.join(", ", keys));
        if (found.size() > 1)
            throw found.get(1)
                    .error("'" + found.get(0).name() + "' and '" + found.get(1).name()
                            + "' cannot stand together; keep one, or write two steps");
        return found.get(0);
    }

    /** Refuses keys that would be ignored for lack of another. */
    static void onlyWith(Json json, String needed, String... keys) {
        for (String key : keys) {
            if (json.find(key).isPresent() && json.find(needed).isEmpty())
                throw json.get(key).error("'" + key + "' has no effect without '" + needed + "'");
        }
    }

    static boolean flag(Json json, String key, boolean fallback) {
        return json.find(key).map(Json::flag).orElse(fallback);
    }

    private Shape.Form form(Json json) {
        Json form = theOne(json, FORM_KEYS);
        onlyWith(json, "stroke", "width", "endWidth", "wander");
        return switch (Text.fold(form.name())) {
            case "ellipse" -> new Shape.Ellipse(numbers.size(form, 0));
            case "box" -> new Shape.Box(numbers.size(form, 0));
            case "polygon" ->
                new Shape.Polygon(points(form, 3).stream().map(numbers::point).toList(), flag(json, "smooth", false));
            case "stroke" -> stroke(json, points(form, 2));
            case "branch" -> branch(form.allowing(BRANCH_KEYS.toArray(new String[0])));
            default -> reference(form);
        };
    }

    private static List<Json> points(Json list, int least) {
        if (list.items().size() < least || list.items().size() > MAX_POINTS)
            throw list.error("'" + list.name() + "' needs " + least + " to " + MAX_POINTS + " points");
        return list.items();
    }

    private Shape.Form reference(Json json) {
        if (json.isObject()) return new Shape.Union(List.of(inner(json)));
        if (json.isList())
            return new Shape.Union(json.items().stream().map(this::inner).toList());
        if (terrain(json).isPresent())
            throw json.error("'" + json.text() + "' has no outline, so it can stand only in 'within' or 'minus'");
        if (!numbers.shapeNames.contains(Text.fold(json.text())))
            throw json.error("no earlier step of this group, or of one round it, has this 'name': "
                    + Suggestions.unknown("shape", json.text(), numbers.shapeNames));
        return new Shape.Named(Text.fold(json.text()));
    }

    private Shape.Stroke stroke(Json json, List<Json> items) {
        Quantity first = numbers.read(json, "width", 4, 0, LIMIT);
        Quantity last =
                json.find("endWidth").map(end -> numbers.read(end, 0, LIMIT)).orElse(first);
        List<Pair> points = new ArrayList<>();
        List<Quantity> widths = new ArrayList<>();
        for (Json item : items) {
            if (!item.isList() || item.items().size() < 2 || item.items().size() > 3)
                throw item.error("each point of a 'stroke' must be [x, y] or [x, y, width]");
            double share = points.size() / (items.size() - 1.0);
            points.add(numbers.firstTwo(item, -LIMIT));
            widths.add(
                    item.items().size() == 3
                            ? numbers.read(item.items().get(2), 0, LIMIT)
                            : scope -> first.in(scope) * (1 - share) + last.in(scope) * share);
        }
        return new Shape.Stroke(
                List.copyOf(points),
                List.copyOf(widths),
                flag(json, "smooth", true),
                numbers.read(json, "wander", 0, 0, MAX_THICKNESS));
    }

    private Shape.Branch branch(Json json) {
        return new Shape.Branch(
                numbers.read(json.get("length"), 0, LIMIT),
                numbers.read(json, "width", 4, 0, LIMIT),
                numbers.count(json, "levels", 3, 1, 8),
                numbers.count(json, "forks", 2, 0, 6),
                numbers.read(json, "spread", 60, 0, 360),
                numbers.read(json, "shrink", 0.7, 0, 1.5),
                numbers.read(json, "taper", 0.65, 0, 1.5),
                numbers.read(json, "bend", 20, 0, 180),
                numbers.read(json, "lift", 0, -180, 180));
    }

    private List<Shape.Filter> filters(Json json) {
        List<Shape.Filter> filters = new ArrayList<>();
        for (String key : FILTER_KEYS) {
            Json value = json.find(key).orElse(null);
            if (value == null) continue;
            if (key.equals("minus") || key.equals("within")) {
                for (Json other : value.isList() ? value.items() : List.of(value))
                    filters.add(clip(other, key.equals("within")));
            } else filters.add(filter(key, value));
        }
        return List.copyOf(filters);
    }

    private Shape.Filter clip(Json other, boolean keepsInside) {
        return terrain(other)
                .<Shape.Filter>map(terrain -> new Shape.TerrainClip(terrain, keepsInside))
                .orElseGet(() -> new Shape.Clip(inner(other), keepsInside));
    }

    private Shape.Filter filter(String key, Json value) {
        return switch (key) {
            case "warp" -> new Shape.Warp(main(value, "amount", MAX_THICKNESS), grain(value, 16));
            case "grow" -> new Shape.Grow(numbers.read(value, -MAX_THICKNESS, MAX_THICKNESS));
            case "shell" -> new Shape.Shell(numbers.read(value, -MAX_THICKNESS, MAX_THICKNESS));
            case "above", "below" -> new Shape.Cut(numbers.read(value, -LIMIT, LIMIT), key.equals("above"));
            case "noise" -> new Shape.Speckle(main(value, "share", 1), grain(value, 8), false);
            case "veins" -> new Shape.Speckle(main(value, "share", 1), grain(value, 20), true);
            case "cells" ->
                new Shape.Cells(
                        numbers.grain(value.allowing("size", "gap", "jitter", "share"), 12),
                        numbers.read(value, "gap", 2, 0, MAX_THICKNESS),
                        numbers.read(value, "jitter", 0, 0, 1),
                        numbers.read(value, "share", 1, 0, 1));
            default -> new Shape.Fade(numbers.read(value, 0, MAX_THICKNESS));
        };
    }

    /** A filter is written as its main number alone, or as an object with that and a size. */
    private Quantity main(Json filter, String key, double max) {
        return numbers.read(filter.isObject() ? filter.allowing(key, "size").get(key) : filter, 0, max);
    }

    private Pair grain(Json filter, double fallback) {
        return filter.isObject()
                ? numbers.grain(filter, fallback)
                : new Pair(Quantity.of(fallback), Quantity.of(fallback));
    }
}

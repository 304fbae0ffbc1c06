package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.pack.Formula;
import dev.worldsketch.internal.pack.Pair;
import dev.worldsketch.internal.pack.Quantity;
import dev.worldsketch.internal.pack.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Reads the numbers of one landmark, and knows the variables and named shapes that are in scope. */
final class QuantityReader {
    /** No number in a landmark has a use beyond this. */
    static final int LIMIT = 4096;

    private static final int MAX_ITEMS = 6000;

    /** Folded names, the innermost last. */
    final List<String> variables = new ArrayList<>();

    final List<String> shapeNames = new ArrayList<>();
    private int salts;

    /** A number that no other item of the landmark has. Counting them also bounds what parts can expand to. */
    int salt(Json item) {
        if (++salts > MAX_ITEMS)
            throw item.error("this landmark has over " + MAX_ITEMS + " steps, shapes and ranges, counting each use of a"
                    + " part; draw copies with 'repeat'");
        return salts;
    }

    /** Reads with the variables that the reader declares going out of scope afterwards. */
    <T> T scoped(Supplier<T> reader) {
        int before = variables.size();
        try {
            return reader.get();
        } finally {
            variables.subList(before, variables.size()).clear();
        }
    }

    Quantity read(Json json, double min, double max) {
        if (json.isText()) {
            Quantity formula = json.locating(() -> Formula.parse(json.text(), new TreeSet<>(variables)));
            return scope -> {
                double value = formula.in(scope);
                return Double.isNaN(value) ? min : Math.max(min, Math.min(max, value));
            };
        }
        if (!json.isList()) return Quantity.of(json.number(min, max));
        if (json.items().size() != 2)
            throw json.error("'" + json.name() + "' must be a number, a range [least, most] or a formula in quotes");
        Quantity least = read(json.items().get(0), min, max);
        Quantity most = read(json.items().get(1), min, max);
        int salt = salt(json);
        return scope -> {
            double from = least.in(scope);
            return from + (most.in(scope) - from) * scope.random(salt);
        };
    }

    Quantity read(Json owner, String key, double fallback, double min, double max) {
        return owner.find(key).map(json -> read(json, min, max)).orElse(Quantity.of(fallback));
    }

    /** A count, in whose range each whole number is as likely as the others. */
    Quantity count(Json owner, String key, int fallback, int min, int max) {
        return owner.find(key).map(json -> count(json, min, max)).orElse(Quantity.of(fallback));
    }

    Quantity count(Json json, int min, int max) {
        if (!json.isList() || !json.items().stream().allMatch(Json::isDigits)) {
            Quantity value = read(json, min, max);
            return scope -> Math.rint(value.in(scope));
        }
        Range range = Range.read(json, min, max);
        int salt = salt(json);
        return scope -> range.least() + (int) ((range.most() - range.least() + 1) * scope.random(salt));
    }

    Pair point(Json json) {
        if (!json.isList() || json.items().size() != 2) throw json.error("'" + json.name() + "' needs a point [x, y]");
        return firstTwo(json, -LIMIT);
    }

    /** {@code [width, height]}, or one number for both. */
    Pair size(Json json, double min) {
        if (!json.isList()) {
            Quantity side = read(json, min, LIMIT);
            return new Pair(side, side);
        }
        if (json.items().size() != 2) throw json.error("'" + json.name() + "' needs a size [width, height]");
        return firstTwo(json, min);
    }

    /** The size of a pattern, under the key "size". */
    Pair grain(Json owner, double fallback) {
        return owner.find("size")
                .map(size -> size(size, 1))
                .orElse(new Pair(Quantity.of(fallback), Quantity.of(fallback)));
    }

    Pair firstTwo(Json list, double min) {
        return new Pair(read(list.items().get(0), min, LIMIT), read(list.items().get(1), min, LIMIT));
    }
}

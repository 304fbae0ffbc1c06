package dev.worldsketch.internal.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.math.Rng;

/** Whole numbers from one to another, both included. */
public record Range(int least, int most) {
    /** Reads a number, or a list of two. */
    public static Range read(Json json, int min, int max) {
        if (!json.isList()) return new Range(json.whole(min, max), json.whole(min, max));
        if (json.items().size() != 2) throw json.error("'" + json.name() + "' must be a number or [least, most]");
        int least = json.items().get(0).whole(min, max);
        return new Range(least, json.items().get(1).whole(least, max));
    }

    public int roll(Rng rng) {
        return rng.between(least, most);
    }
}

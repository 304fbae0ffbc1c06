package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.pack.Geology;
import dev.worldsketch.internal.pack.Geology.Relief;
import dev.worldsketch.internal.pack.Geology.Stage;
import java.util.List;
import java.util.function.Function;

/** Reads a biome's skyline and its way down. */
final class GeologyReader {
    static final List<String> RELIEF_KEYS = List.of("shape", "height", "width");
    static final List<String> STAGE_KEYS = List.of("shape", "depth", "width");

    private static final int MAX_PARTS = 8;
    private static final int MAX_HEIGHT = 100;
    private static final int MAX_DEPTH = 200;
    private static final int MIN_WIDTH = 8;
    private static final int MAX_WIDTH = 1000;
    private static final int MAX_STAGE_WIDTH = 300;

    private final Problems problems;

    GeologyReader(Problems problems) {
        this.problems = problems;
    }

    Geology read(Json biome, short regionalRock, short deepRock) {
        return new Geology(
                parts(biome, "skyline", this::relief), parts(biome, "entrance", this::stage), regionalRock, deepRock);
    }

    private <T> List<T> parts(Json biome, String key, Function<Json, T> reader) {
        List<T> parts = problems.each(biome, key, reader);
        if (parts.size() > MAX_PARTS)
            problems.error(biome.get(key)
                    .error("'" + key + "' may have at most " + MAX_PARTS + " shapes, not " + parts.size()));
        return parts;
    }

    private Relief relief(Json relief) {
        problems.allow(relief, RELIEF_KEYS);
        Relief.Shape shape = relief.get("shape").choice(Relief.Shape.class);
        return new Relief(
                shape,
                relief.number("height", shape.height, 1, MAX_HEIGHT),
                relief.number("width", shape.width, MIN_WIDTH, MAX_WIDTH));
    }

    private Stage stage(Json stage) {
        problems.allow(stage, STAGE_KEYS);
        Stage.Shape shape = stage.get("shape").choice(Stage.Shape.class);
        return new Stage(
                shape,
                problems.optional(stage, "depth", depth -> depth.whole(1, MAX_DEPTH), shape.depth),
                problems.optional(stage, "width", width -> width.whole(MIN_WIDTH, MAX_STAGE_WIDTH), shape.width));
    }
}

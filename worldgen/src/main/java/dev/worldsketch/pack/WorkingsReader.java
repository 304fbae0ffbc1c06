package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.sample.Bitmap;
import java.util.List;
import java.util.Optional;

/** Reads a structure's "lode" and "wayIn". */
final class WorkingsReader {
    static final List<String> LODE_KEYS = List.of("thickness", "beyond", "dip");
    static final List<String> WAY_IN_KEYS = List.of("reach", "headframe", "legend");

    private static final int LARGEST_HEADFRAME = 48;

    private final Json structure;
    private final GlyphReader glyphs;
    private final Problems problems;

    WorkingsReader(Json structure, GlyphReader glyphs, Problems problems) {
        this.structure = structure;
        this.glyphs = glyphs;
        this.problems = problems;
    }

    /** @param gated false for a prefab, whose drawing decides its ways in */
    Workings read(boolean buried, boolean gated) {
        if (buried)
            return new Workings(
                    section("lode", LODE_KEYS).map(WorkingsReader::lode),
                    gated ? section("wayIn", WAY_IN_KEYS).map(this::wayIn) : Optional.empty());
        // A pack may bring an inherited structure to the surface without knowing of these keys.
        int moved = structure.get("place").layer();
        for (String key : List.of("lode", "wayIn")) {
            if (structure.find(key).filter(own -> own.layer() >= moved).isPresent())
                problems.warn(structure.get(key), "'" + key + "' is ignored, since the structure is not underground");
        }
        return Workings.NONE;
    }

    private Optional<Json> section(String key, List<String> keys) {
        Json json = structure.find(key).orElse(null);
        if (json == null) return Optional.empty();
        if (!json.isObject()) throw json.error("write '" + key + "' as an object, such as {} for its defaults");
        problems.allow(json, keys);
        return Optional.of(json);
    }

    private static Workings.Lode lode(Json json) {
        return new Workings.Lode(
                tiles(json, "thickness", 3, 1, 8), tiles(json, "beyond", 16, 0, 64), tiles(json, "dip", 0, 0, 32));
    }

    private static int tiles(Json json, String key, int fallback, int min, int max) {
        return json.find(key).map(value -> value.whole(min, max)).orElse(fallback);
    }

    private Workings.WayIn wayIn(Json json) {
        GlyphReader own = glyphs.withLegendOf(json);
        int bare = own.role(',', false);
        Workings.Timbering timbering = new Workings.Timbering(
                own.role('#', true),
                own.role('|', false),
                own.role('.', false),
                bare,
                own.has('~') ? own.role('~', false) : bare,
                own.role('=', false),
                own.role('c', false),
                own.role('*', false));
        return new Workings.WayIn(
                tiles(json, "reach", 160, 16, 512),
                timbering,
                json.find("headframe").map(rows -> headframe(rows, own)));
    }

    private static Bitmap headframe(Json rows, GlyphReader glyphs) {
        Bitmap picture = DesignReader.picture(rows, glyphs);
        if (Math.max(picture.width(), picture.height()) > LARGEST_HEADFRAME)
            throw rows.error("a headframe may be at most " + LARGEST_HEADFRAME + " characters a side");
        return picture;
    }
}

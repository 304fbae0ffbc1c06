package dev.worldsketch.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.text.Message;
import java.util.List;

/** Reads a canvas or biome map saved by Oscar Wilkinson's Player-Driven-Procedural-Generation. */
public final class PdpgSave {
    /** The format's own numbering, from 1; 0 is unpainted. */
    private static final List<String> BIOMES = List.of(
            "grassland", "frozen", "desert", "swamp", "rocky", "sharp-rock", "lava", "jungle", "radioactive", "lush");

    private PdpgSave() {}

    /**
     * The sketch in a save's JSON. Its biomes have the default pack's names.
     *
     * @throws BadInputException naming the cause, if it is no such save
     */
    public static Sketch read(byte[] file) {
        Json root = Json.parse(file);
        Json info = root.find("info").orElseThrow(() -> new BadInputException(message("error.save.notPdpg")));
        int width = info.get("width").whole(1, Sketch.MAX_SIDE);
        int height = info.get("height").whole(1, Sketch.MAX_SIDE);
        List<Json> map = info.get("map").items();
        if (map.size() != width * height) {
            throw info.get("map").error(message("error.save.pdpgCellCount", map.size(), width, height, width * height));
        }
        return Sketch.of(width, height, (x, y) -> {
            int number = numberAt(map, y * width + x);
            return number == 0 ? null : BIOMES.get(number - 1);
        });
    }

    /** These saves are one long line, so a line number would not help to find a bad cell. */
    private static int numberAt(List<Json> map, int cell) {
        try {
            return map.get(cell).whole(0, BIOMES.size());
        } catch (BadInputException bad) {
            Message place = message("error.save.pdpgCell", cell + 1, map.size());
            throw new BadInputException(Message.join(": ", place, bad.message()), bad);
        }
    }
}

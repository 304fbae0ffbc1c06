package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.board.EditJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.setting.Settings;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A recipe as JSON. Biomes go by name, so a pack may add or reorder them. */
final class RecipeJson {
    private RecipeJson() {}

    static Map<String, Object> write(Recipe recipe) {
        recipe.settings().chosen().forEach((key, value) -> {
            if (!Double.isFinite(value)) throw new BadInputException(message("error.save.notANumber", key, value));
        });
        Sketch sketch = recipe.sketch();
        byte[] cells = new byte[sketch.width() * sketch.height()];
        for (int cell = 0; cell < cells.length; cell++) {
            String biome = sketch.biomeAt(cell % sketch.width(), cell / sketch.width());
            cells[cell] = (byte) (biome == null ? 0 : sketch.biomes().indexOf(biome) + 1);
        }
        Map<String, Object> json = JsonText.object(
                "size",
                recipe.size().toString(),
                // As text, since many JSON readers round whole numbers beyond 53 bits.
                "seed",
                Long.toString(recipe.seed()),
                "settings",
                recipe.settings().chosen(),
                "marks",
                recipe.marks().stream()
                        .map(mark -> JsonText.object(
                                "kind",
                                mark.kind(),
                                "points",
                                mark.points().stream()
                                        .map(point -> List.of(point.x(), point.y()))
                                        .toList()))
                        .toList(),
                "sketch",
                JsonText.object(
                        "width",
                        sketch.width(),
                        "height",
                        sketch.height(),
                        "biomes",
                        sketch.biomes(),
                        "cells",
                        Base64.getEncoder().encodeToString(cells)));
        if (!recipe.edits().isEmpty())
            json.put("edits", recipe.edits().stream().map(EditJson::write).toList());
        if (!recipe.objectEdits().isEmpty())
            json.put(
                    "objectEdits",
                    recipe.objectEdits().stream().map(EditJson::write).toList());
        return json;
    }

    static Recipe read(Json recipe) {
        Map<String, Double> settings = new HashMap<>();
        for (Json value : recipe.get("settings").members())
            settings.put(value.name(), value.number(-Double.MAX_VALUE, Double.MAX_VALUE));
        return Recipe.of(sketch(recipe.get("sketch")))
                .withMarks(recipe.list("marks").stream().map(RecipeJson::mark).toList())
                .withEdits(recipe.list("edits").stream().map(EditJson::edit).toList())
                .withObjectEdits(recipe.list("objectEdits").stream()
                        .map(EditJson::objectEdit)
                        .toList())
                .withSize(Size.parse(recipe.get("size").text()))
                .withSeed(Recipe.seedOf(recipe.get("seed").text()))
                .withSettings(new Settings(settings));
    }

    private static Mark mark(Json mark) {
        List<Mark.Point> points = new ArrayList<>();
        for (Json point : mark.get("points").items()) {
            if (point.items().size() != 2) throw point.error(message("error.save.badPoint"));
            points.add(new Mark.Point(
                    point.items().get(0).number(0, 1), point.items().get(1).number(0, 1)));
        }
        return new Mark(mark.get("kind").text(), points);
    }

    private static Sketch sketch(Json sketch) {
        int width = sketch.get("width").whole(1, Sketch.MAX_SIDE);
        int height = sketch.get("height").whole(1, Sketch.MAX_SIDE);
        List<String> biomes =
                sketch.get("biomes").items().stream().map(Json::text).toList();
        byte[] cells;
        try {
            cells = Base64.getDecoder().decode(sketch.get("cells").text());
        } catch (IllegalArgumentException notBase64) {
            throw sketch.error(message("error.save.cellsNotBase64"));
        }
        if (cells.length != width * height) throw sketch.error(message("error.save.cellCount"));
        return Sketch.of(width, height, (x, y) -> {
            int number = cells[y * width + x];
            if (number < 0 || number > biomes.size()) throw sketch.error(message("error.save.sketchCell"));
            return number == 0 ? null : biomes.get(number - 1);
        });
    }
}

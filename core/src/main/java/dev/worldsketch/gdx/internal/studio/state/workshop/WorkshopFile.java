package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.board.Example;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.internal.board.EditJson;
import dev.worldsketch.internal.board.PropJson;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.sample.Bitmap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** A Workshop's design and its board, with the weights, as one JSON file. */
public final class WorkshopFile {
    /** Version 2 added "tiled" and "objects". A file with neither is still written as version 1, which older releases open. */
    private static final int VERSION = 2;

    public static final int MAX_BYTES = 32 << 20;

    private WorkshopFile() {}

    public static void save(Design design, Optional<Snapshot> board, Path file) throws IOException {
        save(design, board, List.of(), file);
    }

    /** The same, with the object rules of a design that has no board to hold them. */
    public static void save(Design design, Optional<Snapshot> board, List<Prop> waiting, Path file) throws IOException {
        Map<String, Object> options = new LinkedHashMap<>();
        for (Design.Option option : Design.Option.values()) options.put(Json.word(option), design.get(option));
        Map<String, Object> materials = new LinkedHashMap<>();
        design.materials().forEach((colour, tile) -> materials.put(Integer.toHexString(colour), tile));
        int[] pixels = design.sample().pixels();
        TiledDesign tiled = design.tiled();
        Map<String, Object> json = JsonText.object(
                "version",
                tiled == null && waiting.isEmpty() ? 1 : VERSION,
                "model",
                Json.word(design.model()),
                "options",
                options,
                "materials",
                materials,
                "sample",
                EditJson.write(Patch.named(
                        design.sample().width(), design.sample().height(), cell -> Integer.toHexString(pixels[cell]))),
                "layers",
                design.layers().stream()
                        .map(layer -> JsonText.object(
                                "name",
                                layer.name(),
                                "colour",
                                Text.colour(layer.colour()),
                                "cells",
                                EditJson.write(layer.cells()),
                                "context",
                                EditJson.write(layer.context()),
                                "overrides",
                                layer.overrides()))
                        .toList(),
                "board",
                board.map(BoardFile::write).orElse(""));
        if (tiled != null) json.put("tiled", tiled.toJson());
        if (!waiting.isEmpty())
            json.put("objects", waiting.stream().map(PropJson::write).toList());
        AtomicFile.write(file, out -> out.write(JsonText.of(json).getBytes(StandardCharsets.UTF_8)));
    }

    public static void open(Workshop workshop, Path file) {
        read(file, (design, json) -> {
            workshop.open(
                    design,
                    json.get("board").text(),
                    json.list("objects").stream().map(PropJson::read).toList());
            return design;
        });
    }

    /** The design of a file, without its board. */
    static Design readDesign(Path file) {
        return read(file, (design, json) -> design);
    }

    private static Design read(Path file, BiFunction<Design, Json, Design> use) {
        try {
            Json json = Json.parse(InputFile.read(file, MAX_BYTES));
            json.checkVersion(VERSION);
            return use.apply(design(json), json);
        } catch (BadInputException bad) {
            throw bad.in(String.valueOf(file.getFileName()));
        }
    }

    private static Design design(Json json) {
        Patch cells = EditJson.patch(json.get("sample"));
        int[] colours = cells.names().stream().mapToInt(WorkshopFile::colour).toArray();
        Bitmap sample = Bitmap.of(
                cells.width(),
                cells.height(),
                Arrays.stream(cells.values(cells.width(), cells.height()))
                        .map(value -> value < 0 || value >= colours.length ? 0 : colours[value])
                        .toArray());
        Map<Design.Option, Integer> options = new TreeMap<>();
        for (Design.Option option : Design.Option.values())
            json.get("options")
                    .find(Json.word(option))
                    .ifPresent(value -> options.put(option, value.whole(option.min, option.max)));
        Map<Integer, String> materials = new LinkedHashMap<>();
        for (Json material : json.get("materials").members()) materials.put(colour(material.name()), material.text());
        List<Example> layers = json.list("layers").stream()
                .map(layer -> new Example(
                        layer.get("name").text(),
                        layer.get("colour").colour(),
                        EditJson.patch(layer.get("cells")),
                        EditJson.patch(layer.get("context")),
                        layer.get("overrides").flag()))
                .toList();
        if (layers.isEmpty()
                || layers.stream()
                        .anyMatch(layer -> !layer.cells().isEmpty()
                                && layer.cells().names().isEmpty()))
            throw json.error(message("workshop.files.badLayers"));
        return new Design(json.get("model").choice(Design.Model.class), sample, options, materials, layers)
                .withSample(sample)
                .withTiled(json.find("tiled").map(TiledDesign::of).orElse(null));
    }

    private static int colour(String hex) {
        if (!hex.matches("\\p{XDigit}{1,8}")) throw new BadInputException(message("workshop.files.notAColour", hex));
        return Integer.parseUnsignedInt(hex, 16);
    }
}

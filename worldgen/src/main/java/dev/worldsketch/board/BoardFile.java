package dev.worldsketch.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.internal.board.EditJson;
import dev.worldsketch.internal.board.PropJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A board as JSON, with its paths, kept cells, weights and objects. Tiles go by name. */
public final class BoardFile {
    /** The extension of a board's file, without the dot. */
    public static final String EXTENSION = "board";

    private static final int VERSION = 1;
    private static final Set<Edit.Kind> WEIGHTS = Set.of(Edit.Kind.WEIGH, Edit.Kind.WEIGHT, Edit.Kind.SHARE);

    private BoardFile() {}

    /**
     * The board as one line of text.
     *
     * @throws BadInputException if {@link #read} would refuse it as too large
     */
    public static String write(Board board) {
        return write(board.snapshot());
    }

    /** Like {@link #write(Board)}, for the board as it was at a snapshot. */
    public static String write(Snapshot board) {
        Cells cells = board.owner;
        List<String> names = cells.kit.hierarchy.names;
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        for (int cellState : board.cellStates) numbers.putIfAbsent(cellState, numbers.size());
        List<Edit> weights = new ArrayList<>();
        Tuning tuning = board.tuning;
        tuning.weights().forEach((node, weight) -> weights.add(Edit.setWeight(names.get(node), weight)));
        tuning.memberWeights()
                .forEach((edge, weight) -> weights.add(
                        Edit.setMemberWeight(names.get((int) (edge >> 32)), names.get(edge.intValue()), weight)));
        tuning.maps().forEach((node, map) -> {
            int[] levels = map.pixels();
            weights.add(Edit.paintWeights(
                    Patch.of(map.width(), map.height(), List.of(), cell -> levels[cell]), names.get(node)));
        });
        Map<String, Object> json = JsonText.object(
                "version",
                VERSION,
                "kinds",
                numbers.keySet().stream()
                        .map(cellState -> JsonText.object(
                                "path",
                                cells.paths.names(Cells.path(cellState), names),
                                "painted",
                                (cellState & Cells.PAINTED) != 0,
                                "kept",
                                (cellState & Cells.KEPT) != 0))
                        .toList(),
                "cells",
                EditJson.write(Patch.named(
                        board.width(), board.height(), cell -> String.valueOf(numbers.get(board.cellStates[cell])))),
                "weights",
                weights.stream().map(EditJson::write).toList(),
                "objects",
                tuning.props().stream()
                        .map(prop -> write(prop, tuning.held().getOrDefault(prop.name(), List.of())))
                        .toList());
        if (JsonText.tokens(json) > Json.MAX_TOKENS)
            throw new BadInputException(
                    message("error.board.fileTooLarge", Json.MAX_TOKENS, numbers.size(), weights.size()));
        return JsonText.of(json);
    }

    private static Map<String, Object> write(Prop prop, List<Integer> held) {
        Map<String, Object> json = PropJson.write(prop);
        if (!held.isEmpty()) json.put("held", held);
        return json;
    }

    /**
     * Makes a board what a file holds, as a step that can be undone.
     *
     * @throws BadInputException with the board unchanged, if the file is of another size or other tiles, or breaks a rule
     */
    public static void read(byte[] file, Board into) {
        Json json = Json.parse(file);
        json.checkVersion(VERSION);
        Patch patch = EditJson.patch(json.get("cells"));
        if (patch.width() != into.width() || patch.height() != into.height())
            throw new BadInputException(
                    message("error.board.otherSize", patch.width(), patch.height(), into.width(), into.height()));
        Cells cells = into.cells;
        int[] kinds = json.get("kinds").items().stream()
                .mapToInt(kind -> readCellState(kind, cells))
                .toArray();
        List<Prop> props = json.list("objects").stream().map(PropJson::read).toList();
        PropScatter.check(props, cells.kit);
        Map<String, List<Integer>> held = held(json.list("objects"), cells.states.length);
        try {
            for (int cell = 0; cell < cells.states.length; cell++) cells.set(cell, 0);
            cells.tune(Tuning.NONE.withProps(props, held));
            cells.propagate();
            for (Json weight : json.list("weights")) {
                Edit edit = EditJson.edit(weight);
                if (!WEIGHTS.contains(edit.kind())
                        || !new Editing(cells, new BoardSolver(cells), edit)
                                .run(false, 0)
                                .refused()
                                .isEmpty()) throw weight.error(message("error.board.weights"));
            }
            patch.forEach(into.width(), into.height(), (cell, kind) -> {
                if (kind >= kinds.length || !cells.tryAssign(cell, kinds[kind]))
                    throw new BadInputException(
                            message("error.board.brokenRule", cell % into.width(), cell / into.width()));
            });
            into.timeline().record(cells.commit("import"));
        } finally {
            cells.rollBack();
        }
    }

    private static int readCellState(Json kind, Cells cells) {
        Hierarchy hierarchy = cells.kit.hierarchy;
        int path = 0;
        for (Json name : kind.list("path")) {
            int node = hierarchy.node(name.text());
            if (path != 0
                    && Arrays.stream(hierarchy.children[cells.paths.node(path)]).noneMatch(child -> child == node))
                throw name.error(message("error.board.notInFamily", name.text()));
            path = cells.paths.extend(path, node);
        }
        return path == 0
                ? 0
                : Cells.stateOf(
                        path,
                        (kind.get("painted").flag() ? Cells.PAINTED : 0)
                                | (kind.get("kept").flag() ? Cells.KEPT : 0));
    }

    private static Map<String, List<Integer>> held(List<Json> objects, int cells) {
        Map<String, List<Integer>> held = new HashMap<>();
        Set<Integer> seen = new HashSet<>();
        for (Json object : objects) {
            List<Integer> own = object.list("held").stream()
                    .map(cell -> cell.whole(0, cells - 1))
                    .toList();
            if (!own.stream().allMatch(seen::add)) throw object.error(message("error.board.sharedCell"));
            if (!own.isEmpty()) held.put(object.get("name").text(), own);
        }
        return held;
    }
}

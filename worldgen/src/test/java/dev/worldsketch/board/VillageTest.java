package dev.worldsketch.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Village;
import dev.worldsketch.testing.WfcSamples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples of chapter 4 of HSWFC, on the tiles of its appendix B. */
class VillageTest {
    private static final int SIDE = 32;

    private final Kit kit = Village.kit();
    private final Board board = new Board(kit, SIDE, SIDE, false);

    private String at(int x, int y) {
        return kit.tiles().get(board.tileAt(y * SIDE + x));
    }

    private List<String> tiles(Patch area) {
        List<String> tiles = new ArrayList<>();
        area.forEach(SIDE, SIDE, (cell, value) -> tiles.add(at(cell % SIDE, cell / SIDE)));
        return tiles;
    }

    private void solveAndShow(String name) throws IOException {
        assertThat(board.solve(4)).isTrue();
        WfcSamples.write(
                board.draw(),
                Files.createDirectories(Checkout.file("lwjgl3/target/village")).resolve(name + ".png"));
    }

    private void floodThen(Function<Patch, Edit> stroke) {
        board.apply(Edit.paint(board.box(0, 0, SIDE, SIDE), "water"));
        board.apply(stroke.apply(board.box(10, 10, 12, 10)));
    }

    @Test
    void aForestIsGrassAndTreesAndIsSolvedFirstALevelAtATime() throws IOException {
        Patch area = board.box(4, 6, 22, 18);
        board.apply(Edit.paint(area, "forest"));
        board.plan(4);
        board.timeline().step(100);
        int[] inside = area.values(SIDE, SIDE);
        assertThat(IntStream.range(0, inside.length).filter(cell -> inside[cell] < 0))
                .allMatch(cell -> board.path(cell).isEmpty());
        while (IntStream.range(0, inside.length)
                .allMatch(cell -> inside[cell] >= 0 || board.path(cell).isEmpty()))
            board.timeline().step(1);
        assertThat(IntStream.range(0, inside.length)
                        .filter(cell -> inside[cell] < 0)
                        .map(cell -> board.path(cell).size())
                        .sum())
                .isEqualTo(1);
        solveAndShow("forest");
        assertThat(tiles(area)).containsOnly("grass", "tree");
        assertThat(board.path(10 * SIDE + 10)).containsExactly("forest", at(10, 10));
    }

    @Test
    void aHouseGetsWallsRoundItsFloor() throws IOException {
        board.apply(Edit.paint(board.box(7, 7, 16, 14), "forest"));
        board.solve(1);
        assertThat(board.apply(Edit.paint(board.box(10, 10, 9, 7), "house")).refused())
                .isEmpty();
        solveAndShow("house");
        assertThat(tiles(board.box(11, 11, 7, 5))).containsOnly("floor");
        assertThat(tiles(board.box(9, 9, 11, 9))).contains("top", "bottom", "left", "right");
    }

    @Test
    void aPaintedWallFindsItsOwnCornersAndStraightPieces() throws IOException {
        int[] inner = board.box(7, 9, 16, 10).values(SIDE, SIDE);
        board.apply(Edit.paint(board.box(6, 8, 18, 12).where(cell -> inner[cell] < 0), "wall"));
        solveAndShow("wall");
        assertThat(List.of(at(6, 8), at(23, 8), at(6, 19), at(23, 19)))
                .containsExactly("bottom left", "bottom right", "top left", "top right");
        assertThat(tiles(board.box(7, 19, 16, 1))).containsOnly("top");
    }

    @Test
    void anIslandFormsUnderAHousePaintedConservativelyOnWater() throws IOException {
        floodThen(area -> Edit.fit(area, "house"));
        solveAndShow("island");
        assertThat(tiles(board.box(9, 15, 5, 1))).containsExactly("water", "sand", "grass", "left", "floor");
        assertThat(board.path(15 * SIDE + 10)).startsWith("land");
        assertThat(Collections.frequency(tiles(board.box(0, 0, SIDE, SIDE)), "water"))
                .isEqualTo(SIDE * SIDE - 120);
    }

    @Test
    void aDestructiveHouseWinsAndReopensOnlyItsShore() throws IOException {
        floodThen(area -> Edit.paint(area, "house"));
        solveAndShow("island-destructive");
        assertThat(tiles(board.box(7, 15, 5, 1))).containsExactly("water", "sand", "grass", "left", "floor");
        // The cells within two steps of the house, and no others.
        assertThat(Collections.frequency(tiles(board.box(0, 0, SIDE, SIDE)), "water"))
                .isEqualTo(SIDE * SIDE - 120 - 4 * (12 + 10) - 4);
    }

    @Test
    void aHeavierEdgeMakesADenserForestAndRedoTouchesNothingElse() throws IOException {
        Patch left = board.box(1, 2, 14, 28);
        Patch right = board.box(17, 2, 14, 28);
        board.apply(Edit.paint(left, "forest"));
        board.apply(Edit.paint(right, "forest"));
        board.solve(2);
        List<String> others = tiles(board.box(0, 0, 17, SIDE));
        board.apply(Edit.share("forest", "tree", 40));
        board.apply(Edit.redo(right, "forest", 1));
        solveAndShow("denser");
        assertThat(tiles(board.box(0, 0, 17, SIDE))).isEqualTo(others);
        assertThat(Collections.frequency(tiles(right), "tree"))
                .isGreaterThan(2 * Collections.frequency(tiles(left), "tree"));
    }

    @Test
    void aStrokeThatCannotBeHonouredSaysWhereAndWhy() {
        Outcome trees = board.apply(Edit.paint(board.box(0, 0, 2, 1), "tree"));
        assertThat(trees.refused()).isEqualTo(Map.of(1, Outcome.Reason.ITSELF));
        board.apply(Edit.keep(board.contents(board.box(0, 0, 1, 1))));
        assertThat(board.apply(Edit.paint(board.box(0, 0, 2, 1), "water")).refused())
                .isEqualTo(Map.of(0, Outcome.Reason.KEPT, 1, Outcome.Reason.NO_ROOM));
        assertThat(trees.complaint())
                .hasValue("Not done in 1 cell: the rules do not let it stand beside the rest of the stroke.");
    }

    @Test
    void paintedWeightSteersAndContinuationsDiffer() {
        board.apply(Edit.weigh(Patch.of(2, 1, List.of(), cell -> 255 * cell), "water"));
        List<Snapshot> ends = board.continuations(Patch.EMPTY, 4, 1);
        assertThat(ends).hasSize(4).doesNotHaveDuplicates();
        assertThat(board.isSolved()).isFalse();
        board.restore(ends.get(2));
        assertThat(Collections.frequency(tiles(board.box(0, 0, 14, SIDE)), "water"))
                .isLessThan(5);
        assertThat(Collections.frequency(tiles(board.box(18, 0, 14, SIDE)), "water"))
                .isGreaterThan(400);
    }

    @Test
    void anObjectKeepsItsRuleAndIsPlacedAgainAlone() {
        board.solve(1);
        Prop chest = Prop.of("chest", 5).standingOn("grass").inRegion(board.box(0, 0, 16, SIDE));
        Prop sheep = Prop.of("sheep", 60).standingOn("grass");
        board.setProps(List.of(chest, sheep, Prop.of("key", 2).nearTo("chest", 2)));
        Map<String, List<Integer>> before = board.placedProps();
        assertThat(before.get("chest"))
                .hasSize(5)
                .allMatch(
                        cell -> cell % SIDE < 16 && at(cell % SIDE, cell / SIDE).equals("grass"));
        board.setProps(List.of(chest, sheep.placedAgain(), board.props().get(2)));
        assertThat(board.placedProps().get("chest")).isEqualTo(before.get("chest"));
        assertThat(board.placedProps().get("sheep")).hasSize(60).isNotEqualTo(before.get("sheep"));
    }

    @Test
    void placingAnObjectAgainMovesNoOtherOnACrowdedBoardOrInItsFile() {
        board.solve(1);
        List<Prop> props = new ArrayList<>(List.of(Prop.of("hen", 300), Prop.of("sheep", 300), Prop.of("goat", 300)));
        board.setProps(props);
        for (int turn : new int[] {0, 1, 1, 0, 2, 0}) {
            Map<String, List<Integer>> expected = new HashMap<>(board.placedProps());
            String moved = props.get(turn).name();
            props.set(turn, props.get(turn).placedAgain());
            board.setProps(props);

            assertThat(board.placedProps().get(moved)).hasSize(300).isNotEqualTo(expected.remove(moved));
            assertThat(board.placedProps()).containsAllEntriesOf(expected);
        }
        Board copy = new Board(kit, SIDE, SIDE, false);
        BoardFile.read(BoardFile.write(board).getBytes(StandardCharsets.UTF_8), copy);
        assertThat(copy.placedProps()).isEqualTo(board.placedProps());
    }

    @Test
    void layersTeachMembersContextAndRulesThatAreInheritedOrOverridden() {
        Map<String, Bitmap> tiles = new LinkedHashMap<>();
        for (String name : List.of("grass", "tree", "sand"))
            tiles.put(name, kit.picture(kit.tiles().indexOf(name)));
        Example root =
                new Example("all", 0, row("grass", "tree", "grass", "grass", null, "orchard"), Patch.EMPTY, false);
        for (boolean overrides : List.of(false, true)) {
            Example orchard = new Example(
                    "orchard", 0, row("tree", "tree", "grass"), Patch.area(3, 1, cell -> cell == 2), overrides);
            Kit taught = Example.teach(tiles, List.of(root, orchard));
            assertThat(taught.tiles()).containsExactly("grass", "tree", "tree in orchard");
            assertThat(taught.family("orchard").orElseThrow().members()).isEqualTo(Map.of("tree in orchard", 2.0));
            assertThat(taught.allows(1, Side.RIGHT, 1)).isFalse();
            assertThat(taught.allows(2, Side.RIGHT, 2) && taught.allows(2, Side.RIGHT, 0))
                    .isTrue();
            assertThat(taught.allows(2, Side.LEFT, 0)).isEqualTo(!overrides);
        }
        assertThatThrownBy(() ->
                        Example.teach(tiles, List.of(root, new Example("orchard", 0, row("all"), Patch.EMPTY, false))))
                .hasMessageContaining("holds itself: all -> orchard -> all");
    }

    private static Patch row(String... names) {
        return Patch.named(names.length, 1, cell -> names[cell]);
    }

    @Test
    void aBoardOfTheFirstVersionStillOpensAndABrokenOneChangesNothing() {
        String file = """
                {"version":1,"kinds":[{"path":["forest","tree"],"painted":true,"kept":true},{"path":["%s"],"painted":false,"kept":false}],
                 "cells":{"width":32,"height":32,"names":["0","1"],"runs":"0 1 0 0 1 1"},
                 "weights":[{"kind":"weight","subject":"sand","value":3.0}]}""";
        BoardFile.read(file.formatted("grass").getBytes(StandardCharsets.UTF_8), board);
        assertThat(board.path(0)).containsExactly("forest", "tree");
        assertThat(board.weight("sand")).isEqualTo(3);
        Snapshot before = board.snapshot();
        assertThatThrownBy(() -> BoardFile.read(file.formatted("water").getBytes(StandardCharsets.UTF_8), board))
                .hasMessageContaining("breaks");
        assertThat(board.snapshot()).isEqualTo(before);
    }

    @Test
    void anEmptyNameIsRefusedAsUnknown() {
        Patch area = board.box(0, 0, 1, 1);
        for (Edit edit : List.of(Edit.paint(area, ""), Edit.fit(area, ""), Edit.stamp(row("")), Edit.keep(row(""))))
            assertThat(board.apply(edit).refused().values()).containsOnly(Outcome.Reason.UNKNOWN);
    }

    @Test
    void anObjectCannotHaveALuckThatItsFileWouldRefuse() {
        assertThatThrownBy(() -> new Prop("hen", 1, "", "", 4, Patch.EMPTY, -1)).hasMessageContaining("luck");
    }

    @Test
    void aConservativeStrokeThatCannotBeFilledIsRefusedAndReopensNothing() {
        Bitmap dot = kit.picture(0);
        // A ring of three needs all three flowers, and the rose cannot stand beside sand.
        KitBuilder garden = Kit.builder()
                .family(Family.of("flowers", 0, "rose", 1).and("iris", 1).and("lily", 1))
                .touch("rose", "iris")
                .touch("iris", "lily")
                .touch("lily", "rose")
                .touch("sand", "sand")
                .touch("sand", "iris")
                .touch("sand", "lily")
                .touch("soil", "soil")
                .touch("soil", "sand")
                .touch("soil", "flowers");
        for (String name : List.of("sand", "soil", "rose", "iris", "lily")) garden.tile(name, dot);
        Board ring = new Board(garden.build(), 3, 4, true);
        ring.apply(Edit.restore(row("sand"), ""));
        Snapshot before = ring.snapshot();
        Patch bed = ring.box(0, 1, 3, 1);

        assertThat(ring.applyAndSolve(Edit.fit(bed, "flowers"), 1).refused().values())
                .containsOnly(Outcome.Reason.UNSOLVED);
        assertThat(ring.snapshot()).isEqualTo(before);
        assertThat(ring.applyAndSolve(Edit.paint(bed, "flowers"), 1).reopened()).isNotEmpty();
    }

    @Test
    void aBoardWithTooManyKindsOfCellToOpenAgainIsNotWritten() {
        // Each level doubles the ways down to the one tile.
        KitBuilder deep = Kit.builder().tile("a0", kit.picture(0)).touch("a0", "a0");
        deep.family(Family.of("b0", 0, "a0", 1));
        for (int level = 1; level < 28; level++) {
            for (String name : List.of("a", "b"))
                deep.family(Family.of(name + level, 0, "a" + (level - 1), 1).and("b" + (level - 1), 1));
        }
        Board large = new Board(deep.root("a27").build(), 180, 180, false);
        assertThat(large.solve(1)).isTrue();
        assertThatThrownBy(() -> BoardFile.write(large)).hasMessageContaining("too large");
    }
}

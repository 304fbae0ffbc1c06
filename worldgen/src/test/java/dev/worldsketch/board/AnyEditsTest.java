package dev.worldsketch.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.testing.Village;
import dev.worldsketch.wfc.Wfc;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random sequences of edits on every model, checked by a plain propagator that shares no code with the product's. */
class AnyEditsTest {
    private static final Bitmap ROOMS =
            Bitmap.ofRows(List.of("........", ".####...", ".#oo#...", ".#oo####", ".####...", "...#....", "...#...."));

    private static Board board(String model) {
        TileSet blobs = Wfc.microBlob(0xFFFFFFFF, 0xFF000000);
        return switch (model) {
            case "overlapping" -> new Board(Kit.overlapping(Samples.of(ROOMS).withSymmetry(2)), 12, 11, false);
            case "seamless" -> new Board(Kit.overlapping(Samples.of(ROOMS).withPatternSize(2)), 10, 9, true);
            case "tiled" -> new Board(Kit.tiled(blobs), 12, 10, false);
            case "learned" ->
                new Board(Kit.learned(blobs, List.of(Wfc.tiled(blobs).size(8, 8).solve(3))), 11, 9, true);
            default -> new Board(Village.kit(), 14, 12, false);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"overlapping", "seamless", "tiled", "learned", "families"})
    void noRuleIsBrokenUndoIsExactAndOptionsAreThoseOfAFreshPropagation(String model) {
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            Board board = board(model);
            boolean wraps = model.equals("seamless") || model.equals("learned");
            Map<Integer, Snapshot> states = new HashMap<>(Map.of(0, board.snapshot()));
            Map<Integer, List<BitSet>> options = new HashMap<>(Map.of(0, options(board)));
            for (int turn = 0; turn < 40; turn++) {
                act(board, random);
                assertThat(options(board)).isEqualTo(afresh(board, wraps)).noneMatch(BitSet::isEmpty);
                states.put(board.timeline().position(), board.snapshot());
                options.put(board.timeline().position(), options(board));
            }
            List<Integer> positions = new ArrayList<>(states.keySet());
            Collections.shuffle(positions, random);
            for (int position : positions) {
                board.timeline().seek(position);
                assertThat(board.snapshot()).isEqualTo(states.get(position));
                assertThat(options(board)).isEqualTo(options.get(position));
            }
            Board copy = board(model);
            BoardFile.read(BoardFile.write(board).getBytes(StandardCharsets.UTF_8), copy);
            assertThat(options(copy)).isEqualTo(options(board));
            assertThat(BoardFile.write(copy)).isEqualTo(BoardFile.write(board));
        }
    }

    private static void act(Board board, Random random) {
        Kit kit = board.kit();
        Patch area = board.box(
                random.nextInt(board.width()),
                random.nextInt(board.height()),
                1 + random.nextInt(5),
                1 + random.nextInt(4));
        Family family = kit.families().get(random.nextInt(kit.families().size()));
        String name = random.nextBoolean()
                ? family.name()
                : kit.tiles().get(random.nextInt(kit.tiles().size()));
        Edit edit = switch (random.nextInt(15)) {
            case 0, 1, 2 -> Edit.paint(area, name);
            case 3 -> Edit.fit(area, name);
            case 4, 5 -> Edit.erase(area);
            case 6 -> Edit.reset(area, random.nextInt());
            case 7 -> Edit.keep(board.contents(area));
            case 8 -> Edit.release(area);
            case 9 -> Edit.redo(area, family.name(), random.nextInt());
            case 10 ->
                Edit.stamp(board.capture(area)
                        .turned(kit::turned)
                        .placed(board.width(), board.height(), random.nextInt(8), random.nextInt(8)));
            case 11 -> Edit.weigh(Patch.of(4, 4, List.of(), cell -> random.nextInt(257) - 1), name);
            case 12 -> Edit.weight(name, random.nextInt(3));
            case 13 ->
                Edit.share(family.name(), family.members().keySet().iterator().next(), random.nextInt(9));
            default -> null;
        };
        if (edit == null) {
            if (board.plan(random.nextLong())) board.timeline().step(random.nextInt(150));
            return;
        }
        Snapshot before = board.snapshot();
        Forecast forecast = board.preview(edit);
        assertThat(board.snapshot()).isEqualTo(before);
        List<BitSet> expected = new ArrayList<>(options(board));
        forecast.options().forEach(expected::set);
        List<Integer> kept = IntStream.range(0, expected.size())
                .filter(cell -> board.isKept(cell) && board.path(cell).stream().anyMatch(kit.tiles()::contains))
                .boxed()
                .toList();
        boolean whole = random.nextInt(3) == 0;
        Outcome outcome = whole ? board.applyAndSolve(edit, random.nextLong()) : board.apply(edit);
        if (!whole) assertThat(options(board)).isEqualTo(expected);
        for (int cell : kept) assertThat(board.tileAt(cell)).isEqualTo(before.tileAt(cell));
        if (edit.kind() != Edit.Kind.PAINT && edit.kind() != Edit.Kind.FIT) return;
        area.forEach(board.width(), board.height(), (cell, value) -> {
            if (!outcome.refused().containsKey(cell))
                assertThat(board.options(cell).stream()).allMatch(kit.tilesOf(name)::get);
        });
    }

    private static List<BitSet> options(Board board) {
        return IntStream.range(0, board.width() * board.height())
                .mapToObj(board::options)
                .toList();
    }

    private static List<BitSet> afresh(Board board, boolean wraps) {
        Kit kit = board.kit();
        BitSet on = new BitSet();
        on.set(0, kit.tiles().size());
        Stream.concat(kit.tiles().stream(), kit.families().stream().map(Family::name))
                .filter(name -> board.weight(name) == 0)
                .forEach(name -> on.andNot(kit.tilesOf(name)));
        int width = board.width();
        List<BitSet> cells = new ArrayList<>();
        for (int cell = 0; cell < width * board.height(); cell++) {
            BitSet options = (BitSet) on.clone();
            board.path(cell).forEach(name -> options.and(kit.tilesOf(name)));
            cells.add(options);
        }
        int[][] steps = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
        for (boolean again = true; again; ) {
            again = false;
            for (int at = 0; at < 4 * cells.size(); at++) {
                Side side = Side.values()[at % 4];
                int x = at / 4 % width + steps[at % 4][0];
                int y = at / 4 / width + steps[at % 4][1];
                if (!wraps && (x < 0 || y < 0 || x == width || y == board.height())) continue;
                BitSet other = cells.get(Math.floorMod(y, board.height()) * width + Math.floorMod(x, width));
                BitSet own = cells.get(at / 4);
                for (int tile = own.nextSetBit(0); tile >= 0; tile = own.nextSetBit(tile + 1)) {
                    int neighbour = other.nextSetBit(0);
                    while (neighbour >= 0 && !kit.allows(tile, side, neighbour))
                        neighbour = other.nextSetBit(neighbour + 1);
                    own.set(tile, neighbour >= 0);
                    again |= neighbour < 0;
                }
            }
        }
        return cells;
    }
}

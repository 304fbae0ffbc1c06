package dev.worldsketch.wfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.model.LearnedModel;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.Symmetry;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.WfcSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WfcTest {
    private static final int WHITE = 0xFFFFFFFF;
    private static final int BLACK = 0xFF000000;
    private static final Bitmap ROOM = text("......", ".###..", ".#.#..", ".###..", "......", "....o.");
    private static final TileSet PIPES = TileSet.of(List.of(
            Piece.of("empty", Symmetry.X, text("...", "...", "...")),
            Piece.of("line", Symmetry.I, text("...", "###", "...")),
            Piece.of("bend", Symmetry.L, text(".#.", ".##", "..."))));

    private static Bitmap text(String... rows) {
        return Bitmap.ofRows(List.of(rows));
    }

    private static List<Bitmap> cells(Bitmap output, int side) {
        int across = output.width() / side;
        return IntStream.range(0, across * (output.height() / side))
                .mapToObj(cell -> output.window(cell % across * side, cell / across * side, side, side))
                .toList();
    }

    private static double share(Bitmap output, int pixel) {
        return Arrays.stream(output.pixels()).filter(other -> other == pixel).count() / (double) output.pixels().length;
    }

    @Test
    void aSeedFixesTheOutput() {
        Wfc wfc = Wfc.overlapping(Samples.of(ROOM)).size(20, 14);
        assertThat(wfc.solve(1))
                .isEqualTo(wfc.solve(1))
                .isNotEqualTo(wfc.solve(2))
                .hasToString("20x14");
    }

    @Test
    void anExcludedPatternNeverAppears() {
        assertThat(share(Wfc.overlapping(Samples.of(ROOM)).solve(1), 'o')).isPositive();
        assertThat(share(
                        Wfc.overlapping(Samples.of(ROOM).excluding(List.of(text("o"))))
                                .solve(1),
                        'o'))
                .isZero();
    }

    @Test
    void severalSamplesMix() {
        Bitmap output = Wfc.overlapping(Samples.of(ROOM, text(".....", ".....", "..x..", ".....", ".....")))
                .solve(1);
        assertThat(share(output, 'x')).isPositive();
        assertThat(share(output, '#')).isPositive();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void groundLiesAtTheBottomAndNowhereElse(boolean periodic) {
        Samples meadow = Samples.of(text("......", "......", "..*...", "..|...", "..|...", "======"))
                .withSymmetry(2)
                .withGround(true);
        List<String> rows =
                Wfc.overlapping(meadow).size(30, 20).periodic(periodic).solve(3).rows();
        assertThat(rows.get(19)).isEqualTo("=".repeat(30));
        assertThat(String.join("", rows.subList(0, 19))).doesNotContain("=").contains("*");
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,2", "4,4", "8,8"})
    void eachSymmetryAddsItsPatterns(int symmetry, int states) {
        assertThat(Wfc.overlapping(Samples.of(text("ab", "cd"))
                                .withPatternSize(2)
                                .withWrap(false)
                                .withSymmetry(symmetry))
                        .states())
                .isEqualTo(states);
    }

    @Test
    void anOrientationIsWhatTheTransformDoesToThePicture() {
        Map<Symmetry, Bitmap> shapes = Map.of(
                Symmetry.X,
                text("#"),
                Symmetry.I,
                text("...", "###", "..."),
                Symmetry.DIAGONAL,
                text("#.", ".#"),
                Symmetry.T,
                text("##", ".."),
                Symmetry.L,
                text(".#", ".."),
                Symmetry.F,
                text("ab", "cd"));
        shapes.forEach((symmetry, shape) -> {
            long orientations = IntStream.range(0, 8)
                    .mapToObj(shape::transformed)
                    .distinct()
                    .count();
            for (int i = 0; i < orientations * 8; i++)
                assertThat(shape.transformed(symmetry.apply(i / 8, i % 8)))
                        .isEqualTo(shape.transformed(i / 8).transformed(i % 8));
        });
    }

    @Test
    void rotationAndFlippingSwitchPerTile() {
        assertThat(Wfc.tiled(PIPES).states()).isEqualTo(7);
        assertThat(cells(
                        Wfc.tiled(PIPES.with("line", tile -> tile.withRotate(false)))
                                .solve(1),
                        3))
                .contains(text("...", "###", "..."))
                .doesNotContain(text(".#.", ".#.", ".#."));
        assertThat(Wfc.tiled(PIPES.with("bend", tile -> tile.withRotate(false))).states())
                .isEqualTo(5);
        assertThat(Wfc.tiled(PIPES.with("bend", tile -> tile.withRotate(false).withFlip(false)))
                        .states())
                .isEqualTo(4);
    }

    @Test
    void weightsAndLearnedFrequenciesSteerTheChoice() {
        Bitmap busy =
                Wfc.tiled(PIPES.with("empty", tile -> tile.withWeight(0.2))).solve(1);
        Bitmap sparse =
                Wfc.tiled(PIPES.with("empty", tile -> tile.withWeight(30))).solve(1);
        assertThat(share(sparse, '#')).isLessThan(share(busy, '#') / 2);
        assertThat(share(Wfc.learned(PIPES, List.of(sparse)).solve(2), '#'))
                .isLessThan(share(Wfc.learned(PIPES, List.of(busy)).solve(2), '#') / 2);
    }

    @Test
    void aCroppedExampleTeachesTheSameRules() {
        Bitmap example = Wfc.tiled(PIPES).size(30, 30).solve(1);
        assertThat(Wfc.learned(PIPES, List.of(example.window(1, 2, 88, 86))).rules())
                .isEqualTo(Wfc.tiled(PIPES).rules());
    }

    @Test
    void thinExamplesNameTheTileAndTheSide() {
        Wfc wfc = Wfc.learned(
                PIPES.with("line", tile -> tile.withRotate(false)), List.of(text("......", "######", "......")));
        assertThat(wfc.notes()).contains("tile 'bend' is in no example, so it is left out");
        assertThatThrownBy(() -> wfc.solve(1))
                .isInstanceOf(GenerationException.class)
                .hasMessageContaining("tile 'line' has no neighbour above it or below it");
    }

    /**
     * The expected count comes from the pixels alone: every pair of tiles in the example, turned and mirrored. That works
     * only for sets whose art is exactly as symmetric as they declare.
     */
    @ParameterizedTest
    @ValueSource(strings = {"Knots", "Rooms"})
    void learningAllowsExactlyThePairsThatAnExampleShows(String name) {
        TileSet tiles = WfcSamples.tiles(name);
        Bitmap example = Wfc.tiled(tiles).size(6, 6).solve(1);
        int side = example.width() / 6;
        Set<Bitmap> pairs = new HashSet<>();
        for (int transform = 0; transform < Bitmap.TRANSFORMS; transform++) {
            Bitmap turned = example.transformed(transform);
            for (int pair = 0; pair < 30; pair++) {
                pairs.add(turned.window(pair % 5 * side, pair / 5 * side, 2 * side, side));
                pairs.add(turned.window(pair / 5 * side, pair % 5 * side, side, 2 * side));
            }
        }

        assertThat(Wfc.learned(tiles, List.of(example)).rules()).isEqualTo(pairs.size());
    }

    /** The table was made by this code, so this keeps docs/wfc.md true and proves no more. */
    @ParameterizedTest
    @ValueSource(strings = {"Castle", "Circles", "Circuit", "Knots", "Rooms", "Summer"})
    void theManualsTableOfLearnedRulesIsUpToDate(String name) throws IOException {
        TileSet tiles = WfcSamples.tiles(name);
        StringBuilder row =
                new StringBuilder("| " + name + " | " + Wfc.tiled(tiles).rules() + " |");
        int[] sides = {5, 10, 25};
        for (int side : sides) {
            Model model = new LearnedModel(
                    tiles,
                    LongStream.range(0, 3)
                            .mapToObj(Wfc.tiled(tiles).size(side, side)::solve)
                            .toList());
            long solved = IntStream.range(0, 30)
                    .parallel()
                    .filter(trial ->
                            model.solver(new Grid(sides[trial % 3], sides[trial % 3], false), model.weights(), trial)
                                            .solve(() -> {})
                                    == Solver.Status.SOLVED)
                    .count();
            row.append(" " + model.rules().pairs() + " | " + solved + " |");
        }
        assertThat(Files.readString(Checkout.file("docs/wfc.md")).contains(row))
                .as("%s", row)
                .isTrue();
    }

    @Test
    void densityOpensWhereItIsWhite() {
        Wfc caves = Wfc.tiled(Wfc.microBlob(WHITE, BLACK)).density(Bitmap.of(2, 1, new int[] {0xFF303030, 0xFFD0D0D0}));
        assertThat(caves.states()).isEqualTo(14);
        Bitmap output = caves.solve(1);
        assertThat(share(output.window(0, 0, 192, 384), WHITE)).isLessThan(0.2);
        assertThat(share(output.window(192, 0, 192, 384), WHITE)).isGreaterThan(0.8);
    }

    @Test
    void aPathStaysOpenThroughSolidRock() {
        for (int seed = 0; seed < 5; seed++) {
            Bitmap output = Wfc.tiled(Wfc.microBlob(WHITE, BLACK))
                    .density(Bitmap.of(1, 1, new int[] {BLACK}))
                    .path(List.of(new Wfc.Point(0, 0), new Wfc.Point(23, 23)))
                    .solve(seed);
            int[] pixels = output.pixels();
            byte[] open = new byte[pixels.length];
            for (int at = 0; at < open.length; at++) open[at] = (byte) pixels[at];
            UnionFind spaces = UnionFind.ofEqualCells(384, open);
            int start = 15 * 384 + 15;
            assertThat(pixels[start]).isEqualTo(WHITE);
            assertThat(IntStream.range(0, 256)
                            .anyMatch(at -> spaces.find((368 + at / 16) * 384 + 368 + at % 16) == spaces.find(start)))
                    .isTrue();
            assertThat(share(output, WHITE)).isLessThan(0.3);
        }
    }

    @Test
    void anInterruptCancelsALongPathOrALargeShape() {
        Wfc winding = Wfc.tiled(Wfc.microBlob(WHITE, BLACK))
                .size(512, 512)
                .path(List.of(new Wfc.Point(0, 0), new Wfc.Point(511, 511)));
        // Only once this grid is fitted would its picture be found too large.
        Wfc shaped =
                Wfc.tiled(PIPES).size(128, 128).shape(Bitmap.of(400, 400, (x, y) -> x < 20 && y < 20 ? WHITE : BLACK));
        for (Wfc slow : List.of(shaped, winding)) {
            assertTimeoutPreemptively(Duration.ofSeconds(10), () -> {
                Thread.currentThread().interrupt();
                assertThatThrownBy(() -> slow.solve(1)).isInstanceOf(CancellationException.class);
            });
        }
    }

    @Test
    void thereAreOnlyEightTransforms() {
        for (int transform : new int[] {-1, Bitmap.TRANSFORMS, Integer.MAX_VALUE})
            assertThatThrownBy(() -> ROOM.transformed(transform)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aTileSetKeepsItsOwnSubsets() {
        List<String> names = new ArrayList<>(List.of("line"));
        TileSet tiles = new TileSet(PIPES.pieces(), List.of(), Map.of("straight", names));
        names.add("bend");
        assertThat(tiles.subsets().get("straight")).containsExactly("line");
    }
}

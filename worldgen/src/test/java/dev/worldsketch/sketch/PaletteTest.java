package dev.worldsketch.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Drawings;
import dev.worldsketch.testing.Landscape;
import dev.worldsketch.testing.Media;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exact colours, opacity, families, notes and the user's choices. */
class PaletteTest {
    private static final Palette PALETTE = new Palette(Pack.standard().legend().biomes())
            .withFamilies(Generator.standard().families());
    private static final int OPAQUE = 0xFF000000;
    private static final int GRASS = 0x4DB848;
    private static final int ROCK = 0x808080;

    private static Sketch sketch(IntBinaryOperator argbAt) {
        return PALETTE.trace(32, 16, argbAt).toSketch();
    }

    private static BufferedImage blueAndBrown() {
        return new Landscape(1)
                .sky(0x639BFF)
                .ground(GRASS, 0xAB5236, ROCK, 0x639BFF)
                .draw(64);
    }

    @Test
    void anyArrangementOfExactColoursIsReadCellForCell() {
        List<Biome> paints = new ArrayList<>(PALETTE.biomes());
        paints.add(new Biome("white", Biome.Kind.LAND, 0xFFFFFF));
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int[] chosen = random.ints(random.nextInt(2, 7), 0, paints.size()).toArray();
            // From single cells, which look like dithering, through thin lines to large blocks.
            int across = 1 << random.nextInt(7);
            int down = 1 << random.nextInt(5);
            int[] blocks =
                    random.ints(64 * 32, 0, chosen.length).map(i -> chosen[i]).toArray();
            IntBinaryOperator paintAt = (x, y) -> blocks[y / down * 64 + x / across];
            Tracing tracing = PALETTE.trace(
                    64,
                    32,
                    (x, y) -> OPAQUE | paints.get(paintAt.applyAsInt(x, y)).colour());
            assertThat(tracing.toSketch()).as("seed %d", seed).isEqualTo(Sketch.of(64, 32, (x, y) -> {
                String name = paints.get(paintAt.applyAsInt(x, 31 - y)).name();
                return name.equals("white") ? null : name;
            }));
            assertThat(tracing.note()).isEmpty();
        }
    }

    @Test
    void anyPictureGivesASketchThatItsColoursAccountFor() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            int width = random.nextInt(1, seed % 10 == 0 ? 400 : 70);
            int height = random.nextInt(1, 40);
            int[] paints = random.ints(1 << random.nextInt(10)).toArray();
            int block = 1 << random.nextInt(5);
            int fade = random.nextInt(3);
            int[] picks = random.ints((long) width * height, 0, paints.length).toArray();
            Tracing tracing = PALETTE.trace(
                    width, height, (x, y) -> paints[picks[y / block * width + x / block]] + fade * y * 0x010101);
            assertThat(tracing.colours().stream()
                            .mapToDouble(Tracing.Colour::share)
                            .sum())
                    .as("seed %d", seed)
                    .isBetween(0.999, 1.001);
            assertThat(tracing.colours().stream()
                            .filter(colour -> colour.biome() != null)
                            .map(colour -> colour.biome().name()))
                    .containsAll(tracing.toSketch().biomes());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 64, 120, 200})
    void aFaintLayerCountsBesideAnOpaqueOne(int alpha) {
        assertThat(sketch((x, y) -> y < 4 ? 0 : y < 10 ? alpha << 24 | GRASS : OPAQUE | ROCK))
                .isEqualTo(Sketch.of(32, 16, (x, y) -> y >= 12 ? null : y >= 6 ? "grassland" : "rocky"));
    }

    @Test
    void theSoftRimOfAStrokeAndWhatAnEraserLeftAreUnpainted() {
        int[] alphas = {0, 5, 5, 5, 0, 40, 100, 160};
        assertThat(sketch((x, y) -> (y < alphas.length ? alphas[y] : 255) << 24 | ROCK))
                .isEqualTo(Sketch.of(32, 16, (x, y) -> y > 8 ? null : "rocky"));
    }

    @Test
    void aFamilyTakesItsOwnColourAndNoneThatResemblesIt() {
        assertThat(sketch((x, y) -> OPAQUE | (x < 16 ? 0x2FA37A : 0x30B060)).biomes())
                .containsExactly("green", "grassland");
        assertThat(PALETTE.toGpl("default")).contains(" 47 163 122\tgreen\n");
    }

    @Test
    void everyGuessIsInTheNote() {
        assertThat(Drawings.trace(blueAndBrown(), PALETTE).note().orElseThrow())
                .containsPattern("#639BFF \\([\\d.]+%, along the top\\) became sky")
                .containsPattern("#AB5236 \\([\\d.]+%\\) became swamp")
                .doesNotContain("#4DB848");
    }

    @Test
    void aChosenColourOverrulesPositionAndEvenThePalette() {
        Palette chosen = PALETTE.withColour(0x639BFF, "FROZEN")
                .withColour(0xAB5236, "dangerous")
                .withColour(ROCK, "unpainted");
        Tracing tracing = Drawings.trace(blueAndBrown(), chosen);
        assertThat(tracing.toSketch().biomes()).containsExactlyInAnyOrder("frozen", "dangerous", "grassland");
        assertThat(tracing.note()).isEmpty();
    }

    @Test
    void twoLikeColoursCanBeChosenApart() {
        Palette chosen = PALETTE.withColour(0xA05030, "lava").withColour(0xA45434, "desert");
        assertThat(chosen.trace(32, 16, (x, y) -> OPAQUE | (x < 9 ? 0xA05030 : 0xA45434))
                        .toSketch())
                .isEqualTo(Sketch.of(32, 16, (x, y) -> x < 9 ? "lava" : "desert"));
    }

    @Test
    void aChoiceFindsItsColourInAJpegAndAtOneEndOfAGradient() {
        BufferedImage picture = Media.jpeg(new Landscape(1)
                .sky(0x1E50C8, 0xC8E6FA)
                .ground(GRASS, 0xAB5236, ROCK, ROCK)
                .draw(300));
        Palette chosen = PALETTE.withColour(0xAB5236, "desert").withColour(0x1E50C8, null);
        assertThat(Drawings.trace(picture, chosen).toSketch().biomes())
                .containsExactlyInAnyOrder("desert", "grassland", "rocky");
    }

    @Test
    void theColoursInAPhotosNoteCanBeChosen() {
        BufferedImage photo = Media.photographed(
                new Landscape(1)
                        .sky(0xFFFFFF)
                        .ground(GRASS, 0xAB5236, ROCK, ROCK)
                        .draw(200),
                0xD8C8A0,
                0.3);
        Palette chosen = PALETTE;
        for (Tracing.Colour colour : Drawings.trace(photo, PALETTE).colours())
            chosen = chosen.withColour(colour.rgb(), colour.biome() == null ? "sky" : "lush");
        assertThat(Drawings.trace(photo, chosen).toSketch().biomes()).containsExactlyInAnyOrder("sky", "lush");
    }

    @Test
    void aChoiceThatDoesNothingIsNotedOrRefused() {
        assertThat(PALETTE.withColour(0x123456, "lava")
                        .trace(4, 4, (x, y) -> OPAQUE | ROCK)
                        .note())
                .contains("Some chosen colours are not in the picture: #123456.");
        assertThatThrownBy(() -> PALETTE.withColour(0, "dessert"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("did you mean 'desert'");
    }

    @Test
    void anOutlineIsFilledFromItsSidesUnlessItIsGivenABiome() {
        Tracing tracing = Drawings.trace(new Landscape(1).outlined().draw(128), PALETTE);
        Tracing.Colour ink = tracing.colours().stream()
                .filter(tracing::isOutline)
                .findFirst()
                .orElseThrow();
        assertThat(ink.rgb()).isZero();
        assertThat(tracing.toSketch().biomes())
                .containsExactlyInAnyOrder("sky", "grassland", "swamp", "rocky", "ocean");
        assertThat(tracing.with(ink, "lava").toSketch().biomes()).contains("lava");
    }

    @Test
    void aBadCellOfAPdpgSaveIsNamed() {
        byte[] save = "{\"info\":{\"map\":[1,2,null,4],\"width\":2,\"height\":2}}".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> PdpgSave.read(save)).hasMessageContaining("cell 3 of 4");
    }
}

package dev.worldsketch.gdx.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.sketch.Tracing;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Picture files that are not in the palette's colours, from their bytes to a sketch. */
class OrdinaryPicturesTest {
    private static final Pack PACK = Pack.standard();

    @TempDir
    Path folder;

    private static Path picture(String name) {
        return Checkout.file("core/src/test/resources/faults/pictures/" + name);
    }

    /** The layers of one column, from the top down. */
    private static List<String> layers(Sketch sketch, int x) {
        List<String> layers = new ArrayList<>();
        for (int y = sketch.height() - 1; y >= 0; y--) {
            String biome = Objects.requireNonNullElse(sketch.biomeAt(x, y), "unpainted");
            if (layers.isEmpty() || !layers.get(layers.size() - 1).equals(biome)) layers.add(biome);
        }
        return layers;
    }

    @ParameterizedTest
    @CsvSource({
        "blue-sky.png, sky, rocky, #639BFF",
        "gradient-sky.png, sky, rocky, along the top",
        "paper.jpg, unpainted, rocky, paper",
        "dithered.gif, sky, rocky,",
        "faint-layer.png, sky, rocky,",
        "brown-soil.png, sky, swamp, #AB5236"
    })
    void everyColumnHasTheThreeLayersThatWereDrawn(String name, String top, String bottom, String noted) {
        Tracing tracing = Importer.trace(picture(name), Importer.palette(PACK));
        Sketch sketch = tracing.toSketch();
        for (int x = 0; x < sketch.width(); x++)
            assertThat(layers(sketch, x)).containsExactly(top, "grassland", bottom);
        if (noted == null) assertThat(tracing.note()).isEmpty();
        else assertThat(tracing.note().orElseThrow()).contains(noted);
    }

    @Test
    void aFamilyOfAModdersPackIsKnownByItsColour() throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{\"extends\": \"default\"}");
        Files.writeString(
                folder.resolve("families.json"),
                "{\"families\": {\"wild\": {\"colour\": \"#00A050\", \"members\": {\"jungle\": 9, \"lush\": 1}}}}");
        assertThat(Importer.open(picture("family.png"), Pack.load(folder))
                        .recipe()
                        .sketch()
                        .biomes())
                .containsExactlyInAnyOrder("sky", "wild", "desert", "rocky");
    }

    @ParameterizedTest
    @CsvSource({"meadow, swamp", "fjord, frozen"})
    void thePictureOfAWorldHasOneSkyOverItsLand(String name, String land) throws IOException {
        Sketch drawn = Importer.open(Checkout.file("assets/sketches/" + name + ".png"), PACK)
                .recipe()
                .sketch();
        Path file = folder.resolve("world.png");
        // A cloud island would rightly be read as land in the sky.
        Recipe recipe = Recipe.of(drawn).withSize(new Size(512, 256)).with("landmarks.amount", 0);
        PngExport.world(Generator.standard().generate(recipe), file);
        Sketch sketch = Importer.open(file, PACK).recipe().sketch();
        for (int x = 0; x < sketch.width(); x++) {
            for (int y = sketch.height() * 15 / 16; y < sketch.height(); y++)
                assertThat(sketch.biomeAt(x, y)).isEqualTo("sky");
            assertThat(String.join(" ", layers(sketch, x))).doesNotStartWith("sky ocean sky");
        }
        assertThat(sketch.biomeAt(sketch.width() / 12, sketch.height() * 5 / 8)).isEqualTo(land);
    }

    @Test
    void aPdpgSaveCopiedFromAChatIsRefusedForItsFence() {
        byte[] file = "```json\n{\"info\": {\"map\": [1], \"width\": 1, \"height\": 1}}\n```"
                .getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Importer.open(file, PACK)).hasMessageContaining("code fence");
    }

    @Test
    void aSaveCannotBeTraced() {
        assertThatThrownBy(() -> Importer.trace(Checkout.frozen("world-1.worldsketch"), Importer.palette(PACK)))
                .hasMessageContainingAll("world-1.worldsketch", "not a picture");
    }
}

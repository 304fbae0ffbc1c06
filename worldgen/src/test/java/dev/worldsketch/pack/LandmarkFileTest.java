package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.internal.pack.Step;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandmarkFileTest {
    private static final String CAVE =
            "{`steps`: [{`box`: 9, `fill`: `air`, `wall`: `rose-wall`, `object`: `chest`}], `biomes`: [`lush`, `rocky`]}";

    @TempDir
    Path folder;

    private Path mod(String name, String members, String landmarks) throws IOException {
        return new TestPacks(folder)
                .mod(
                        name,
                        members,
                        "landmarks.json",
                        "{`landmarks`: {" + landmarks + "}, `parts`: {`loop`: [{`use`: `loop`}]}}");
    }

    private static Landmark landmark(Pack pack, String name) {
        return pack.internals(PackData.class).plans().landmark(name).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {`elipse`: 5, `fill`: `air`}                              | 'ellipse'
            {`fill`: `air`}                                           | one of these keys is needed
            {`box`: 5, `ellipse`: 5, `fill`: `air`}                   | cannot stand together
            {`box`: 5}                                                | does nothing
            {`box`: [1, 2, 3], `fill`: `air`}                         | [width, height]
            {`box`: `2 * wide`, `fill`: `air`}                        | variable 'wide'
            {`box`: `2 * (3`, `fill`: `air`}                          | needs ')'
            {`box`: `tan(3)`, `fill`: `air`}                          | function 'tan'
            {`box`: `i`, `fill`: `air`}                               | variable 'i'
            {`box`: 5, `width`: 3, `fill`: `air`}                     | no effect without 'stroke'
            {`shape`: `cave`, `fill`: `air`}                          | shape 'cave'
            {`shape`: `solid`, `fill`: `air`}                         | only in 'within' or 'minus'
            {`box`: 5, `block`: `water`}                              | of kind water
            {`box`: 5, `block`: `marbel`}                             | 'marble'
            {`box`: 5, `block`: `$x`}                                 | 'palettes'
            {`box`: 5, `wall`: `@rock`}                               | use @wall
            {`box`: 5, `object`: `chset`}                             | 'chest'
            {`box`: 5, `repeat`: 501, `fill`: `air`}                  | from 0 to 500
            {`use`: `loop`}                                           | uses itself
            {`use`: `lop`}                                            | 'loop'
            {`prefab`: `dungeon`}                                     | prefab 'dungeon'
            """)
    void aMistakeIsRefusedWithItsLineAndCause(String step, String cause) throws IOException {
        Path pack = mod("mod", "`version`: 2", "`it`: {`steps`: [\n" + step + "]}");
        assertThatThrownBy(() -> Pack.load(pack))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("landmarks.json: line 2", cause);
    }

    @Test
    void aLaterPackChangesCopiesAndRemovesLandmarks() throws IOException {
        Path first = mod("first", "`version`: 2", "`den`: " + CAVE + ", `pit`: " + CAVE);
        Path second = new TestPacks(folder)
                .write(
                        "second",
                        "{`extends`: `first`}",
                        "landmarks.json",
                        "{`landmarks`: {`den`: {`weight`: 7}, `pit`: null, `deep-pit`: {`like`: `pit`, `depth`: [80, 90]}}}");
        Pack pack = Pack.load(second);
        assertThat(pack.landmarks()).contains("den", "deep-pit").doesNotContain("pit");
        assertThat(landmark(pack, "den").habitat().weight()).isEqualTo(7);
        assertThat(landmark(pack, "deep-pit").label()).isEqualTo("Deep pit");
        assertThat(landmark(pack, "deep-pit").habitat().depth()).isEqualTo(new Range(80, 90));
        assertThat(Pack.load(first).landmarks()).contains("pit");
    }

    @Test
    void aLandmarkOutlivesTheTilesAndBiomesThatALaterPackRemoves() throws IOException {
        Path first = mod("first", "`version`: 2", "`den`: " + CAVE);
        Path second = new TestPacks(folder).mod("second", "`biomes`: {`lush`: null}, `tiles`: {`rose-wall`: null}");
        Pack pack = Pack.load(TestPacks.sources(first, second));
        assertThat(landmark(pack, "den").habitat().biomes()).containsOnlyOnce(true);
    }

    @Test
    void theFingerprintFollowsTheValuesButNotTheLayout() throws IOException {
        String before = Pack.load(mod("mod", "`version`: 2", "`den`: " + CAVE)).fingerprint();
        assertThat(Pack.load(mod("mod", "`version`: 2", "// A den.\n`den`:\n" + CAVE))
                        .fingerprint())
                .isEqualTo(before);
        assertThat(Pack.load(mod("mod", "`version`: 2", "`den`: " + CAVE.replace('9', '8')))
                        .fingerprint())
                .isNotEqualTo(before);
    }

    @Test
    void aStoredFileOfVersion2StillLoads() {
        Landmark grotto = landmark(Pack.load(Checkout.frozen("pack-2-landmarks")), "grotto");
        assertThat(grotto.habitat().biomes()).filteredOn(allowed -> allowed).hasSize(2);
        assertThat(((Step.Group) grotto.drawing()).steps()).hasSize(8);
    }

    @Test
    void theSchemaAndTheManualHaveEveryKey() throws IOException {
        Json schema = Json.parse(Files.readAllBytes(Checkout.file("assets/schemas/landmarks.schema.json")));
        List<String> stepKeys = Stream.of(
                        ShapeReader.FORM_KEYS,
                        ShapeReader.DETAIL_KEYS,
                        ShapeReader.FILTER_KEYS,
                        ShapeReader.PLACING_KEYS,
                        StepReader.ACTION_KEYS,
                        StepReader.GROUP_KEYS)
                .flatMap(List::stream)
                .toList();
        Json step = schema.get("definitions").get("step");
        assertThat(keysOf(schema)).containsExactlyInAnyOrderElementsOf(LandmarkReader.KEYS);
        assertThat(keysOf(schema.get("properties").get("landmarks").get("additionalProperties")))
                .containsExactlyInAnyOrderElementsOf(LandmarkReader.LANDMARK_KEYS);
        assertThat(keysOf(step)).containsExactlyInAnyOrderElementsOf(stepKeys);
        assertThat(keysOf(step.get("properties").get("branch")))
                .containsExactlyInAnyOrderElementsOf(ShapeReader.BRANCH_KEYS);
        String page = Files.readString(Checkout.file("docs/landmarks.md"));
        Stream.of(stepKeys, LandmarkReader.LANDMARK_KEYS, ShapeReader.BRANCH_KEYS, ShapeReader.REPEAT_KEYS)
                .flatMap(List::stream)
                .forEach(key -> assertThat(page).containsAnyOf("`" + key + "`", '"' + key + '"'));
    }

    private static List<String> keysOf(Json schema) {
        return schema.get("properties").members().stream().map(Json::name).toList();
    }
}

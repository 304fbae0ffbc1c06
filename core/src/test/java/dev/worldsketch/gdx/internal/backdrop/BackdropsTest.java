package dev.worldsketch.gdx.internal.backdrop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.gdx.internal.backdrop.Scene.Level;
import dev.worldsketch.gdx.internal.backdrop.Scene.Shape;
import dev.worldsketch.gdx.internal.graphics.WallFade;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackdropsTest {
    private final Problems problems = new Problems();

    @TempDir
    Path folder;

    private Pack pack(String json) throws IOException {
        Files.writeString(folder.resolve("pack.json"), json);
        return Pack.load(folder);
    }

    private List<Scene> scenes(Pack pack, String biome) {
        return new PackScenes(pack, problems)
                .of(pack.legend().biomes().get(pack.legend().biomeId(biome)));
    }

    @Test
    void noTwoLandBiomesOfAShippedPackLookAlikeAtAnyDepth() {
        for (String name : Pack.shippedNames()) {
            Pack pack = Pack.shipped(name);
            PackScenes scenes = new PackScenes(pack, problems);
            assertThat(pack.legend().biomes().stream()
                            .filter(biome -> biome.kind() == Biome.Kind.LAND)
                            .flatMap(biome -> scenes.of(biome).stream()))
                    .doesNotHaveDuplicates();
        }
        assertThat(problems.all()).isEmpty();
    }

    @Test
    void theManualsExampleChangesOneSceneAndNoWorld() throws IOException {
        String plain = pack("{ \"extends\": \"default\" }").fingerprint();
        Pack night = pack(Examples.first("backdrops.md", "jsonc"));
        List<Scene> desert = scenes(night, "desert");
        assertThat(desert.get(0).top()).isEqualTo(0x101840);
        assertThat(desert.get(0).layers().get(2).parallax())
                .isGreaterThan(desert.get(0).layers().get(1).parallax());
        assertThat(desert.get(1).top())
                .isEqualTo(scenes(Pack.standard(), "desert").get(1).top());
        assertThat(night.fingerprint()).isEqualTo(plain);
        assertThat(problems.all()).isEmpty();
    }

    @Test
    void theSchemaAndTheManualNameEveryKeyShapeAndFit() throws IOException {
        Json scene = Json.parse(Files.readAllBytes(Checkout.file("assets/schemas/pack.schema.json")))
                .get("definitions")
                .get("scene")
                .get("properties");
        Json layer = scene.get("layers").get("items").get("properties");
        scenes(pack("""
                { "extends": "default", "biomes": { "desert": { "backdrop": {
                  "surface": { "zzz": 1 }, "deep": { "layers": [{ "zzz": 1 }] } } } } }
                """), "desert");

        assertThat(problems.all())
                .map(refusal -> refusal.replaceFirst(".*The keys here are (.*)\\.", "$1"))
                .map(keys -> Set.of(keys.split(", ", -1)))
                .containsExactlyInAnyOrder(
                        scene.byName().keySet(), layer.byName().keySet());
        assertThat(layer.get("shape").list("enum"))
                .map(word -> word.choice(Shape.class))
                .containsExactlyInAnyOrder(Shape.values());
        assertThat(layer.get("fit").list("enum"))
                .map(word -> word.choice(Scene.Fit.class))
                .containsExactlyInAnyOrder(Scene.Fit.values());
        assertThat(Checkout.file("docs/backdrops.md"))
                .content()
                .contains(Stream.of(Shape.values()).map(Json::word).toList());
    }

    @Test
    void aBiomeThatSaysNothingGetsScenesFromWhatItIsMadeOf() throws IOException {
        List<Scene> scenes = scenes(pack("""
                { "version": 1, "extends": "default", "biomes": { "crag": { "colour": "#123456", "roughness": 2, "rock": "stone",
                  "wall": "stone-wall", "liquid": "lava",
                  "decor": [{ "on": "surface", "tile": "oak-trunk", "shape": "cone", "chance": 0.1, "size": [9, 9] }] } } }
                """), "crag");
        assertThat(scenes.get(0).layers())
                .anyMatch(layer -> layer.picture().is(Shape.PEAKS))
                .anyMatch(layer -> layer.picture().is(Shape.PINES));
        assertThat(scenes.get(2).layers()).anyMatch(layer -> layer.picture().is(Shape.FALLS));
    }

    @Test
    void theFrozenPackOfVersion2IsReadWhole() {
        List<Scene> desert = scenes(Pack.load(Checkout.frozen("pack-2-backdrops")), "desert");
        Scene.Layer own = desert.get(2).layers().get(1);
        assertThat(List.of(desert.get(0).bottom(), desert.get(1).light(), own.fit(), own.parallax(), own.lift()))
                .containsExactly(0x8060A0, 0x403020, Scene.Fit.BAND, 0.5f, -20f);
        assertThat(problems.all()).isEmpty();
    }

    @Test
    void everySlipIsReportedWithItsCause() throws IOException {
        Files.writeString(folder.resolve("text.png"), "no picture");
        scenes(pack("""
                { "extends": "default", "biomes": { "desert": { "backdrop": { "surfase": {}, "deep": { "top": "blue" },
                  "shallow": { "layers": [{ "shape": "dune" }, {}, { "picture": "lost.png" }, { "picture": "text.png" },
                    { "shape": "roots", "parallax": 2 }, { "shape": "roots", "color": "#102030" }] } } } } }
                """), "desert");
        assertThat(problems.all()).hasSize(7).allMatch(problem -> problem.contains("pack.json"));
        assertThat(String.join("\n", problems.all()))
                .contains("surface", "dunes", "either a 'shape'", "lost.png", "format is unknown", "parallax", "'top'");
    }

    @Test
    void scenesBlendGraduallyAcrossABorderAndWithDepth() {
        World world = Scenes.flat(256, 256, 0);
        int desert = world.legend().biomeId("desert");
        int frozen = world.legend().biomeId("frozen");
        for (int tile = 0; tile < 256 * 200; tile++)
            world.setBiome(tile % 256, tile / 256, tile % 256 < 128 ? desert : frozen);
        SceneBlend blend = new SceneBlend();
        float last = 1;
        for (float x = 64; x < 192; x += 0.25f) {
            blend.compute(world, x, 220);
            float weight = blend.weight(desert, Level.SURFACE, false);
            assertThat(last - weight).isBetween(-1e-5f, 0.02f);
            last = weight;
        }
        assertThat(blend.weight(frozen, Level.SURFACE, false)).isEqualTo(1);
        blend.compute(world, 64, 160);
        assertThat(blend.weight(desert, Level.SHALLOW, true)).isEqualTo(1);
        blend.compute(world, 64, 40);
        assertThat(blend.weight(desert, Level.DEEP, true)).isEqualTo(1);
    }

    @Test
    void onlyNaturalWallsFadeAndOnlyAwayFromRockAndSky() {
        World world = Scenes.flat(64, 64, 10);
        Scenes.fill(world, TileLayer.WALLS, 0, 0, 32, 40, "stone-wall");
        Scenes.fill(world, TileLayer.WALLS, 32, 0, 32, 40, "stone-brick-wall");
        WallFade fade = new WallFade(world.legend().tiles(), Pack.standard());
        fade.compute(world, 0, 0, 64, 64);
        assertThat(List.of(fade.openness(16, 10), fade.openness(16, 12), fade.openness(16, 14)))
                .containsExactly(0f, 0.75f, 1f);
        assertThat(List.of(fade.fades(48, 20), fade.fades(16, 39))).containsOnly(false);
    }
}

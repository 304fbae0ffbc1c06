package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.session.RecentFiles;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Share;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What modders and developers wrote for each version of a format must go on meaning the same. Never edit these files. */
class FrozenFilesTest {
    private static final Path FROZEN = Checkout.file("lwjgl3/src/test/resources/frozen");

    @Test
    void aPackOfVersionOneKeepsItsBiomeArtStructuresAndFamily() {
        Pack pack = Pack.load(FROZEN.resolve("pack-1"));
        assertThat(pack.structures()).contains("crypt", "mine").doesNotContain("labyrinth");
        assertThat(pack.artOf("toffee")).isPresent();
        World world = Generator.standard()
                .withPack(pack)
                .generate(Recipe.of(Sketch.of(2, 2, (x, y) -> y > 0 ? "sky" : x == 0 ? "candy" : "sweet"))
                        .withSize(new Size(1024, 512)));
        Set<String> found = new HashSet<>();
        for (int tile = 0; tile < 1024 * 512; tile++) {
            for (TileLayer layer : TileLayer.values())
                found.add(world.tileAt(layer, tile % 1024, tile / 1024).name());
        }
        assertThat(found).contains("toffee", "icing", "mint", "toffee-wall", "syrup", "candy-floss");
        assertThat(world.biomeAt(900, 100).name()).isIn("candy", "lush");
    }

    @Test
    void aPolicyOfVersionOneKeepsEveryRule() {
        Policy policy = Policy.load(FROZEN.resolve("policy-1.json"));
        Generator generator = Generator.standard().withPolicy(policy);
        assertThat(generator.setting("caves.amount"))
                .extracting(Setting::min, Setting::max, Setting::defaultValue)
                .containsExactly(0.2, 0.5, 0.3);
        assertThat(List.of(
                        policy.isLocked("liquids.amount"),
                        policy.isHidden("biomes.freedom"),
                        policy.requires("grassland"),
                        policy.offers(Feature.BRUSH)))
                .containsOnly(true);
        assertThat(List.of(
                        policy.allows("desert"),
                        policy.offers(Feature.TUNNEL),
                        policy.offers(Feature.IMPORT_FILE),
                        policy.offers(Feature.EXPORT_PNG)))
                .containsOnly(false);
        assertThat(policy.share("lava")).isEqualTo(new Share(0, 0.15));
        assertThat(policy.fixedBiome(3, 0, 64, 32)).contains("lava");
        assertThat(policy.defaultSize()).isEqualTo(new Size(512, 256));
        assertThat(policy.maxCanvas()).isEqualTo(new CanvasSize(64, 32));
        assertThat(policy.seed()).hasValue(42);
    }

    @Test
    void aListOfRecentFilesOfVersionOneIsRead(@TempDir Path folder) throws IOException {
        Files.copy(FROZEN.resolve("recent-1.json"), folder.resolve("recent.json"));
        assertThat(new RecentFiles(folder).files()).containsExactly(Path.of("pom.xml"));
    }
}

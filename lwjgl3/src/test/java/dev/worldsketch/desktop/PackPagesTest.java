package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads the pack that each of the modders' reference pages opens with. */
class PackPagesTest {
    @TempDir
    Path folder;

    private Pack packOf(String page) throws IOException {
        Files.writeString(folder.resolve("pack.json"), Examples.first(page, "json"));
        return Pack.load(folder);
    }

    @Test
    void packsAddsABiomeAndRemovesOne() throws IOException {
        assertThat(packOf("packs.md").legend().biomes())
                .map(Biome::name)
                .contains("badlands")
                .doesNotContain("swamp");
    }

    @Test
    void artDrawsWithTheExamplesTileSets() throws IOException {
        Folders.copy(Checkout.file("assets/examples/storybook/art"), folder.resolve("art"));

        assertThat(packOf("art.md").tileSize()).isEqualTo(32);
    }

    @Test
    void landformsChangesTheDesert() throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{ \"extends\": \"default\" }");
        String plain = Pack.load(folder).fingerprint();

        assertThat(packOf("landforms.md").fingerprint()).isNotEqualTo(plain);
    }

    @Test
    void liquidsAddsTarThatDoesNotMixWithWater() throws IOException {
        Legend legend = packOf("liquids.md").legend();

        assertThat(legend.tiles()
                        .get(legend.tileId("tar"))
                        .mixesWith(legend.tiles().get(legend.tileId("water"))))
                .isFalse();
    }

    @Test
    void lootAddsAnItem() throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{ \"extends\": \"default\" }");
        Files.writeString(folder.resolve("loot.json"), Examples.first("loot.md", "json"));

        assertThat(Pack.load(folder).item("moonstone").value()).isEqualTo(70);
    }
}

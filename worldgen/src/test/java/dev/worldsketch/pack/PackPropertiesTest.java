package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.edit.Family;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackPropertiesTest {
    @Test
    void aPackOfVersionTwoGivesItsPropertiesToTheWorld() {
        Pack pack = Pack.load(Checkout.frozen("pack-2"));
        Generator generator = Generator.standard().withPack(pack);
        World world = generator.generate(
                Recipe.of(Sketch.of(1, 3, (x, y) -> y == 2 ? "sky" : "apiary")).withSize(new Size(256, 128)));
        assertThat(generator.families()).map(Family::name).contains("buzzing");
        assertThat(world.biomeAt(100, 10).properties()).isEqualTo(CustomProperties.EMPTY.with("warmth", 0.75));
        assertThat(TestPacks.tile(pack, "comb").properties())
                .isEqualTo(CustomProperties.EMPTY.with("hardness", 3).with("sound", "squelch"));
        assertThat(TestPacks.tile(pack, "wax").properties().asMap()).containsOnlyKeys("hardness", "tint");
        assertThat(world.objectsOfType("bee"))
                .isNotEmpty()
                .allMatch(bee -> bee.properties().equals(CustomProperties.EMPTY.with("stings", true)));
    }

    @Test
    void propertiesChangeTheFingerprintAndTheVersionDoesNot(@TempDir Path folder) throws IOException {
        TestPacks packs = new TestPacks(folder);
        String plain = Pack.load(packs.mod("p", "`version`: 1")).fingerprint();
        assertThat(Pack.load(packs.mod("p", "`version`: 2")).fingerprint()).isEqualTo(plain);
        assertThat(Pack.load(packs.mod("p", "`tiles`: {`stone`: {`properties`: {`hardness`: 5}}}"))
                        .fingerprint())
                .isNotEqualTo(plain);
    }

    /** The pack extends no built-in one, whose growth would rightly change the figure. Release 0.1.0 gave it. */
    @Test
    void theFingerprintOfAVersionOnePackNeverChanges() {
        assertThat(Pack.load(Checkout.frozen("pack-1-whole")).fingerprint()).isEqualTo("whole-242b9b1ba03578b8");
    }
}

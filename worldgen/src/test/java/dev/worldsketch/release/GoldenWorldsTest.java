package dev.worldsketch.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pins what recipes generate, so that no change alters players' worlds by accident. */
class GoldenWorldsTest {
    private static final String HASHES = "worldgen/src/test/resources/release/golden-hashes.txt";

    private static final String BIOME_MAP_CHANGED = """
            The biome map of '%s' changed. A share code or a save without tiles must give the same biome map in \
            every release, so undo the change, or put it behind a new setting whose default keeps the old map.""";

    private static final String WORLD_CHANGED = """
            The world of '%s' changed. If you did not mean to change terrain, undo the change. If you did, raise \
            Generator.VERSION (once for a release), so that players are told, and put this line in %s:
            %s""";

    @ParameterizedTest
    @MethodSource("dev.worldsketch.release.GoldenRecipes#all")
    void aRecipeGivesTheWorldThatItAlwaysGave(GoldenRecipes.Case golden) throws IOException {
        World world = golden.generator().generate(golden.recipe());
        String line =
                "%-16s %s %d %s".formatted(golden.name(), world.biomeMap().hash(), Generator.VERSION, world.hash());
        List<String[]> pinned = Files.readAllLines(Checkout.file(HASHES)).stream()
                .map(row -> row.split(" +"))
                .filter(row -> row[0].equals(golden.name()))
                .toList();

        assertThat(pinned).as("Add this line to %s:%n%s", HASHES, line).isNotEmpty();
        for (String[] row : pinned)
            assertThat(world.biomeMap().hash())
                    .as(BIOME_MAP_CHANGED, golden.name())
                    .isEqualTo(row[1]);
        assertThat(pinned.stream()
                        .filter(row -> Integer.parseInt(row[2]) == Generator.VERSION)
                        .map(row -> row[3]))
                .as(WORLD_CHANGED, golden.name(), HASHES, line)
                .containsExactly(world.hash());
    }

    /** Saves and share codes hold these, and players are warned when they differ. Renaming a record can change them. */
    @Test
    void fingerprintsChangeOnlyWithTheContent() {
        assertThat(Pack.standard().fingerprint()).isEqualTo("default-da02de55587444cd");
        assertThat(Pack.shipped("alien").fingerprint()).isEqualTo("alien-e346b59f4c51c377");
        assertThat(Policy.load(Checkout.frozen("policy-1-children.json")).fingerprint())
                .isEqualTo("51c919255334d0a");
        assertThat(Policy.load(Checkout.frozen("policy-1-survival.json")).fingerprint())
                .isEqualTo("58beb0660d95ba6a");
    }
}

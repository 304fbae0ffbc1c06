package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.GenerationException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.DrawnRoom;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds of a required prefab in any world. {@code -Drooms.worlds=N} tries more worlds. */
class PrefabPropertiesTest {
    private static final int WORLDS = Integer.getInteger("rooms.worlds", 9);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"underground", "surface", "sky", "seafloor"})
    void itIsThereTileForTileAndItsChestsCanBeReached(String place) throws IOException {
        Pack pack = Pack.load(new TestPacks(folder)
                .mod(
                        "rooms",
                        "`name`: `rooms`",
                        "structures.json",
                        "{`structures`: {`hall`: {`model`: `prefab`, `map`: `hall.tmx`, `exactly`: 1, `place`: `"
                                + place + "`, `biomes`: [`rocky`]}}}",
                        "hall.tmx",
                        DrawnRoom.HALL.tmx("")));
        Generator generator = Generator.standard().withPack(pack);
        List<String> faults = new ArrayList<>();
        int impossible = 0;
        for (int seed = 0; seed < WORLDS; seed++) {
            Random random = new Random(seed * 7919L + place.length());
            Recipe recipe = Recipe.of(seed % 3 == 0 ? Sketches.VALLEY : Sketches.random(random, 24, 12, true))
                    .withSize(new Size(random.nextInt(64, 400), random.nextInt(64, 200)))
                    .withSeed(seed)
                    .with("structures.amount", random.nextInt(5));
            String which = "seed " + seed + " at " + recipe.size() + ": ";
            World world;
            try {
                world = generator.generate(recipe);
            } catch (GenerationException refused) {
                // Only a sea can be impossible: a sketch may have too little ground to dig one in.
                assertThat(refused).as(which).hasMessageContaining("under water");
                assertThat(++impossible).as(which).isLessThanOrEqualTo(WORLDS / 4);
                continue;
            }
            List<Region> halls = world.regionsOfType(Region.STRUCTURE).stream()
                    .filter(region -> region.name().equals("hall"))
                    .toList();
            assertThat(halls).as(which).hasSize(1);
            DrawnRoom.HALL.differences(world, halls.get(0).bounds()).forEach(fault -> faults.add(which + fault));
            new Playability(world)
                    .faults()
                    .forEach(fault ->
                            faults.add(which + fault + " " + halls.get(0).bounds()));
        }
        assertThat(String.join("\n", faults)).isEmpty();
    }
}

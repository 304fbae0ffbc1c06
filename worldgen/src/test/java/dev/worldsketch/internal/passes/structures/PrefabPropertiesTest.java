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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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

    @Test
    void roomsOfAnyShapeShareAWorld() throws IOException {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < WORLDS; seed++) {
            Random random = new Random(seed * 104729L);
            List<DrawnRoom> rooms =
                    Stream.generate(() -> randomRoom(random)).limit(3).toList();
            List<String> entries = new ArrayList<>();
            List<String> files = new ArrayList<>();
            for (DrawnRoom room : rooms) {
                String name = "room" + entries.size();
                String place = List.of("underground", "underground", "surface", "sky", "seafloor")
                        .get(random.nextInt(5));
                entries.add("`" + name + "`: {`model`: `prefab`, `map`: `" + name + ".tmx`, `exactly`: 2, `place`: `"
                        + place + "`}");
                files.addAll(List.of(name + ".tmx", room.tmx("")));
            }
            files.addAll(List.of("structures.json", "{`structures`: {" + String.join(",", entries) + "}}"));
            Pack pack = Pack.load(new TestPacks(folder).mod("rooms", "`name`: `rooms`", files.toArray(String[]::new)));
            World world = Generator.standard()
                    .withPack(pack)
                    .generate(Recipe.of(Sketches.VALLEY)
                            .withSize(new Size(random.nextInt(256, 500), random.nextInt(128, 250)))
                            .withSeed(seed)
                            .with("liquids.amount", random.nextDouble()));
            String which = "seed " + seed + ": ";
            for (Region region : world.regionsOfType(Region.STRUCTURE)) {
                if (!region.name().startsWith("room")) continue;
                DrawnRoom room = rooms.get(Integer.parseInt(region.name().substring("room".length())));
                room.differences(world, region.bounds()).forEach(fault -> faults.add(which + fault));
            }
            new Playability(world).faults().forEach(fault -> faults.add(which + fault));
        }
        assertThat(String.join("\n", faults)).isEmpty();
    }

    /** A hall with a ladder beside each wall and in the middle, and doors in some of its four sides at any height. */
    private static DrawnRoom randomRoom(Random random) {
        int width = random.nextInt(12, 40);
        int height = random.nextInt(7, 24);
        char[][] cells = new char[height][];
        for (int row = 0; row < height; row++) {
            boolean outer = row == 0 || row == height - 1;
            cells[row] = (outer ? "#".repeat(width) : "#H" + ".".repeat(width - 4) + "H#").toCharArray();
            if (!outer) cells[row][width / 2] = 'H';
        }
        cells[height - 2][3] = '$';
        int sides = random.nextInt(1, 16);
        for (int side = 0; side < 2; side++) {
            int top = random.nextBoolean() ? height - 4 : random.nextInt(1, height - 3);
            for (int row = top; row < top + 3 && (sides >> side & 1) != 0; row++) cells[row][side * (width - 1)] = '.';
            if ((sides >> (2 + side) & 1) == 0) continue;
            cells[side * (height - 1)][width / 2] = 'H';
            cells[side * (height - 1)][width / 2 + 1] = '.';
        }
        return new DrawnRoom(Stream.of(cells).map(String::new).toList());
    }
}

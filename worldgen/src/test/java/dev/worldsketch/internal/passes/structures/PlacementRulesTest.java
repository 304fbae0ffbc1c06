package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.GenerationException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.testing.DrawnRoom;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementRulesTest {
    private static final String HALL = "`hall`: {`model`: `prefab`, `map`: `hall.tmx`, ";
    private static final Recipe VALLEY = Recipe.of(Sketches.VALLEY).withSize(new Size(400, 200));

    @TempDir
    Path folder;

    private Generator generator(String structures, DrawnRoom room) throws IOException {
        return Generator.standard()
                .withPack(Pack.load(new TestPacks(folder)
                        .mod(
                                "mod",
                                "`name`: `mod`",
                                "structures.json",
                                "{`structures`: {" + structures + "}}",
                                "hall.tmx",
                                room.tmx(""),
                                "box.tmx",
                                DrawnRoom.box(9, 6).tmx(""))));
    }

    private Generator generator(String structures) throws IOException {
        return generator(structures, DrawnRoom.HALL);
    }

    private static List<TileRect> boundsOf(World world, String name) {
        return world.regionsOfType(Region.STRUCTURE).stream()
                .filter(region -> region.name().equals(name))
                .map(Region::bounds)
                .toList();
    }

    private static WorldObject middleOf(World world, String name) {
        assertThat(world.objectsOfType(Mark.STRUCTURE + name)).hasSize(1);
        return world.objectsOfType(Mark.STRUCTURE + name).get(0);
    }

    private static double distance(WorldObject one, WorldObject other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }

    @ParameterizedTest
    @ValueSource(strings = {"village", "ruin", "mine", "dungeon", "labyrinth"})
    void exactlyOneOfEachModelIsBuiltAtAnySize(String name) throws IOException {
        Generator generator = generator("`" + name + "`: {`exactly`: 1}");
        for (Size size : List.of(new Size(64, 64), new Size(256, 128), new Size(600, 300))) {
            if (name.equals("dungeon") && size.width() == 64) {
                // Its nine rooms are wider than such a world.
                assertThatThrownBy(() -> generator.generate(VALLEY.withSize(size)))
                        .hasMessageContainingAll("dungeon", "64x64");
                continue;
            }
            World world =
                    generator.generate(VALLEY.withSize(size).with("structures.amount", size.width() > 100 ? 4 : 0));
            assertThat(boundsOf(world, name)).as("%s", size).hasSize(1);
            assertThat(new Playability(world).faults()).as("%s", size).isEmpty();
        }
    }

    @Test
    void theManualsRulesHold() throws IOException {
        String example = Examples.in("structures.md").stream()
                .map(Examples.Block::text)
                .filter(code -> code.contains("\"exactly\""))
                .findFirst()
                .orElseThrow();
        World world = Generator.standard()
                .withPack(Pack.load(new TestPacks(folder).mod("mod", "`name`: `mod`", "structures.json", example)))
                .generate(VALLEY.withSize(new Size(900, 400)));
        WorldObject village = middleOf(world, "village");
        assertThat(distance(village, world.spawn())).isGreaterThanOrEqualTo(150);
        assertThat(distance(village, middleOf(world, "dungeon"))).isLessThanOrEqualTo(500);
        assertThat(world.isSolid(village.x(), boundsOf(world, "village").get(0).y() - 3))
                .as("an island")
                .isTrue();
        assertThat(boundsOf(world, "ruin"))
                .hasSize(2)
                .allMatch(ruin ->
                        world.liquidAt(ruin.x() + ruin.width() / 2, ruin.top()).liquid());
        assertThat(new Playability(world).faults()).isEmpty();
    }

    @Test
    void aScarceBiomeADepthAndADistanceAreKept() throws IOException {
        Generator generator = generator(HALL + "`exactly`: 1, `biomes`: [`radioactive`]}, `box`: {`model`: `prefab`,"
                + " `map`: `box.tmx`, `exactly`: 1, `depth`: [70, 80], `distance`: {`hall`: {`min`: 70, `max`: 90}}}");
        for (int seed = 0; seed < 3; seed++) {
            World world = generator.generate(VALLEY.withSeed(seed));
            WorldObject hall = middleOf(world, "hall");
            assertThat(world.biomeAt(hall.x(), hall.y()).name()).isEqualTo("radioactive");
            assertThat(distance(hall, middleOf(world, "box"))).isBetween(70.0, 90.0);
            assertThat(middleOf(world, "box").y()).isBetween(39, 60);
        }
    }

    @Test
    void anAbsentBiomeIsGivenUpWithANote() throws IOException {
        Generation run = generator(HALL + "`exactly`: 1, `biomes`: [`frozen`]}")
                .run(Recipe.of(Sketches.of(".\nr\nr")).withSize(new Size(200, 128)), Progress.NONE);
        assertThat(boundsOf(run.world(), "hall")).hasSize(1);
        assertThat(run.notes()).anyMatch(note -> note.contains("no place in 'frozen'"));
    }

    @ParameterizedTest
    @CsvSource({
        "underground, 200, 90",
        "underground, 236, 108",
        "surface, 230, 100",
        "sky, 120, 60",
        "underground, 250, 120"
    })
    void aRoomMayFillMostOfASmallWorld(String place, int width, int height) throws IOException {
        DrawnRoom room = DrawnRoom.box(width, height);
        World world = generator(HALL + "`exactly`: 1, `place`: `" + place + "`}", room)
                .generate(VALLEY.withSize(new Size(256, 128)));
        TileRect bounds = boundsOf(world, "hall").get(0);
        assertThat(room.differences(world, bounds)).isEmpty();
        assertThat(bounds.contains(world.spawn().x(), world.spawn().y())).isFalse();
        if (width < 240) assertThat(new Playability(world).faults()).isEmpty();
    }

    @Test
    void whatCannotBePlacedFailsTheRunWithTheReason() throws IOException {
        Generator large = generator(HALL + "`exactly`: 1}", DrawnRoom.box(401, 20));
        assertThatThrownBy(() -> large.generate(VALLEY))
                .isInstanceOf(GenerationException.class)
                .hasMessageContainingAll("'hall'", "401x20", "too large for a world of 400x200");
        Generator far = generator(HALL + "`exactly`: 1, `distance`: {`spawn`: {`min`: 900}}}");
        assertThatThrownBy(() -> far.generate(VALLEY)).hasMessageContaining("at least 900 tiles from the spawn");
    }

    @Test
    void mapsAreChosenByWeightAndMirroredOnlyIfAllowed() throws IOException {
        String entry =
                "`hall`: {`model`: `prefab`, `exactly`: 30, `maps`: [`box.tmx`, {`map`: `hall.tmx`, `weight`: 4}]";
        Recipe recipe = Recipe.of(Sketches.of(".\nr\nr\nr\nr")).withSize(new Size(800, 400));
        for (boolean mirror : new boolean[] {false, true}) {
            World world = generator(entry + ", `mirror`: " + mirror + "}").generate(recipe);
            List<TileRect> halls = boundsOf(world, "hall").stream()
                    .filter(bounds -> bounds.width() == DrawnRoom.HALL.width())
                    .toList();
            long mirrored = halls.stream()
                    .filter(bounds -> !DrawnRoom.HALL.differences(world, bounds).isEmpty())
                    .peek(bounds -> assertThat(DrawnRoom.HALL.mirrored().differences(world, bounds))
                            .isEmpty())
                    .count();
            assertThat(boundsOf(world, "hall")).hasSize(30);
            assertThat(halls).hasSizeBetween(19, 29);
            assertThat(mirrored).isBetween(mirror ? 5L : 0, mirror ? halls.size() - 5L : 0);
        }
    }

    @Test
    void aPinMovesARequiredRoomAndAddsNone() throws IOException {
        Generation run = generator(HALL + "`exactly`: 1, `biomes`: [`lush`]}")
                .run(
                        VALLEY.withMarks(
                                List.of(Mark.pin("structure:hall", 0.2, 0.3), Mark.pin("structure:hall", 0.8, 0.3))),
                        Progress.NONE);
        assertThat(distance(middleOf(run.world(), "hall"), new WorldObject("", 80, 60)))
                .isLessThan(24);
        assertThat(run.notes()).anyMatch(note -> note.contains("at 0.8, 0.3 was not built: a world has exactly 1"));
    }

    @Test
    void aPolicyCanForbidARequiredRoom() throws IOException {
        Policy policy = Policy.read(
                "{\"structures\": {\"allowed\": [\"mine\"]}}".getBytes(StandardCharsets.UTF_8), "policy.json");
        assertThat(boundsOf(generator(HALL + "`exactly`: 1}").withPolicy(policy).generate(VALLEY), "hall"))
                .isEmpty();
    }

    @Test
    void aRoomThatCannotBeEnteredIsStillBuiltAndAPassageReachesItsDoor() throws IOException {
        DrawnRoom room = DrawnRoom.of("""
                #######
                #.....#
                #.....#
                ....$.#
                #######
                """);
        Generation run = generator(HALL + "`exactly`: 1}", room).run(VALLEY, Progress.NONE);
        TileRect bounds = boundsOf(run.world(), "hall").get(0);
        assertThat(room.differences(run.world(), bounds)).isEmpty();
        assertThat(new Playability(run.world()).reaches(bounds.x() - 2, bounds.y() + 1))
                .isTrue();
        assertThat(run.notes()).anyMatch(note -> note.contains("no usable entrance"));
    }

    @Test
    void aFloodedDoorLeaksNowhere() throws IOException {
        DrawnRoom room = DrawnRoom.of("""
                #########
                ~~~~~~~~#
                ~~~~~~~~#
                ~~~~~~~#^
                ##~~#####
                """);
        for (String place : List.of("underground", "surface", "seafloor")) {
            World world = generator(HALL + "`exactly`: 1, `place`: `" + place + "`}", room)
                    .generate(VALLEY);
            TileRect bounds = boundsOf(world, "hall").get(0);
            Playability playability = new Playability(world);
            assertThat(room.differences(world, bounds)).isEmpty();
            assertThat(playability.faults()).as(place).isEmpty();
            assertThat(playability.reaches(bounds.x(), bounds.y() + 1))
                    .as(place)
                    .isTrue();
        }
    }

    @Test
    void everyStructureAndItsRoomsAreRegions() {
        World world = Generator.standard()
                .generate(VALLEY.withSize(new Size(1024, 512)).with("structures.amount", 3));
        List<WorldObject> middles = world.objects().stream()
                .filter(object -> object.type().startsWith(Mark.STRUCTURE))
                .toList();
        assertThat(world.regionsOfType(Region.STRUCTURE)).hasSameSizeAs(middles).hasSizeGreaterThan(4);
        assertThat(middles)
                .allSatisfy(middle -> assertThat(world.regionsAt(middle.x(), middle.y()))
                        .anyMatch(region -> middle.type().equals(Mark.STRUCTURE + region.name())));
        assertThat(world.regionsOfType(Region.ROOM))
                .isNotEmpty()
                .allSatisfy(room -> assertThat(world.regionsOfType(Region.STRUCTURE))
                        .anyMatch(structure -> structure.bounds().contains(room.bounds())));
        assertThat(world.objectsOfType(WorldObject.DOOR))
                .isNotEmpty()
                .allSatisfy(door -> assertThat(world.regionsAt(door.x(), door.y()))
                        .map(Region::name)
                        .containsExactly("dungeon"));
    }
}

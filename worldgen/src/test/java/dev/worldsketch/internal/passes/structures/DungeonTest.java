package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.RoomGraph;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.movement.Movement;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.DungeonSurvey;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Ddungeon.rounds=N} tries N times as many graphs and worlds. */
class DungeonTest {
    private static final int ROUNDS = Integer.getInteger("dungeon.rounds", 1);
    private static final Sketch ROCK = Sketch.of(1, 8, (x, y) -> y < 7 ? "rocky" : "sky");

    @TempDir
    Path folder;

    private static World pinned(Pack pack, Recipe recipe, String name) {
        Generation run = Generator.standard()
                .withPack(pack)
                .withoutPass("landmarks")
                .run(
                        recipe.with("structures.amount", 0)
                                .with("objects.amount", 0)
                                .withMarks(List.of(Mark.pin(Mark.STRUCTURE + name, 0.5, 0.4))),
                        Progress.NONE);
        assertThat(run.notes()).as("seed %d", recipe.seed()).noneMatch(note -> note.contains("'" + name + "'"));
        return run.world();
    }

    private static Recipe rock(long seed) {
        return Recipe.of(ROCK).withSize(new Size(256, 192)).withSeed(seed);
    }

    private static RoomGraph graphOf(Pack pack, String name) {
        return ((Blueprint.Graph) designOf(pack, name)).graph();
    }

    private static Blueprint.Design designOf(Pack pack, String name) {
        return pack.internals(PackData.class)
                .plans()
                .structure(name)
                .orElseThrow()
                .design();
    }

    /** Its corridors are the graph's connections and no others, and each lock shuts off just the rooms that it should. */
    private static DungeonSurvey assertRealises(World world, Pack pack, String name) {
        RoomGraph graph = graphOf(pack, name);
        DungeonSurvey dungeon = DungeonSurvey.all(world, name).get(0);
        String which = name + ", seed " + world.recipe().seed();
        List<String> names = graph.rooms().stream().map(RoomGraph.Room::name).toList();
        assertThat(dungeon.rooms()).as(which).map(Region::name).containsExactlyElementsOf(names);
        assertThat(dungeon.rooms())
                .map(room -> room.properties().getString("role", ""))
                .isEqualTo(graph.rooms().stream().map(RoomGraph.Room::role).toList());
        assertThat(dungeon.corridors())
                .as(which)
                .containsExactlyInAnyOrderElementsOf(graph.connections().stream()
                        .map(each -> Set.of(names.get(each.from()), names.get(each.to())))
                        .toList());
        assertThat(dungeon.explored("")).as(which).containsExactlyInAnyOrderElementsOf(names);
        for (RoomGraph.Connection door : graph.connections()) {
            if (door.lock().isEmpty() || door.shortcut()) continue;
            assertThat(dungeon.explored(door.lock()))
                    .as("%s without the key %s", which, door.lock())
                    .doesNotContain(names.get(door.to()))
                    .containsExactlyInAnyOrderElementsOf(graph.explored(door.lock()).stream()
                            .mapToObj(names::get)
                            .toList());
        }
        return dungeon;
    }

    private static void assertRewardsHaveAWayThereAndBack(World world) {
        Movement movement = Movement.of(world);
        WorldObject spawn = world.spawn();
        assertThat(world.objects())
                .filteredOn(Playability::isReward)
                .isNotEmpty()
                .allSatisfy(reward -> {
                    List<Movement.Step> path = movement.path(spawn.x(), spawn.y(), reward.x(), reward.y())
                            .orElseThrow(() -> new AssertionError(
                                    "no way there, seed " + world.recipe().seed()));
                    Movement.Step end = path.get(path.size() - 1);
                    assertThat(movement.canReach(end.x(), end.y(), spawn.x(), spawn.y()))
                            .isTrue();
                });
    }

    @ParameterizedTest
    @CsvSource({
        "default, 2, 3, 4, 4, 0, true, true",
        "alien, 1, 2, 7, 6, 0, false, true",
        "default, 3, 5, 2, 1, 2, false, false",
        "default, 1, 1, 2, 2, 1, true, false",
        "default, 5, 7, 3, 3, 6, true, true"
    })
    void theDefaultDungeonSuitsTheCharacter(
            String packName, int width, int height, int jump, int leap, int fall, boolean climbs, boolean swims) {
        Pack pack = Pack.shipped(packName);
        Abilities hero = new Abilities(width, height, jump, leap, fall, climbs, swims, true);
        String land = pack.legend().biomes().stream()
                .filter(biome -> biome.kind() == Biome.Kind.LAND)
                .findFirst()
                .orElseThrow()
                .name();
        for (int round = 0; round < ROUNDS; round++) {
            Recipe recipe = Recipe.of(Sketch.of(1, 8, (x, y) -> y < 7 ? land : null))
                    .withSize(new Size(256, 192))
                    .withSeed(10L * round + width);
            World world = pinned(pack, hero.applyTo(recipe), "dungeon");
            DungeonSurvey dungeon = assertRealises(world, pack, "dungeon");
            assertThat(dungeon.explored("boss")).hasSize(7).doesNotContain("lair", "vault");
            TileRect vault = dungeon.room("vault").bounds();
            assertThat(dungeon.objects("chest"))
                    .filteredOn(chest -> vault.contains(chest.x(), chest.y()))
                    .hasSize(2);
            assertThat(dungeon.room("vault").properties().getDouble("progress", 0))
                    .isEqualTo(1);
            assertThat(dungeon.room("hall").properties().getInt("depth", 0)).isEqualTo(2);
            assertRewardsHaveAWayThereAndBack(world);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"village", "ruin", "mine", "labyrinth"})
    void theOtherModelsSuitAWeakCharacterToo(String name) {
        for (int round = 0; round < ROUNDS; round++) {
            Abilities weak = new Abilities(1 + round % 2, 2 + round % 2, 2, 1, 2, round % 3 == 2, false, true);
            assertRewardsHaveAWayThereAndBack(pinned(Pack.standard(), weak.applyTo(rock(round)), name));
        }
    }

    @Test
    void noTwoAreAlike() {
        Pack pack = Pack.standard();
        Blueprint blueprint =
                pack.internals(PackData.class).plans().structure("dungeon").orElseThrow();
        Set<List<Region>> plans = new HashSet<>();
        for (int seed = 0; seed < 12; seed++) {
            Site site = new Site(blueprint, 0, 0, 140, 74, 0, seed, Optional.empty());
            plans.add(new DungeonSolve(site, pack.legend(), new Body(2, 3), () -> {})
                    .solve(1)
                    .orElseThrow()
                    .regions());
        }
        assertThat(plans).hasSize(12);
    }

    @Test
    void randomGraphsAreRealised() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            String graphs = IntStream.range(0, 4)
                    .mapToObj(each ->
                            "`g" + each + "`: " + randomGraph(random, 2 + each / 2, 2 + (each + 1) / 2 + each / 3))
                    .collect(Collectors.joining(", "));
            Pack pack = Pack.load(
                    new TestPacks(folder).mod("p" + round, "", "structures.json", "{`structures`: {" + graphs + "}}"));
            for (int each = 0; each < 4; each++) {
                Blueprint blueprint = pack.internals(PackData.class)
                        .plans()
                        .structure("g" + each)
                        .orElseThrow();
                Size size = new Size(
                        blueprint.width().most() + 80, blueprint.height().most() + 100);
                World world = pinned(pack, rock(round).withSize(size), "g" + each);
                assertRealises(world, pack, "g" + each);
                assertRewardsHaveAWayThereAndBack(world);
            }
        }
    }

    /**
     * A random spanning tree of a grid, so it is planar, with locks whose keys lie in earlier rooms. Further edges of the grid
     * make loops: plain ones within the same locks, and short cuts out of them.
     */
    private static String randomGraph(Random random, int rows, int columns) {
        List<int[]> edges = new ArrayList<>();
        for (int room = 0; room < rows * columns; room++) {
            if (room % columns > 0) edges.add(new int[] {room - 1, room});
            if (room >= columns) edges.add(new int[] {room - columns, room});
        }
        Collections.shuffle(edges, random);
        Map<Integer, Integer> zones = new LinkedHashMap<>(Map.of(0, 0));
        Map<Integer, List<String>> keys = new HashMap<>();
        List<String> connections = new ArrayList<>();
        while (zones.size() < rows * columns) {
            int[] edge = edges.stream()
                    .filter(each -> zones.containsKey(each[0]) != zones.containsKey(each[1]))
                    .findFirst()
                    .orElseThrow();
            edges.remove(edge);
            int from = zones.containsKey(edge[0]) ? edge[0] : edge[1];
            int to = edge[0] + edge[1] - from;
            boolean locked = random.nextInt(4) == 0;
            if (locked)
                keys.computeIfAbsent(
                                List.copyOf(zones.keySet()).get(random.nextInt(zones.size())),
                                none -> new ArrayList<>())
                        .add("`k" + to + "`");
            zones.put(to, locked ? zones.size() : zones.getOrDefault(from, 0));
            connections.add(
                    "{`from`: `r" + from + "`, `to`: `r" + to + "`" + (locked ? ", `lock`: `k" + to + "`}" : "}"));
        }
        for (int[] edge : edges) {
            int one = zones.getOrDefault(edge[0], 0);
            int other = zones.getOrDefault(edge[1], 0);
            int from = one > other ? edge[0] : edge[1];
            if (random.nextInt(3) > 0 && (one == other || one * other == 0))
                connections.add("{`from`: `r" + from + "`, `to`: `r" + (edge[0] + edge[1] - from) + "`, `shortcut`: "
                        + (one != other) + "}");
        }
        List<String> roles = List.of("fight", "fight", "fight", "rest", "store", "key", "boss", "treasure");
        String rooms = IntStream.range(0, rows * columns)
                .mapToObj(room -> "`r" + room + "`: {`role`: `"
                        + (room == 0 ? "entrance" : roles.get(random.nextInt(roles.size())))
                        + "`, `objects`: [`chest`], `key`: " + keys.getOrDefault(room, List.of()) + "}")
                .collect(Collectors.joining(", "));
        return "{`model`: `graph`, `count`: 0, `rooms`: {" + rooms + "}, `connections`: " + connections + "}";
    }

    @Test
    void aRoomFromTiledKeepsItsTilesObjectsAndReferences() {
        Pack pack = Pack.load(Checkout.file("assets/examples/storybook"));
        for (int round = 0; round < ROUNDS; round++) {
            Recipe recipe = Recipe.of(Sketch.of(1, 8, (x, y) -> y < 7 ? "grotto" : "sky"))
                    .withSize(new Size(320, 192))
                    .withSeed(round);
            World world = pinned(pack, recipe, "toad-keep");
            DungeonSurvey keep = assertRealises(world, pack, "toad-keep");
            Region throne = keep.room("throne");
            assertThat(throne.properties().getString("music", "")).isEqualTo("royal-march");
            TileRect drawn = world.regionsOfType(Region.STRUCTURE).stream()
                    .filter(region -> region.name().equals("throne-room"))
                    .findFirst()
                    .orElseThrow()
                    .bounds();
            for (int at = 0; at < drawn.width() * drawn.height(); at++) {
                int x = at % drawn.width();
                int y = at / drawn.width();
                if (!world.tileAt(TileLayer.WALLS, drawn.x() + x, drawn.y() + y)
                        .name()
                        .equals("palace-wall")) continue;
                for (TileLayer layer : List.of(TileLayer.WALLS, TileLayer.BLOCKS))
                    assertThat(world.tileId(
                                    layer,
                                    throne.bounds().x() + x,
                                    throne.bounds().y() + y))
                            .isEqualTo(world.tileId(layer, drawn.x() + x, drawn.y() + y));
            }
            assertThat(world.objectsOfType("boss")).hasSize(2).allSatisfy(boss -> {
                WorldObject hoard = world.objectWithId(boss.properties().getInt("guards", 0))
                        .orElseThrow();
                assertThat(Math.abs(hoard.x() - boss.x()) + Math.abs(hoard.y() - boss.y()))
                        .isEqualTo(14);
            });
            assertRewardsHaveAWayThereAndBack(world);
        }
    }

    @Test
    void theFrozenGraphOfVersion2IsBuilt() {
        Pack pack = Pack.load(Checkout.frozen("pack-2-graph"));
        for (int round = 0; round < ROUNDS; round++) {
            World world = pinned(pack, rock(round), "tomb");
            Region well = assertRealises(world, pack, "tomb").room("well");
            TileRect box = well.bounds();
            assertThat(well.properties().getString("music", "")).isEqualTo("drips");
            assertThat(IntStream.range(box.x(), box.right())
                            .filter(x -> world.liquidAt(x, box.y() + 1).liquid()))
                    .hasSize(3);
            assertRewardsHaveAWayThereAndBack(world);
        }
    }

    @Test
    void theManualsExampleIsBuilt() throws IOException {
        Pack pack = Pack.load(
                new TestPacks(folder).mod("p", "", "structures.json", Examples.first("dungeons.md", "jsonc")));
        assertRealises(pinned(pack, rock(1), "keep"), pack, "keep");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | `count`: 5, `biomes`: [`rocky`]                             | true",
                "2 | `width`: 160                                                | true",
                "1 | `width`: 52, `height`: 27                                   | false",
                "1 | `tiles`: {`library`: {`weight`: 20}, `oubliette`: null}     | false",
                "1 | `entrances`: 1                                              | false"
            })
    void aPackWrittenForTheTiledDungeonStillGetsIt(int version, String keys, boolean graph) throws IOException {
        Pack pack = Pack.load(new TestPacks(folder)
                .mod(
                        "p",
                        "",
                        "structures.json",
                        "{`version`: " + version + ", `structures`: {`dungeon`: {" + keys + "}}}"));
        assertThat(designOf(pack, "dungeon")).isInstanceOf(graph ? Blueprint.Graph.class : Blueprint.Modules.class);
        assertThat(pinned(pack, rock(1), "dungeon").objectsOfType(WorldObject.DOOR))
                .hasSize(graph ? 2 : 1);
    }
}

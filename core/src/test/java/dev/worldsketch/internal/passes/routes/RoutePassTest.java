package dev.worldsketch.internal.passes.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.GridPoint2;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.movement.Movement;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.testing.PlayerMoves;
import dev.worldsketch.testing.RouteBot;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutePassTest {
    /** Runs the pass alone on a drawn world. */
    private static Generation rigged(String drawing) {
        return rigged(drawing, false);
    }

    /** @param masonry whether it is all one structure, whose rock cannot be shaped */
    private static Generation rigged(String drawing, boolean masonry) {
        World drawn = Scenes.drawn(drawing);
        List<Layer<short[]>> tiles = List.of(Layers.WALLS, Layers.BLOCKS, Layers.LIQUIDS, Layers.DECOR);
        List<Layer<?>> writes = new ArrayList<>(tiles);
        writes.addAll(List.of(Layers.HAZARDS, Layers.GROUND, Layers.OBJECTS, Layers.STRUCTURES, Layers.ENTRANCES));
        Pass copy = new Pass("drawn", "Copying", List.of(), List.of(), writes) {
            @Override
            public void run(PassContext context) {
                for (TileLayer layer : TileLayer.values()) {
                    short[] ids = new short[64 * 64];
                    for (int tile = 0; tile < ids.length; tile++)
                        ids[tile] = (short) drawn.tileId(layer, tile % 64, tile / 64);
                    context.write(tiles.get(layer.ordinal()), ids);
                }
                Mask lava = new Mask(64, 64);
                for (int tile = 0; tile < 64 * 64; tile++)
                    lava.set(
                            tile % 64,
                            tile / 64,
                            drawn.liquidAt(tile % 64, tile / 64).kind() == Tile.Kind.LAVA);
                context.write(Layers.HAZARDS, lava);
                context.write(Layers.GROUND, new Mask(64, 64).invert());
                context.write(Layers.STRUCTURES, masonry ? new Mask(64, 64).invert() : new Mask(64, 64));
                context.write(Layers.ENTRANCES, new Mask(64, 64));
                context.write(Layers.OBJECTS, new ArrayList<>(drawn.objects()));
            }
        };
        Generator generator =
                Generator.standard().withPassReplaced("routes", copy).withPassAfter("drawn", new RoutePass());
        return generator.run(Scenes.recipe("classic", "64x64", 1).with("routes.share", 0.8), Progress.NONE);
    }

    private static int built(Generation generation) {
        return routes(generation).count();
    }

    private static Mask routes(Generation generation) {
        return generation.overlays().entrySet().stream()
                .filter(overlay -> overlay.getKey().id().equals("routes"))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    private static void assertTheBotFetchesTheChest(World world) {
        WorldObject chest = world.objects().stream()
                .filter(object -> object.type().equals("chest"))
                .findFirst()
                .orElseThrow();
        try (RouteBot bot = new RouteBot(world, PlayerMoves.walkability(world))) {
            assertThat(bot.goTo(chest.x(), chest.y())
                            && bot.goTo(world.spawn().x(), world.spawn().y()))
                    .as(bot.trouble())
                    .isTrue();
        }
    }

    private static String shaft(int depth, String filling) {
        return "#.......#\n#.......#\n#S......#\n" + ("####" + filling + "#\n").repeat(depth - 1)
                + "####..C.#\n#########";
    }

    @ParameterizedTest
    @CsvSource({"4, ...., 0", "5, ...., 2", "8, ...., 2", "9, ...., 8", "30, ...., 29", "30, .|.., 0"})
    void aShaftInAStructureGetsOnlyWhatItNeeds(int depth, String filling, int tiles) {
        Generation generation = rigged(shaft(depth, filling), true);
        assertThat(built(generation)).isEqualTo(tiles);
        assertTheBotFetchesTheChest(generation.world());
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 20, 55})
    void aShaftInRockGetsLedgesAndNoRope(int depth) {
        Generation generation = rigged(shaft(depth, "...."));
        assertThat(built(generation)).isPositive();
        assertThat(longestRope(generation.world())).isZero();
        assertTheBotFetchesTheChest(generation.world());
    }

    @Test
    void aLongRopeIsHungInPitches() {
        World world = rigged(shaft(58, "...."), true).world();
        assertThat(longestRope(world)).isBetween(20, 48);
        assertTheBotFetchesTheChest(world);
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "islands", "hollow-earth"})
    void aFullWorldHasLittleRopeOrAnyStandInForIt(String sketch) {
        Generation generation = Generator.standard().run(Scenes.recipe(sketch, "2048x1024", 1), Progress.NONE);
        World world = generation.world();
        int[] rigging = {0};
        routes(generation).forEach((x, y) -> {
            if (world.tileAt(TileLayer.DECOR, x, y).climbable()
                    || world.tileAt(TileLayer.BLOCKS, x, y).kind() == Tile.Kind.PLATFORM) rigging[0]++;
        });
        assertThat(rigging[0]).isLessThanOrEqualTo(3000);
        assertThat(longestRope(world)).isLessThanOrEqualTo(48);
    }

    private static int longestRope(World world) {
        int rope = world.legend().tileId("rope");
        int longest = 0;
        for (int x = 0; x < world.width(); x++) {
            for (int y = 0, length = 0; y < world.height(); y++) {
                length = world.tileId(TileLayer.DECOR, x, y) == rope ? length + 1 : 0;
                longest = Math.max(longest, length);
            }
        }
        return longest;
    }

    @Test
    void aFloodedShaftNeedsNothing() {
        Generation generation = rigged("#.......#\n#.......#\n#S......#\n" + "####~~~~#\n".repeat(22) + "#########");
        assertThat(built(generation)).isZero();
        generation.world().addObject(new WorldObject("chest", 6, 1));
        assertTheBotFetchesTheChest(generation.world());
    }

    @Test
    void aRopeEndsAtTheWater() {
        World world = rigged(
                        "#.......#\n#.......#\n#S......#\n" + "####....#\n".repeat(12) + "####~~~~#\n".repeat(12)
                                + "#########",
                        true)
                .world();
        world.addObject(new WorldObject("chest", 6, 1));
        assertTheBotFetchesTheChest(world);
        assertThat(IntStream.range(0, 64)
                        .filter(y -> world.tileAt(TileLayer.DECOR, 5, y).climbable())
                        .min())
                .hasValue(13);
    }

    @Test
    void lavaIsCrossedOnPlatesOfItsCrust() {
        String hall =
                "#..................#\n#..................#\n#S...............C.#\n####!!!!!!!!!!!!####\n####################";
        World bare = Scenes.drawn(hall);
        assertThat(Movement.of(bare).path(1, 2, 17, 2)).isEmpty();
        World world = rigged(hall).world();
        assertThat(IntStream.range(4, 16).mapToObj(x -> world.tileAt(TileLayer.BLOCKS, x, 1)))
                .noneMatch(block -> block.kind() == Tile.Kind.PLATFORM)
                .anyMatch(block -> block.name().equals("obsidian"));
        assertThat(IntStream.range(4, 16)
                        .filter(x -> world.isSolid(x, 1) == world.liquidAt(x, 1).liquid()))
                .isEmpty();
        assertTheBotFetchesTheChest(world);
        World paved = rigged(hall, true).world();
        assertThat(paved.tileAt(TileLayer.BLOCKS, 9, 1).kind()).isEqualTo(Tile.Kind.PLATFORM);
        assertTheBotFetchesTheChest(paved);
    }

    @Test
    void aNarrowGapIsJumped() {
        assertTheBotFetchesTheChest(
                Scenes.drawn("#..........#\n".repeat(5) + "#S.......C.#\n####!!!!####\n############"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "="})
    void aTinyLedgeIsRiggedOnlyForAChest(String ledge) {
        String room = "#........#\n#........#\n#.......C#\n#......." + ledge + "#\n" + "#........#\n".repeat(12)
                + "#S.......#\n##########";
        assertThat(built(rigged(room.replace('C', '.')))).isZero();
        assertTheBotFetchesTheChest(rigged(room).world());
    }

    @Test
    void aWalledInChestIsNotedAndMarked() {
        Generation generation = rigged("#..#..#\n#..#..#\n#S.#C.#\n#######");
        assertThat(generation.notes()).anyMatch(note -> note.contains("chest at 4, 1"));
        assertThat(generation.world().objects())
                .filteredOn(object -> object.type().equals("chest"))
                .extracting(chest -> chest.properties().getString("needs", ""))
                .containsExactly("digging");
    }

    @ParameterizedTest
    @CsvSource({
        "classic, 1, 2, 3",
        "islands, 2, 2, 3",
        "classic, 3, 1, 1",
        "classic, 4, 1, 2",
        "islands, 5, 3, 5",
        "classic, 6, 6, 8"
    })
    void almostEveryCaveFloorCanBeReachedAndNoneIsATrap(String sketch, long seed, int bodyWidth, int bodyHeight) {
        World world = Generator.standard()
                .generate(Scenes.recipe(sketch, "1024x512", seed)
                        .with("routes.share", 0.98)
                        .with("passages.bodyWidth", bodyWidth)
                        .with("passages.bodyHeight", bodyHeight));
        Walkability walkability = PlayerMoves.walkability(world);
        GridPoint2 spawn = new GridPoint2(world.spawn().x(), world.spawn().y());
        Map<GridPoint2, List<GridPoint2>> sources = new HashMap<>();
        Set<GridPoint2> reached = flood(spawn, from -> {
            List<GridPoint2> next = new ArrayList<>();
            WorldMoves.from(walkability, from.x, from.y, (x, y, via) -> next.add(new GridPoint2(x, y)));
            next.forEach(to ->
                    sources.computeIfAbsent(to, unseen -> new ArrayList<>()).add(from));
            return next;
        });
        List<GridPoint2> floors = Scenes.caveFloors(world, walkability);
        assertThat(floors.stream().filter(reached::contains).count()).isGreaterThan((long) (0.96 * floors.size()));
        reached.removeAll(flood(spawn, to -> sources.getOrDefault(to, List.of())));
        assertThat(reached).as("places with no way back").isEmpty();
    }

    private static Set<GridPoint2> flood(GridPoint2 start, Function<GridPoint2, List<GridPoint2>> next) {
        Set<GridPoint2> seen = new HashSet<>(Set.of(start));
        for (Deque<GridPoint2> open = new ArrayDeque<>(seen); !open.isEmpty(); )
            next.apply(open.remove()).stream().filter(seen::add).forEach(open::add);
        return seen;
    }
}

package dev.worldsketch.gdx.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiquidFlowTest {
    private static void settle(LiquidFlow flow) {
        for (int step = 0; step < 20_000 && !flow.isSettled(); step++) flow.step();
        assertThat(flow.isSettled()).isTrue();
    }

    private static Map<Integer, Integer> adjacencyCounts(World world) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int tile = 0; tile < world.width() * world.height(); tile++) {
            int x = tile % world.width();
            int y = tile / world.width();
            if (!world.isSolid(x, y) && world.liquidAt(x, y).liquid())
                counts.merge(world.tileId(TileLayer.LIQUIDS, x, y), 1, Integer::sum);
        }
        return counts;
    }

    private static void assertLiquids(World world, String drawing) {
        assertThat(rows(world)).isEqualTo(rows(Scenes.drawn(drawing)));
    }

    private static List<String> rows(World world) {
        return IntStream.range(0, 12)
                .mapToObj(y -> IntStream.range(0, 16)
                        .mapToObj(x -> world.liquidAt(x, 11 - y).liquid() ? "~" : ".")
                        .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void aBasinDrainsThroughAHoleInItsFloor() {
        World world = Scenes.drawn("""
                #~~~~~~#
                #~~~~~~#
                ########
                #......#
                #......#
                #......#
                #......#
                ########
                """);
        LiquidFlow flow = new LiquidFlow(world);
        assertThat(flow.isSettled()).isTrue();
        world.setTile(TileLayer.BLOCKS, 2, 5, 0);
        settle(flow);
        assertLiquids(world, """
                #~~~~~~#
                #~~~~~~#
                ########
                """);
    }

    @Test
    void joinedBasinsFindOneLevel() {
        World world = Scenes.drawn("""
                #~~~#...#
                #~~~#...#
                #~~~#...#
                #~~~#...#
                #~~~#...#
                #~~~#...#
                #~~~~#..#
                #########
                """);
        LiquidFlow flow = new LiquidFlow(world);
        world.setTile(TileLayer.BLOCKS, 5, 1, 0);
        settle(flow);
        assertThat(rows(world).subList(8, 11))
                .containsExactly(".~~~.~~~........", ".~~~.~~~........", ".~~~~~~~........");
        assertThat(rows(world).get(6)).doesNotContain("~");
    }

    @Test
    void liquidThatWasSavedInMidAirFallsOn() {
        World world = Scenes.drawn("#~~#\n#..#\n#..#\n####");
        settle(new LiquidFlow(world));
        assertLiquids(world, "#~~#\n####");
    }

    @Test
    void aBlockPushesLiquidAsideUnlessThereIsNoRoom() {
        World world = Scenes.drawn("#..#~#\n#~~#~#\n######");
        LiquidFlow flow = new LiquidFlow(world);
        Map<Integer, Integer> before = adjacencyCounts(world);
        assertThat(flow.displace(1, 1)).isTrue();
        assertThat(world.liquidAt(1, 1).liquid()).isFalse();
        assertThat(flow.displace(4, 1)).isFalse();
        assertThat(adjacencyCounts(world)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void randomDiggingMakesAndLosesNoneAndLeavesNoneOnAirOrInAHeap(int seed) {
        World world = Scenes.generated(seed % 2 == 0 ? "classic" : "islands", "512x256", seed);
        Map<Integer, Integer> before = adjacencyCounts(world);
        String hash = world.hash();
        LiquidFlow flow = new LiquidFlow(world);
        settle(flow);
        assertThat(world.hash()).as("a fresh world is at rest").isEqualTo(hash);
        Random random = new Random(seed);
        for (int shaft = 0; shaft < 60; shaft++) {
            int x = random.nextInt(world.width());
            int y = random.nextInt(world.height());
            for (int dug = 0; dug < 120 && world.contains(x, y); dug++) {
                world.setTile(TileLayer.BLOCKS, x, y, 0);
                if (random.nextBoolean()) y--;
                else x += shaft % 2 * 2 - 1;
                flow.step();
            }
        }
        settle(flow);
        assertThat(adjacencyCounts(world)).isEqualTo(before);
        List<String> loose = new ArrayList<>();
        for (int y = 1; y < world.height(); y++) {
            for (int x = 1; x < world.width() - 1; x++) {
                if (!world.liquidAt(x, y).liquid()) continue;
                boolean heaped =
                        world.liquidAt(x, y + 1).kind() == world.liquidAt(x, y).kind()
                                && (isOpen(world, x - 1, y) || isOpen(world, x + 1, y));
                if (isOpen(world, x, y - 1) || heaped) loose.add(x + ", " + y);
            }
        }
        assertThat(loose).isEmpty();
    }

    private static boolean isOpen(World world, int x, int y) {
        return !world.isSolid(x, y) && !world.liquidAt(x, y).liquid();
    }
}

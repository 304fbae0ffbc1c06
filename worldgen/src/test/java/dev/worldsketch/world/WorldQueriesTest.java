package dev.worldsketch.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.testing.HandMade;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WorldQueriesTest {
    private final World world = HandMade.empty(HandMade.LEGEND);

    @Test
    void theIndexAnswersAsAScanOfAListDoes() {
        Random random = new Random(1);
        SpatialIndex<Region> index = new SpatialIndex<>(Region::type, Region::bounds);
        List<Region> list = new ArrayList<>();
        for (int step = 0; step < 1500; step++) {
            Region region = list.isEmpty() || random.nextInt(3) > 0
                    ? new Region("type " + random.nextInt(4), "", rectangle(random))
                    : list.get(random.nextInt(list.size()));
            if (random.nextInt(3) > 0) {
                index.add(region);
                list.add(region);
            } else {
                assertThat(index.remove(region)).isEqualTo(list.remove(region));
            }
            TileRect area = rectangle(random);
            assertThat(index.overlapping(area))
                    .isEqualTo(list.stream()
                            .filter(other -> other.bounds().overlaps(area))
                            .toList());
            assertThat(index.ofType(region.type()))
                    .isEqualTo(list.stream()
                            .filter(other -> other.type().equals(region.type()))
                            .toList());
            assertThat(index.all()).isEqualTo(list);
        }
    }

    /** From one tile to hundreds of buckets, and partly at negative coordinates. */
    private static TileRect rectangle(Random random) {
        int most = 1 << random.nextInt(11);
        return new TileRect(
                random.nextInt(900) - 100,
                random.nextInt(600) - 100,
                1 + random.nextInt(most),
                1 + random.nextInt(most));
    }

    @Test
    void aRectangleHoldsItsNearEdgesAndNotItsFarOnes() {
        Region hall = new Region(Region.ROOM, "hall", new TileRect(30, 30, 4, 2));
        WorldObject inside = new WorldObject("key", 33, 31);
        world.addRegion(hall);
        List.of(inside, inside.at(34, 31), inside.at(33, 32), inside.at(29, 30)).forEach(world::addObject);
        assertThat(world.objectsIn(hall.bounds())).containsExactly(inside);
        assertThat(world.regionsAt(30, 30)).containsExactly(hall);
        assertThat(world.regionsAt(34, 30)).isEmpty();
        assertThat(world.regionsIn(new TileRect(31, 31, 0, 0))).isEmpty();
        assertThat(world.objectsAt(Integer.MAX_VALUE, Integer.MIN_VALUE)).isEmpty();
        assertThat(world.objectsIn(new TileRect(-1, -1, Integer.MAX_VALUE, Integer.MAX_VALUE)))
                .hasSize(4);
        assertThatThrownBy(() -> world.addRegion(new Region("zone", "", new TileRect(90, 0, 7, 1))))
                .hasMessageContaining("outside");
    }

    @Test
    void listenersAreToldOfObjectsThatReallyComeAndGo() {
        List<String> heard = HandMade.changesOf(world);
        WorldObject chest = new WorldObject("chest", 1, 2, "gold", CustomProperties.EMPTY, 5);
        world.addObject(chest);
        assertThat(world.objectWithId(5)).contains(chest);
        world.removeObject(new WorldObject("chest", 1, 2, "iron", CustomProperties.EMPTY));
        world.removeObject(new WorldObject("key", 1, 2));
        assertThat(heard).containsExactly("+" + chest);
        world.removeObject(new WorldObject("chest", 1, 2));
        assertThat(heard).containsExactly("+" + chest, "-" + chest);
        assertThat(world.objectWithId(5)).isEmpty();
    }

    @Test
    void aCopyHasEverythingAndSharesNothing() {
        World original = HandMade.furnished();
        String hash = original.hash();
        World copy = original.copy();
        assertThat(copy.hash()).isEqualTo(hash);
        assertThat(copy.regions()).isEqualTo(original.regions());
        assertThat(copy.data()).isEqualTo(original.data());
        copy.setTile(TileLayer.BLOCKS, 50, 50, "stone");
        copy.setBiome(50, 50, 1);
        copy.removeObject(copy.spawn());
        copy.removeRegion(copy.regions().get(0));
        assertThat(original.hash()).isEqualTo(hash);
        assertThat(original.regions()).hasSize(copy.regions().size() + 1);
    }
}

package dev.worldsketch.gdx.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.pack.LiquidTraits;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A save of version 2 from the middle of a game. It is what players have on their disks, so never write it again. */
class FrozenProgressTest {
    private final Saved saved = WorldFile.read(Saves.fixture("world-2-played.worldsketch"));
    private final World world = saved.world().orElseThrow();

    FrozenProgressTest() throws IOException {}

    @Test
    void playGoesOnWithTheRelicsTheKeyAndTheMap() {
        Pack pack = Pack.load(
                CarriedPack.in(saved.data()).stream().map(CarriedPack::source).toList());
        Adventure adventure = new Adventure(world, pack, News.NONE);
        try {
            assertThat(adventure.quest().relics())
                    .extracting(relic -> relic.item().name(), Quest.Relic::stage)
                    .containsExactly(
                            tuple("conch", Quest.Stage.HOME),
                            tuple("conch", Quest.Stage.CARRIED),
                            tuple("conch", Quest.Stage.HIDDEN));
            assertThat(adventure.quest().worth()).isEqualTo(2 * 300 + 3 * 4);
            assertThat(adventure.keys()).isOne();
            assertThat(adventure.player().x()).isBetween(68f, 72f);
            assertThat(adventure.exploration().shows(0, 10)).isTrue();
            assertThat(adventure.exploration().shows(200, 10)).isFalse();
        } finally {
            adventure.dispose();
        }
        assertThat(world.objectsOfType("open-door")).hasSize(1);
        assertThat(saved.data().names()).contains("worldsketch.played");
    }

    @Test
    void theLootTheRoomsAndThePacksOwnLiquidAndBiomeAreKept() {
        WorldObject chest = world.objectsOfType(WorldObject.CHEST).get(0);
        assertThat(Loot.of(chest).stacks()).containsExactly(new Loot.Stack("conch", 1), new Loot.Stack("shell", 5));
        assertThat(world.regionsAt(chest.x(), chest.y()))
                .extracting(
                        Region::type,
                        Region::name,
                        region -> region.properties().getString("role", ""))
                .containsExactly(tuple(Region.STRUCTURE, "keep", ""), tuple(Region.ROOM, "throne", "boss"));
        assertThat(world.tileAt(TileLayer.LIQUIDS, 240, 9).liquidTraits())
                .isEqualTo(
                        new LiquidTraits(5, 4, 1.4, 0.1, 0.9, false, true, "oily", "coal", Map.of("water", "stone")));
        assertThat(world.legend()
                        .biomes()
                        .get(world.legend().biomeId("tar-hall"))
                        .onlyIfDrawn())
                .isTrue();
    }
}

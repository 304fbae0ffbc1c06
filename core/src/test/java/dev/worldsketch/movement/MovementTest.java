package dev.worldsketch.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.testing.PlayerMoves;
import dev.worldsketch.testing.RouteBot;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MovementTest {
    private static final int FLOOR = 10;

    private static World flat(Abilities abilities) {
        World usual = Scenes.flat(64, 64, FLOOR);
        World world = new World(
                abilities.applyTo(usual.recipe()),
                usual.legend(),
                usual.biomeMap(),
                Stream.of(TileLayer.values()).map(layer -> new short[64 * 64]).toList(),
                new byte[64 * 64],
                usual.objects());
        Scenes.fill(world, TileLayer.BLOCKS, 0, 0, 64, FLOOR, "stone");
        return world;
    }

    private static boolean reaches(World world, int x, int y) {
        return Movement.of(world).canReach(4, FLOOR, x, y);
    }

    private static void assertTheCharacterGetsTo(World world, int x, int y) {
        try (RouteBot bot = new RouteBot(world, PlayerMoves.walkability(world))) {
            assertThat(bot.goTo(x, y)).as(bot.trouble()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 7, 12})
    void aWallCanBeJumpedUpToTheJumpHeight(int height) {
        World world = flat(new Abilities(2, 3, height, 4, 0, true, true, true));
        Scenes.fill(world, TileLayer.BLOCKS, 20, FLOOR, 44, height, "stone");
        assertTheCharacterGetsTo(world, 30, FLOOR + height);
        Scenes.fill(world, TileLayer.BLOCKS, 20, FLOOR + height, 44, 1, "stone");
        assertThat(reaches(world, 30, FLOOR + height + 1)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "2, 10", "4, 4", "4, 10", "12, 5", "12, 10"})
    void lavaCanBeLeaptUpToTheJumpDistance(int height, int distance) {
        World world = flat(new Abilities(2, 3, height, distance, 0, true, true, true));
        lava(world, distance);
        assertTheCharacterGetsTo(world, 50, FLOOR);
        lava(world, distance + 1);
        assertThat(reaches(world, 50, FLOOR)).isFalse();
    }

    private static void lava(World world, int width) {
        for (int x = 20; x < 20 + width; x++) world.setTile(TileLayer.BLOCKS, x, FLOOR - 1, 0);
        Scenes.fill(world, TileLayer.LIQUIDS, 20, FLOOR - 1, width, 1, "lava");
    }

    @ParameterizedTest
    @CsvSource({"true, false, DECOR, rope", "false, true, LIQUIDS, water"})
    void onlyWhoeverClimbsOrSwimsGetsUpThatWay(boolean climbs, boolean swims, TileLayer layer, String tile) {
        Abilities able = new Abilities(2, 3, 4, 4, 0, climbs, swims, true);
        Abilities unable = new Abilities(2, 3, 4, 4, 0, !climbs, !swims, true);
        for (Abilities abilities : new Abilities[] {able, unable}) {
            World world = flat(abilities);
            Scenes.fill(world, TileLayer.BLOCKS, 8, FLOOR, 56, 20, "stone");
            Scenes.fill(world, layer, 0, FLOOR, 8, 20, tile);
            assertThat(reaches(world, 30, FLOOR + 20)).isEqualTo(abilities.equals(able));
            assertThat(Movement.of(world, able).canReach(4, FLOOR, 30, FLOOR + 20))
                    .isTrue();
            Adventure adventure = new Adventure(world);
            for (int step = 0; step < 120; step++) adventure.step(new Controls(false, false, true, false, false));
            assertThat(adventure.player().y() > FLOOR + 5).isEqualTo(abilities.equals(able));
            adventure.dispose();
        }
    }

    @ParameterizedTest
    @CsvSource({"8, true", "10, false"})
    void aDropPastTheSafeFallIsNoPathAndHurts(int drop, boolean safe) {
        World world = flat(new Abilities(2, 3, 4, 4, 8, true, true, true));
        Scenes.fill(world, TileLayer.BLOCKS, 30, FLOOR, 10, drop, "stone");
        assertThat(Movement.of(world).canReach(35, FLOOR + drop, 50, FLOOR)).isEqualTo(safe);
        world.addObject(new WorldObject(Adventure.BOOKMARK, 35, FLOOR + drop));
        Adventure adventure = new Adventure(world);
        for (int step = 0; step < 90; step++) adventure.step(new Controls(false, true, false, false, false));
        assertThat(adventure.falls() == 0).isEqualTo(safe);
        adventure.dispose();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyADiggerDigs(boolean digs) {
        World world = flat(new Abilities(2, 3, 4, 4, 0, true, true, digs));
        Adventure adventure = new Adventure(world);
        adventure.dig(7, FLOOR - 1);
        assertThat(world.isSolid(7, FLOOR - 1)).isEqualTo(!digs);
        adventure.dispose();
    }

    @Test
    void aPathStartsWhereTheCharacterLandsAndNoneLeavesTheWorld() {
        Movement movement = Movement.of(Scenes.flat(64, 64, FLOOR));
        assertThat(movement.path(4, 30, 6, FLOOR).orElseThrow())
                .containsExactly(new Movement.Step(4, FLOOR, FLOOR), new Movement.Step(5, FLOOR, FLOOR));
        assertThat(movement.path(-1, FLOOR, 6, FLOOR)).isEmpty();
        assertThat(movement.path(4, FLOOR, 6, 9999)).isEmpty();
        assertThat(movement.path(4, 2, 6, FLOOR)).isEmpty();
    }

    @Test
    void anAbilityOutOfRangeIsRefusedByName() {
        assertThatThrownBy(() -> new Abilities(2, 3, 40, 4, 0, true, true, true))
                .hasMessageContaining("jumpHeight");
    }
}

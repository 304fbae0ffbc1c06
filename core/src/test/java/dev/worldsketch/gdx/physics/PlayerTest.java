package dev.worldsketch.gdx.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayerTest {
    private final World world = Scenes.flat(128, 64, 10);
    private final Adventure adventure = new Adventure(world);
    private final Player player = adventure.player();

    @AfterEach
    void leave() {
        adventure.dispose();
    }

    /** Buttons are named by their first letters. */
    static Controls controls(String buttons) {
        return new Controls(
                buttons.contains("l"),
                buttons.contains("r"),
                buttons.contains("u"),
                buttons.contains("d"),
                buttons.contains("j"));
    }

    /** Holds buttons, and returns the greatest height reached. */
    private float hold(String buttons, int steps) {
        float highest = player.y();
        for (int step = 0; step < steps; step++) {
            adventure.step(controls(buttons));
            highest = Math.max(highest, player.y());
        }
        return highest;
    }

    @Test
    void aHeldJumpClearsWhatTheModelClaimsAndATapIsAHop() {
        assertThat(hold("j", 90) - 10).isBetween(5f, 6f);
        assertThat(player.state()).isEqualTo(Player.State.STANDING);
        hold("", 5);
        hold("j", 2);
        assertThat(hold("", 60) - 10).isBetween(1f, 2.2f);
    }

    @ParameterizedTest
    @CsvSource({"3, true", "10, false"})
    void aJumpJustAfterALedgeStillCounts(int late, boolean jumps) {
        Scenes.fill(world, TileLayer.BLOCKS, 12, 1, 100, 9, "empty");
        hold("", 2);
        for (int step = 0; step < 100 && player.state() == Player.State.STANDING; step++) hold("r", 1);
        hold("r", late);
        assertThat(hold("rj", 30) > 14).isEqualTo(jumps);
    }

    @Test
    void runsUpStepsOfOneTileWithoutSlowingButNotOfTwo() {
        for (int step = 0; step < 10; step++)
            Scenes.fill(world, TileLayer.BLOCKS, 10 + 2 * step, 10 + step, 60, 1, "stone");
        Scenes.fill(world, TileLayer.BLOCKS, 40, 20, 5, 2, "stone");
        hold("r", 160);
        assertThat(player.x()).isGreaterThan(33);
        hold("r", 100);
        assertThat(player.x()).isBetween(39f, 39.3f);
        assertThat(player.y()).isCloseTo(20, within(0.05f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rope", "vine"})
    void climbsHangsAndClimbsDown(String line) {
        Scenes.fill(world, TileLayer.DECOR, 4, 12, 1, 30, line);
        hold("u", 100);
        float height = player.y();
        assertThat(height).isGreaterThan(22);
        hold("", 60);
        assertThat(player.y()).isCloseTo(height, within(0.01f));
        hold("d", 150);
        assertThat(player.y()).isCloseTo(10, within(0.05f));
    }

    @Test
    void jumpsOntoAPlatformAndDropsThroughIt() {
        Scenes.fill(world, TileLayer.BLOCKS, 0, 13, 10, 1, "platform");
        hold("j", 90);
        assertThat(player.y()).isCloseTo(14, within(0.05f));
        hold("d", 60);
        assertThat(player.y()).isCloseTo(10, within(0.05f));
    }

    @Test
    void swimsUpAndLeapsOutOntoTheBank() {
        Scenes.fill(world, TileLayer.BLOCKS, 10, 10, 100, 22, "stone");
        Scenes.fill(world, TileLayer.LIQUIDS, 0, 10, 10, 20, "water");
        hold("u", 60);
        assertThat(player.state()).isEqualTo(Player.State.SWIMMING);
        assertThat(player.y()).isBetween(15f, 20f);
        hold("rj", 200);
        assertThat(player.y()).isCloseTo(32, within(0.05f));
    }

    @Test
    void fliesThroughRockButNotOutOfTheWorldAndLandsInTheOpen() {
        adventure.toggleFlying();
        hold("ld", 120);
        assertThat(player.x()).isCloseTo(1, within(0.01f));
        assertThat(player.y()).isCloseTo(0, within(0.01f));
        adventure.toggleFlying();
        hold("", 10);
        assertThat(player.y()).isCloseTo(10, within(0.05f));
    }
}

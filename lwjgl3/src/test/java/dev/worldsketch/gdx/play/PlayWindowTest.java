package dev.worldsketch.gdx.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Game;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Vector2;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays in a real window with real key and mouse events. */
class PlayWindowTest {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 600;

    private final World world = Scenes.flat(256, 128, 60);
    private PlayScreen screen;

    private TestWindow open(Function<Game, PlayScreen> make) throws IOException {
        return new TestWindow(
                new Game() {
                    @Override
                    public void create() {
                        PlayWindowTest.this.screen = make.apply(this);
                        setScreen(PlayWindowTest.this.screen);
                    }

                    @Override
                    public void dispose() {
                        PlayWindowTest.this.screen.dispose();
                    }
                },
                WIDTH,
                HEIGHT);
    }

    /** Clicks a tile, once the player is at rest and the camera has caught up. */
    private void click(TestWindow window, int x, int y, int button) {
        window.await(
                "the player rests",
                () -> screen.player().speedX() == 0 && screen.player().state() == Player.State.STANDING);
        float[] waited = {0};
        window.await("the camera rests", () -> (waited[0] += Math.min(0.1f, Gdx.graphics.getDeltaTime())) > 0.6f);
        Vector2 centre = window.read(
                () -> new Vector2(screen.player().x(), screen.player().y() + 3));
        window.click(
                Math.round(WIDTH / 2f + (x + 0.5f - centre.x) * 16),
                Math.round(HEIGHT / 2f - (y + 0.5f - centre.y) * 16),
                button);
    }

    @Test
    void runsJumpsDigsBuildsSavesAndLoads(@TempDir Path folder) throws IOException {
        Scenes.fill(world, TileLayer.BLOCKS, 110, 60, 3, 20, "stone");
        world.setTile(TileLayer.BLOCKS, 110, 61, "amethyst");
        Path file = folder.resolve("[RED] game.worldsketch");
        try (TestWindow window = open(
                game -> new PlayScreen(world, Pack.standard()).startAt(100, 60).saveTo(file))) {
            window.hold("d");
            window.await("the player has run to the wall", () -> screen.player().x() > 109.1f);
            window.release("d");
            window.hold("space");
            window.await("the player has jumped", () -> screen.player().y() > 62);
            window.release("space");

            click(window, 110, 61, TestWindow.LEFT);
            window.await("the crystal is dug up", () -> !world.isSolid(110, 61));
            assertThat(window.read(() -> screen.finds().get("crystal"))).isEqualTo(1);
            window.press("2");
            click(window, 105, 60, TestWindow.RIGHT);
            window.await(
                    "stone is built",
                    () -> world.tileAt(TileLayer.BLOCKS, 105, 60).name().equals("stone"));
            window.screenshot("play");

            assertThat(window.read(screen::requestClose))
                    .as("closing with unsaved changes")
                    .isFalse();
            window.press("F5");
            window.await("the game is saved", () -> Files.exists(file));
            String saved = window.read(world::hash);
            window.press("Escape");
            click(window, 105, 60, TestWindow.LEFT);
            window.await("the stone is dug again", () -> !world.isSolid(105, 60));
            window.press("r");
            window.await("the player is at the spawn", () -> screen.player().x() == 5);
            window.press("F9");
            window.await("the game is loaded", () -> screen.world().hash().equals(saved));
            assertThat(window.read(() -> screen.player().x())).isCloseTo(109f, within(0.3f));
            assertThat(window.read(() -> screen.finds().get("crystal"))).isEqualTo(1);

            Files.writeString(file, "PK, but no world");
            World before = window.read(screen::world);
            window.press("F9");
            assertThat(window.read(screen::world)).as("after a failed load").isSameAs(before);
        }
    }

    @Test
    void pausesShowsTheMapFliesAndQuits() throws IOException {
        try (TestWindow window = open(game -> new PlayScreen(world, Pack.standard()))) {
            window.press("Escape");
            window.hold("Right");
            window.frames(10);
            assertThat(window.read(() -> screen.player().x())).isEqualTo(5);
            window.release("Right");
            window.press("Escape");
            window.press("m");
            assertThat(window.screenshot("map-unexplored").getRGB(WIDTH / 2, HEIGHT * 2 / 3) & 0xFFFFFF)
                    .isNotEqualTo(world.tileAt(TileLayer.BLOCKS, 0, 0).colour());
            window.press("v");
            assertThat(window.screenshot("map").getRGB(WIDTH / 2, HEIGHT * 2 / 3) & 0xFFFFFF)
                    .isEqualTo(world.tileAt(TileLayer.BLOCKS, 0, 0).colour());
            window.press("m");
            window.press("f");
            window.hold("s");
            window.await(
                    "the player has flown into the rock", () -> screen.player().y() < 40);
            window.release("s");
            window.press("Escape");
            window.press("q");
            window.awaitClosed();
        }
    }

    @Test
    void escapeReturnsToAHostWithTheChangesKept() throws IOException {
        AtomicBoolean left = new AtomicBoolean();
        try (TestWindow window = open(
                game -> new PlayScreen(world, Pack.standard()).startAt(100, 60).onLeave(() -> {
                    game.setScreen(null);
                    screen.dispose();
                    left.set(true);
                }))) {
            click(window, 104, 59, TestWindow.LEFT);
            window.await("the block is dug", () -> !world.isSolid(104, 59));
            window.press("Escape");
            window.await("the host is back", left::get);
            assertThat(window.read(() -> Gdx.input.getInputProcessor())).isNull();
        }
        assertThat(world.isSolid(104, 59)).isFalse();
    }
}

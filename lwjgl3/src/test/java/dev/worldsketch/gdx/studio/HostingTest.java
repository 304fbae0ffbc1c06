package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.kotcrab.vis.ui.VisUI;
import dev.worldsketch.gdx.internal.studio.view.StudioAssembly;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The studio as one screen among a game's others, in a real window. */
class HostingTest {
    private final Generator generator = Generator.standard();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Save", "Don't save"})
    void aGameMayDisposeOfTheStudioAsThePlayerLeaves(String answer) throws IOException {
        AtomicBoolean left = new AtomicBoolean();
        AtomicBoolean leftAgain = new AtomicBoolean();
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(folder.resolve("data")))) {
            studio.click("canvas", 0.9, 0.95, TestWindow.RIGHT);
            studio.window.await(
                    "it is autosaved", () -> !studio.parts().recovery.isDue());
            studio.window.run(() -> studio.studio().requestClose(() -> {
                studio.studio().requestClose(() -> leftAgain.set(true));
                studio.studio().dispose();
                left.set(true);
            }));
            studio.awaitDialog("Save your changes first?");
            studio.click(answer);
            if (answer.equals("Save")) studio.chooseFile(folder.resolve("mine"));
            studio.window.await("the player has left", left::get);
            studio.window.frames(2);
        }
        assertThat(leftAgain)
                .as("a command that waited when it was disposed of")
                .isFalse();
        assertThat(folder.resolve("data")).isDirectoryNotContaining("glob:**.worldsketch");
    }

    @Test
    void aStudioThatWasDisposedOfLeavesMemory() throws Exception {
        WeakReference<StudioAssembly> parts = useAndClose();
        // Its threads may take a moment to end.
        for (int tries = 0; tries < 100 && !parts.refersTo(null); tries++) {
            System.gc();
            Thread.sleep(50);
        }
        assertThat(parts.get()).isNull();
    }

    private WeakReference<StudioAssembly> useAndClose() throws IOException {
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(folder))) {
            studio.click("canvas", 0.9, 0.95, TestWindow.RIGHT);
            studio.click("Workshop");
            studio.click("Sketch");
            studio.click("seed");
            return new WeakReference<>(studio.parts());
        }
    }

    @Test
    void whatAGameDoesToItsWorldAndToVisUiIsItsOwnAffair() throws IOException {
        List<World> handed = new CopyOnWriteArrayList<>();
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).onFinished("Go", handed::add))) {
            String whole = studio.world().hash();
            studio.click("Go");
            studio.window.await("the game has a world", () -> handed.size() == 1);
            assertThat(handed.get(0).hash()).isEqualTo(whole);
            handed.get(0).setTile(TileLayer.BLOCKS, 0, 0, 0);
            studio.click("Go");
            studio.window.await("the game has another", () -> handed.size() == 2);
            assertThat(handed.get(1).hash())
                    .isEqualTo(whole)
                    .isNotEqualTo(handed.get(0).hash());

            assertThat(studio.window.read(() -> {
                        VisUI.load();
                        studio.studio().dispose();
                        boolean loaded = VisUI.isLoaded();
                        VisUI.dispose();
                        return loaded;
                    }))
                    .isTrue();
        }
    }

    @Test
    void withoutPlayNothingLeadsToThePlayScreenOrSpeaksOfIt() throws Exception {
        try (StudioDriver studio = new StudioDriver(
                () -> StudioDriver.small(generator).withoutPlay().onFinished("Go", world -> {}))) {
            studio.world();
            assertThat(studio.text(null)).contains("tiles", "The world follows").doesNotContainIgnoringCase("play");
            studio.click("World");
            studio.click("world");
            studio.window.press("p");
            studio.window.press("F5");
            studio.click("Help");
            assertThat(studio.text(null)).contains("Pick a biome").doesNotContainIgnoringCase("play");
            assertThat(studio.window.read(studio.parts().playing::isOn)).isFalse();
        }
    }
}

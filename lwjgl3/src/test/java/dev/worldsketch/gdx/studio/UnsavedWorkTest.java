package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputProcessor;
import dev.worldsketch.Size;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.desktop.Main;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Display;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which work could be lost, in a real window. */
class UnsavedWorkTest {
    private final Generator generator = Generator.standard();

    @TempDir
    Path folder;

    @Test
    void aSaveThatWaitsForTheWorldIsNotForgottenWhenPlayIsPressed() throws IOException {
        CountDownLatch go = new CountDownLatch(1);
        Pass slow = new Pass("slow", "Waiting", List.of(), List.of(), List.of()) {
            @Override
            public void run(PassContext context) {
                while (go.getCount() > 0) {
                    context.checkCancelled();
                    LockSupport.parkNanos(1_000_000);
                }
            }
        };
        try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(generator.withPassAfter("caves", slow)))) {
            studio.window.press("ctrl+s");
            studio.chooseFile(folder.resolve("mine"));
            studio.window.press("p");
            go.countDown();
            studio.window.await("play has begun", () -> studio.parts().playing.isOn());
            assertThat(folder.resolve("mine.worldsketch")).exists();

            InputProcessor hosts = new InputAdapter();
            studio.window.run(() -> {
                studio.studio().hide();
                Gdx.input.setInputProcessor(hosts);
                studio.studio().dispose();
            });
            assertThat(studio.window.read(() -> Gdx.input.getInputProcessor()))
                    .as("disposed of during play")
                    .isSameAs(hosts);
        }
    }

    @Test
    void whatIsDrawnAfterAWorldWasHandedOverIsStillKept() throws IOException {
        AtomicReference<World> finished = new AtomicReference<>();
        try (StudioDriver studio = new StudioDriver(
                () -> StudioDriver.small(generator).keepDataIn(folder).onFinished("Go", finished::set))) {
            studio.click("Go");
            studio.window.await("the host has its world", () -> finished.get() != null);
            studio.click("canvas", 0.9, 0.95, TestWindow.RIGHT);
        }
        assertThat(autosaveIn(folder)).isPresent();
    }

    @Test
    void theWorkshopsEditsComeBackEvenIfItClosedWhileLookingAtItsPast() throws IOException {
        String edited;
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(folder))) {
            edited = studio.window.read(() -> {
                Workshop workshop = studio.parts().workshop().workshop;
                workshop.apply(Edit.erase(workshop.current().box(2, 2, 9, 9)));
                String board = BoardFile.write(workshop.current());
                workshop.current().timeline().seek(0);
                return board;
            });
        }
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(folder))) {
            Workshop workshop = studio.window.read(() -> studio.parts().workshop().workshop);
            assertThat(studio.window.read(() -> BoardFile.write(workshop.current())))
                    .isEqualTo(edited);
            assertThat(studio.window.read(workshop::canUndo))
                    .as("undo would put the example in its place")
                    .isFalse();
        }
    }

    @Test
    void aWorkshopDoesNotOverwriteThatOfAnotherOpenStudio() throws IOException {
        Path shared = folder.resolve("workshop.board");
        for (int run = 0; run < 2; run++) {
            boolean contested = run == 1;
            try (StudioDriver studio =
                    new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(folder))) {
                Workshop workshop = studio.window.read(() -> studio.parts().workshop().workshop);
                studio.window.await(
                        "it is kept", () -> !studio.parts().workshop().isDue());
                if (contested) Files.writeString(shared, "the other's");
                studio.window.run(() -> workshop.another());
            }
            assertThat(folder.toFile().list((in, name) -> name.endsWith(".board")))
                    .hasSize(contested ? 2 : 1);
        }
        assertThat(shared).hasContent("the other's");
        assertThat(folder.resolve("workshop-2.board")).content().contains("\"sample\"");
    }

    @Test
    void aCrashsCopyStaysIfOnlyPartOfItIsRecovered() throws IOException {
        Path copy = folder.resolve("unsaved-1.worldsketch");
        WorldFile.save(generator.generate(Recipe.of(Sketch.blank(4, 4)).withSize(Size.MIN)), copy);
        try (StudioDriver studio = new StudioDriver(
                () -> StudioDriver.small(generator).regenerateOpenedWorlds().keepDataIn(folder))) {
            studio.awaitDialog("Recover your work?");
            studio.click("Recover");
            studio.window.await("it is recovered", () -> studio.parts().session.isUnsaved());
        }
        assertThat(copy).exists();
    }

    @Test
    void aDrawingIsRecoveredAfterTheProcessIsKilled() throws Exception {
        Display.requireProgram("xdotool");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "--size",
                        "256x128")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        Path data = Files.createDirectory(folder.resolve("data"));
        command.environment().putAll(Map.of("DISPLAY", Display.name(), "WORLDSKETCH_HOME", data.toString()));
        Process process = command.start();
        try {
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
            // Again and again, until the window is up and has taken it.
            while (autosaveIn(data).isEmpty()) {
                assertThat(process.isAlive() && System.nanoTime() < deadline)
                        .as(Files.readString(folder.resolve("log")))
                        .isTrue();
                fillTheSky();
                Thread.sleep(200);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        Path copy = autosaveIn(data).orElseThrow();
        Recipe drawn = Importer.open(copy, generator.pack()).recipe();
        assertThat(drawn.size()).isEqualTo(new Size(256, 128));
        assertThat(drawn.sketch().biomes()).doesNotContain("sky");
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(data))) {
            studio.awaitDialog("Recover your work?");
            studio.click("Recover");
            studio.window.await("it is recovered", () -> studio.parts().session.isUnsaved());
            assertThat(studio.recipe()).isEqualTo(drawn);
        }
        assertThat(copy).doesNotExist();
        assertThat(autosaveIn(data)).as("it is still unsaved").isPresent();
    }

    private static void fillTheSky() throws IOException, InterruptedException {
        ProcessBuilder click = new ProcessBuilder(
                        "xdotool search --name ^Worldsketch$ mousemove --window %1 600 100 click 3".split(" "))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        click.environment().put("DISPLAY", Display.name());
        click.start().waitFor();
    }

    private static Optional<Path> autosaveIn(Path data) throws IOException {
        try (Stream<Path> files = Files.list(data)) {
            return files.filter(file -> file.toString().endsWith(".worldsketch"))
                    .findAny();
        }
    }
}

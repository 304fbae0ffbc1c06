package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.gdx.internal.studio.state.workshop.Design;
import dev.worldsketch.gdx.internal.studio.state.workshop.StarterDesigns;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.state.workshop.WorkshopFile;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the studio keeps in its data folder is not lost to a damaged file or to another studio. */
@Timeout(120)
class DataFolderTest {
    private static final Recipe BLANK = Recipe.of(Sketch.blank(4, 4)).withSize(Size.MIN);

    @TempDir
    Path folder;

    /** Another process's view of a data folder. Locks can only be seen from outside. */
    static final class OtherProcess {
        private OtherProcess() {}

        public static void main(String[] arguments) {
            try (Autosave autosave = new Autosave(Path.of(arguments[0]), failure -> {})) {
                System.out.print(autosave.leftBehind().isPresent() ? "abandoned" : "in use");
            }
        }
    }

    private String seenFromAnotherProcess() throws IOException {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherProcess.class.getName(),
                        folder.toString())
                .start();
        return new String(other.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void aSecondStudioInTheProcessLeavesTheFirstOnesLockAlone() throws IOException {
        try (Autosave second = new Autosave(folder, failure -> {})) {
            try (Autosave first = new Autosave(folder, failure -> {})) {
                first.keep(Optional.of(Saved.of(BLANK)));
                while (folder.toFile().list((in, name) -> name.endsWith(".worldsketch")).length == 0)
                    LockSupport.parkNanos(1_000_000);
                assertThat(second.leftBehind()).isEmpty();
                assertThat(seenFromAnotherProcess()).isEqualTo("in use");
            }
            assertThat(second.leftBehind()).isPresent();
            assertThat(seenFromAnotherProcess()).isEqualTo("abandoned");
        }
    }

    private Templates templates() {
        Templates templates = new Templates();
        templates.keepIn(folder);
        return templates;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void repairingTheFileOfTemplatesKeepsThoseSavedMeanwhile(boolean restarted) throws IOException {
        List<Patch> pieces = Stream.of(1, 2, 3, 4)
                .map(width -> Patch.named(width, 1, cell -> "tile-1"))
                .toList();
        templates().save(pieces.get(0));
        Path file = folder.resolve("templates.json");
        String whole = Files.readString(file);
        Files.writeString(file, whole.substring(1));

        Templates damaged = templates();
        assertThatThrownBy(() -> damaged.save(pieces.get(1))).hasMessageContaining("templates.json");
        assertThatThrownBy(() -> damaged.save(pieces.get(3))).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> damaged.delete(pieces.get(3))).isInstanceOf(BadInputException.class);
        Files.writeString(file, whole);
        (restarted ? templates() : damaged).save(pieces.get(2));

        Kit kit = StarterDesigns.of(Design.Model.TILED, Pack.standard().legend())
                .newBoard()
                .kit();
        assertThat(templates().of(kit)).isEqualTo(pieces.subList(0, 3));
        assertThat(folder.toFile().list()).containsExactly("templates.json");
    }

    @Test
    void objectRulesOfADesignWithNoOutputAreSaved() throws IOException {
        List<Prop> rules = List.of(Prop.of("lamp", 2), Prop.of("chest", 3).nearTo("lamp", 4));
        Path file = folder.resolve("workshop.board");
        Design good;
        try (Session session = new Session(Generator.standard(), BLANK, () -> {});
                Workshop workshop = new Workshop(session)) {
            good = workshop.design();
            workshop.toChange().setProps(rules);
            // The example's storeys are five rows high, so they cannot wrap round 7.
            workshop.change(
                    good.with(Design.Option.SEAMLESS, 1)
                            .with(Design.Option.WIDTH, 9)
                            .with(Design.Option.HEIGHT, 7),
                    false);
            assertThat(workshop.edited()).isEmpty();
            WorkshopFile.save(workshop.design(), workshop.edited(), workshop.waitingProps(), file);
        }
        for (Path saved : List.of(file, Checkout.frozen("no-output-2.board"))) {
            try (Session session = new Session(Generator.standard(), BLANK, () -> {});
                    Workshop workshop = new Workshop(session)) {
                WorkshopFile.open(workshop, saved);
                workshop.change(good, false);
                assertThat(workshop.current().props()).isEqualTo(rules);
            }
        }
    }
}

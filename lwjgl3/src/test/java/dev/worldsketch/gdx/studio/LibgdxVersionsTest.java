package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Version;
import com.kotcrab.vis.ui.widget.VisTextField;
import dev.worldsketch.desktop.Main;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Display;
import dev.worldsketch.testing.Linkage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs our classes, as compiled, on each version of libGDX that a host may have. Maven copies the later ones' jars. */
class LibgdxVersionsTest {
    private static List<String> classPathWith(String version) throws IOException {
        List<String> entries = new ArrayList<>();
        if (!version.equals(Version.VERSION)) {
            Path folder = Checkout.file("lwjgl3/target/libgdx/" + version);
            Checkout.require(Files.isDirectory(folder), folder + " is missing; 'mvn verify' fills it");
            try (Stream<Path> jars = Files.list(folder)) {
                jars.forEach(jar -> entries.add(jar.toString()));
            }
        }
        entries.addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        return entries;
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.14.1", "1.14.2"})
    void everythingThatWeCallOrOverrideIsStillThere(String version) throws Exception {
        try (Linkage linkage = new Linkage(classPathWith(version))) {
            List<String> ours = Linkage.classesBeside(Studio.class, Main.class);
            assertThat(ours).contains(Studio.class.getName(), Main.class.getName());
            assertThat(linkage.faultsOf(ours)).isEmpty();
            // The reason that the studio has a text field of its own, and proof that the check can fail.
            assertThat(linkage.faultsOf(List.of(VisTextField.class.getName())))
                    .anyMatch(fault -> fault.contains("OnscreenKeyboard.show"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.14.0", "1.14.2"})
    void aPlayerTypesIntoTheStudio(String version, @TempDir Path folder) throws Exception {
        Display.requireProgram("xdotool");
        Display.requireProgram("Xvfb");
        Path printed = folder.resolve("printed.txt");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dworldsketch.root=" + Checkout.file(""),
                        "-cp",
                        String.join(File.pathSeparator, classPathWith(version)),
                        Typist.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile());
        // A display of its own, whose clipboard is empty.
        command.environment().remove("DISPLAY");
        Process process = command.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(Files.readString(printed))
                .contains("libGDX " + version + ": seed 4711, file name a b")
                .doesNotContain("GLFW", "Exception", "\tat ");
        assertThat(process.exitValue()).isZero();
    }

    /** Clicks a field and types in it, then pastes an empty clipboard into a dialog and types there. */
    static final class Typist {
        private Typist() {}

        public static void main(String[] arguments) throws Exception {
            try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(Generator.standard()))) {
                studio.world();
                studio.enter("seed", "4711");
                studio.window.press("ctrl+o");
                studio.window.press("ctrl+v");
                studio.window.type("gone\ta bc");
                studio.window.press("BackSpace");
                // The constant would be the one that this class was compiled with.
                Object running = Version.class.getField("VERSION").get(null);
                System.out.println("libGDX " + running + ": seed "
                        + studio.recipe().seed() + ", file name " + studio.text("file name"));
            }
        }
    }
}

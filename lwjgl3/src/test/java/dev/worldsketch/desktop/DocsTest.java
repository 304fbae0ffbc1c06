package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the walk-throughs as a reader would, and keeps the generated page true. */
class DocsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"modding.md", "policies.md"})
    void theWalkThroughWorks(String page) throws Exception {
        Pixmap sketch = Pictures.blank(32, 16, Pixmap.Format.RGBA8888);
        sketch.setColor(0x00E5D0FF);
        sketch.fillRectangle(0, 8, 32, 8);
        Pictures.writeAndDispose(sketch, folder.resolve("sketch.png"));
        for (Examples.Block block : Examples.in(page)) {
            switch (block.language()) {
                case "jsonc" -> write(block.text());
                case "sh" -> {
                    for (String line : block.text().lines().toList()) run(line);
                }
                default ->
                    compileAndRun(block.text()
                            .replace("Path.of(", "Path.of(URI.create(\"" + folder.toUri() + "\")).resolve("));
            }
        }
        assertThat(folder.resolve("out/world.tmx")).exists();
    }

    @Test
    void theExampleOfLootRuns() throws Exception {
        compileAndRun(Examples.first("loot.md", "java"));
    }

    @Test
    void theExampleOfAStackRuns() throws IOException {
        Files.copy(Checkout.file("assets/sketches/meadow.png"), folder.resolve("sketch.png"));
        for (String line : Examples.first("pack-stacks.md", "sh").lines().toList()) run(line);
        assertThat(folder.resolve("out/world.tmx")).exists();
    }

    /** The first line names a file to write, or says where in a file the other lines go. */
    private void write(String text) throws IOException {
        String heading = text.lines().findFirst().orElseThrow();
        Matcher addition = Pattern.compile("// Add to (\\S+), after (.+)").matcher(heading);
        if (addition.matches()) {
            Path file = folder.resolve(addition.group(1));
            assertThat(file).content().containsOnlyOnce(addition.group(2));
            Files.writeString(file, Files.readString(file).replace(addition.group(2), addition.group(2) + text));
        } else Files.writeString(folder.resolve(heading.replace("// ", "")), text);
    }

    private void run(String line) throws IOException {
        String[] words = line.replaceFirst(" *#.*", "").split(" ", -1);
        switch (words[0]) {
            case "cp" -> {
                Path from = Checkout.file(words[words.length - 2]);
                Path to = folder.resolve(words[words.length - 1]);
                if (words[1].equals("-r")) Folders.copy(from, to);
                else Files.copy(from, to.resolve(from.getFileName()));
            }
            case "zip" -> Folders.zip(folder.resolve(words[3]), folder.resolve(words[2]));
            default -> {
                Cli run = Cli.run(Stream.of(words)
                        .skip(1)
                        .map(word -> word.matches("moon|caves|storybook|out|[\\w/-]+\\.(png|json|gpl|zip)")
                                ? folder.resolve(word)
                                : word)
                        .toArray());
                assertThat(run.exit()).as(line + "\n" + run.err()).isEqualTo(line.endsWith("# exit 2") ? 2 : 0);
            }
        }
    }

    private void compileAndRun(String statements) throws Exception {
        String imports = Stream.of("", ".data", ".generator", ".pack", ".policy", ".save", ".sketch", ".world")
                .map(name -> "import dev.worldsketch" + name + ".*;")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports + "import java.net.URI; import java.nio.file.Path; import java.util.*;"
                        + "public class Example { public static void run() throws Exception {\n" + statements
                        + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example").getMethod("run").invoke(null);
        }
    }

    @Test
    void theSettingsPageIsWhatTheDeclarationsGive() throws IOException {
        assertThat(Files.readString(Checkout.file("docs/settings.md")))
                .withFailMessage("docs/settings.md is stale; run ./worldsketch settings --markdown > docs/settings.md")
                .isEqualToNormalizingNewlines(
                        Cli.succeed("settings", "--markdown").out());
    }
}

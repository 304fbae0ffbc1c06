package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every command. */
class CommandLineTest {
    private static final Path SKETCH = Checkout.file("assets/sketches/classic.png");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "generate a.png --policy survival --policy sandbox, --policy takes one value",
        "generate a.png --seed=1 --seed 1, --seed takes one value",
        "generate a.png -o a --output b, --output takes one value",
        "play a.png --save a --save b, --save takes one value",
        "settings --policy survival --policy survival, --policy takes one value",
        "wfc a.png --size 8x8 --size 9x9, --size takes one value",
        "pack palette default -o a.gpl -o b.gpl, takes one value",
        "--size 64x64 --size 96x96, --size takes one value",
        "--seed 2 generate a.png, --seed must come after 'generate'",
        "b.png generate a.png, must be the first"
    })
    void aValueThatWouldBeIgnoredIsRefused(String line, String cause) {
        assertThat(Cli.refusal((Object[]) line.split(" ", -1))).contains(cause);
    }

    @Test
    void flagsAndListsMayBeRepeated() {
        String options =
                "--size 64x64 --json --json --format png --format world --set caves.amount=0.1 --set caves.amount=0.2";
        assertThat(generate(options).exit()).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("biomes.png", "world.png", "world.worldsketch");
    }

    @Test
    void adaptSaysWhatItChanged(@TempDir Path elsewhere) throws IOException {
        Path policy =
                Files.writeString(elsewhere.resolve("p.json"), "{\"settings\": {\"caves.amount\": {\"max\": 0.25}}}");
        Cli run = Cli.succeed(
                "generate",
                SKETCH,
                "-o",
                folder,
                "--size",
                "64x64",
                "--until",
                "biomes",
                "--policy",
                policy,
                "--set",
                "caves.amount=0.75",
                "--adapt");
        assertThat(run.err()).contains("note: ", "0.75", "0.25");
    }

    private Cli generate(String options) {
        return Cli.run(Stream.concat(Stream.of("generate", SKETCH, "-o", folder), Stream.of(options.split(" ", -1)))
                .toArray());
    }

    @Test
    void oneFileThatCannotBeWrittenLeavesAllTheOthers() throws IOException {
        generate("--size 64x64 --format png,world");
        byte[] picture = Files.readAllBytes(folder.resolve("world.png"));
        byte[] save = Files.readAllBytes(folder.resolve("world.worldsketch"));
        Files.createDirectory(folder.resolve("world.tmx"));
        Cli failed = generate("--size 96x64");
        assertThat(failed.exit()).isEqualTo(1);
        assertThat(failed.err()).contains(folder.resolve("world.tmx") + ": cannot be written");
        assertThat(folder.resolve("world.png")).hasBinaryContent(picture);
        assertThat(folder.resolve("world.worldsketch")).hasBinaryContent(save);
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    void outputIsInTheConsolesCodePage() {
        Properties system = new Properties();
        system.setProperty("sun.stdout.encoding", "cp850");
        system.setProperty("stderr.encoding", "cp65001");
        assertThat(ConsoleCharset.of("stdout", system)).isEqualTo(Charset.forName("IBM850"));
        assertThat(ConsoleCharset.of("stderr", system)).isEqualTo(StandardCharsets.UTF_8);
    }
}

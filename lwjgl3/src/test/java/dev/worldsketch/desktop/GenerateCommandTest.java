package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    private static final Path SKETCH = Checkout.file("assets/sketches/classic.png");

    @TempDir
    Path folder;

    private List<String> filesIn(Path where) throws IOException {
        try (Stream<Path> files = Files.walk(where)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> where.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    @Test
    void writesEveryFormatAndOneLineOfJson() throws IOException {
        Json line = Cli.succeed("generate", SKETCH, "-o", folder, "--size", "333x217", "--seed", -5, "--json")
                .jsonLines()
                .get(0);
        assertThat(filesIn(folder))
                .containsExactlyInAnyOrder(
                        "biomes.png", "world.png", "world.tmx", "world-tiles.png", "world.worldsketch");
        assertThat(line.members())
                .map(Json::name)
                .containsExactly("seed", "width", "height", "hash", "generateMillis", "passes", "notes");
        assertThat(Stream.of("seed", "width", "height").map(key -> line.get(key).whole(-999, 999)))
                .containsExactly(-5, 333, 217);
        assertThat(line.get("passes").members()).map(Json::name).contains("biomes", "caves", "liquids", "decor");
    }

    @Test
    void formatUntilCountAndLayersChooseWhatIsWritten() throws IOException {
        Cli.succeed("generate", SKETCH, "-o", folder.resolve("a"), "--size", "64x64", "--format", "png,WORLD");
        assertThat(filesIn(folder.resolve("a")))
                .containsExactlyInAnyOrder("biomes.png", "world.png", "world.worldsketch");
        Cli.succeed("generate", SKETCH, "-o", folder.resolve("b"), "--until", "biomes", "--count", 2, "--seed", 9);
        assertThat(filesIn(folder.resolve("b"))).containsExactlyInAnyOrder("seed-9/biomes.png", "seed-10/biomes.png");
        Cli.succeed("generate", SKETCH, "-o", folder.resolve("c"), "--size", "200x100", "--format", "png", "--layers");
        assertThat(filesIn(folder.resolve("c/layers")))
                .contains(
                        "caves-before-tunnels.png",
                        "caves-after-tunnels.png",
                        "liquids-before-settling.png",
                        "liquids-after-settling.png",
                        "dots.png",
                        "blocks.png");
    }

    @Test
    void aSavedWorldIsExportedAsItIsUntilAnOptionChangesItsRecipe() throws IOException {
        String hash = Cli.succeed(
                        "generate",
                        "--set",
                        "caves.amount=0,7",
                        "liquids.amount=0.2",
                        SKETCH,
                        "-o",
                        folder,
                        "--size",
                        "300x200",
                        "--format",
                        "world",
                        "--json")
                .hash();
        Path file = folder.resolve("world.worldsketch");
        World world = WorldFile.read(Files.readAllBytes(file)).world().orElseThrow();
        assertThat(world.hash()).isEqualTo(hash);
        world.setTile(TileLayer.BLOCKS, 0, 0, 0);
        WorldFile.save(world, file);
        Path again = folder.resolve("again");
        assertThat(Cli.succeed("generate", file, "-o", again, "--format", "png", "--json")
                        .hash())
                .isEqualTo(world.hash())
                .isNotEqualTo(hash);
        assertThat(Cli.succeed("generate", file, "-o", again, "--format", "png", "--json", "--set", "ores.seedOffset=0")
                        .hash())
                .isEqualTo(hash);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--set caves.amout=1 | did you mean 'caves.amount'",
                "--set freedom=1 | did you mean 'biomes.freedom'",
                "--set caves.amount=1.5 | from 0 to 1",
                "--set caves.amount=NaN | from 0 to 1",
                "--set caves.octaves=2.5 | whole number",
                "--set caves.amount | KEY=VALUE",
                "--size 63x64 | 64x64 to 16384x8192",
                "--size 16385x8192 | 64x64 to 16384x8192",
                "--size 99999999999x1 | 64x64 to 16384x8192",
                "--size big | WIDTHxHEIGHT",
                "--threads 0 | threads",
                "--count 0 | --count",
                "--format jpeg | jpeg",
                "--until caves | caves",
                "--sede 4 | did you mean '--seed'"
            })
    void aBadOptionIsRefusedInOneLineAndNothingIsWritten(String options, String cause) {
        Object[] arguments = Stream.concat(
                        Stream.of("generate", SKETCH, "-o", folder.resolve("out")), Stream.of(options.split(" ")))
                .toArray();
        assertThat(Cli.refusal(arguments)).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aBadFileIsRefusedByName() throws IOException {
        Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(SKETCH), 100));
        Files.writeString(folder.resolve("empty.png"), "");
        Files.writeString(folder.resolve("cut.json"), "{\"info\": {\"map\": [1, 2");
        Files.writeString(folder.resolve("short.json"), "{\"info\": {\"map\": [1], \"width\": 2, \"height\": 2}}");
        Files.writeString(folder.resolve("notes.txt"), "hello");
        for (String name : List.of("missing.png", "cut.png", "empty.png", "cut.json", "short.json", "notes.txt")) {
            assertThat(Cli.refusal("generate", folder.resolve(name), "-o", folder.resolve("out")))
                    .contains(name);
        }
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(Cli.refusal("generate", SKETCH, "-o", folder.resolve("notes.txt/out")))
                .contains("is a file");
    }

    @Test
    void settingsAndHelpAreListed() {
        assertThat(Cli.succeed("settings").out())
                .containsPattern("caves\\.amount +0 to 1 +default 0\\.5 +From solid rock");
        assertThat(Cli.succeed("generate", "--help").out()).contains("--seed", "--layers");
        assertThat(Cli.succeed("--help").out()).contains("generate", "settings");
    }
}

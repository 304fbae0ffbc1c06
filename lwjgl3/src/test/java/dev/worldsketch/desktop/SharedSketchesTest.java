package dev.worldsketch.desktop;

import dev.worldsketch.testing.Checker;
import dev.worldsketch.testing.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The outside checkers, on the outside sketches. */
class SharedSketchesTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"classic", "layers", "diagonal", "specks", "islands", "static"})
    void twentyBiomeMapsKeepTheDrawing(String name) throws Exception {
        Path sketch = Checkout.shared("sketches/" + name + ".png");
        Cli.succeed("generate", sketch, "-o", out, "--until", "biomes", "--count", 20);
        Checker.assertPasses(
                "CheckBiomes", name.equals("static") ? List.of("--mixed") : List.of(), sketch, each(20, "biomes.png"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sketches/classic.png",
                "sketches/blank-sky.png",
                "sketches/dabs.png",
                "sketches/diagonal.png",
                "sketches/islands.png",
                "sketches/layers.png",
                "sketches/specks.png",
                "sketches/static.png",
                "pdpg/canvas.json",
                "pdpg/map.json"
            })
    void fiveWorldsCanBePlayed(String file) throws Exception {
        Cli.succeed("generate", Checkout.shared(file), "-o", out, "--format", "tmx", "--count", 5);
        Checker.assertPasses("CheckWorld", each(5, "world.tmx"));
    }

    private List<Path> each(int seeds, String name) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> out.resolve("seed-" + seed).resolve(name))
                .toList();
    }
}

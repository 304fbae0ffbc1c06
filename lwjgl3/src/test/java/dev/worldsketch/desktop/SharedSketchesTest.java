package dev.worldsketch.desktop;

import dev.worldsketch.testing.Checker;
import dev.worldsketch.testing.Checkout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The outside checkers, on the outside sketches. */
class SharedSketchesTest {
    /** {@code -Dseeds=5} checks more worlds of each sketch. */
    private static final int SEEDS = Integer.getInteger("seeds", 2);

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"classic", "layers", "diagonal", "specks", "islands", "static"})
    void twentyBiomeMapsKeepTheDrawing(String name) throws Exception {
        Path sketch = Checkout.shared("sketches/" + name + ".png");
        Cli.succeed("generate", sketch, "-o", out, "--until", "biomes", "--count", 20);
        Checker.assertPasses(
                "CheckBiomes",
                name.equals("static") ? List.of("--mixed") : List.of(),
                sketch,
                each(out, 20, "biomes.png"));
    }

    /** In two lots side by side, and not one for each sketch, since a checker takes seconds to warm up. */
    @Test
    void worldsOfEachCanBePlayed() throws Exception {
        Path shared = Checkout.shared("");
        ExecutorService threads = Executors.newFixedThreadPool(2);
        List<Callable<Void>> lots = List.of(
                () -> checkWorlds(
                        shared,
                        "sketches/classic.png",
                        "sketches/blank-sky.png",
                        "sketches/dabs.png",
                        "sketches/diagonal.png",
                        "pdpg/canvas.json"),
                () -> checkWorlds(
                        shared,
                        "sketches/islands.png",
                        "sketches/layers.png",
                        "sketches/specks.png",
                        "sketches/static.png",
                        "pdpg/map.json"));
        try {
            for (Future<Void> lot : threads.invokeAll(lots)) lot.get();
        } finally {
            threads.shutdown();
        }
    }

    private Void checkWorlds(Path shared, String... files) throws Exception {
        List<Path> maps = new ArrayList<>();
        for (String file : files) {
            Cli.succeed("generate", shared.resolve(file), "-o", out.resolve(file), "--format", "tmx", "--count", SEEDS);
            maps.addAll(each(out.resolve(file), SEEDS, "world.tmx"));
        }
        Checker.assertPasses("CheckWorld", maps);
        return null;
    }

    private static List<Path> each(Path folder, int seeds, String name) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> folder.resolve("seed-" + seed).resolve(name))
                .toList();
    }
}

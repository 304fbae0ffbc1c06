package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.pack.Tile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackReloaderTest {
    private static String adding(String tile) {
        return "{\"extends\": \"default\", \"tiles\": {\"" + tile + "\": {\"like\": \"stone\"}}}";
    }

    @Test
    void anEditOfALowerPackReloadsTheWholeStack(@TempDir Path lower, @TempDir Path upper) throws Exception {
        Files.writeString(lower.resolve("pack.json"), adding("chalk"));
        Files.writeString(upper.resolve("pack.json"), adding("flint"));
        Pack stack = Pack.load(List.of(PackSource.of(lower), PackSource.of(upper)));
        CompletableFuture<Generator> reloaded = new CompletableFuture<>();
        PackReloader reloader =
                new PackReloader(stack.sources(), Generator.standard().withPack(stack), (generator, problem) -> {
                    if (generator != null) reloaded.complete(generator);
                });
        try (reloader) {
            Files.writeString(lower.resolve("pack.json"), adding("soapstone"));
            assertThat(reloaded.get(60, TimeUnit.SECONDS).pack().legend().tiles())
                    .extracting(Tile::name)
                    .contains("soapstone", "flint");
        }
    }
}

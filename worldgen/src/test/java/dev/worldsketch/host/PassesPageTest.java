package dev.worldsketch.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps docs/passes.md true. */
class PassesPageTest {
    private static String page() throws IOException {
        return Files.readString(Checkout.file("docs/passes.md"));
    }

    private static String idsOf(Predicate<Pass> test) {
        return Generator.standard().passes().stream().filter(test).map(Pass::id).collect(Collectors.joining(", "));
    }

    @Test
    void theExampleIsThePassThatTheTestsRun() throws IOException {
        String source = Files.readString(Checkout.file("worldgen/src/test/java/dev/worldsketch/host/LavaSeams.java"));
        assertThat(page()).contains(source.substring(source.indexOf("import ")));
    }

    @Test
    void everyLayerIsListedWithItsWritersAndReaders() throws IOException, IllegalAccessException {
        List<String> lines = page().lines().toList();
        List<String> stale = new ArrayList<>();
        for (Field field : Layers.class.getFields()) {
            Layer<?> layer = (Layer<?>) field.get(null);
            String start = "| `" + field.getName() + "` |";
            String end = "| %s | %s | %s |"
                    .formatted(
                            layer.hasDefault() ? "yes" : "no",
                            idsOf(pass -> pass.writes().contains(layer)),
                            idsOf(pass -> pass.reads().contains(layer)
                                    && !pass.writes().contains(layer)));
            if (lines.stream().noneMatch(line -> line.startsWith(start) && line.endsWith(end)))
                stale.add(start + " ... " + end);
        }
        assertThat(stale)
                .withFailMessage("docs/passes.md needs these rows:%n%s", String.join("\n", stale))
                .isEmpty();
    }

    @Test
    void everyPassIsListedInOrderWithWhetherItCanBeRemoved() throws IOException {
        List<String> rows = page().lines()
                .filter(line -> line.matches("\\| `[a-z]\\w+` \\|.*"))
                .toList();
        assertThat(rows.stream().map(row -> row.split("`", -1)[1]))
                .containsExactlyElementsOf(PassesComeAndGoTest.ids().toList());
        assertThat(rows.stream()
                        .filter(row -> row.contains("Cannot be removed"))
                        .map(row -> row.split("`", -1)[1]))
                .containsExactlyElementsOf(PassesComeAndGoTest.ESSENTIAL);
    }
}

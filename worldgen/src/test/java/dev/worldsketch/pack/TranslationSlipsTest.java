package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslationSlipsTest {
    @Test
    void quotesAndNoBreakSpacesAreDroppedAndAMisplacedFileIsReported(@TempDir Path folder) throws IOException {
        Path pack = new TestPacks(folder).mod("mod", "`version`: 2");
        Files.writeString(
                Files.createDirectory(pack.resolve("lang")).resolve("de.properties"),
                "item.a = \"Karamell\"\nitem.b =\u00A0Sahne\u00A0\nitem.c = \"Rot\" und \"Blau\"\n");
        Files.writeString(pack.resolve("fr.properties"), "item.a = Caramel\n");
        Files.writeString(pack.resolve("ui.properties"), "scale = 2\n");

        assertThat(Pack.load(pack).internals(PackData.class).names(Locale.GERMAN))
                .containsEntry("item.a", "Karamell")
                .containsEntry("item.b", "Sahne")
                .containsEntry("item.c", "\"Rot\" und \"Blau\"");
        assertThat(TestPacks.problems(pack))
                .contains("move it to lang/fr.properties")
                .doesNotContain("ui.properties");
    }
}

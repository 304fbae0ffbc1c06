package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.edit.Family;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesFileTest {
    @TempDir
    Path folder;

    private Generator with(String families) throws IOException {
        Files.writeString(folder.resolve("pack.json"), "{\"extends\": \"default\"}");
        Files.writeString(folder.resolve("families.json"), families);
        return Generator.standard().withPack(Pack.load(folder));
    }

    @Test
    void theDocsExampleMergesOverTheDefaultPackAndChangesTheFingerprint() throws IOException {
        String plain = with("{}").fingerprint();
        Generator modded = with(Examples.first("families.md", "jsonc"));
        assertThat(modded.families())
                .extracting(Family::name)
                .containsExactly("green", "dangerous", "underground", "wild");
        assertThat(modded.families().get(0).members())
                .containsEntry("swamp", 4.0)
                .containsKey("jungle");
        assertThat(modded.fingerprint()).isNotEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{`green`: {`members`: {`jungel`: 1}}} | jungle",
                "{`dangerous`: {`members`: {`underground`: 1}}} | holds itself",
                "{`lava`: {`colour`: `#102030`, `members`: {`rocky`: 1}}} | is a biome",
                "{`cold`: {`members`: {`frozen`: 0}}} | 0.001"
            })
    void packCheckNamesTheFileAndTheFault(String families, String said) {
        assertThatThrownBy(() -> with("{\"families\": " + families.replace('`', '"') + "}"))
                .hasMessageContaining(said);
        assertThat(PackCheck.of(folder)).singleElement().asString().contains("families.json", said);
    }
}

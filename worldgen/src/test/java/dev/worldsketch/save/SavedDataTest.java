package dev.worldsketch.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.pack.PackOrigin;
import dev.worldsketch.testing.HandMade;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.Provenance;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What format 2 adds to saves and share codes. */
class SavedDataTest {
    private static final List<PackOrigin> STACK = List.of(
            new PackOrigin("alien", "alien-1", "builtin:alien"), new PackOrigin("moon", "moon-2", "/mods/moon.zip"));

    private final World expected = HandMade.furnished();

    @Test
    void aFrozenWorldOpensWithAllItsDataAndKeepsItWhenSavedAgain() throws IOException {
        World opened =
                WorldFile.read(Saves.fixture("world-2.worldsketch")).world().orElseThrow();
        Saved again = WorldFile.read(Saves.bytes(Saved.of(opened)));
        for (World world : List.of(opened, again.world().orElseThrow())) {
            assertThat(world.hash()).isEqualTo(expected.hash());
            assertThat(world.legend()).isEqualTo(expected.legend());
            assertThat(world.objects()).isEqualTo(expected.objects());
            assertThat(world.regions()).isEqualTo(expected.regions());
            assertThat(world.data()).isEqualTo(expected.data());
            assertThat(world.provenance()).contains(new Provenance(1, STACK));
        }
        assertThat(again.data().text("note")).contains("\u6f22");
    }

    @Test
    void aFrozenShareCodeHasItsStackAndNoPath() throws IOException {
        ShareCode code = ShareCode.parse(new String(Saves.fixture("share-code-2.txt"), StandardCharsets.UTF_8));
        assertThat(code.recipe()).isEqualTo(expected.recipe());
        assertThat(code.packs()).containsExactly(STACK.get(0), new PackOrigin("moon", "moon-2", ""));
        assertThat(ShareCode.parse(new ShareCode(code.recipe(), 1, "moon-2", STACK).toString()))
                .isEqualTo(code);
    }

    @Test
    void theOrderOfTheKeysDoesNotChangeTheIds() throws IOException {
        byte[] sorted = Saves.edited(Saves.fixture("world-2.worldsketch"), "world.json", json -> {
            String text = new String(json, StandardCharsets.UTF_8);
            String swapped = text.replaceFirst("(\"sand\":\\{[^}]*}),(\"panel\":\\{[^}]*})", "$2,$1");
            assertThat(swapped).isNotEqualTo(text);
            return swapped.getBytes(StandardCharsets.UTF_8);
        });
        assertThat(WorldFile.read(sorted).world().orElseThrow().legend()).isEqualTo(expected.legend());
    }

    @Test
    void dataIsKeptAtEveryStage() throws IOException {
        for (Saved saved : List.of(Saved.of(expected.recipe()), Saved.of(expected.recipe(), expected.biomeMap()))) {
            Saved withData = saved.withData(expected.data());
            assertThat(WorldFile.read(Saves.bytes(withData)))
                    .isEqualTo(withData)
                    .isNotEqualTo(saved);
        }
    }

    @Test
    void theDeepestPropertiesThatCanBeMadeCanBeSaved() throws IOException {
        CustomProperties nested = HandMade.EVERY_TYPE.without("class");
        for (int depth = 1; depth < 12; depth++) nested = CustomProperties.EMPTY.with("inner", nested);
        CustomProperties deepest = nested;
        expected.addObject(new WorldObject("doll", 0, 0, "", deepest));
        assertThat(WorldFile.read(Saves.bytes(Saved.of(expected)))
                        .world()
                        .orElseThrow()
                        .objects())
                .isEqualTo(expected.objects());
        assertThatThrownBy(() -> CustomProperties.EMPTY.with("inner", deepest)).hasMessageContaining("nested at most");
    }

    @Test
    void dataThatCouldNotBeReadIsNotSaved() {
        Saved tooMuch = Saved.of(expected).withData(NamedData.EMPTY.with("big", new byte[(64 << 20) + 1]));
        assertThatThrownBy(() -> Saves.bytes(tooMuch))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("64 MiB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "bytes":3   | "bytes":2000000000 | 64 MiB
            "bytes":3   | "bytes":4          | 'data' is broken
            "bytes":3   | "bytes":2          | 'data' is too long
            "width":86  | "width":87         | 'width' must be a whole number from 1 to 86
            "id":7      | "id":-7            | 'id' must be
            """)
    void aManifestThatDoesNotFitIsRefused(String from, String to, String cause) throws IOException {
        byte[] save = Saves.withManifest(Saves.fixture("world-2.worldsketch"), from, to);
        assertThatThrownBy(() -> WorldFile.read(save))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}

package dev.worldsketch.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The frozen files must never be written again: they are what players have on their disks. */
class WorldFileTest {
    private static final Recipe FROZEN = Recipe.of(
                    Sketch.of(2, 3, (x, y) -> y == 0 ? "lava" : y == 1 ? x == 0 ? "rocky" : "desert" : null))
            .withSize(new Size(96, 64))
            .withSeed(Long.MIN_VALUE + 1)
            .with("caves.amount", 0.25)
            .withMarks(List.of(Mark.pin(Mark.SPAWN, 0.25, 0.75)));

    @TempDir
    Path folder;

    @Test
    void aFrozenWorldOpensAsItWasSaved() throws IOException {
        World world =
                WorldFile.read(Saves.fixture("world-1.worldsketch")).world().orElseThrow();
        assertThat(world.recipe()).isEqualTo(FROZEN);
        assertThat(world.legend().pack()).isEqualTo("default");
        assertThat(world.biomeMap().biomeAt(0, 0).name()).isEqualTo("lava");
        assertThat(world.objects()).contains(new WorldObject("sign", 3, 60));
        assertThat(names(world).hashCode()).isEqualTo(-1551090485);
        assertThat(names(WorldFile.read(Saves.bytes(Saved.of(world))).world().orElseThrow()))
                .isEqualTo(names(world));
    }

    private static List<String> names(World world) {
        List<String> names = new ArrayList<>();
        for (int at = 0; at < world.width() * world.height(); at++) {
            names.add(world.biomeAt(at % world.width(), at / world.width()).name());
            for (TileLayer layer : TileLayer.values())
                names.add(world.tileAt(layer, at % world.width(), at / world.width())
                        .name());
        }
        return names;
    }

    @Test
    void earlierStagesComeBackAsTheyWere() throws IOException {
        for (Saved saved : List.of(
                Saved.of(FROZEN),
                Saved.of(FROZEN, Generator.standard().solveBiomes(FROZEN).map()))) {
            assertThat(WorldFile.read(Saves.bytes(saved))).isEqualTo(saved);
        }
    }

    @Test
    void aFrozenShareCodeOpensHoweverItIsPasted() throws IOException {
        String code = new String(Saves.fixture("share-code-1.txt"), StandardCharsets.UTF_8).strip();
        for (String pasted : List.of(
                code,
                '"' + code + '"',
                code.replaceAll("(.{40})", "$1\r\n"),
                "\uFEFFtry " + code + " a",
                code + " ab",
                code + " abc",
                code + " have fun")) {
            assertThat(ShareCode.parse(pasted).recipe()).isEqualTo(FROZEN);
        }
        assertThatThrownBy(() -> ShareCode.parse(code.substring(0, code.length() - 3)))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> ShareCode.parse(code.replace("WS1-", "WS2-"))).hasMessageContaining("newer");
    }

    @Test
    void aFileCutAnywhereIsReportedAsDamaged() throws IOException {
        byte[] save = Saves.fixture("world-1.worldsketch");
        for (int length = 2; length < save.length; length++) {
            byte[] cut = Arrays.copyOf(save, length);
            assertThatThrownBy(() -> WorldFile.read(cut)).hasMessageContaining("cut off");
        }
    }

    @Test
    void aFlippedBitIsReportedOrChangesNothing() throws IOException {
        byte[] save = Saves.fixture("world-1.worldsketch");
        String hash = WorldFile.read(save).world().orElseThrow().hash();
        for (int at = 2; at < save.length; at += 3) {
            byte[] flipped = save.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            try {
                assertThat(WorldFile.read(flipped).world().orElseThrow().hash()).isEqualTo(hash);
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void aNewerFileSaysSo() throws IOException {
        byte[] newer = Saves.withManifest(Saves.fixture("world-1.worldsketch"), "\"version\":1", "\"version\":2");
        assertThatThrownBy(() -> WorldFile.read(newer)).hasMessageContaining("newer Worldsketch");
    }

    @Test
    void aSaveThatStopsHalfWayLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("world.worldsketch"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    // What a kill at this moment would leave.
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}

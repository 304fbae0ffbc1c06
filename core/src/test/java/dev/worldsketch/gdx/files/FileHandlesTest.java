package dev.worldsketch.gdx.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.load.Worlds;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.MemoryFile;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileHandlesTest {
    private final World world = Scenes.generated("classic", "64x64", 1);
    private final Map<String, byte[]> memory = new TreeMap<>();

    @Test
    void aWorldIsSavedAndLoadedThroughStreamsOrInAFolderThatIsMadeForIt(@TempDir Path folder) throws IOException {
        for (FileHandle file : List.of(
                new MemoryFile(memory, "mine.worldsketch"),
                new FileHandle(folder.resolve("new/mine.worldsketch").toFile()))) {
            Worlds.save(world, file);
            assertThat(Worlds.load(file).hash()).isEqualTo(world.hash());
            assertThat(Importer.open(file, Pack.standard()).recipe()).isEqualTo(world.recipe());
        }
        assertThat(memory).containsOnlyKeys("mine.worldsketch");
    }

    @Test
    void filesBesideAnExportGoToTheHandlesSiblings() throws IOException {
        FileHandles.write(new MemoryFile(memory, "map.tmx"), file -> TmxExport.write(world, Pack.standard(), file));
        assertThat(memory).containsOnlyKeys("map.tmx", "map-tiles.png");
        assertThat(new String(memory.get("map.tmx"), StandardCharsets.UTF_8)).contains("source=\"map-tiles.png\"");
    }

    @Test
    void anExportThatFailsLeavesTheOldContentsAndNoTemporaryFile() {
        memory.put("old.png", new byte[] {1});
        List<Path> written = new ArrayList<>();
        assertThatThrownBy(() -> FileHandles.write(new MemoryFile(memory, "old.png"), file -> {
                    written.add(Files.writeString(file, "half"));
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(memory.get("old.png")).containsExactly(1);
        assertThat(written.get(0).getParent()).doesNotExist();
    }

    @Test
    void aStreamThatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> Importer.open(new MemoryFile(memory, "gone.png"), Pack.standard()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("gone.png");
    }
}

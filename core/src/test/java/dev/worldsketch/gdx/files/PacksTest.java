package dev.worldsketch.gdx.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.worldsketch.BadInputException;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.testing.TestPacks;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PacksTest {
    private static final String MOON = "{`extends`: `default`, `tiles`: {`cheese`: {`like`: `gold`}}}";

    /** As an Android asset: it can be opened, but it is no file and is not listed. */
    private static final class Asset extends FileHandle {
        private final Map<String, byte[]> assets;

        Asset(String path, Map<String, byte[]> assets) {
            super(path, FileType.Internal);
            this.assets = assets;
        }

        @Override
        public InputStream read() {
            byte[] bytes = assets.get(path());
            if (bytes == null) throw new GdxRuntimeException("Error reading file: " + path());
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public FileHandle child(String name) {
            return new Asset(path() + "/" + name, assets);
        }

        @Override
        public FileHandle parent() {
            return new Asset(path().substring(0, path().lastIndexOf('/')), assets);
        }

        @Override
        public FileHandle[] list() {
            throw new AssertionError("an asset was listed");
        }

        @Override
        public File file() {
            throw new AssertionError("an asset was taken for a file");
        }
    }

    @Test
    void foldersZipsAndParentsAreReadFromAssets() throws IOException {
        Map<String, byte[]> assets = Map.of(
                "in-apk/moon.zip", TestPacks.zip(StandardCharsets.UTF_8, "moon/pack.json", MOON),
                "in-apk/child/pack.json", "{\"extends\": \"moon\"}".getBytes(StandardCharsets.UTF_8),
                "in-apk/child/data/loot.txt", new byte[] {7});
        assertThat(Packs.load(new Asset("in-apk/moon.zip", assets)).name()).isEqualTo("moon");
        Pack child = Packs.load(new Asset("in-apk/child/pack.json", assets));
        assertThat(child.legend().tiles()).map(Tile::name).contains("cheese");
        assertThat(child.file("data/loot.txt").orElseThrow()).containsExactly(7);
        assertThatThrownBy(() -> child.file("../moon.zip")).hasMessageContaining("outside the pack");
        assertThatThrownBy(() -> Packs.load(new Asset("in-apk/mars", assets)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("in-apk/mars");
    }

    @Test
    void handlesOnDiskStackAndCanBeWatched(@TempDir Path folder) throws IOException {
        Path moon = new TestPacks(folder).write("moon", MOON);
        Path zip = Files.write(
                folder.resolve("blue.zip"),
                TestPacks.zip(StandardCharsets.UTF_8, "pack.json", "{`tiles`: {`cheese`: {`colour`: `#0000FF`}}}"));
        Pack pack = Packs.load(new FileHandle(moon.toFile()), new FileHandle(zip.toFile()));
        assertThat(TestPacks.tile(pack, "cheese").colour()).isEqualTo(0x0000FF);
        assertThat(pack.sources()).map(source -> source.path().orElseThrow()).containsExactly(moon, zip);
    }
}

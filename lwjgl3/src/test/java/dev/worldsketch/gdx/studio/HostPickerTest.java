package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.files.FilePicker;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.MemoryFile;
import dev.worldsketch.world.Recipe;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** The studio with a host's picker whose files are only streams, and with its share action. */
class HostPickerTest implements FilePicker {
    private final Map<String, byte[]> documents = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();

    @Override
    public void open(String title, List<String> extensions, Consumer<FileHandle> chosen) {
        asked.add(title);
        new Thread(() -> chosen.accept(new MemoryFile(documents, "theirs.worldsketch"))).start();
    }

    @Override
    public void save(String title, String suggestedName, Consumer<FileHandle> chosen) {
        asked.add(suggestedName);
        new Thread(() -> chosen.accept(new MemoryFile(documents, suggestedName))).start();
    }

    private long savedSeed(String name) {
        return documents.containsKey(name)
                ? WorldFile.read(documents.get(name)).recipe().seed()
                : -1;
    }

    @Test
    void everyFileGoesThroughThePickerAndACodeToTheShareAction() throws IOException {
        Recipe theirs = Recipe.of(Sketch.blank(4, 4)).withSize(new Size(64, 64)).withSeed(77);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        WorldFile.write(Saved.of(theirs), bytes);
        documents.put("theirs.worldsketch", bytes.toByteArray());
        List<String> sent = new CopyOnWriteArrayList<>();
        try (StudioDriver studio = new StudioDriver(
                () -> StudioDriver.small(Generator.standard()).filePicker(this).onShare(sent::add))) {
            studio.world();
            studio.window.press("ctrl+o");
            studio.window.await("it is open", () -> studio.studio().recipe().seed() == 77);
            studio.world();

            studio.window.press("ctrl+s");
            studio.window.await("it is saved", () -> savedSeed("my-world.worldsketch") == 77);
            studio.window.run(() -> studio.parts().session.change(theirs.withSeed(78)));
            studio.world();
            studio.window.press("ctrl+s");
            studio.window.await("it is saved again", () -> savedSeed("my-world.worldsketch") == 78);
            studio.world();

            studio.click("File");
            assertThat(studio.shows("recent"))
                    .as("temporary copies among the recent files")
                    .isFalse();
            studio.click("Export a Tiled map (TMX)...");
            studio.window.await("it is exported", () -> documents.containsKey("my-world.zip"));
            studio.world();

            studio.click("Share");
            studio.click("Send to a friend");
        }
        assertThat(asked).containsExactly("Open", "my-world.worldsketch", "my-world.zip");
        assertThat(savedSeed("theirs.worldsketch")).isEqualTo(77);
        assertThat(sent)
                .singleElement()
                .matches(code -> ShareCode.parse(code).saved().recipe().seed() == 78);
        List<String> zipped = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(documents.get("my-world.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry())
                zipped.add(entry.getName());
        }
        assertThat(zipped).containsExactlyInAnyOrder("my-world.tmx", "my-world-tiles.png");
    }
}

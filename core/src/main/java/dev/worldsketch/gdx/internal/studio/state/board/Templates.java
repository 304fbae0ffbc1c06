package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.board.EditJson;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Captured pieces of boards. Those that were saved are kept in a file, if there is a folder for one. */
public final class Templates {
    private static final int VERSION = 1;
    private static final int MOST = 200;

    private final List<Patch> saved = new ArrayList<>();
    private @Nullable Path file;
    private @Nullable BadInputException unreadable;

    /** A file that cannot be read is left alone. Templates then last only as long as the studio, and each change says so. */
    public void keepIn(Path folder) {
        file = folder.resolve("templates.json");
        read();
    }

    /** Before each change too, since another studio may have saved some meanwhile. */
    private void read() {
        unreadable = null;
        if (file == null || !Files.exists(file)) return;
        try {
            Json json = Json.parse(InputFile.read(file, 16 << 20));
            json.checkVersion(VERSION);
            List<Patch> found =
                    json.list("templates").stream().map(EditJson::patch).toList();
            saved.clear();
            saved.addAll(found);
        } catch (BadInputException bad) {
            unreadable = bad.in(file.toString());
        }
    }

    /** Those that are made of this kit's tiles. */
    public List<Patch> of(Kit kit) {
        return saved.stream()
                .filter(template -> template.names().stream().allMatch(kit::knows))
                .toList();
    }

    public void save(Patch template) {
        read();
        if (saved.size() >= MOST)
            throw new BadInputException("there is room for " + MOST + " templates; delete one first");
        if (!saved.contains(template)) saved.add(template);
        write();
    }

    public void delete(Patch template) {
        read();
        saved.remove(template);
        write();
    }

    private void write() {
        if (file == null) return;
        if (unreadable != null)
            throw new BadInputException(
                    "templates last only until the studio closes, unless this is mended or removed: "
                            + unreadable.getMessage());
        String json = JsonText.of(JsonText.object(
                "version",
                VERSION,
                "templates",
                saved.stream().map(EditJson::write).toList()));
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            AtomicFile.write(file, out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException failed) {
            throw new UncheckedIOException("Saving the templates failed", failed);
        }
    }
}

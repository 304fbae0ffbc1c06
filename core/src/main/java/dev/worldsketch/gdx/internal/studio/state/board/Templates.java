package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.board.EditJson;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.FileFailure;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Captured pieces of boards. Those that were saved are kept in a file, if there is a folder for one. */
public final class Templates {
    private static final int VERSION = 1;
    private static final int MOST = 200;

    private static final int MAX_BYTES = 16 << 20;

    private final List<Patch> saved = new ArrayList<>();

    /** Changes that the file does not have yet, because it could not be read or written. */
    private final Set<Patch> added = new LinkedHashSet<>();

    private final Set<Patch> deleted = new HashSet<>();
    private @Nullable Path file;
    private @Nullable BadInputException unreadable;

    /** A file that cannot be read is left alone. New templates wait in a file beside it until it is repaired or removed. */
    public void keepIn(Path folder) {
        file = folder.resolve("templates.json");
        read();
    }

    private static Path waitingBeside(Path file) {
        return file.resolveSibling("templates-new.json");
    }

    /** Before each change too, since another studio may have saved some meanwhile. */
    private void read() {
        unreadable = null;
        if (file == null) return;
        try {
            added.addAll(read(waitingBeside(file)));
            added.removeAll(deleted);
            if (Files.exists(file)) {
                List<Patch> found = read(file);
                saved.clear();
                saved.addAll(found);
            }
        } catch (BadInputException bad) {
            unreadable = bad;
        }
        saved.removeAll(deleted);
        saved.removeAll(added);
        saved.addAll(added);
    }

    private static List<Patch> read(Path from) {
        if (!Files.exists(from)) return List.of();
        try {
            Json json = Json.parse(InputFile.read(from, MAX_BYTES));
            json.checkVersion(VERSION);
            return json.list("templates").stream().map(EditJson::patch).toList();
        } catch (BadInputException bad) {
            throw bad.in(from.toString());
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
        if (saved.size() >= MOST) throw new BadInputException(message("studio.templates.full", MOST));
        if (!saved.contains(template)) saved.add(template);
        added.add(template);
        deleted.remove(template);
        write();
    }

    public void delete(Patch template) {
        read();
        saved.remove(template);
        added.remove(template);
        deleted.add(template);
        write();
    }

    private static void write(Collection<Patch> templates, Path to) throws IOException {
        String json = JsonText.of(JsonText.object(
                "version",
                VERSION,
                "templates",
                templates.stream().map(EditJson::write).toList()));
        AtomicFile.write(to, out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
    }

    private void write() {
        if (file == null) return;
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            if (unreadable != null) {
                // Refuses to replace a waiting file that is itself damaged.
                read(waitingBeside(file));
                write(added, waitingBeside(file));
                throw new BadInputException(
                        message("studio.templates.damaged", waitingBeside(file).getFileName(), unreadable.message()));
            }
            write(saved, file);
            Files.deleteIfExists(waitingBeside(file));
            added.clear();
            deleted.clear();
        } catch (IOException failed) {
            throw new FileFailure(message("studio.templates.saving"), failed);
        }
    }
}

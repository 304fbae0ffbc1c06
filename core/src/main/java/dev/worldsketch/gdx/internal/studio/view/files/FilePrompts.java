package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.gdx.files.FilePicker;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.gdx.internal.files.Handles;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.internal.io.FileFailure;
import dev.worldsketch.text.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Asks for files, with the studio's dialog or the host's picker. The rest of the studio works with paths, so a picked
 * handle that is not on disk gets a temporary stand-in: a copy to read, or a file to write and then {@link #deliver}.
 */
public final class FilePrompts implements AutoCloseable {
    /** A Tiled map has pictures beside it, and a picker gives leave to write one file. */
    private static final String ZIPPED = "tmx";

    private record Target(FileHandle handle, boolean zipped) {}

    private final StudioStage stage;
    private final FileTasks fileTasks;
    private final List<Path> temporaryFolders = new ArrayList<>();
    private final Map<Path, Target> targets = new ConcurrentHashMap<>();
    private @Nullable FilePicker picker;

    FilePrompts(StudioStage stage, FileTasks fileTasks) {
        this.stage = stage;
        this.fileTasks = fileTasks;
    }

    public void use(FilePicker hosts) {
        picker = hosts;
    }

    public void open(Message title, Path start, List<String> extensions, Consumer<Path> onChosen) {
        if (picker == null) FileDialog.open(stage.ui(), stage, title, start, extensions, onChosen);
        else picker.open(stage.ui().text(title), extensions, soon(handle -> fetch(handle, onChosen)));
    }

    /** Asks for a pack. A copy of its zip outlives the studio, since a finished world reads its art from there. */
    public void openPack(Message title, Path start, Predicate<Path> isPackFolder, Consumer<Path> onChosen) {
        List<String> zips = List.of("zip");
        if (picker == null) FileDialog.openFileOrFolder(stage.ui(), stage, title, start, zips, isPackFolder, onChosen);
        else
            open(title, start, zips, file -> {
                temporaryFolders.remove(file.getParent());
                onChosen.accept(file);
            });
    }

    /** Gives the path of a handle, or of a copy of it. */
    public void fetch(FileHandle handle, Consumer<Path> then) {
        Handles.onDisk(handle).ifPresentOrElse(then, () -> {
            Path copy = standIn(Handles.nameOf(handle));
            fileTasks.run(
                    message("studio.task.opening", handle.name()),
                    () -> {
                        Handles.fetch(handle, copy, OpenedFile.MAX_BINARY_BYTES);
                        return copy;
                    },
                    then);
        });
    }

    /** Whoever then writes the file must {@link #deliver} it. */
    public void save(Message title, Path suggestion, String extension, Consumer<Path> onChosen) {
        if (picker == null) {
            FileDialog.save(stage.ui(), stage, title, suggestion, extension, onChosen);
            return;
        }
        boolean zipped = extension.equals(ZIPPED);
        String name = FileNames.stem(suggestion) + "." + (zipped ? "zip" : extension);
        picker.save(
                stage.ui().text(title),
                name,
                soon(handle -> onChosen.accept(Handles.onDisk(handle)
                        .filter(file -> !zipped)
                        .orElseGet(() -> {
                            String chosen = Handles.nameOf(handle);
                            Path file = standIn(zipped ? FileNames.stem(Paths.get(chosen)) + "." + ZIPPED : chosen);
                            targets.put(file, new Target(handle, zipped));
                            return file;
                        }))));
    }

    /** Copies a file that has just been written to the handle that it stands for, if any. Any thread may call it. */
    public void deliver(Path file) throws IOException {
        Target target = targets.get(file);
        if (target == null) return;
        if (target.zipped) Handles.deliverZipped(file.resolveSibling(""), target.handle);
        else Handles.deliver(file, target.handle);
    }

    /** Whether the file is gone when the studio closes. */
    public boolean isStandIn(Path file) {
        return temporaryFolders.contains(file.getParent());
    }

    /** False for the copy of a file that was picked for reading: what was written there would be lost. */
    public boolean canSaveTo(Path file) {
        return !isStandIn(file) || targets.containsKey(file);
    }

    /** What the player knows a file as. */
    public String nameOf(Path file) {
        Target target = targets.get(file);
        return target == null ? file.toString() : target.handle.name();
    }

    private Path standIn(String name) {
        try {
            Path folder = Handles.temporaryFolder();
            temporaryFolders.add(folder);
            return folder.resolve(name);
        } catch (IOException failed) {
            throw new FileFailure(message("studio.task.opening", name), failed);
        }
    }

    /** Takes the picker's answer from any thread to the render thread. */
    private Consumer<FileHandle> soon(Consumer<FileHandle> use) {
        return handle -> Gdx.app.postRunnable(() -> fileTasks.whenIdle(() -> use.accept(handle)));
    }

    @Override
    public void close() {
        temporaryFolders.forEach(Handles::discard);
    }
}

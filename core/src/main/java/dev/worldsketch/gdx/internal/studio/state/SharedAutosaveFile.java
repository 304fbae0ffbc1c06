package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.gdx.internal.studio.state.workshop.WorkshopFile;
import dev.worldsketch.internal.io.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A file that another open studio may write as well. Whichever finds the other's work in it moves to a numbered file. */
public final class SharedAutosaveFile {
    private final Path folder;
    private final String name;
    private final String extension;
    private Path path;
    private byte[] lastContents = {};

    public SharedAutosaveFile(Path folder, String name, String extension) {
        this.folder = folder;
        this.name = name;
        this.extension = extension;
        path = folder.resolve(name + "." + extension);
    }

    public Path path() {
        return path;
    }

    /** Records the file's contents, to detect another studio's write. Call it after reading or writing the file. */
    public void remember() {
        lastContents = InputFile.read(path, WorkshopFile.MAX_BYTES);
    }

    /** Moves {@link #path} to a free name, and returns true, if another studio has written the file. Call it before writing. */
    public boolean giveWay() throws IOException {
        if (!Files.exists(path) || Arrays.equals(lastContents, Files.readAllBytes(path))) return false;
        for (int number = 2; Files.exists(path); number++) path = folder.resolve(name + "-" + number + "." + extension);
        return true;
    }
}

package dev.worldsketch.gdx.files;

import com.badlogic.gdx.files.FileHandle;
import java.util.List;
import java.util.function.Consumer;

/**
 * A game's own way of asking the player for a file, such as Android's document picker, in place of the studio's dialog.
 * It is called on the render thread and must not block. It may answer later, on any thread, or never if the player cancels.
 *
 * <p>The handle need not be a file on disk. The studio uses only its {@code name()}, and {@code read()} or
 * {@code write(false)} on a background thread, so a {@code FileHandleStream} will do.
 *
 * @since 0.2.0
 */
public interface FilePicker {
    /**
     * Asks for a file to read.
     *
     * @param title in the player's language
     * @param extensions of the files that suit, in lower case and without the dot
     */
    void open(String title, List<String> extensions, Consumer<FileHandle> chosen);

    /**
     * Asks where to write a file, and for consent if that replaces one. The studio's Save writes to the same handle again.
     *
     * @param title in the player's language
     * @param suggestedName with its extension
     */
    void save(String title, String suggestedName, Consumer<FileHandle> chosen);
}

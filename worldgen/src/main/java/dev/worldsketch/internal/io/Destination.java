package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.text.Message;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file that is about to be made or replaced. A rename ignores the old file's mode and replaces a link itself, so both
 * are attended to here.
 *
 * @param path absolute, with a link followed to its end
 */
record Destination(Path path) {
    private static final int MAX_LINKS = 40;

    /** Refuses a folder and a read-only file. */
    static Destination of(Path file) throws IOException {
        if (Files.isDirectory(file)) throw new Unwritable(file, message("error.file.folderInTheWay"));
        Destination destination = new Destination(file.toAbsolutePath());
        if (destination.isStream()) return destination;
        for (int links = 0; Files.isSymbolicLink(destination.path); links++) {
            if (links == MAX_LINKS) throw new Unwritable(file, message("error.file.linkLoop"));
            destination = new Destination(destination.path.resolveSibling(Files.readSymbolicLink(destination.path)));
        }
        if (destination.isReadOnly()) throw new Unwritable(file, message("error.file.readOnly"));
        return destination;
    }

    /** A file that cannot be written, with a reason in any language. */
    static final class Unwritable extends FileSystemException {
        private static final long serialVersionUID = 1;

        final Message why;

        Unwritable(Path file, Message why) {
            super(file.toString(), null, why.toString());
            this.why = why;
        }
    }

    Path folder() {
        return Objects.requireNonNull(path.getParent());
    }

    /** Whether it is a device or a pipe, which is written to and never replaced. */
    boolean isStream() {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    /** The mode is read too, since an administrator may write to any file. */
    private boolean isReadOnly() throws IOException {
        if (!Files.exists(path)) return false;
        PosixFileAttributes attributes = attributes();
        return !Files.isWritable(path)
                || (attributes != null
                        && Collections.disjoint(
                                attributes.permissions(),
                                EnumSet.of(
                                        PosixFilePermission.OWNER_WRITE,
                                        PosixFilePermission.GROUP_WRITE,
                                        PosixFilePermission.OTHERS_WRITE)));
    }

    /** Gives a draft the mode of the file that it will replace, and its group and owner where that is allowed. */
    void copyModeTo(Path draft) {
        try {
            PosixFileAttributes old = attributes();
            PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (old == null || view == null) return;
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (IOException notAllowed) {
            // Some file systems have no modes, and only an administrator may give a file away.
        }
    }

    private @Nullable PosixFileAttributes attributes() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        return view == null || !Files.exists(path) ? null : view.readAttributes();
    }
}

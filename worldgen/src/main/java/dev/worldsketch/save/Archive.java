package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Streams;
import dev.worldsketch.text.Message;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipInputStream;

/** A zip in memory, whose entries are unpacked one at a time and only up to a limit. */
final class Archive {
    private static final int END_RECORD_BYTES = 22;
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int MAX_ENTRIES = 64;
    // Offsets of fields in the zip's end record.
    private static final int ENTRY_COUNT = 10;
    private static final int DIRECTORY_START = 16;
    // Offsets of fields in a record of its central directory.
    private static final int NAME_LENGTH = 28;
    private static final int EXTRA_LENGTH = 30;
    private static final int COMMENT_LENGTH = 32;
    private static final int ENTRY_START = 42;
    private static final int NAME = 46;

    /** Parses an entry. */
    interface Reader<T> {
        T read(InputStream in) throws IOException;
    }

    /** Where the header of each entry starts. */
    private final Map<String, Integer> entries = new HashMap<>();

    private final byte[] file;

    /** Reads the zip's directory, which stands at its end: a file that was cut off has none. */
    Archive(byte[] file) {
        this.file = file;
        if (!WorldFile.recognises(file)) throw new BadInputException(message("error.save.notASave"));
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int end = file.length - END_RECORD_BYTES;
        while (end >= 0 && bytes.getInt(end) != END_SIGNATURE) end--;
        if (end < 0) throw damaged(message("error.save.cutOff"));
        try {
            int at = bytes.getInt(end + DIRECTORY_START);
            for (int left = Math.min(MAX_ENTRIES, bytes.getChar(end + ENTRY_COUNT)); left > 0; left--) {
                int nameLength = bytes.getChar(at + NAME_LENGTH);
                entries.put(
                        new String(file, at + NAME, nameLength, StandardCharsets.UTF_8),
                        Objects.checkIndex(bytes.getInt(at + ENTRY_START), file.length));
                at += NAME + nameLength + bytes.getChar(at + EXTRA_LENGTH) + bytes.getChar(at + COMMENT_LENGTH);
            }
        } catch (IndexOutOfBoundsException broken) {
            throw damaged(message("error.save.brokenContents"));
        }
    }

    static BadInputException damaged(Message how) {
        return new BadInputException(message("error.save.damaged", how));
    }

    byte[] bytes(String name, int limit) {
        return read(name, in -> {
            byte[] bytes = Streams.readUpTo(in, limit);
            if (in.read() >= 0) throw damaged(message("error.save.entryTooLarge", name, limit));
            return bytes;
        });
    }

    /** The reader must consume the whole entry, since the checksum is tested only at its end. */
    <T> T read(String name, Reader<T> reader) {
        Integer entry = entries.get(name);
        if (entry == null) throw new BadInputException(message("error.save.entryMissing", name));
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file, entry, file.length - entry))) {
            if (zip.getNextEntry() == null) throw damaged(message("error.save.entryBroken", name));
            InputStream in = new BufferedInputStream(zip, 1 << 16);
            T value = reader.read(in);
            if (in.read() >= 0) throw damaged(message("error.save.entryTooLong", name));
            return value;
        } catch (IOException | IllegalArgumentException broken) {
            throw damaged(message("error.save.entryBroken", name));
        }
    }
}

package dev.worldsketch.testing;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.files.FileHandleStream;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** A file that is only streams, as a document from Android's picker is. Files with one map are siblings. */
public final class MemoryFile extends FileHandleStream {
    private final Map<String, byte[]> folder;

    public MemoryFile(Map<String, byte[]> folder, String name) {
        super(name);
        this.folder = folder;
    }

    @Override
    public InputStream read() {
        if (!folder.containsKey(name())) throw new GdxRuntimeException("no " + name());
        return new ByteArrayInputStream(folder.get(name()));
    }

    @Override
    public OutputStream write(boolean append) {
        return new ByteArrayOutputStream() {
            @Override
            public void close() {
                folder.put(name(), toByteArray());
            }
        };
    }

    @Override
    public FileHandle sibling(String name) {
        return new MemoryFile(folder, name);
    }
}

package dev.worldsketch.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Reads from a stream as the methods of Java 11 do, which Android 8 lacks. */
public final class Streams {
    private static final int FIRST_BYTES = 1 << 13;

    private Streams() {}

    /** Reads to the end, or until it has {@code most} bytes. Memory grows with what is read, not with the limit. */
    public static byte[] readUpTo(InputStream in, int most) throws IOException {
        byte[] bytes = new byte[Math.min(most, FIRST_BYTES)];
        int filled = 0;
        while (filled < most) {
            if (filled == bytes.length) bytes = Arrays.copyOf(bytes, (int) Math.min(most, 2L * filled));
            int read = in.read(bytes, filled, bytes.length - filled);
            if (read < 0) return Arrays.copyOf(bytes, filled);
            filled += read;
        }
        return bytes;
    }
}

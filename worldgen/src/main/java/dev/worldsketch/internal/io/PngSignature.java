package dev.worldsketch.internal.io;

import java.nio.ByteBuffer;

/** The eight bytes that every PNG file starts with. */
public final class PngSignature {
    /** The bytes as a big-endian number. */
    public static final long VALUE = 0x89504E470D0A1A0AL;

    private PngSignature() {}

    /** Goes by the first four bytes, so that a PNG whose line ends were converted is still known as one. */
    public static boolean starts(byte[] file) {
        return file.length >= Integer.BYTES && ByteBuffer.wrap(file).getInt() == (int) (VALUE >>> Integer.SIZE);
    }
}

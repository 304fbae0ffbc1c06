package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.internal.io.PngSignature;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes pixel art as a PNG. libGDX's encoder runs the Paeth filter on every byte, which is slow and suits photographs.
 * Art of few colours packs well unfiltered, and a row that repeats the one above, as in enlarged art, becomes zeros.
 */
final class PngEncoder {
    private static final int HEADER_BYTES = 13;
    private static final byte COLOUR_TYPE_RGBA = 6;
    private static final int FILTER_NONE = 0;
    private static final int FILTER_UP = 2;
    private static final int CHUNK_BYTES = 1 << 16;

    /** Higher levels take several times as long for a file that is a tenth smaller. */
    private static final int COMPRESSION = 3;

    private PngEncoder() {}

    static void write(Pixmap pixmap, OutputStream file) throws IOException {
        if (pixmap.getFormat() != Pixmap.Format.RGBA8888)
            throw new IllegalArgumentException("the pixmap must be RGBA8888, not " + pixmap.getFormat());
        DataOutputStream out = new DataOutputStream(file);
        out.writeLong(PngSignature.VALUE);
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES)
                .putInt(pixmap.getWidth())
                .putInt(pixmap.getHeight())
                .put((byte) Byte.SIZE)
                .put(COLOUR_TYPE_RGBA);
        writeChunk(out, "IHDR", header.array(), 0, HEADER_BYTES);
        Deflater deflater = new Deflater(COMPRESSION);
        try (OutputStream rows = new DeflaterOutputStream(
                new BufferedOutputStream(new DataChunks(out), CHUNK_BYTES), deflater, CHUNK_BYTES)) {
            writeRows(pixmap, rows);
        } finally {
            deflater.end();
        }
        writeChunk(out, "IEND", new byte[0], 0, 0);
    }

    private static void writeRows(Pixmap pixmap, OutputStream out) throws IOException {
        ByteBuffer pixels = pixmap.getPixels().duplicate();
        ((Buffer) pixels).rewind();
        byte[] zeros = new byte[Integer.BYTES * pixmap.getWidth()];
        byte[][] rows = {zeros.clone(), zeros.clone()};
        for (int y = 0; y < pixmap.getHeight(); y++) {
            byte[] row = rows[y % 2];
            pixels.get(row);
            boolean repeated = Arrays.equals(row, rows[1 - y % 2]);
            out.write(repeated ? FILTER_UP : FILTER_NONE);
            out.write(repeated ? zeros : row);
        }
    }

    private static void writeChunk(DataOutputStream out, String type, byte[] data, int offset, int length)
            throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data, offset, length);
        out.writeInt(length);
        out.write(name);
        out.write(data, offset, length);
        out.writeInt((int) crc.getValue());
    }

    /** Makes an IDAT chunk of each write. Closing it leaves the file open. */
    private static final class DataChunks extends OutputStream {
        private final DataOutputStream out;

        DataChunks(DataOutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] data, int offset, int length) throws IOException {
            writeChunk(out, "IDAT", data, offset, length);
        }
    }
}

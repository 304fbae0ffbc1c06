package dev.worldsketch.gdx.internal.files;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Tests a PNG's checksums and compressed data. The native decoder does not, and on some damage it never returns. */
final class PngData {
    private static final int HEADER = 0x49484452;
    private static final int PALETTE = 0x504C5445;
    private static final int DATA = 0x49444154;

    private PngData() {}

    static boolean isWhole(byte[] file, long width, long height) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        // Eight bytes a pixel, and room for the filters of interlaced rows.
        long most = (width + 8) * (height + 8) * 8;
        byte[] scratch = new byte[1 << 16];
        Inflater inflater = new Inflater();
        try {
            for (int at = 8; !inflater.finished(); at += 12 + bytes.getInt(at)) {
                int length = Objects.checkIndex(bytes.getInt(at), file.length);
                int type = bytes.getInt(at + 4);
                CRC32 sum = new CRC32();
                sum.update(file, at + 4, length + 4);
                if ((type == HEADER || type == PALETTE) && (int) sum.getValue() != bytes.getInt(at + 8 + length))
                    return false;
                if (type != DATA) continue;
                inflater.setInput(file, at + 8, length);
                while (inflater.inflate(scratch) > 0) {
                    if (inflater.getBytesWritten() > most) return false;
                }
            }
            return true;
        } catch (IndexOutOfBoundsException | DataFormatException broken) {
            return false;
        } finally {
            inflater.end();
        }
    }
}

package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.graphics.Pixmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** How a camera or phone says that a JPEG must be turned to be upright: the Exif tag 274. */
record Orientation(boolean transposed, boolean flipsX, boolean flipsY) {
    private static final int TAG = 274;

    /** A tag that is missing or broken means upright. */
    static Orientation of(byte[] file) {
        int value;
        try {
            value = tag(ByteBuffer.wrap(file));
        } catch (IndexOutOfBoundsException broken) {
            value = 1;
        }
        return new Orientation(
                value >= 5 && value <= 8,
                Set.of(2, 3, 7, 8).contains(value),
                Set.of(3, 4, 6, 7).contains(value));
    }

    private static int tag(ByteBuffer jpeg) {
        if (jpeg.getChar(0) != 0xFFD8) return 1;
        int at = 2;
        while (jpeg.getChar(at) != 0xFFE1 || jpeg.getInt(at + 4) != 0x45786966) {
            if (jpeg.get(at) != -1 || jpeg.getChar(at) == 0xFFDA) return 1;
            at += 2 + jpeg.getChar(at + 2);
        }
        ByteBuffer tiff = jpeg.slice(at + 10, jpeg.getChar(at + 2) - 8);
        if (tiff.get(0) == 'I') tiff.order(ByteOrder.LITTLE_ENDIAN);
        int directory = tiff.getInt(4);
        for (int entry = 0; entry < tiff.getChar(directory); entry++) {
            if (tiff.getChar(directory + 2 + 12 * entry) == TAG) return tiff.getChar(directory + 10 + 12 * entry);
        }
        return 1;
    }

    /** The pixel that is at (x, y) once the picture is upright. */
    int argb(Pixmap stored, int x, int y) {
        int column = transposed ? y : x;
        int row = transposed ? x : y;
        return Pictures.argb(
                stored, flipsX ? stored.getWidth() - 1 - column : column, flipsY ? stored.getHeight() - 1 - row : row);
    }
}

package dev.worldsketch.gdx.internal.decode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a stored picture must be turned to be upright: the Exif tag 274. The flips apply to the stored axes, before they are
 * transposed.
 */
record Orientation(boolean transposed, boolean flipsX, boolean flipsY) {
    static final Orientation UPRIGHT = new Orientation(false, false, false);
    /** What may stand before the TIFF structure that holds the tags. */
    static final String EXIF_PREFIX = "Exif\0\0";

    private static final int TAG = 274;
    private static final int ENTRY_BYTES = 12;
    private static final int TYPE_LONG = 4;

    /** A tag that is missing or broken means upright, as it does to a viewer. */
    static Orientation ofExif(byte[] exif) {
        int value;
        try {
            value = tag(exif);
        } catch (IndexOutOfBoundsException broken) {
            return UPRIGHT;
        }
        return new Orientation(
                value >= 5 && value <= 8,
                value == 2 || value == 3 || value == 7 || value == 8,
                value == 3 || value == 4 || value == 6 || value == 7);
    }

    private static int tag(byte[] exif) {
        int start = Bytes.hasText(exif, 0, "Exif") ? EXIF_PREFIX.length() : 0;
        ByteBuffer tiff = ByteBuffer.wrap(exif);
        if (tiff.get(start) == 'I') tiff.order(ByteOrder.LITTLE_ENDIAN);
        int directory = start + tiff.getInt(start + 4);
        for (int entry = 0; entry < tiff.getChar(directory); entry++) {
            int at = directory + 2 + ENTRY_BYTES * entry;
            if (tiff.getChar(at) == TAG)
                return tiff.getChar(at + 2) == TYPE_LONG ? tiff.getInt(at + 8) : tiff.getChar(at + 8);
        }
        return 1;
    }

    /** Where a stored pixel lies in the upright picture's rows, for a stored picture of the given size. */
    int index(int x, int y, int width, int height) {
        int column = flipsX ? width - 1 - x : x;
        int row = flipsY ? height - 1 - y : y;
        return transposed ? column * height + row : row * width + column;
    }
}

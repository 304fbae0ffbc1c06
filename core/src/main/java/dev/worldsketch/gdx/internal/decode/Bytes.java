package dev.worldsketch.gdx.internal.decode;

import java.util.Arrays;

/** Reads the pieces that the formats have in common. */
final class Bytes {
    private Bytes() {}

    static boolean hasText(byte[] file, int at, String text) {
        if (at < 0 || at > file.length - text.length()) return false;
        for (int i = 0; i < text.length(); i++) {
            if (file[at + i] != (byte) text.charAt(i)) return false;
        }
        return true;
    }

    /** Unlike {@link Arrays#copyOfRange}, this fails rather than pads when the file is too short. */
    static byte[] copy(byte[] file, int from, int length) {
        if (from < 0 || length < 0 || from > file.length - length) throw new IndexOutOfBoundsException();
        return Arrays.copyOfRange(file, from, from + length);
    }

    /** Value number {@code index} of a row packed at 1, 2, 4 or 8 bits each, the highest bits first. */
    static int packed(byte[] data, int row, int index, int bits) {
        int bit = index * bits;
        return data[row + (bit >> 3)] >> (8 - bits - (bit & 7)) & ((1 << bits) - 1);
    }

    /** A palette of red, green and blue bytes as opaque colours. */
    static int[] rgbPalette(byte[] file, int from, int colours) {
        int[] palette = new int[colours];
        for (int i = 0, at = from; i < colours; i++, at += 3)
            palette[i] = opaque(file[at] & 0xFF, file[at + 1] & 0xFF, file[at + 2] & 0xFF);
        return palette;
    }

    static int lookUp(int[] palette, int index) {
        Damage.require(index < palette.length, "error.damage.offPalette");
        return palette[index];
    }

    static int opaque(int red, int green, int blue) {
        return 0xFF000000 | red << 16 | green << 8 | blue;
    }

    static int clamp(int level) {
        return level < 0 ? 0 : Math.min(level, 255);
    }
}

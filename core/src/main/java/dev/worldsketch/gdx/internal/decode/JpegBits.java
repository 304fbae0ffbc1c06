package dev.worldsketch.gdx.internal.decode;

/** Reads the entropy-coded bits of one scan, in which a zero follows each byte of 0xFF that starts no marker. */
final class JpegBits {
    private final byte[] file;
    private int at;
    /** The next bit is the highest. Below the buffered bits there are zeros. */
    private long buffer;

    private int buffered;
    private int restarts;

    JpegBits(byte[] file, int start) {
        this.file = file;
        at = start;
    }

    int symbol(HuffmanTable table) {
        if (buffered < HuffmanTable.MAX_BITS) refill();
        int code = table.decode((int) (buffer >>> (Long.SIZE - HuffmanTable.MAX_BITS)));
        Damage.require(code != 0, "error.damage.unpacking");
        drop(code >> 8);
        return code & 0xFF;
    }

    int unsigned(int bits) {
        if (bits == 0) return 0;
        if (buffered < bits) refill();
        int value = (int) (buffer >>> (Long.SIZE - bits));
        drop(bits);
        return value;
    }

    /** A value whose magnitude takes so many bits; those that start with 0 are negative. */
    int signed(int bits) {
        int value = unsigned(bits);
        return bits == 0 || value >> (bits - 1) != 0 ? value : value - (1 << bits) + 1;
    }

    /** Passes a restart marker. They are numbered in a cycle of eight, which shows when data is missing. */
    void restart() {
        int marker = JpegSegments.nextMarker(file, at);
        Damage.require(
                marker < file.length && (file[marker] & 0xFF) == JpegSegments.RESTART + (restarts++ & 7),
                "error.damage.restart");
        at = marker + 1;
        buffer = 0;
        buffered = 0;
    }

    private void drop(int bits) {
        buffer <<= bits;
        buffered -= bits;
        Damage.require(buffered >= 0, "error.damage.endsEarly");
    }

    private void refill() {
        for (; buffered <= Long.SIZE - 8 && at < file.length; buffered += 8) {
            long next = file[at] & 0xFF;
            if (next == 0xFF && (at + 1 == file.length || file[at + 1] != 0)) return;
            at += next == 0xFF ? 2 : 1;
            buffer |= next << (Long.SIZE - 8 - buffered);
        }
    }
}

package dev.worldsketch.gdx.internal.decode;

/** Expands a GIF frame's Lempel-Ziv-Welch codes to palette indices. */
final class GifLzw {
    private static final int MAX_CODE_BITS = 12;
    private static final int MAX_CODES = 1 << MAX_CODE_BITS;

    private final byte[] file;
    private final int rootBits;
    private final int clearCode;
    /** Each code stands for the string of its prefix code, followed by its suffix. */
    private final int[] prefixes = new int[MAX_CODES];

    private final int[] suffixes = new int[MAX_CODES];
    /** The rest of the current string, last index first. */
    private final int[] pending = new int[MAX_CODES + 1];

    private int pendingCount;
    private int at;
    private int leftInBlock;
    private int buffer;
    private int bufferedBits;
    private int codeBits;
    private int nextCode;
    private int previousCode;
    private int previousFirst;

    GifLzw(byte[] file, int start) {
        this.file = file;
        rootBits = file[start];
        Damage.require(rootBits >= 1 && rootBits < MAX_CODE_BITS, "error.damage.codeSize");
        clearCode = 1 << rootBits;
        at = start + 1;
        clear();
    }

    int next() {
        if (pendingCount == 0) expand();
        return pending[--pendingCount];
    }

    private void clear() {
        codeBits = rootBits + 1;
        nextCode = clearCode + 2;
        previousCode = -1;
    }

    private void expand() {
        int code = readCode();
        for (; code == clearCode; code = readCode()) clear();
        Damage.require(code != clearCode + 1, "error.damage.endsEarly");
        Damage.require(code < nextCode || (code == nextCode && previousCode >= 0), "error.damage.unpacking");
        int link = code;
        if (code == nextCode) {
            pending[pendingCount++] = previousFirst;
            link = previousCode;
        }
        for (; link > clearCode; link = prefixes[link]) pending[pendingCount++] = suffixes[link];
        pending[pendingCount++] = link;
        if (previousCode >= 0 && nextCode < MAX_CODES) {
            prefixes[nextCode] = previousCode;
            suffixes[nextCode++] = link;
        }
        if (nextCode >= 1 << codeBits && codeBits < MAX_CODE_BITS) codeBits++;
        previousCode = code;
        previousFirst = link;
    }

    private int readCode() {
        for (; bufferedBits < codeBits; bufferedBits += 8, leftInBlock--) {
            if (leftInBlock == 0) leftInBlock = file[at++] & 0xFF;
            Damage.require(leftInBlock > 0, "error.damage.endsEarly");
            buffer |= (file[at++] & 0xFF) << bufferedBits;
        }
        int code = buffer & ((1 << codeBits) - 1);
        buffer >>>= codeBits;
        bufferedBits -= codeBits;
        return code;
    }
}

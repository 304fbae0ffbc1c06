package dev.worldsketch.gdx.internal.decode;

/** A JPEG's canonical Huffman code. Short codes are looked up; longer ones are found length by length. */
final class HuffmanTable {
    static final int MAX_BITS = 16;
    private static final int LOOKUP_BITS = 9;

    private final byte[] symbols;
    /** For each length, the first code that is too high for it, and what turns a code into its symbol's index. */
    private final int[] limits = new int[MAX_BITS + 1];

    private final int[] offsets = new int[MAX_BITS + 1];
    private final short[] lookup = new short[1 << LOOKUP_BITS];

    /** Reads the number of codes of each length, and then their symbols. */
    HuffmanTable(byte[] segment, int at) {
        int count = 0;
        for (int length = 1, code = 0; length <= MAX_BITS; length++, code <<= 1) {
            offsets[length] = count - code;
            count += segment[at + length - 1] & 0xFF;
            code += segment[at + length - 1] & 0xFF;
            limits[length] = code;
            Damage.require(code <= 1 << length, "error.damage.huffman");
        }
        symbols = Bytes.copy(segment, at + MAX_BITS, count);
        for (int start = 0; start < lookup.length; start++)
            lookup[start] = (short) search(start << (MAX_BITS - LOOKUP_BITS), 1, LOOKUP_BITS);
    }

    /** How many bytes of its segment the table took. */
    int size() {
        return MAX_BITS + symbols.length;
    }

    /** The code that 16 bits start with, as its length times 256 plus its symbol; 0 if there is none. */
    int decode(int bits) {
        int known = lookup[bits >> (MAX_BITS - LOOKUP_BITS)];
        return known != 0 ? known : search(bits, LOOKUP_BITS + 1, MAX_BITS);
    }

    private int search(int bits, int shortest, int longest) {
        for (int length = shortest; length <= longest; length++) {
            int code = bits >> (MAX_BITS - length);
            if (code < limits[length]) return length << 8 | (symbols[code + offsets[length]] & 0xFF);
        }
        return 0;
    }
}

package dev.worldsketch.world;

import java.util.zip.Checksum;

/** CRC-32C (Castagnoli), a byte at a time from a table, for a platform that has none: Android before version 14. */
final class Crc32c implements Checksum {
    private static final int REVERSED_POLYNOMIAL = 0x82F63B78;

    private final int[] table = new int[256];
    private int remainder = -1;

    Crc32c() {
        for (int value = 0; value < table.length; value++) {
            int entry = value;
            for (int bit = 0; bit < Byte.SIZE; bit++) entry = entry >>> 1 ^ (REVERSED_POLYNOMIAL & -(entry & 1));
            table[value] = entry;
        }
    }

    /** The platform's own if it has one, since that uses the processor's instruction. */
    static Checksum fastest() {
        try {
            return Class.forName("java.util.zip.CRC32C")
                    .asSubclass(Checksum.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException absent) {
            return new Crc32c();
        }
    }

    @Override
    public void update(int value) {
        remainder = remainder >>> Byte.SIZE ^ table[(remainder ^ value) & 0xFF];
    }

    @Override
    public void update(byte[] bytes, int from, int length) {
        for (int i = from; i < from + length; i++) update(bytes[i]);
    }

    @Override
    public long getValue() {
        return ~remainder & 0xFFFFFFFFL;
    }

    @Override
    public void reset() {
        remainder = -1;
    }
}

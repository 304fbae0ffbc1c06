package dev.worldsketch.internal.math;

/** Randomness as a pure function of seed and position, so that the order of work never matters. */
public final class Hash {
    static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private Hash() {}

    /** The finaliser of SplitMix64 (Steele, Lea and Flood). */
    public static long mix(long value) {
        long bits = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }

    /** A seed unrelated to those of any other salt. */
    public static long derive(long seed, long salt) {
        return mix(mix(seed + GOLDEN) + salt * GOLDEN);
    }

    public static long ofText(String text) {
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) hash = derive(hash, text.charAt(i));
        return hash;
    }

    public static long at(long seed, int x, int y) {
        return mix(seed + x * GOLDEN + y * 0xD1B54A32D192ED03L);
    }

    /** From 0 up to 1. */
    public static float unit(long seed, int x, int y) {
        return (at(seed, x, y) >>> 40) * 0x1p-24f;
    }
}

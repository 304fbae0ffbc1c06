package dev.worldsketch.internal.math;

/** For loops over the set bits of a word. */
public final class Bits {
    /** Its top seven bits differ for every shift to the left, and are never all 0. */
    private static final long DE_BRUIJN = 0x03F79D71B4CB0A89L;

    private static final byte[] SHIFTS = shifts();

    private Bits() {}

    /**
     * The same as {@link Long#numberOfTrailingZeros}, by a de Bruijn multiplication. Until the optimising compiler has run,
     * which for one world from the command line is never, the JDK's own is a chain of branches that are guessed wrong.
     */
    public static int lowest(long bits) {
        return SHIFTS[(int) (((bits & -bits) * DE_BRUIJN) >>> 57)];
    }

    private static byte[] shifts() {
        byte[] shifts = new byte[128];
        shifts[0] = Long.SIZE;
        for (int shift = 0; shift < Long.SIZE; shift++) shifts[(int) (DE_BRUIJN << shift >>> 57)] = (byte) shift;
        return shifts;
    }
}

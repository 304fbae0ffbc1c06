package dev.worldsketch.internal.math;

/** For loops over the set bits of a word. */
public final class Bits {
    private Bits() {}

    /**
     * The same as {@link Long#numberOfTrailingZeros}, with no branch. Until the optimising compiler has run, which for
     * one world from the command line is never, the JDK's own is a chain of branches that are guessed wrong.
     */
    public static int lowest(long bits) {
        return Long.bitCount(~bits & (bits - 1));
    }
}

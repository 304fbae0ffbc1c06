package dev.worldsketch.internal.math;

/** The SplitMix64 random number generator. Our own, since the JDK may change how its generators fill a range. */
public final class Rng {
    private long state;

    public Rng(long seed) {
        state = seed;
    }

    public long nextLong() {
        state += Hash.GOLDEN;
        return Hash.mix(state);
    }

    /** A new generator that is so many numbers ahead of this one. */
    public Rng skipping(long count) {
        return new Rng(state + count * Hash.GOLDEN);
    }

    /** From 0 up to 1. */
    public double unit() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    public int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** Both ends included. */
    public int between(int min, int max) {
        return min + below(max - min + 1);
    }

    public double within(double min, double max) {
        return min + unit() * (max - min);
    }

    public boolean chance(double probability) {
        return unit() < probability;
    }

    public int sign() {
        return nextLong() < 0 ? -1 : 1;
    }
}

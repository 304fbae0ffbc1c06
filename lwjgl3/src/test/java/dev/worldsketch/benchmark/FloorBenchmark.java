package dev.worldsketch.benchmark;

import dev.worldsketch.Size;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** The yardstick: one thread fills a world of the default size with one integer hash a tile. */
@Warmup(iterations = 1, time = 1)
public class FloorBenchmark extends Timed {
    private final short[] tiles = new short[Size.DEFAULT.tiles()];
    private int round;

    @Benchmark
    public short[] floor() {
        short[] into = tiles;
        int salt = round++;
        for (int tile = 0; tile < into.length; tile++) {
            int once = (tile ^ salt) * 0x9E3779B1;
            int twice = (once ^ once >>> 15) * 0x85EBCA6B;
            into[tile] = (short) (twice ^ twice >>> 13);
        }
        return into;
    }
}

package dev.worldsketch.pass;

import dev.worldsketch.pack.Pack;
import dev.worldsketch.setting.Setting;
import java.util.function.IntConsumer;

/** What a running pass may see and do. Only the layers that the pass declares are open to it. */
public interface PassContext {
    /** Work on the tiles from (x0, y0) up to, but not including, (x1, y1). */
    interface Block {
        void run(int x0, int y0, int x1, int y1);
    }

    int width();

    int height();

    Pack pack();

    /** This pass's own seed, made from the recipe's seed, its id and its seed offset. */
    long seed();

    double get(Setting setting);

    default int whole(Setting setting) {
        return (int) get(setting);
    }

    /** A layer to look at. It must not be changed, for a later rerun may use it again. */
    <T> T read(Layer<T> layer);

    /** A layer to change in place. */
    <T> T edit(Layer<T> layer);

    <T> void write(Layer<T> layer, T value);

    /** Tells the user of something that could not be done as asked. */
    void note(String sentence);

    /**
     * Covers the world in blocks, on all threads. The blocks are the same whatever the number of threads, and never
     * share a word of a {@link Mask}, so each may write its own part of one.
     */
    void forEachBlock(Block work);

    /** Runs the numbers from 0 up to {@code count} on all threads, in no set order. */
    void forEach(int count, IntConsumer work);

    /** Throws {@link java.util.concurrent.CancellationException} if the result is no longer wanted. */
    void checkCancelled();
}

package dev.worldsketch.pass;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.function.IntConsumer;

/** What a running pass may see and do. Only the layers that the pass declares are open to it. */
public interface PassContext {
    /** Work on the tiles from (x0, y0) up to, but not including, (x1, y1). */
    interface Block {
        /** Works on one block. */
        void run(int x0, int y0, int x1, int y1);
    }

    /** The world's width in tiles. */
    int width();

    /** The world's height in tiles. */
    int height();

    /** The pack, as the policy leaves it. Its legend gives the ids of tiles and biomes. */
    Pack pack();

    /**
     * The traits of the pack's biomes, indexed by the ids in {@link Layers#BIOMES}.
     *
     * @since 0.2.0
     */
    default List<BiomeTraits> biomeTraits() {
        return BiomeTraits.of(pack());
    }

    /** This pass's own seed, made from the recipe's seed, its id and its seed offset. */
    long seed();

    /**
     * An unrelated seed for each salt, for a pass that needs several.
     *
     * @since 0.2.0
     */
    default long seed(long salt) {
        return Hash.derive(seed(), salt);
    }

    /**
     * 64 random bits that depend only on {@link #seed()} and a position. Unlike a stream of random numbers, they are the
     * same in any order of work, and an edit elsewhere in the world does not change them.
     *
     * @since 0.2.0
     */
    default long hash(int x, int y) {
        return Hash.at(seed(), x, y);
    }

    /**
     * {@link #hash} as a number from 0 up to, but not including, 1.
     *
     * @since 0.2.0
     */
    default double random(int x, int y) {
        return Hash.unit(seed(), x, y);
    }

    /** The recipe's value for a setting, or else its default. A change to it reruns this pass. */
    double get(Setting setting);

    /**
     * The value of an integer setting.
     *
     * @since 0.2.0
     */
    default int getInt(Setting setting) {
        return whole(setting);
    }

    /** The older name of {@link #getInt}. */
    default int whole(Setting setting) {
        return (int) get(setting);
    }

    /** A layer to look at. It must not be changed, for a later rerun may use it again. */
    <T> T read(Layer<T> layer);

    /** A layer to change in place. */
    <T> T edit(Layer<T> layer);

    /** Gives a layer a new value. The generator takes the value over, so the pass must not keep it. */
    <T> void write(Layer<T> layer, T value);

    /** Tells the user of something that could not be done as asked. */
    void note(String sentence);

    /**
     * The same for a {@link Message}, which can be translated.
     *
     * @since 0.2.0
     */
    default void note(CharSequence sentence) {
        note(sentence.toString());
    }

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

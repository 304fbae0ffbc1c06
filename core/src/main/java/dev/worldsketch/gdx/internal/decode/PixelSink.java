package dev.worldsketch.gdx.internal.decode;

/** Receives a picture's pixels as 0xAARRGGBB, in stored coordinates with row 0 at the top. */
interface PixelSink {
    /** Takes {@code count} pixels of row {@code y}, which lie {@code stride} apart from column {@code left} on. */
    void put(int y, int left, int stride, int[] argb, int count);

    /** False for a row that would be ignored, so that a decoder can save the work of making its colours. */
    default boolean needs(int y) {
        return true;
    }

    /** Takes a whole row. */
    default void putRow(int y, int[] argb) {
        put(y, 0, 1, argb, argb.length);
    }
}

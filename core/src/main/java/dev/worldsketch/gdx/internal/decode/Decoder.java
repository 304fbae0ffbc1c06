package dev.worldsketch.gdx.internal.decode;

/**
 * One file of one format. Its constructor reads the headers. A decoder may simply read past the end of a file that is
 * cut off: {@link PictureFile} turns that exception into a refusal.
 */
interface Decoder {
    /** As stored, before any {@link Orientation}. */
    long width();

    long height();

    Metadata metadata();

    /** Delivers each pixel that the sink needs once, in whatever order the file stores them. */
    void decode(PixelSink sink);
}

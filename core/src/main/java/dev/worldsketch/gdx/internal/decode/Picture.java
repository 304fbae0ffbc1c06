package dev.worldsketch.gdx.internal.decode;

import java.util.List;

/** A decoded picture, upright, with row 0 at the top. */
public final class Picture {
    private final int width;
    private final int[] pixels;
    private final List<String> notes;

    Picture(int width, int[] pixels, List<String> notes) {
        this.width = width;
        this.pixels = pixels;
        this.notes = List.copyOf(notes);
    }

    public int width() {
        return width;
    }

    public int height() {
        return pixels.length / width;
    }

    /** A pixel as 0xAARRGGBB. */
    public int argb(int x, int y) {
        return pixels[y * width + x];
    }

    /** Sentences for the user, on what a viewer may show differently. */
    public List<String> notes() {
        return notes;
    }
}

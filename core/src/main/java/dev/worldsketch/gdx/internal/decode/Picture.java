package dev.worldsketch.gdx.internal.decode;

import dev.worldsketch.text.Message;
import java.util.List;

/** A decoded picture, upright, with row 0 at the top. */
public final class Picture {
    private final int width;
    private final int[] pixels;
    private final List<Message> notes;

    Picture(int width, int[] pixels, List<Message> notes) {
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
    public List<Message> notes() {
        return notes;
    }
}

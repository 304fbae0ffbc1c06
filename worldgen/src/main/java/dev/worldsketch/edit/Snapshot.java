package dev.worldsketch.edit;

import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A board as it once was, weights included. {@link Board#restore} brings it back, whatever was done since. */
public final class Snapshot {
    final Cells owner;
    final int[] marks;
    final Tuning tuning;
    private final int[] tiles;

    Snapshot(Cells cells) {
        owner = cells;
        marks = cells.marks.clone();
        tuning = cells.tuning();
        tiles = IntStream.range(0, marks.length).map(cells.options::decided).toArray();
    }

    /** A cell's tile, or -1 if it was undecided. */
    public int tileAt(int cell) {
        return tiles[cell];
    }

    /** A pixel a cell in its tile's mean colour, as 0xAARRGGBB, and clear where it was undecided. */
    public Bitmap thumbnail() {
        int[] colours = owner.kit.tiles().stream().mapToInt(owner.kit::colour).toArray();
        return Bitmap.of(
                owner.grid.width(),
                owner.grid.height(),
                Arrays.stream(tiles)
                        .map(tile -> tile < 0 ? 0 : 0xFF000000 | colours[tile])
                        .toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Snapshot that
                && owner.equals(that.owner)
                && Arrays.equals(marks, that.marks)
                && Arrays.equals(tiles, that.tiles)
                && tuning.equals(that.tuning);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(marks);
    }
}

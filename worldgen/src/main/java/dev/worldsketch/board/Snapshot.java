package dev.worldsketch.board;

import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A board as it once was, weights included. {@link Board#restore} brings it back, whatever was done since. */
public final class Snapshot {
    final Cells owner;
    final int[] cellStates;
    final Tuning tuning;
    private final int[] tiles;

    Snapshot(Cells cells) {
        owner = cells;
        cellStates = cells.states.clone();
        tuning = cells.tuning();
        tiles = IntStream.range(0, cellStates.length)
                .map(cells.options::decided)
                .toArray();
    }

    /** A cell's tile, or -1 if it was undecided. */
    public int tileAt(int cell) {
        return tiles[cell];
    }

    /** The tiles and rules of its board. */
    public Kit kit() {
        return owner.kit;
    }

    /** The number of cells across. */
    public int width() {
        return owner.grid.width();
    }

    /** The number of cells up. */
    public int height() {
        return owner.grid.height();
    }

    /** The output, if every cell was decided. */
    public Bitmap draw() {
        if (Arrays.stream(tiles).anyMatch(tile -> tile < 0))
            throw new IllegalStateException("the board is not solved yet");
        return owner.kit.model.draw(owner.grid, tiles);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Snapshot that
                && owner.equals(that.owner)
                && Arrays.equals(cellStates, that.cellStates)
                && Arrays.equals(tiles, that.tiles)
                && tuning.equals(that.tuning);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cellStates);
    }
}

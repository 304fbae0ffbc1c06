package dev.worldsketch.internal.passes.landmarks;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.TileRect;

/** Counts the work that one landmark asks for, and stops it before a slip in a pack can stall a game. */
final class WorkLimit {
    static final int MAX_SHAPES = 20_000;
    static final int MAX_POINTS = 200_000;
    static final long MAX_TILES = 60_000_000;

    /** A landmark has asked for too much. The message says of what, to follow the landmark's name. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        final Message reason;

        Exceeded(Message reason) {
            super(reason.toString());
            this.reason = reason;
        }
    }

    private int shapes;
    private int points;
    private long tiles;

    void countCopy() {
        if (++shapes > MAX_SHAPES) throw new Exceeded(message("generator.landmarks.tooManyShapes", MAX_SHAPES));
    }

    void countPoints(int more) {
        points += more;
        if (points > MAX_POINTS) throw new Exceeded(message("generator.landmarks.tooManyPoints", MAX_POINTS));
    }

    /** Counts a visit to every tile of a box, before it is made. */
    TileRect count(TileRect box) {
        if (Math.max(box.width(), box.height()) > Landmark.MAX_SIDE)
            throw new Exceeded(message("generator.landmarks.tooWide", Landmark.MAX_SIDE));
        countTiles(Rects.area(box));
        return box;
    }

    void countTiles(long more) {
        tiles += more;
        if (tiles > MAX_TILES) throw new Exceeded(message("generator.landmarks.tooManyTiles", MAX_TILES));
    }
}

package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Geology.Relief;

/** One layer of a skyline, at a world's scale. The world is cut into spans of uneven width, each with one feature. */
final class Profile {
    /** How far the end of a span may stray, as a share of the width. */
    private static final double JITTER = 0.5;

    /** The lowest feature, as a share of the highest. */
    private static final double MIN_SIZE = 0.55;

    /** The share of a feature's height that lies below the drawn outline, so that on average the outline is kept. */
    private static final double SUNK = 0.35;

    /** Where in its span a dune has its crest, and a cliff its edge. */
    private static final double CREST = 0.74;

    /** A mesa's sides are ledges of this many tiles, which a character can jump. */
    private static final int LEDGE = 3;

    /** An overhang's depth as a share of the cliff's height, and the thickness of its lip in tiles. */
    private static final double OVERHANG = 0.45;

    private static final double LIP = 6;

    /** The narrowest span in tiles, however small the world. */
    private static final double MIN_WIDTH = 8;

    /** A column of the surface while it is shaped. Heights are in tiles. */
    static final class Column {
        double top;

        /** What the top would be without the small bumps of the outline. */
        double level;

        /** The hollow under an overhang: how far below the top it begins, and its height. */
        double lip;

        double undercut;
    }

    private final Relief.Shape shape;
    private final double height;
    private final double width;
    private final long seed;

    Profile(Relief relief, double scale, long seed) {
        shape = relief.shape();
        height = relief.height() * scale;
        width = Math.max(MIN_WIDTH, relief.width() * scale);
        this.seed = seed;
    }

    boolean needsLevel() {
        return shape == Relief.Shape.FLATS || shape == Relief.Shape.TERRACES || shape == Relief.Shape.MESAS;
    }

    void apply(int x, Column column) {
        int span = (int) (x / width);
        if (x < start(span)) span--;
        else if (x >= start(span + 1)) span++;
        double length = start(span + 1) - start(span);
        double along = (x - start(span)) / length;
        // Dunes share one wind. Cliffs share one tilt, or two would close over the gap between them.
        if (Hash.at(seed, shape == Relief.Shape.DUNES || shape == Relief.Shape.CLIFFS ? 0 : span, 1) < 0)
            along = 1 - along;
        double size = height * (MIN_SIZE + (1 - MIN_SIZE) * Hash.unit(seed, span, 2));
        double middle = 1 - Math.abs(2 * along - 1);
        double rise = switch (shape) {
            case HILLS -> size * smooth(middle) - SUNK * height;
            case DUNES -> size * dune(along) - SUNK * height;
            case PEAKS -> size * middle * (0.6 + 0.4 * middle) - SUNK * height;
            case DOMES -> size * dome(middle) - SUNK * height;
            case SPIRES -> size * (square(ramp(middle, 0.4, 1)) - 0.2 * smooth(middle));
            case CRATERS -> size * crater(middle);
            case CLIFFS -> cliff(along, length, size, column) - SUNK * height;
            case MESAS -> mesa(middle, size, column) - column.top;
            case TERRACES -> stairs(column.level + size * (middle - 0.5), height, 0.1) - column.top;
            case FLATS ->
                stairs(column.level, height, 0.3) - Math.min(2, size) * smooth(ramp(middle, 0.4, 0.7)) - column.top;
        };
        column.top += rise;
        column.level = needsLevel() ? column.top : column.level + rise;
    }

    private double start(int span) {
        return width * (span + JITTER * (Hash.unit(seed, span, 0) - 0.5));
    }

    /** A long windward slope, a sharp crest and a short, hollow slip face. */
    private static double dune(double along) {
        if (along >= CREST) return square(1 - ramp(along, CREST, 1));
        double up = along / CREST;
        return (up + smooth(up)) / 2;
    }

    private static double dome(double middle) {
        return 1 - square(1 - smooth(ramp(middle, 0.1, 0.95)));
    }

    /** A raised rim round a sunken bowl. */
    private static double crater(double middle) {
        return 0.8 * smooth(ramp(middle, 0.1, 0.58)) - 1.3 * dome(ramp(middle, 0.56, 1));
    }

    /** A slope up to a sheer drop, which is hollowed out under its lip. */
    private static double cliff(double along, double length, double size, Column column) {
        if (along >= CREST) return 0;
        double rise = size * smooth(ramp(along, 0, 0.75 * CREST));
        double inward = (CREST - along) * length / (OVERHANG * size);
        if (inward < 1 && rise > 2 * LIP) {
            column.undercut = (rise - LIP) * Math.sqrt(1 - inward);
            column.lip = LIP + 0.7 * (rise - LIP - column.undercut);
        }
        return rise;
    }

    /** A level table on steep, stepped sides, with a skirt of scree. */
    private double mesa(double middle, double size, Column column) {
        double table = stairs(column.level + size - SUNK * height, height / 2, 0.1);
        double foot = column.top - SUNK * height / 2 * smooth(ramp(middle, 0, 0.3));
        double side = 0.2 * ramp(middle, 0.35, 0.52) + 0.8 * ramp(middle, 0.52, 0.66);
        double top = foot + (table - foot) * side;
        return side > 0.2 ? stairs(top, LEDGE, 0.01) : top;
    }

    /** Rounds a height to a step, but for a riser that takes a share of each step. */
    private static double stairs(double height, double step, double riser) {
        double below = Math.floor(height / step);
        return step * (below + ramp(height / step - below, 0.5 - riser / 2, 0.5 + riser / 2));
    }

    private static double ramp(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }

    private static double smooth(double share) {
        return share * share * (3 - 2 * share);
    }

    private static double square(double value) {
        return value * value;
    }
}

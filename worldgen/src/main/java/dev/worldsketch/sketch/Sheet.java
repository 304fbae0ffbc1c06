package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cuts a photographed sheet of paper out of the table that it lies on, and straightens it. */
final class Sheet {
    /** In RGB: how much the table varies with its grain and the light. */
    private static final double TABLE_TOLERANCE = 48;
    /** A brightness, from 0 to 255. */
    private static final int MAX_GREY_TABLE = 140;
    /** The share of the top edge, and of all four edges, that the table must take up. */
    private static final double MIN_TOP_EDGE = 0.8;

    private static final double MIN_EDGES = 0.6;
    /** Shares of the picture: anything smaller is a crumb or a pencil on the table. */
    private static final double MIN_PIECE = 0.02;

    private static final double MIN_SHEET = 0.25;
    /** The share of the sheet that is trimmed from each side, with its shadow and any bend. */
    private static final double TRIM = 0.02;

    private Sheet() {}

    /** What lies inside a frame of one colour, if there is such a frame. The caller checks that it is paper. */
    static Optional<Picture> cutOut(Picture photo, Raster cells) {
        if (!cells.isScene()) return Optional.empty();
        int[] edges = IntStream.range(0, cells.size()).filter(cells::isOnEdge).toArray();
        int table = Channels.quantile(Arrays.stream(edges).map(cells::at).toArray(), 0.5);
        // A pale frame is the margin of the paper itself.
        if (Paper.isPale(table) && Rgb.brightness(table) > MAX_GREY_TABLE) return Optional.empty();
        boolean[] onTable = new boolean[cells.size()];
        for (Area area : Area.all(cells, cell -> Rgb.distance(cells.at(cell), table) <= TABLE_TOLERANCE)) {
            if (area.share(cells::isOnEdge) > 0) Arrays.stream(area.cells).forEach(cell -> onTable[cell] = true);
        }
        if (Area.shareOf(cells.row(0), cell -> onTable[cell]) < MIN_TOP_EDGE
                || Area.shareOf(edges, cell -> onTable[cell]) < MIN_EDGES) return Optional.empty();
        int[] sheet = Area.all(cells, cell -> !onTable[cell]).stream()
                .filter(area -> area.shareOfPicture() >= MIN_PIECE)
                .flatMapToInt(area -> Arrays.stream(area.cells))
                .toArray();
        if (sheet.length < MIN_SHEET * cells.size()) return Optional.empty();
        double scale = (double) photo.width() / cells.width();
        Corner topLeft = corner(cells, sheet, -1, -1, scale);
        Corner topRight = corner(cells, sheet, 1, -1, scale);
        Corner bottomLeft = corner(cells, sheet, -1, 1, scale);
        Corner bottomRight = corner(cells, sheet, 1, 1, scale);
        int width = (int) Math.max(1, topLeft.distance(topRight));
        int height = (int) Math.max(1, topLeft.distance(bottomLeft));
        return Optional.of(new Picture(width, height, (x, y) -> {
            double across = TRIM + (1 - 2 * TRIM) * x / width;
            double down = TRIM + (1 - 2 * TRIM) * y / height;
            Corner at = topLeft.towards(topRight, across).towards(bottomLeft.towards(bottomRight, across), down);
            return photo.at(Math.min(photo.width() - 1, (int) at.x), Math.min(photo.height() - 1, (int) at.y));
        }));
    }

    /** The cell that lies furthest in a diagonal direction, in the photo's pixels. */
    private static Corner corner(Raster cells, int[] sheet, int dx, int dy, double scale) {
        int best = sheet[0];
        for (int cell : sheet) {
            if (dx * (cells.x(cell) - cells.x(best)) + dy * (cells.y(cell) - cells.y(best)) > 0) best = cell;
        }
        return new Corner((cells.x(best) + 0.5) * scale, (cells.y(best) + 0.5) * scale);
    }

    private record Corner(double x, double y) {
        Corner towards(Corner other, double share) {
            return new Corner(x + (other.x - x) * share, y + (other.y - y) * share);
        }

        double distance(Corner other) {
            return StrictMath.hypot(x - other.x, y - other.y);
        }
    }
}

package dev.worldsketch.policy;

import dev.worldsketch.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A part of the canvas that is always one biome, as shares of the width and height from the bottom left. It holds the
 * cells that lie wholly in it, and at least one row and column.
 */
public record FixedArea(String biome, double left, double bottom, double right, double top) {
    public FixedArea {
        if (!(0 <= left && left < right && right <= 1 && 0 <= bottom && bottom < top && top <= 1))
            throw new BadInputException("a fixed area must go from a lesser share to a greater one, within 0 to 1");
    }

    boolean holds(int x, int y, int width, int height) {
        return spans(bottom, top, y, height) && spans(left, right, x, width);
    }

    private static boolean spans(double from, double to, int cell, int cells) {
        int first = (int) Math.ceil(from * cells - Share.SLACK);
        int end = (int) Math.floor(to * cells + Share.SLACK);
        return first < end ? cell >= first && cell < end : cell == (int) ((from + to) / 2 * cells);
    }

    boolean overlaps(FixedArea other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }

    /** The share of the canvas that some areas cover between them. */
    static double covered(List<FixedArea> areas) {
        double[] xs = areas.stream()
                .flatMapToDouble(area -> DoubleStream.of(area.left, area.right))
                .sorted()
                .toArray();
        double covered = 0;
        for (int i = 1; i < xs.length; i++) {
            double middle = (xs[i - 1] + xs[i]) / 2;
            double reached = 0;
            for (FixedArea area : areas.stream()
                    .sorted(Comparator.comparingDouble(FixedArea::bottom))
                    .toList()) {
                if (area.left > middle || area.right < middle || area.top <= reached) continue;
                covered += (xs[i] - xs[i - 1]) * (area.top - Math.max(reached, area.bottom));
                reached = area.top;
            }
        }
        return covered;
    }
}

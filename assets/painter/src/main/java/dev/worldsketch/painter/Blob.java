package dev.worldsketch.painter;

import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which of its eight neighbours a tile joins. The bits run clockwise from the top, as in a Wang id of Tiled. */
record Blob(int mask) {
    static final int TOP = 1;
    static final int RIGHT = 4;
    static final int BOTTOM = 16;
    static final int LEFT = 64;
    static final Blob ENCLOSED = new Blob(255);
    /** Level ground: open above, and joined everywhere else. */
    static final Blob LEVEL = new Blob(0b0111_1100);

    private static final int CORNERS = 0b1010_1010;

    /** The 47 cases in which a corner joins only if both edges beside it do. */
    static List<Blob> all() {
        return IntStream.range(0, 256)
                .filter(mask -> (mask & CORNERS & ~(mask << 1 & (mask >> 1 | mask << 7))) == 0)
                .mapToObj(Blob::new)
                .toList();
    }

    /** The 16 cases of an edge terrain. */
    static List<Blob> edges() {
        return all().stream().filter(blob -> (blob.mask & CORNERS) == 0).toList();
    }

    boolean joins(int side) {
        return (mask & side) != 0;
    }

    /** Colour 1 where it joins, and no colour elsewhere. */
    String wangId() {
        return IntStream.range(0, 8)
                .mapToObj(bit -> joins(1 << bit) ? "1" : "0")
                .collect(Collectors.joining(","));
    }

    /** The ground that the tile covers, with its open corners rounded. */
    Figure figure(double rounding) {
        return (x, y) -> {
            boolean left = x < Inking.SIZE / 2.0;
            boolean top = y < Inking.SIZE / 2.0;
            double across = left ? x : Inking.SIZE - x;
            double down = top ? y : Inking.SIZE - y;
            boolean beside = joins(left ? LEFT : RIGHT);
            boolean over = joins(top ? TOP : BOTTOM);
            if (beside && over) {
                int corner = top ? (left ? LEFT : TOP) << 1 : (left ? BOTTOM : RIGHT) << 1;
                return joins(corner) ? -Inking.SIZE : -hypot(across, down);
            }
            if (beside || over) {
                return beside ? -down : -across;
            }
            return max(across, down) < rounding
                    ? hypot(rounding - across, rounding - down) - rounding
                    : -min(across, down);
        };
    }
}

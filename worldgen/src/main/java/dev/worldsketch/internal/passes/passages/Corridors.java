package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Digs winding corridors that a body fits through, round whatever must be kept. */
final class Corridors {
    /** How far each try bows to the side, as a share of the distance. */
    private static final double[] BOWS = {0.14, -0.14, 0.4, -0.4, 0};

    /** Each corridor scales the bows by a random factor in this range. */
    private static final double LEAST_BOW_FACTOR = 0.6;

    private static final double MOST_BOW_FACTOR = 1.4;

    /** How far a curve may bend into an S. */
    private static final double MAX_TWIST = 0.9;

    /** The radius beyond what the body needs is a random walk with this limit and step, in tiles. */
    private static final double MAX_WIDENING = 1.6;

    private static final double WIDENING_STEP = 0.45;

    private static final int PROBE_SPACING = 6;
    private static final int ROUNDING_OFFSET = 1 << 16;

    private final Body body;
    private final Mask kept;
    private final Mask passable;
    private final Mask dug;
    private final List<TileRect> bounds = new ArrayList<>();
    private final long seed;
    private int[] path = new int[256];
    private int length;

    Corridors(Body body, Mask kept, long seed) {
        this.body = body;
        this.kept = kept;
        this.seed = seed;
        passable = body.positionsClearOf(kept);
        dug = new Mask(kept.width(), kept.height());
    }

    boolean mayPass(int x, int y) {
        return passable.get(x, y);
    }

    Mask dug() {
        return dug.andNot(kept);
    }

    /** A box round each corridor that has been dug. */
    List<TileRect> bounds() {
        return bounds;
    }

    /** Joins two positions, unless every curve that it tries meets something that must be kept. */
    boolean dig(int fromX, int fromY, int toX, int toY) {
        Rng rng = new Rng(Hash.at(Hash.at(seed, fromX, fromY), toX, toY));
        double side = rng.sign() * rng.within(LEAST_BOW_FACTOR, MOST_BOW_FACTOR);
        double twist = rng.within(-MAX_TWIST, MAX_TWIST);
        for (double bow : BOWS) {
            if (trace(new Curve(fromX, fromY, toX - fromX, toY - fromY, bow * side, bow == 0 ? 0 : twist))) {
                carve(rng);
                return true;
            }
        }
        return false;
    }

    /** Digs along positions, given as {@code y << 16 | x}, each beside the last. */
    void follow(int[] way) {
        if (way.length == 0) return;
        path = Arrays.copyOf(way, Math.max(way.length, path.length));
        length = way.length;
        carve(new Rng(Hash.derive(seed, way[0])));
    }

    /** A cubic curve. Its samples, from 0 at the start, lie about a tile apart. */
    private record Curve(int fromX, int fromY, int dx, int dy, double bow, double twist) {
        int samples() {
            return Math.abs(dx) + Math.abs(dy) + 1;
        }

        /** Quicker than {@link Math#round} until the optimising compiler has run. The offset keeps the sum positive. */
        private static int rounded(double value) {
            return (int) (value + (ROUNDING_OFFSET + 0.5)) - ROUNDING_OFFSET;
        }

        private double aside(double t) {
            return t * (1 - t) * (4 * bow + twist * (1 - 2 * t));
        }

        int x(double t) {
            return fromX + rounded(dx * t - dy * aside(t));
        }

        int y(double t) {
            return fromY + rounded(dy * t + dx * aside(t));
        }
    }

    /** Walks a curve in steps of one tile, across or up but never both, as a body must move. */
    private boolean trace(Curve curve) {
        int samples = curve.samples();
        double step = 1.0 / samples;
        // Most curves that fail meet something thick, and a few probes find that sooner than the walk would.
        for (int sample = PROBE_SPACING; sample < samples; sample += PROBE_SPACING) {
            if (!passable.get(curve.x(sample * step), curve.y(sample * step))) return false;
        }
        int x = curve.fromX;
        int y = curve.fromY;
        length = 0;
        for (int sample = 1; sample <= samples; sample++) {
            int nextX = curve.x(sample * step);
            int nextY = curve.y(sample * step);
            while (x != nextX || y != nextY) {
                if (Math.abs(nextX - x) >= Math.abs(nextY - y)) x += Integer.signum(nextX - x);
                else y += Integer.signum(nextY - y);
                if (!passable.get(x, y)) return false;
                if (length == path.length) path = Arrays.copyOf(path, 2 * length);
                path[length++] = y << 16 | x;
            }
        }
        return true;
    }

    private void addBounds(int margin) {
        int left = Integer.MAX_VALUE;
        int right = 0;
        int bottom = Integer.MAX_VALUE;
        int top = 0;
        for (int step = 0; step < length; step++) {
            left = Math.min(left, path[step] & 0xFFFF);
            right = Math.max(right, path[step] & 0xFFFF);
            bottom = Math.min(bottom, path[step] >> 16);
            top = Math.max(top, path[step] >> 16);
        }
        if (length > 0)
            bounds.add(new TileRect(left - margin, bottom, right - left + 2 * margin, top - bottom + margin));
    }

    private void carve(Rng rng) {
        double leastRadius = Math.max(body.width(), body.height()) / 2.0 + 0.5;
        double widening = rng.unit();
        addBounds((int) (2 * (leastRadius + MAX_WIDENING)) + 1);
        for (int step = 0; step < length; step++) {
            int x = path[step] & 0xFFFF;
            int y = path[step] >> 16;
            Masks.box(dug, x, y, body.width(), body.height(), true);
            if (step % 2 == 1) continue;
            widening = Math.max(0, Math.min(MAX_WIDENING, widening + rng.within(-WIDENING_STEP, WIDENING_STEP)));
            Masks.disc(dug, x + body.width() / 2.0, y + leastRadius + widening, leastRadius + widening, true);
        }
    }
}

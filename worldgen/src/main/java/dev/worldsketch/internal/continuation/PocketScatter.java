package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.pack.Biome;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Scatters reshaped pockets over new land by rejection sampling, about as densely as they were drawn. */
final class PocketScatter {
    private static final int TRIES = 24;

    /** How far a pocket may move up or down, as a share of the drawing's height. */
    private static final double DRIFT = 0.12;

    private static final double MOST_STRETCH = 1.4;
    private static final double MOST_LEAN = 0.35;

    /** How far its outline waves, as a share of its height. */
    private static final double WAVINESS = 0.14;

    /** A shape of at most this many cells, with its empty frame, is a dot, and too small to reshape. */
    private static final int DOT_AREA = 16;

    /** New sky or depth gets more pockets for its area than the drawing has, since only part of that could hold them. */
    private static final double CAP_DENSITY = 1.5;

    private final DrawingRules rules;
    private final List<Pockets.Pocket> pockets;
    private final InkGrid land;
    private final Rng rng;
    private final BitSet taken = new BitSet();

    /** @param land a strip, which is changed in place */
    PocketScatter(DrawingRules rules, Pockets pockets, InkGrid land, long seed) {
        this.rules = rules;
        this.pockets = pockets.all;
        this.land = land;
        rng = new Rng(seed);
    }

    /** Scatters over a strip beside the drawing. Column 0 is the edge that it grew from, and is left alone. */
    void beside() {
        for (int y = 0; y < land.height(); y++) taken.set(y * land.width());
        double drift = DRIFT * land.height();
        for (Pockets.Pocket pocket : deal(pockets, (land.width() - 1.0) / rules.drawing.width())) {
            place(recoloured(pocket), pocket.row() - drift, pocket.row() + drift);
        }
    }

    /** Scatters over a strip above or below the drawing. Row 0 is the edge that it grew from, and is left alone. */
    void beyond(boolean up) {
        taken.set(0, land.width());
        int outer = land.at(land.width() / 2, land.height() - 1);
        List<Pockets.Pocket> fitting =
                pockets.stream().filter(pocket -> pocket.hosts().get(outer)).toList();
        if (fitting.isEmpty() && !up) fitting = lensesIn(outer);
        // The strip's rows run away from the drawing, so below it shapes must be stored upside down.
        double drawings = (double) land.width() * (land.height() - 1) / rules.drawing.cells().length;
        for (Pockets.Pocket pocket : deal(fitting, CAP_DENSITY * drawings)) {
            double half = pocket.shape().height() / 2.0;
            place(recoloured(up ? pocket : upsideDown(pocket)), half, land.height() - half);
        }
    }

    /** A floor with no pockets of its own gets the shapes of the buried ones, in the land that it was drawn against. */
    private List<Pockets.Pocket> lensesIn(int floor) {
        int[] inks = IntStream.range(1, rules.inks())
                .filter(ink -> ink != floor
                        && rules.kind(ink) == Biome.Kind.LAND
                        && rules.isLayer(ink)
                        && rules.mayTouch(ink, floor))
                .toArray();
        if (inks.length == 0 || rules.kind(floor) != Biome.Kind.LAND) return List.of();
        BitSet hosts = new BitSet();
        hosts.set(floor);
        return pockets.stream()
                .filter(pocket -> rules.kind(pocket.hosts().nextSetBit(0)) == Biome.Kind.LAND)
                .map(pocket -> filled(pocket, hosts, inks[rng.below(inks.length)]))
                .toList();
    }

    /** Takes the pockets in turn from a random one on, so that each is used about equally often. */
    private List<Pockets.Pocket> deal(List<Pockets.Pocket> from, double times) {
        int count = (int) (from.size() * times + rng.unit());
        int first = rng.below(from.size());
        return IntStream.range(0, count)
                .mapToObj(i -> from.get((first + i) % from.size()))
                .toList();
    }

    /** Gives a pocket the outline of another that lay in the same inks. */
    private Pockets.Pocket recoloured(Pockets.Pocket pocket) {
        Pockets.Pocket other = pockets.get(rng.below(pockets.size()));
        boolean alike = pocket.ink() >= 0
                && other.ink() >= 0
                && other.hosts().equals(pocket.hosts())
                && rules.kind(other.ink()) == rules.kind(pocket.ink());
        return alike ? filled(pocket, pocket.hosts(), other.ink()) : pocket;
    }

    private static Pockets.Pocket filled(Pockets.Pocket pocket, BitSet hosts, int ink) {
        InkGrid shape = pocket.shape().copy();
        for (int cell = 0; cell < shape.cells().length; cell++) {
            if (shape.cells()[cell] != 0) shape.cells()[cell] = (byte) (ink + 1);
        }
        return new Pockets.Pocket(shape, pocket.row(), hosts, ink);
    }

    private static Pockets.Pocket upsideDown(Pockets.Pocket pocket) {
        InkGrid from = pocket.shape();
        InkGrid shape = from.copy();
        for (int y = 0; y < from.height(); y++) {
            System.arraycopy(
                    from.cells(),
                    y * from.width(),
                    shape.cells(),
                    (from.height() - 1 - y) * from.width(),
                    from.width());
        }
        return new Pockets.Pocket(shape, pocket.row(), pocket.hosts(), pocket.ink());
    }

    private void place(Pockets.Pocket pocket, double lowest, double highest) {
        InkGrid shape = pocket.shape();
        for (int tries = 0; tries < TRIES; tries++) {
            // A shape that has failed several times may be too large for the room that there is.
            if (tries % (TRIES / 3) == 0) shape = reshaped(pocket);
            int left = rng.below(land.width()) - shape.width() / 2;
            int bottom = (int) Math.round(rng.within(lowest, highest) - (shape.height() - 1) / 2.0);
            if (!fits(shape, pocket.hosts(), left, bottom)) continue;
            for (int cell = 0; cell < shape.cells().length; cell++) {
                int x = left + cell % shape.width();
                int y = bottom + cell / shape.width();
                if (shape.cells()[cell] == 0 || !land.contains(x, y)) continue;
                land.set(x, y, shape.cells()[cell] - 1);
                taken.set(y * land.width() + x);
                for (int other : land.neighbours(y * land.width() + x)) taken.set(other);
            }
            return;
        }
    }

    /** Only the strip's far end may cut a pocket, and a cell of its hosts must be left all round it. */
    private boolean fits(InkGrid shape, BitSet hosts, int left, int bottom) {
        for (int cell = 0; cell < shape.cells().length; cell++) {
            if (shape.cells()[cell] == 0) continue;
            int x = left + cell % shape.width();
            int y = bottom + cell / shape.width();
            if (x < 1 || y < 1 || y >= land.height() - 1) return false;
            if (x >= land.width()) continue;
            for (int other : land.neighbours(y * land.width() + x)) {
                if (taken.get(other) || !hosts.get(land.cells()[other])) return false;
            }
        }
        return true;
    }

    /** Stretches, leans and waves a shape. A level top stays level: that of a floating island, or of a lake. */
    private InkGrid reshaped(Pockets.Pocket pocket) {
        InkGrid from = pocket.shape();
        if (from.cells().length <= DOT_AREA) return from;
        double across = rng.sign() * StrictMath.pow(MOST_STRETCH, rng.within(-1, 1));
        double up = StrictMath.pow(MOST_STRETCH, rng.within(-0.6, 0.8));
        double lean = rng.within(-MOST_LEAN, MOST_LEAN);
        boolean buried = pocket.ink() >= 0
                && rules.kind(pocket.ink()) != Biome.Kind.SEA
                && rules.kind(pocket.hosts().nextSetBit(0)) == Biome.Kind.LAND;
        double wave = buried ? WAVINESS * (from.height() - 2) : 0;
        double phase = rng.within(0, 2 * Math.PI);
        InkGrid shape = new InkGrid(
                (int) (from.width() * Math.abs(across) + from.height()), (int) (from.height() * up + 2 * wave + 1));
        double[] votes = new double[rules.inks() + 1];
        for (int x = 0; x < shape.width(); x++) {
            double dx = (x - (shape.width() - 1) / 2.0) / across;
            double lift = wave * StrictMath.sin(phase + 2 * Math.PI * dx / from.width());
            for (int y = 0; y < shape.height(); y++) {
                double dy = (y - (shape.height() - 1) / 2.0 + lift) / up;
                from.vote(dx + lean * dy + (from.width() - 1) / 2.0, dy + (from.height() - 1) / 2.0, 1, votes);
                shape.set(x, y, InkGrid.winner(votes));
            }
        }
        return shape;
    }
}

package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Geology.Stage;
import dev.worldsketch.pass.Mask;
import java.util.List;

/**
 * Digs biomes' ways down, each stage starting where the last ended. No floor is steeper than one in one, and no ledge is
 * higher than a jump, so that a character can come back up without a rope.
 */
final class Entrance {
    /**
     * How the settings change what the pack asks for.
     *
     * @param depth the factor on depths
     * @param width the factor on the widths of slopes and zigzags
     * @param headroom the height of a passage in tiles
     */
    record Scale(double depth, double width, int headroom) {}

    private static final int LEDGE_RISE = 3;

    /** Ledges that overlap need a body's height and their own thickness between them. */
    private static final int SHAFT_RISE = 4;

    /** At a hairpin: the level floor before the gap, the gap, which a character can leap, and the floor beyond it. */
    private static final int RUN_UP = 3;

    private static final int GAP = 4;
    private static final int LANDING = 3;

    private static final int FLOOR_THICKNESS = 3;
    private static final int EDGE_MARGIN = 14;

    /** Each length is this share longer or shorter, by chance. */
    private static final double VARIETY = 0.2;

    /** How far to each side of a mouth the ground is compared, to lead into the hill. */
    private static final int LOOKOUT = 48;

    private static final int ROOTS = 5;

    private final Mask ground;
    private final Scale scale;

    /** In rising order of precedence: open space, the floors that bridge it, the way itself, and ledges in the way. */
    private final Mask space;

    private final Mask floors;
    private final Mask way;
    private final Mask ledges;

    private Rng rng = new Rng(0);

    /** The open tile at the feet of a character who has come this far, and the way that it faces. */
    private int x;

    private int y;
    private int heading;

    /** The way stays below this row, which is the floor of the last hairpin. */
    private int ceiling;

    Entrance(Mask ground, Scale scale) {
        this.ground = ground;
        this.scale = scale;
        space = new Mask(ground.width(), ground.height());
        floors = space.copy();
        way = space.copy();
        ledges = space.copy();
    }

    void dig(List<Stage> stages, int mouthX, int mouthY, Rng random) {
        rng = random;
        x = mouthX;
        y = mouthY;
        ceiling = Integer.MAX_VALUE;
        int uphill = Masks.count(ground, x, y - LOOKOUT, LOOKOUT, 2 * LOOKOUT)
                - Masks.count(ground, x - LOOKOUT, y - LOOKOUT, LOOKOUT, 2 * LOOKOUT);
        heading = uphill == 0 ? rng.sign() : Integer.signum(uphill);
        for (Stage stage : stages) {
            int depth = Math.min(y - EDGE_MARGIN, varied(stage.depth() * scale.depth));
            if (depth <= 0) return;
            int width = varied(stage.width() * Math.min(1, scale.depth));
            switch (stage.shape()) {
                case SLOPE ->
                    descend(depth, varied(stage.width() * scale.depth * scale.width), Integer.MAX_VALUE, true);
                case ZIGZAG -> zigzag(depth, varied(stage.width() * scale.width));
                case SINKHOLE -> sinkhole(depth, width);
                case SHAFT -> shaft(depth, Math.max(stage.width(), width));
                case CHAMBER -> chamber(depth, width);
                case ROOTS -> roots(depth, width);
            }
        }
    }

    /** Opens all that was dug, and gives it a floor where it crosses a cave. */
    void carve(Mask caves) {
        caves.or(space.and(ground)).andNot(floors).or(way.and(ground)).andNot(ledges);
    }

    private int varied(double length) {
        return (int) Math.ceil(length * rng.within(1 - VARIETY, 1 + VARIETY));
    }

    private void zigzag(int depth, int width) {
        // Shorter legs would cut away the floor of the one above.
        int leg = Math.max(width, 3 * scale.headroom);
        descend(depth, 2 * depth, leg, false);
    }

    /** Goes down by a depth over about a length, turning back after each leg and at the world's edge. */
    private void descend(int depth, int length, int leg, boolean natural) {
        int bottom = y - depth;
        double grade = Math.min(1, (double) depth / length);
        double wave = rng.within(0, 2 * Math.PI);
        double owed = 0;
        for (int step = 0, along = 0; y > bottom; step++, along++) {
            boolean atEdge = heading > 0 ? x >= ground.width() - EDGE_MARGIN : x <= EDGE_MARGIN;
            if (along >= leg || (atEdge && along >= scale.headroom)) {
                turn();
                along = 0;
            }
            // A natural slope has level and steep stretches, and a roof that rises into pockets.
            owed += natural ? grade * (1 + 0.9 * StrictMath.sin(wave + step * 0.13)) : grade;
            // Under a thin roof it dives, or it would be a trench along the surface.
            if (owed >= 1 || !ground.get(x, y + 2 * scale.headroom)) {
                owed = Math.max(0, owed - 1);
                y--;
            }
            advance();
            if (natural && step % 5 == 0) {
                double radius = scale.headroom * rng.within(0.5, step < 4 * scale.headroom ? 1.3 : 1);
                Masks.disc(space, x, y + radius + 1, radius, true);
            }
        }
    }

    /** A hairpin: a level landing with a gap in it, through which two steps lead down to the next leg. */
    private void turn() {
        for (int step = 0; step < RUN_UP + GAP + LANDING; step++) {
            advance();
            Masks.box(way, x, y, 1, scale.headroom + 1, true);
        }
        heading = -heading;
        x += heading * (LANDING - 1);
        ceiling = y - 1;
        for (int step = 0; step < GAP; step++) {
            if (step % 2 == 0) y -= LEDGE_RISE;
            advance();
            Masks.box(way, x, y, 1, ceiling + 1 - y, true);
        }
    }

    private void advance() {
        x = Math.max(0, Math.min(ground.width() - 1, x + heading));
        Masks.box(way, x, y, 1, Math.min(scale.headroom, ceiling - y), true);
        Masks.box(floors, x, y - FLOOR_THICKNESS, 1, FLOOR_THICKNESS, true);
    }

    /** A stepped funnel. Its sides go on up, so that on a hillside it is open to the sky. */
    private void sinkhole(int depth, int width) {
        int steps = Math.max(1, depth / LEDGE_RISE);
        double tread = Math.max(2, (width / 2.0 - scale.headroom) / steps);
        y -= steps * LEDGE_RISE;
        for (int side = -1; side <= 1; side += 2) {
            int from = 0;
            for (int step = 0; step <= 2 * steps; step++) {
                int to = step == 0 ? scale.headroom : from + Math.max(2, (int) (tread * rng.within(0.6, 1.8)));
                int left = side > 0 ? x + from : x - to;
                int floor = y + step * LEDGE_RISE;
                Masks.box(way, left, floor, to - from, (2 * steps - step) * LEDGE_RISE + scale.headroom, true);
                Masks.box(floors, left, floor - 2 * LEDGE_RISE, to - from, 2 * LEDGE_RISE, true);
                from = to;
            }
        }
    }

    /** A wandering cleft with ledges on alternate sides, the first on the side that the character comes from. */
    private void shaft(int depth, int width) {
        int half = width / 2 + 1;
        for (int step = 0; step < half; step++) advance();
        Masks.box(way, x - half, y, 2 * half, scale.headroom, true);
        int lean = rng.sign();
        // The first ledge is half a step down, as the ground beside a mouth may be higher than the mouth.
        y += SHAFT_RISE / 2;
        for (int left = Math.max(1, depth / SHAFT_RISE); left > 0; left--) {
            heading = -heading;
            y -= SHAFT_RISE;
            Masks.box(way, x - half, y, 2 * half, SHAFT_RISE + 1, true);
            Masks.disc(space, x + heading * (half - 1), y + LEDGE_RISE, rng.within(2, 4), true);
            if (left == 1) break;
            int length = half + 2;
            int inner = heading > 0 ? x : x - length;
            Masks.box(ledges, inner, y - 1, length, 1, true);
            // Joins the ledge to the wall, and makes it too large to be swept away as a speck.
            Masks.box(floors, heading > 0 ? x + half : x - half - 4, y - FLOOR_THICKNESS, 4, FLOOR_THICKNESS, true);
            if (rng.chance(0.15)) lean = -lean;
            if (x + lean > EDGE_MARGIN && x + lean < ground.width() - EDGE_MARGIN && rng.chance(0.6)) x += lean;
        }
        Masks.box(floors, x - half, y - FLOOR_THICKNESS, 2 * half, FLOOR_THICKNESS, true);
        for (int step = 0; step < half + 2; step++) advance();
    }

    /** A dome over a level floor. */
    private void chamber(int height, int width) {
        for (int step = 0; step < width && x > EDGE_MARGIN && x < ground.width() - EDGE_MARGIN; step++) {
            advance();
            double across = 2 * (step + 0.5) / width - 1;
            Masks.box(space, x, y, 1, (int) (height * Math.sqrt(1 - across * across) + rng.within(0, 1.5)), true);
        }
    }

    /** Tapering side passages that fan out downward. The way goes on from where they start. */
    private void roots(int depth, int width) {
        for (int root = 0; root < ROOTS; root++) {
            double spread = width * ((root + rng.unit()) / ROOTS - 0.5);
            double wave = rng.within(0, 2 * Math.PI);
            double reach = depth * rng.within(0.6, 1);
            int steps = depth + width;
            for (int step = 0; step < steps; step++) {
                double along = (double) step / steps;
                Masks.disc(
                        space,
                        x + spread * along * (2 - along) + 3 * along * StrictMath.sin(wave + 9 * along),
                        y + 2 - reach * along * (0.3 + 0.7 * along),
                        1 + scale.headroom * 0.4 * (1 - along),
                        true);
            }
        }
    }
}

package dev.worldsketch.internal.pack;

import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.text.Message;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A structure's model with some modules fixed in their places, left out, or likelier in some parts than in others. */
public final class SteeredModel extends Model {
    /**
     * Some states, and a picture that says where.
     *
     * @param picture for what is fixed, a pixel a module from the bottom left, and 0 where it does not hold; for a weight,
     *     stretched over the structure, with levels from 0 to 15
     */
    public record Stroke(BitSet states, Bitmap picture) {}

    /** The cells of a solver's grid that lie round the structure: at the sides and the top, and at the bottom. */
    public record Ring(int round, int below) {
        /** With no border there is none. At the bottom, a base or the ground takes its place. */
        public static Ring of(BitSet border, BitSet base, boolean buried) {
            int round = border.isEmpty() ? 0 : 1;
            return new Ring(round, base.isEmpty() && buried ? round : 0);
        }
    }

    /** The level of weight that changes nothing. */
    public static final int EVEN = 8;

    /** Three levels make a state sixteen times as likely, as on a board. */
    private static final double[] FACTORS = IntStream.range(0, 16)
            .mapToDouble(level -> StrictMath.pow(16, (level - EVEN) / 3.0))
            .toArray();

    private final Model plain;
    private final Ring ring;
    private final BitSet allowed;
    private final List<Stroke> fixed;
    private final List<Stroke> weighted;

    public SteeredModel(Model plain, Ring ring, BitSet allowed, List<Stroke> fixed, List<Stroke> weighted) {
        super(IntStream.range(0, plain.states()).mapToObj(plain::picture).toList(), plain.rules(), plain.weights());
        this.plain = plain;
        this.ring = ring;
        this.allowed = allowed;
        this.fixed = fixed;
        this.weighted = weighted;
    }

    @Override
    public Solver solver(Grid grid, Weights weights, long seed) {
        Solver solver = plain.solver(grid, weighted.isEmpty() ? weights : painted(grid, weights), seed);
        solver.limit(cell -> isInside(grid, cell) ? allowed : null);
        for (Stroke stroke : fixed) {
            Bitmap where = stroke.picture;
            solver.limit(cell -> isInside(grid, cell)
                            && column(grid, cell) < where.width()
                            && row(grid, cell) < where.height()
                            && where.at(column(grid, cell), row(grid, cell)) != 0
                    ? stroke.states
                    : null);
        }
        return solver;
    }

    /** Why no structure of so many modules can be made, as the end of a sentence about it. */
    public Optional<String> flaw(int across, int up) {
        if (fixed.stream().anyMatch(stroke -> stroke.picture.width() > across || stroke.picture.height() > up))
            return Optional.of(
                    "may be as small as " + across + "x" + up + " modules, and a picture under 'fixed' is larger");
        Grid grid = new Grid(across + 2 * ring.round, up + ring.round + ring.below, false);
        return solver(grid, weights(), 0).status() == Solver.Status.IMPOSSIBLE
                ? Optional.of("has rules that forbid what its 'fixed' and 'weights' ask for")
                : Optional.empty();
    }

    private int column(Grid grid, int cell) {
        return cell % grid.width() - ring.round;
    }

    private int row(Grid grid, int cell) {
        return cell / grid.width() - ring.below;
    }

    private int across(Grid grid) {
        return grid.width() - 2 * ring.round;
    }

    private int up(Grid grid) {
        return grid.height() - ring.round - ring.below;
    }

    private boolean isInside(Grid grid, int cell) {
        return column(grid, cell) >= 0
                && column(grid, cell) < across(grid)
                && row(grid, cell) >= 0
                && row(grid, cell) < up(grid);
    }

    private Weights painted(Grid grid, Weights base) {
        float[] table = new float[grid.cells() * states()];
        for (int cell = 0; cell < grid.cells(); cell++) {
            for (int state = 0; state < states(); state++)
                table[cell * states() + state] =
                        (float) Math.max(1e-15, Math.min(1e15, base.of(cell, state) * factor(grid, cell, state)));
        }
        return new Weights() {
            @Override
            public float of(int cell, int state) {
                return table[cell * states() + state];
            }

            @Override
            public float beside(int state, int direction, int neighbour) {
                return base.beside(state, direction, neighbour);
            }
        };
    }

    private double factor(Grid grid, int cell, int state) {
        double factor = 1;
        for (Stroke stroke : weighted) {
            Bitmap levels = stroke.picture;
            if (stroke.states.get(state) && isInside(grid, cell))
                factor *= FACTORS[
                        levels.at(
                                column(grid, cell) * levels.width() / across(grid),
                                row(grid, cell) * levels.height() / up(grid))];
        }
        return factor;
    }

    @Override
    public Bitmap face(int state) {
        return plain.face(state);
    }

    @Override
    public CharSequence name(int state) {
        return plain.name(state);
    }

    @Override
    public Message remedy() {
        return plain.remedy();
    }
}

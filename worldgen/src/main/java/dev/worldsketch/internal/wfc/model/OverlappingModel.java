package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.StateWeights;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gumin's overlapping model: a state is a square seen in a sample, and neighbours agree where they overlap. */
public final class OverlappingModel extends Model {
    private final Samples samples;
    private final int size;

    /** Patterns seen upright on a sample's bottom row. */
    private final BitSet lowest = new BitSet();
    /** Likewise on its top row. */
    private final BitSet highest = new BitSet();
    /** Patterns seen anywhere but across the seam between a sample's top and its bottom. */
    private final BitSet whole = new BitSet();

    public OverlappingModel(Samples samples) {
        this(samples, message("error.model.simplerSample"));
    }

    /** @param advice what to tell the user if there are too many patterns */
    public OverlappingModel(Samples samples, CharSequence advice) {
        this(samples, Patterns.in(samples, advice));
    }

    private OverlappingModel(Samples samples, List<Patterns.Seen> seen) {
        super(
                seen.stream().map(pattern -> pattern.picture).toList(),
                new AdjacencyRules(seen.size()),
                new StateWeights(
                        seen.stream().mapToDouble(pattern -> pattern.count).toArray()));
        this.samples = samples;
        size = samples.patternSize();
        for (int state = 0; state < seen.size(); state++) {
            lowest.set(state, seen.get(state).lowest);
            highest.set(state, seen.get(state).highest);
            whole.set(state, seen.get(state).whole);
        }
        allowOverlaps(Grid.RIGHT, 1, 0);
        allowOverlaps(Grid.UP, 0, 1);
    }

    private void allowOverlaps(int direction, int dx, int dy) {
        Map<Bitmap, List<Integer>> byStart = new HashMap<>();
        for (int state = 0; state < states(); state++)
            byStart.computeIfAbsent(picture(state).window(0, 0, size - dx, size - dy), key -> new ArrayList<>())
                    .add(state);
        for (int state = 0; state < states(); state++) {
            for (int next : byStart.getOrDefault(picture(state).window(dx, dy, size - dx, size - dy), List.of()))
                rules().allow(state, direction, next);
        }
    }

    @Override
    public Bitmap face(int state) {
        return picture(state).window(0, 0, 1, 1);
    }

    @Override
    public CharSequence name(int state) {
        return "pattern " + (state + 1);
    }

    /** A cell's pattern has its bottom left there, so without wrapping the last rows and columns need no cells. */
    @Override
    public Grid grid(int width, int height, boolean periodic) {
        if (periodic) return new Grid(width, height, true);
        if (width < size || height < size)
            throw new BadInputException(message("error.model.smallOutput", width, height, size, size));
        return new Grid(width - size + 1, height - size + 1, false);
    }

    @Override
    public IntFunction<@Nullable BitSet> start(Grid grid) {
        if (!samples.ground()) return cell -> null;
        int seam = (grid.periodic() ? grid.height() - size + 1 : grid.height()) * grid.width();
        return cell -> cell < grid.width() ? lowest : cell < seam - grid.width() ? whole : cell < seam ? highest : null;
    }

    @Override
    public Bitmap draw(Grid grid, int[] states) {
        int rim = grid.periodic() ? 0 : size - 1;
        return Bitmap.of(grid.width() + rim, grid.height() + rim, (x, y) -> {
            int column = Math.min(x, grid.width() - 1);
            int row = Math.min(y, grid.height() - 1);
            return picture(states[row * grid.width() + column]).at(x - column, y - row);
        });
    }

    @Override
    public Message remedy() {
        return message("error.model.otherPatterns");
    }

    /** A pattern's number would tell a user nothing. */
    @Override
    public List<Message> deadEnds() {
        return List.of();
    }
}

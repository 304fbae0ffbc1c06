package dev.worldsketch.wfc;

import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Which states of a model a path can cross: in at the middle of one side, over open pixels, and out at others. */
final class Crossings {
    /** For each set of sides, a bit a direction, the states that join them. */
    private final BitSet[] joining = new BitSet[1 << Grid.DIRECTIONS];

    Crossings(Model model, IntPredicate open) {
        Arrays.setAll(joining, sides -> new BitSet());
        for (int state = 0; state < model.states(); state++) {
            Bitmap face = model.face(state);
            int width = face.width();
            int[] pixels = face.pixels();
            byte[] opened = new byte[pixels.length];
            for (int at = 0; at < pixels.length; at++) opened[at] = (byte) (open.test(pixels[at]) ? 1 : 0);
            UnionFind spaces = UnionFind.ofEqualCells(width, opened);
            int middle = face.height() / 2 * width;
            int[] gates = {middle + width - 1, pixels.length - width + width / 2, middle, width / 2};
            joining[0].set(state, opened[middle + width / 2] == 1);
            for (int sides = 1; sides < joining.length; sides++) {
                int first = gates[Integer.numberOfTrailingZeros(sides)];
                boolean joined = opened[first] == 1;
                for (int side = 0; side < Grid.DIRECTIONS; side++)
                    joined &= (sides >> side & 1) == 0 || spaces.find(gates[side]) == spaces.find(first);
                joining[sides].set(state, joined);
            }
        }
    }

    /** For {@link Solver#limit}: each cell of the path must be open to its neighbours on the path. */
    IntFunction<@Nullable BitSet> along(Grid grid, boolean[] path) {
        int[] neighbours = grid.neighbours();
        return cell -> {
            if (!path[cell]) return null;
            int sides = 0;
            for (int side = 0; side < Grid.DIRECTIONS; side++) {
                int other = neighbours[cell * Grid.DIRECTIONS + side];
                if (other >= 0 && path[other]) sides |= 1 << side;
            }
            return joining[sides];
        };
    }
}

package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Geology.Stage;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Chooses where ways down begin. A mouth is an open tile on the ground, as {@code y * width + x}. */
final class Mouths {
    /** A mouth keeps so many tiles to the side of a sea, and above it. */
    private static final int SEA_CLEARANCE_X = 24;

    private static final int SEA_CLEARANCE_Y = 12;

    /** A stretch of one biome is sure of a mouth if it is this share of the usual distance between mouths wide. */
    private static final double MIN_STRETCH = 0.25;

    /** Nearer than this many tiles, two ways down would cut into each other's floors. */
    private static final int MIN_SPACING = 40;

    private final PassContext context;
    private final int width;

    /** The lowest dry surface of each column, which is the mainland and not an island over it; 0 for none. */
    private final int[] surface;

    Mouths(PassContext context) {
        this.context = context;
        width = context.width();
        surface = new int[width];
        Mask ground = context.read(Layers.GROUND);
        Mask buried = context.read(Layers.BURIED);
        Mask sea = context.read(Layers.SEA).copy().andNot(buried);
        Mask shore = sea.copy().spread(SEA_CLEARANCE_X, SEA_CLEARANCE_X, 0, SEA_CLEARANCE_Y);
        Masks.restingOn(shore.or(ground).or(buried).invert(), ground).forEach((x, y) -> {
            if (surface[x] == 0) surface[x] = y * width + x;
        });
        Masks.restingOn(sea, ground).forEach((x, y) -> surface[x] = surface[x] / width > y ? 0 : surface[x]);
    }

    /** So many mouths spread over the world, and one more in each broad stretch whose own way down they missed. */
    List<Integer> choose(int count, IntFunction<List<Stage>> stagesAt) {
        List<Integer> mouths = new ArrayList<>();
        for (int each = 0; each < count; each++) {
            Rng rng = new Rng(context.seed(each));
            int column = dryNear((int) (width * (each + rng.within(0.15, 0.85)) / count), width / count / 2);
            if (column < 0) continue;
            int mouth = lowestNear(column, stagesAt);
            double spacing = Math.min(MIN_SPACING, MIN_STRETCH * width / count);
            if (mouths.stream().allMatch(other -> Math.abs(other % width - mouth % width) >= spacing))
                mouths.add(mouth);
        }
        for (int from = 0, to = 1; from < width; from = to++) {
            if (surface[from] == 0) continue;
            List<Stage> stages = stagesAt.apply(surface[from]);
            while (to < width && surface[to] > 0 && stagesAt.apply(surface[to]).equals(stages)) to++;
            boolean broad = to - from >= MIN_SPACING && (double) (to - from) * count >= MIN_STRETCH * width;
            if (broad && !stages.isEmpty() && !anyBetween(mouths, from, to))
                mouths.add(lowestNear((from + to) / 2, stagesAt));
        }
        int anywhere = dryNear(width / 2, width);
        if (count > 0 && mouths.isEmpty() && anywhere >= 0) mouths.add(surface[anywhere]);
        return mouths;
    }

    /** A mouth on a summit would hollow it out, and a slope from there would skim the hillside. */
    private int lowestNear(int column, IntFunction<List<Stage>> stagesAt) {
        List<Stage> stages = stagesAt.apply(surface[column]);
        int lowest = surface[column];
        for (int x = Math.max(0, column - MIN_SPACING / 2); x < Math.min(width, column + MIN_SPACING / 2); x++) {
            if (surface[x] > 0
                    && surface[x] / width < lowest / width
                    && stagesAt.apply(surface[x]).equals(stages)) lowest = surface[x];
        }
        return lowest;
    }

    private boolean anyBetween(List<Integer> mouths, int from, int to) {
        return mouths.stream().anyMatch(mouth -> mouth % width >= from && mouth % width < to);
    }

    /** The nearest column with a dry surface, or -1. It looks only so far, so that an edit moves no distant mouth. */
    private int dryNear(int column, int reach) {
        for (int offset = 0; offset <= reach; offset++) {
            if (column - offset >= 0 && surface[column - offset] > 0) return column - offset;
            if (column + offset < width && surface[column + offset] > 0) return column + offset;
        }
        return -1;
    }
}

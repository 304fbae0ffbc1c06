package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What a drawing says about its inks: which may touch, how high each lies, and how small and wide its regions are. */
final class DrawingRules {
    /** The ink of an unpainted cell. */
    static final int UNPAINTED = 0;

    /** An ink that lies in this share of the columns is a layer of the world, and not a patch in one. */
    private static final double LAYER_SHARE = 0.7;

    final InkGrid drawing;
    final AdjacencyRules adjacency;

    private final List<Biome.Kind> kinds;
    private final double[] meanHeights;
    private final int[] smallestRegions;
    private final boolean[] layers;

    DrawingRules(InkGrid drawing, List<Biome.Kind> kinds) {
        this.drawing = drawing;
        this.kinds = kinds;
        adjacency = new AdjacencyRules(inks());
        meanHeights = new double[inks()];
        smallestRegions = new int[inks()];
        layers = new boolean[inks()];
        int[] areas = new int[inks()];
        BitSet[] columns = new BitSet[inks()];
        Arrays.setAll(columns, ink -> new BitSet());
        for (int y = 0; y < drawing.height(); y++) {
            for (int x = 0; x < drawing.width(); x++) {
                int ink = drawing.at(x, y);
                areas[ink]++;
                meanHeights[ink] += y;
                columns[ink].set(x);
                if (x > 0) learn(drawing.at(x - 1, y), Grid.RIGHT, ink);
                if (y > 0) learn(drawing.at(x, y - 1), Grid.UP, ink);
            }
        }
        for (int ink = 0; ink < inks(); ink++) {
            meanHeights[ink] /= Math.max(1, areas[ink]);
            layers[ink] = columns[ink].cardinality() >= LAYER_SHARE * drawing.width();
            learn(ink, Grid.UP, ink);
            // An undrawn biome comes from a policy's fixed area, so the drawing has no say in its neighbours.
            for (int other = 0; other < inks() && areas[ink] == 0 && ink != UNPAINTED; other++) {
                learn(ink, Grid.RIGHT, other);
            }
        }
        for (int[] region : drawing.regions()) {
            int ink = drawing.cells()[region[0]];
            if (smallestRegions[ink] == 0 || region.length < smallestRegions[ink]) smallestRegions[ink] = region.length;
        }
    }

    /** Contacts ignore direction, except that what was only drawn above a sea stays above it. That levels seas. */
    private void learn(int ink, int direction, int neighbour) {
        adjacency.allow(ink, direction, neighbour);
        if (direction == Grid.UP && ink != neighbour && kind(ink) == Biome.Kind.SEA) return;
        for (int any = 0; any < Grid.DIRECTIONS; any++) adjacency.allow(ink, any, neighbour);
    }

    int inks() {
        return kinds.size();
    }

    Biome.Kind kind(int ink) {
        return kinds.get(ink);
    }

    /** Whether a sea lies under air, or under something that never lies beside it, such as a cavern or an ice sheet. */
    boolean isSeaSurface(int below, int above) {
        return kind(below) == Biome.Kind.SEA && (kind(above) == Biome.Kind.AIR || !mayTouch(below, above));
    }

    /** Whether two inks may touch in every direction. */
    boolean mayTouch(int ink, int other) {
        return adjacency.allows(ink, Grid.RIGHT, other);
    }

    double meanHeight(int ink) {
        return meanHeights[ink];
    }

    /** In cells; 0 if the ink was not drawn. */
    int smallestRegion(int ink) {
        return smallestRegions[ink];
    }

    boolean isLayer(int ink) {
        return layers[ink];
    }

    /** The length in cells that the sizes of new shapes are measured against. A long panorama has no larger hills. */
    double scale() {
        return Math.max(4, Math.min(drawing.width(), 2 * drawing.height()));
    }
}

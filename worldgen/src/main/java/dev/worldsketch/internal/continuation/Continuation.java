package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Margins;
import java.util.Collections;

/**
 * Continues a drawing beyond its edges, in its own style.
 *
 * <p>The drawing is analysed once: into {@link DrawingRules}, {@link Pockets} and the {@link Columns} of the backdrop
 * behind those. Each side then gets a strip. {@link SideStrip} or {@link CapStrip} proposes its backdrop, {@link
 * PocketScatter} adds pockets, and {@link AdjacencySolve} has the solver mend whatever breaks a rule. A solver alone
 * would not do, since rules between neighbouring cells say nothing of the size of a hill.
 *
 * <p>A strip depends only on that analysis, the seed, its position and the edge that it grows from. Today each side has one strip. To continue a world a strip at a time, keep the edge of the last: its
 * outer column of cells, its {@link ColumnWalk} and the heights that the walk last read. The noise is already a function
 * of the distance from the drawing, pockets keep clear of the edge, and the solver takes any cells as fixed.
 */
final class Continuation {
    private final DrawingRules rules;
    private final Pockets pockets;
    private final Columns columns;

    Continuation(DrawingRules rules) {
        this.rules = rules;
        pockets = new Pockets(rules);
        columns = new Columns(rules, pockets.backdrop);
    }

    /** The drawing with new land round it, which may still break an adjacency rule here and there. */
    InkGrid propose(Margins margins, long seed) {
        InkGrid canvas = extruded(margins);
        int right = margins.left() + rules.drawing.width() - 1;
        int top = margins.down() + rules.drawing.height() - 1;
        if (margins.left() > 0)
            addSide(canvas, margins.left(), margins.down(), -1, margins.left(), Hash.derive(seed, Grid.LEFT));
        if (margins.right() > 0)
            addSide(canvas, right, margins.down(), 1, margins.right(), Hash.derive(seed, Grid.RIGHT));
        if (margins.up() > 0) addCap(canvas, top, 1, margins.up(), Hash.derive(seed, Grid.UP));
        if (margins.down() > 0) addCap(canvas, margins.down(), -1, margins.down(), Hash.derive(seed, Grid.DOWN));
        return canvas;
    }

    /** The drawing with its edge cells repeated outwards, which never breaks an adjacency rule. */
    InkGrid extruded(Margins margins) {
        InkGrid drawing = rules.drawing;
        InkGrid canvas = new InkGrid(
                margins.left() + drawing.width() + margins.right(), margins.down() + drawing.height() + margins.up());
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++)
                canvas.set(x, y, drawing.nearest(x - margins.left(), y - margins.down()));
        }
        return canvas;
    }

    private void addSide(InkGrid canvas, int edge, int bottom, int way, int length, long seed) {
        InkGrid strip = new SideStrip(rules, columns, way > 0, length, seed).draw(length);
        Retouching retouching = new Retouching(rules, strip);
        retouching.removeSpecks();
        retouching.swapBiomes(pockets.backdrop, Hash.derive(seed, -1));
        new PocketScatter(rules, pockets, strip, Hash.derive(seed, -2)).beside();
        for (int y = 0; y < strip.height(); y++) {
            for (int x = 1; x <= length; x++) canvas.set(edge + way * x, bottom + y, strip.at(x, y));
        }
    }

    private void addCap(InkGrid canvas, int edge, int way, int length, long seed) {
        int width = canvas.width();
        InkGrid strip = columns.isNoisy()
                ? moreTexture(canvas, edge, way > 0, length, seed)
                : CapStrip.draw(rules, canvas.rows(edge, 1).cells(), way > 0, length, seed);
        new PocketScatter(rules, pockets, strip, Hash.derive(seed, -2)).beyond(way > 0);
        for (int y = 1; y <= length; y++)
            System.arraycopy(strip.cells(), y * width, canvas.cells(), (edge + way * y) * width, width);
    }

    /** A texture has no outermost layer, so it goes on up or down just as it does sideways. */
    private InkGrid moreTexture(InkGrid canvas, int edge, boolean up, int length, long seed) {
        int height = rules.drawing.height();
        InkGrid turned = canvas.rows(up ? edge + 1 - height : edge, height).transposed();
        DrawingRules turnedRules = new DrawingRules(turned, Collections.nCopies(rules.inks(), Biome.Kind.LAND));
        return new SideStrip(turnedRules, new Columns(turnedRules, turned), up, length, seed)
                .draw(length)
                .transposed();
    }
}

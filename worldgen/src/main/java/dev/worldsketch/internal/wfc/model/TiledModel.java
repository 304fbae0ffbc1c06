package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.math.ColourMerge;
import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.StateWeights;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Symmetry;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** Gumin's simple tiled model: a state is a tile in one orientation, and the set says which may be neighbours. */
public final class TiledModel extends VariantModel {
    public TiledModel(TileSet tiles) {
        this(tiles, pixel -> pixel);
    }

    /** @param edgeKind where tiles fit by their edges, pixels count as alike if this gives the same for both */
    public TiledModel(TileSet tiles, IntUnaryOperator edgeKind) {
        this(Variant.allOf(tiles), tiles, model -> Edges.allowEqual(model, edgeKind));
    }

    /** Where tiles fit by their edges, no channel of two touching pixels may differ by more than the tolerance. */
    public TiledModel(TileSet tiles, int tolerance) {
        this(Variant.allOf(tiles), tiles, model -> Edges.allowSimilar(model, ColourMerge.checkTolerance(tolerance)));
    }

    private TiledModel(List<Variant> variants, TileSet tiles, Consumer<Model> matchEdges) {
        super(
                variants,
                new AdjacencyRules(variants.size()),
                new StateWeights(variants.stream()
                        .mapToDouble(variant -> variant.piece().weight())
                        .toArray()));
        if (tiles.neighbours().isEmpty()) matchEdges.accept(this);
        Map<String, int[]> index = Variant.index(variants);
        for (TileSet.Neighbours pair : tiles.neighbours()) {
            int[] lefts = index.get(pair.left());
            int[] rights = index.get(pair.right());
            if (lefts == null || rights == null) continue;
            for (int transform = 0; transform < Bitmap.TRANSFORMS; transform++) {
                int left = state(lefts, pair.leftOrientation(), transform);
                int right = state(rights, pair.rightOrientation(), transform);
                if (left >= 0 && right >= 0) rules().allow(left, Variant.turn(Grid.RIGHT, transform), right);
            }
        }
    }

    private int state(int[] states, int orientation, int transform) {
        Symmetry symmetry = variant(states[0]).piece().symmetry();
        return states[symmetry.apply(symmetry.apply(0, orientation), transform)];
    }

    /** The outermost pixels of a tile on one side, each as its kind. */
    public static Bitmap edge(Bitmap tile, int direction, IntUnaryOperator kind) {
        boolean upright = direction == Grid.RIGHT || direction == Grid.LEFT;
        int left = direction == Grid.RIGHT ? tile.width() - 1 : 0;
        int bottom = direction == Grid.UP ? tile.height() - 1 : 0;
        return Bitmap.of(
                upright ? 1 : tile.width(),
                upright ? tile.height() : 1,
                (x, y) -> kind.applyAsInt(tile.at(left + x, bottom + y)));
    }

    @Override
    public Message remedy() {
        return message("error.model.otherTiles");
    }
}

package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A tile in one orientation: a state of the tiled and the learned model. */
public record Variant(Piece piece, int orientation, Bitmap picture) {
    /** Every orientation that the tiles' weights and switches allow. */
    static List<Variant> allOf(TileSet tiles) {
        List<Variant> variants = new ArrayList<>();
        for (Piece piece : tiles.pieces()) {
            IntStream.range(0, Bitmap.TRANSFORMS)
                    .filter(transform -> piece.weight() > 0 && piece.permits(transform))
                    .map(transform -> piece.symmetry().apply(0, transform))
                    .distinct()
                    .forEach(orientation -> variants.add(new Variant(piece, orientation, piece.picture(orientation))));
        }
        if (variants.isEmpty()) throw new BadInputException(message("error.model.allLeftOut"));
        if (variants.size() > Model.MAX_STATES)
            throw new BadInputException(message("error.model.tooManyVariants", variants.size(), Model.MAX_STATES));
        Variant first = variants.get(0);
        for (Variant variant : variants) {
            if (variant.picture.width() != first.picture.width()
                    || variant.picture.height() != first.picture.height()) {
                throw new BadInputException(message(
                        "error.model.unequalTiles", variant.name(), variant.picture, first.name(), first.picture));
            }
        }
        return variants;
    }

    /** For each tile's name, the place in the list of each of its orientations, or -1. */
    static Map<String, int[]> index(List<Variant> variants) {
        Map<String, int[]> index = new HashMap<>();
        for (int state = 0; state < variants.size(); state++) {
            Variant variant = variants.get(state);
            index.computeIfAbsent(
                            variant.piece.name(),
                            name -> IntStream.generate(() -> -1)
                                    .limit(Bitmap.TRANSFORMS)
                                    .toArray())[variant.orientation] = state;
        }
        return index;
    }

    /** Where a direction points after one of {@link Bitmap#TRANSFORMS}. */
    static int turn(int direction, int transform) {
        int turned = (direction + transform) & 3;
        return transform < Bitmap.MIRROR ? turned : (Grid.LEFT - turned) & 3;
    }

    Message name() {
        return message("error.board.tile", piece.name() + (orientation == 0 ? "" : " " + orientation));
    }
}

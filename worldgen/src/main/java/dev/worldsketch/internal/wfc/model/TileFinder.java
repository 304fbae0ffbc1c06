package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Recognises tiles, in any orientation, in a picture made of them. */
final class TileFinder {
    /** The cells read to judge where the grid of a cropped picture begins. */
    private static final int PROBE = 4;

    private final Map<Bitmap, Integer> known = new HashMap<>();
    private final int across;
    private final int up;

    TileFinder(List<Variant> variants) {
        across = variants.get(0).picture().width();
        up = variants.get(0).picture().height();
        for (int state = 0; state < variants.size(); state++)
            known.putIfAbsent(variants.get(state).picture(), state);
        // Art is often a little less symmetric than its class, so a turned tile need not equal any variant's picture.
        Map<String, int[]> index = Variant.index(variants);
        for (Variant variant : variants) {
            int[] states = Objects.requireNonNull(index.get(variant.piece().name()));
            for (int transform = 1; transform < Bitmap.TRANSFORMS; transform++) {
                int state = states[variant.piece().symmetry().apply(variant.orientation(), transform)];
                if (state >= 0) known.putIfAbsent(variant.picture().transformed(transform), state);
            }
        }
    }

    /** A pixel for each whole cell of the picture: the variant there, or -1. */
    Bitmap find(Bitmap picture, CharSequence name, Consumer<String> notes) {
        if (picture.width() < across || picture.height() < up)
            throw new BadInputException(message("error.model.smallExample", name, picture, across, up));
        Bitmap cells = cut(picture, 0, 0, Integer.MAX_VALUE);
        if (unknownCells(cells) > 0) {
            Bitmap shifted = cutAtBestOffset(picture);
            if (knownShare(shifted) > knownShare(cells)) cells = shifted;
        }
        if (knownShare(cells) == 0) throw new BadInputException(message("error.model.noTiles", name));
        if (unknownCells(cells) > 0)
            notes.accept(unknownCells(cells) + " of the " + cells + " cells of " + name
                    + " match no tile, and teach nothing");
        return cells;
    }

    private Bitmap cutAtBestOffset(Bitmap picture) {
        int bestLeft = 0;
        int bestBottom = 0;
        double best = -1;
        // Large tiles have many possible offsets, so fewer cells are compared for each.
        int probe = across * up > 1024 ? 2 : PROBE;
        int reach = across * up > 4096 ? 1 : Integer.MAX_VALUE;
        for (int bottom = 0; bottom < Math.min(up, reach) && bottom + up <= picture.height(); bottom++) {
            for (int left = 0; left < Math.min(across, reach) && left + across <= picture.width(); left++) {
                double knownShare = knownShare(cut(picture, left, bottom, probe));
                if (knownShare <= best) continue;
                best = knownShare;
                bestLeft = left;
                bestBottom = bottom;
            }
        }
        return cut(picture, bestLeft, bestBottom, Integer.MAX_VALUE);
    }

    private Bitmap cut(Bitmap picture, int left, int bottom, int most) {
        return Bitmap.of(
                Math.min(most, (picture.width() - left) / across),
                Math.min(most, (picture.height() - bottom) / up),
                (x, y) -> known.getOrDefault(picture.window(left + x * across, bottom + y * up, across, up), -1));
    }

    private static long unknownCells(Bitmap cells) {
        return Arrays.stream(cells.pixels()).filter(variant -> variant < 0).count();
    }

    private static double knownShare(Bitmap cells) {
        return 1 - (double) unknownCells(cells) / (cells.width() * cells.height());
    }
}

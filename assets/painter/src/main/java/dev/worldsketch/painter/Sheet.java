package dev.worldsketch.painter;

import java.util.function.BiFunction;
import java.util.function.Function;

/** Lays frames out as the renderer reads them: a row for each variant and a column for each join mask. */
final class Sheet {
    private Sheet() {}

    static Picture joined(Tile tile, int variants, BiFunction<Joins, Grain, Picture> frame) {
        Picture sheet = new Picture(Joins.MASKS * Tile.SIZE, variants * Tile.SIZE);
        for (int variant = 0; variant < variants; variant++) {
            for (int mask = 0; mask < Joins.MASKS; mask++) {
                sheet.draw(frame.apply(new Joins(mask), tile.grain(variant)), mask * Tile.SIZE, variant * Tile.SIZE);
            }
        }
        return sheet;
    }

    static Picture single(Tile tile, Function<Grain, Picture> frame) {
        int variants = 4;
        Picture sheet = new Picture(Tile.SIZE, variants * Tile.SIZE);
        for (int variant = 0; variant < variants; variant++) {
            sheet.draw(frame.apply(tile.grain(variant)), 0, variant * Tile.SIZE);
        }
        return sheet;
    }
}

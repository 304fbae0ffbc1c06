package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.BiomeMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Turns a trait of biomes into a field that changes smoothly across their borders. */
public final class BiomeFields {
    private final int columns;
    private final int rows;
    private final byte[] biomes;
    private final List<BiomeTraits> traits;
    private final DistanceTransform open;

    public BiomeFields(PassContext context) {
        columns = BiomeMap.cellsFor(context.width());
        rows = BiomeMap.cellsFor(context.height());
        traits = context.biomeTraits();
        biomes = new byte[columns * rows];
        boolean[] underground = new boolean[biomes.length];
        byte[] tiles = context.read(Layers.BIOMES);
        Mask ground = context.read(Layers.GROUND);
        for (int cell = 0; cell < biomes.length; cell++) {
            int x = Math.min(context.width() - 1, cell % columns * BiomeMap.CELL_SIZE + BiomeMap.CELL_SIZE / 2);
            int y = Math.min(context.height() - 1, cell / columns * BiomeMap.CELL_SIZE + BiomeMap.CELL_SIZE / 2);
            biomes[cell] = tiles[y * context.width() + x];
            underground[cell] = ground.get(x, y);
        }
        open = new DistanceTransform(columns, rows, cell -> !underground[cell]);
    }

    public Field of(ToDoubleFunction<BiomeTraits> trait) {
        double[] table = traits.stream().mapToDouble(trait).toArray();
        return Field.of(columns, rows, cell -> (float) table[biomes[cell]]);
    }

    /** A trait, changed by how near each cell is to the open: from 1 at the surface to 0 at some depth in cells. */
    public Field of(ToDoubleFunction<BiomeTraits> trait, double changeAtSurface, double depth) {
        float[] deep = of(trait).values();
        // A small world has no depth to spare.
        double reach = Math.min(depth, rows / 6.0);
        return Field.of(
                columns, rows, cell -> deep[cell] + changeAtSurface * Math.max(0, 1 - open.distance(cell) / reach));
    }
}

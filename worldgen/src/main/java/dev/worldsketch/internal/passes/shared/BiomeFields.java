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
import org.jspecify.annotations.Nullable;

/** Turns a trait of biomes into a field that changes smoothly across their borders. For one thread. */
public final class BiomeFields {
    private final int columns;
    private final int rows;
    private final byte[] biomes;
    private final List<BiomeTraits> traits;
    private final boolean[] underground;
    private @Nullable DistanceTransform open;

    public BiomeFields(PassContext context) {
        columns = BiomeMap.cellsFor(context.width());
        rows = BiomeMap.cellsFor(context.height());
        traits = context.biomeTraits();
        biomes = new byte[columns * rows];
        underground = new boolean[biomes.length];
        byte[] tiles = context.read(Layers.BIOMES);
        Mask ground = context.read(Layers.GROUND);
        for (int row = 0; row < rows; row++) sample(row, tiles, ground);
    }

    private void sample(int row, byte[] tiles, Mask ground) {
        int y = Math.min(ground.height() - 1, row * BiomeMap.CELL_SIZE + BiomeMap.CELL_SIZE / 2);
        for (int column = 0, cell = row * columns; column < columns; column++, cell++) {
            int x = Math.min(ground.width() - 1, column * BiomeMap.CELL_SIZE + BiomeMap.CELL_SIZE / 2);
            biomes[cell] = tiles[y * ground.width() + x];
            underground[cell] = ground.get(x, y);
        }
    }

    public Field of(ToDoubleFunction<BiomeTraits> trait) {
        float[] table = new float[traits.size()];
        for (int biome = 0; biome < table.length; biome++)
            table[biome] = (float) trait.applyAsDouble(traits.get(biome));
        float[] values = new float[biomes.length];
        for (int cell = 0; cell < values.length; cell++) values[cell] = table[biomes[cell]];
        return new Field(columns, rows, values);
    }

    /** A trait, changed by how near each cell is to the open: from 1 at the surface to 0 at some depth in cells. */
    public Field of(ToDoubleFunction<BiomeTraits> trait, double changeAtSurface, double depth) {
        if (open == null) open = new DistanceTransform(columns, rows, cell -> !underground[cell]);
        Field field = of(trait);
        // A small world has no depth to spare.
        double reach = Math.min(depth, rows / 6.0);
        for (int cell = 0; cell < biomes.length; cell++) {
            float distance = open.distance(cell);
            if (distance < reach) field.values()[cell] += (float) (changeAtSurface * (1 - distance / reach));
        }
        return field;
    }
}

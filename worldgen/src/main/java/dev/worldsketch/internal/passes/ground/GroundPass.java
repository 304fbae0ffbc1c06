package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import java.util.Arrays;

/** Parts ground from sky and sea. Drawn sky makes the drawing the silhouette; with none, hills are laid on top. */
public final class GroundPass extends Pass {
    public GroundPass() {
        super(builder("ground", "Raising the ground")
                .settings(Silhouette.ROUGHNESS, Projection.MIN_HEIGHT, Projection.MAX_HEIGHT, Silhouette.HILL_WIDTH)
                .couples(Projection.MAX_HEIGHT, Coupling.Kind.LOW_END, Projection.MIN_HEIGHT)
                .couples(Projection.MIN_HEIGHT, Coupling.Kind.HIGH_END, Projection.MAX_HEIGHT)
                .reads(Layers.SKETCH, Layers.BIOME_MAP, Landform.LAYER)
                .edits(Layers.BIOMES)
                .writes(Layers.GROUND, Layers.SEA));
    }

    @Override
    public void run(PassContext context) {
        Landform landform = context.read(Landform.LAYER).orElseGet(() -> new Landform(context));
        Mask ground = Silhouette.of(context, landform);
        Seas seas = new Seas(landform, ground, context.seed(2));
        byte[] biomes = context.edit(Layers.BIOMES);
        paint(biomes, ground.copy().invert(), landform, Biome.Kind.AIR);
        if (landform.seas.any()) paint(biomes, seas.shore.or(seas.water), landform, Biome.Kind.SEA);
        context.write(Layers.GROUND, ground);
        context.write(Layers.SEA, seas.water);
    }

    private static void paint(byte[] biomes, Mask where, Landform landform, Biome.Kind kind) {
        Projection projection = landform.projection;
        byte[] nearest = landform.nearest(kind);
        Runs runs = new Runs(where);
        for (int run = 0; run < runs.count(); run++) {
            int row = projection.row(runs.y(run)) * projection.columns();
            int first = runs.y(run) * where.width();
            int last = projection.column(runs.end(run) - 1);
            for (int x = runs.start(run), column = projection.column(x); x < runs.end(run); column++) {
                byte biome = nearest[row + column];
                while (column < last && nearest[row + column + 1] == biome) column++;
                int end = Math.min(runs.end(run), projection.firstX(column + 1));
                Arrays.fill(biomes, first + x, first + end, biome);
                x = end;
            }
        }
    }
}

package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.internal.passes.shared.Underground;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import java.util.Arrays;

/** Parts ground from sky and sea. Drawn sky makes the drawing the silhouette; with none, hills are laid on top. */
public final class GroundPass extends Pass {
    /** The rock between a buried hollow or sea and the world's edge: its least thickness, and what noise adds. */
    private static final int MIN_RIM = 4;

    private static final int RIM_WOBBLE = 4;

    private static final int ROWS_PER_JOB = 128;

    public GroundPass() {
        super(builder("ground", "Raising the ground")
                .settings(Silhouette.ROUGHNESS, Projection.MIN_HEIGHT, Projection.MAX_HEIGHT, Silhouette.HILL_WIDTH)
                .couples(Projection.MAX_HEIGHT, Coupling.Kind.LOW_END, Projection.MIN_HEIGHT)
                .couples(Projection.MIN_HEIGHT, Coupling.Kind.HIGH_END, Projection.MAX_HEIGHT)
                .reads(Layers.SKETCH, Layers.BIOME_MAP, Landform.LAYER)
                .edits(Layers.BIOMES, Layers.BURIED)
                .writes(Layers.GROUND, Layers.SEA));
    }

    @Override
    public void run(PassContext context) {
        Landform landform = context.read(Landform.LAYER).orElseGet(() -> new Landform(context));
        Mask ground = Silhouette.of(context, landform);
        Hollows.clearCores(landform, ground, context.seed(5));
        Seas seas = new Seas(context, landform, ground, context.seed(2));
        Mask buried = buried(landform, ground);
        closeEdges(context, buried, ground);
        seas.water.andNot(ground);
        byte[] biomes = context.edit(Layers.BIOMES);
        // Sky that was drawn underground keeps the biome of the land round it, whose wall it has.
        paint(
                context,
                biomes,
                ground.copy().or(buried).invert(),
                landform.projection,
                landform.nearest(Biome.Kind.AIR));

        if (landform.hollowOwners.length > 0)
            furnishHollows(
                    context, landform, ground, buried.copy().andNot(ground).andNot(seas.water));
        if (landform.seas.any())
            paint(context, biomes, seas.shore.or(seas.water), landform.projection, landform.nearest(Biome.Kind.SEA));
        context.edit(Layers.BURIED).or(buried.andNot(ground));
        context.write(Layers.GROUND, ground);
        context.write(Layers.SEA, seas.water);
    }

    /** The open tiles that daylight does not reach: all that is enclosed, in a chamber, or in a roofed hollow. */
    private static Mask buried(Landform landform, Mask ground) {
        Mask open = ground.copy().invert();
        Mask dark = Chambers.find(ground);
        if (landform.hollowOwners.length > 0) {
            // The warp may carry a strip of sky into a hollow's cells.
            Runs hollows = new Runs(Hollows.tiles(landform, open));
            Mask roofed = ground.copy().spread(0, 0, ground.height(), 0);
            hollows.paint(dark, true, run -> 2 * hollows.overlap(run, roofed) > hollows.length(run));
        }
        return open.andNot(Underground.joinedToTop(dark.or(ground).invert()));
    }

    /** Nothing underground opens on the world's edge. */
    private static void closeEdges(PassContext context, Mask buried, Mask ground) {
        if (buried.count() == 0) return;
        NoiseField noise = NoiseField.of(context.seed(4), 30, 30, 3);
        float[] wobble = noise.line(Math.max(context.width(), 2 * context.height()));
        Mask rim = new Mask(context.width(), context.height());
        for (int y = 0; y < context.height(); y++) {
            rim.setRun(0, rimThickness(wobble[y]), y, true);
            rim.setRun(context.width() - rimThickness(wobble[context.height() + y]), context.width(), y, true);
        }
        for (int x = 0; x < context.width(); x++) Masks.box(rim, x, 0, 1, rimThickness(wobble[x]), true);
        ground.or(rim.and(buried));
    }

    private static int rimThickness(float wobble) {
        return MIN_RIM + Math.round(RIM_WOBBLE * Math.abs(wobble));
    }

    /** Gives the hollows and the rock round them their biome, and adds their formations to the ground. */
    private static void furnishHollows(PassContext context, Landform landform, Mask ground, Mask buriedAir) {
        Mask hollow = Hollows.tiles(landform, buriedAir);
        CellKinds cells = landform.cells;
        DistanceTransform drawn = new DistanceTransform(cells.grid.width(), cells.grid.height(), cells::isHollow);
        byte[] nearest = new byte[cells.map.length];
        for (int cell = 0; cell < nearest.length; cell++) nearest[cell] = cells.map[drawn.source(cell)];
        byte[] biomes = context.edit(Layers.BIOMES);
        paint(context, biomes, Masks.grown(hollow, Hollows.SHELL).and(ground).or(hollow), landform.projection, nearest);
        ground.or(Hollows.formations(context, hollow, ground, biomes));
    }

    /** Gives some tiles the biome that their cell has in {@code nearest}. */
    private static void paint(PassContext context, byte[] biomes, Mask where, Projection projection, byte[] nearest) {
        Masks.forEachStrip(
                context,
                where.height(),
                ROWS_PER_JOB,
                (y0, y1) -> paint(biomes, new Runs(where, true, y0, y1), projection, nearest));
    }

    private static void paint(byte[] biomes, Runs runs, Projection projection, byte[] nearest) {
        for (int run = 0; run < runs.count(); run++) {
            int row = projection.row(runs.y(run)) * projection.columns();
            int first = runs.y(run) * projection.width();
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

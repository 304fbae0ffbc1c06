package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;

/** Tapers the caves off toward the edges of the world and toward the sea, and so settles what is solid. */
public final class FeatherPass extends Pass {
    /** The shares of the feathering that are wholly solid, and over which caves narrow. */
    private static final double SOLID_SHARE = 0.3;

    private static final double TAPER_SHARE = 0.7;
    /** How much noise varies a margin's depth, as a share of it. */
    private static final double WOBBLE = 0.35;

    private static final Setting WIDTH = Setting.integer(
            "feather.width", "Feathering", "Over how many tiles caves taper off at the edge of the world.", 0, 128, 24);

    /** No cave ever comes nearer to the edge than this. */
    public static final int RIM = 2;

    private static final int SEA_WALL_THICKNESS = 9;
    private static final int NARROWINGS = 3;
    private static final int MIN_ROCK_AREA = 12;

    public FeatherPass() {
        super(builder("feather", "Sealing the edges")
                .settings(WIDTH)
                .couples(CavePass.AMOUNT, Coupling.Kind.LOWERS, WIDTH)
                .reads(Layers.GROUND, Layers.SEA, Layers.TUNNELLED_CAVES)
                .writes(Layers.SOLID));
    }

    @Override
    public void run(PassContext context) {
        Mask ground = context.read(Layers.GROUND);
        double width = Math.min(context.get(WIDTH), Math.min(context.width(), context.height()) / 6.0);
        NoiseField wobble = NoiseField.of(context.seed(), 28, 28, 3);
        float[] left = wobble.line(context.height());
        float[] right = wobble.variant(1, 1, 1, 3).line(context.height());
        float[] bottom = wobble.variant(2, 1, 1, 3).line(context.width());
        Mask solid = ground.copy().andNot(context.read(Layers.TUNNELLED_CAVES));
        Mask sea = context.read(Layers.SEA);
        Mask seaWall = new Mask(context.width(), context.height());
        Mask[] margins = new Mask[NARROWINGS + 1];
        context.forEach(margins.length + 1, job -> {
            if (job == margins.length)
                seaWall.or(Masks.grown(sea, Math.min(SEA_WALL_THICKNESS, context.height() / 16)))
                        .and(ground);
            else
                margins[job] = margin(left, right, bottom, width * (SOLID_SHARE + TAPER_SHARE * job / NARROWINGS))
                        .and(ground);
        });
        solid.or(margins[0]);
        for (int narrowing = NARROWINGS; narrowing > 0; narrowing--)
            solid.or(solid.copy().spread(1).and(margins[narrowing]));
        solid.or(seaWall);

        Mask whole = solid.copy();
        Masks.removeSmallRegions(context, solid, true, MIN_ROCK_AREA);
        // A small rock that holds back the sea or closes the edge must stay.
        solid.or(Masks.rim(context.width(), context.height(), RIM)
                .or(sea.copy().spread(1))
                .and(whole));
        context.write(Layers.SOLID, solid);
    }

    private static Mask margin(float[] left, float[] right, float[] bottom, double depth) {
        Mask margin = new Mask(bottom.length, left.length);
        for (int y = 0; y < left.length; y++) {
            margin.setRun(0, reach(depth, left[y]), y, true);
            margin.setRun(bottom.length - reach(depth, right[y]), bottom.length, y, true);
        }
        float[] heights = new float[bottom.length];
        int lowest = left.length;
        int highest = 0;
        for (int x = 0; x < heights.length; x++) {
            int height = reach(depth, bottom[x]);
            heights[x] = height;
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
        }
        Mask floor = new Mask(bottom.length, left.length);
        Masks.box(floor, 0, 0, bottom.length, lowest, true);
        for (int y = lowest; y < Math.min(left.length, highest); y++) Masks.setAbove(floor, 0, y, heights, y);
        return margin.or(floor);
    }

    private static int reach(double depth, float wobble) {
        return RIM + Math.max(0, (int) (depth * (1 + WOBBLE * wobble)));
    }
}

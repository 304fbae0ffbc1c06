package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the light fell on a photographed drawing. Dividing by it is flat-field correction, and sets the white balance.
 *
 * @param paper the colour that blank paper would have, stretched over the picture
 */
record Lighting(Raster paper) {
    /** In RGB: what is this near the paper's colour is paper. */
    private static final double BLANK = 34;

    /** The picture is cut into this many blocks each way, and this quantile of each is taken for paper. */
    private static final int BLOCKS = 12;

    private static final double BRIGHTEST = 0.99;
    /** In RGB, at equal brightness: how far a speck of paper is tinted by the crayon round it, as in a JPEG. */
    private static final double SAME_TINT = 50;
    /** Tints are compared short of white, so that no channel is clipped. */
    private static final double TINT_BRIGHTNESS = 200;
    /** Paper in shadow is at least this bright, against the brightest. */
    private static final double MIN_BRIGHTNESS = 0.7;
    /** In crayon, paper shows through in this share of the blocks. */
    private static final double MIN_BLOCKS_WITH_PAPER = 0.7;

    /** From the paper that shows through a grain of crayon. Empty if none does, so that the grain is only noise. */
    static Optional<Lighting> throughCrayon(Raster pixels) {
        int brightest = Channels.quantile(pixels.colours(), BRIGHTEST);
        if (!Paper.isPale(brightest) || Math.min(pixels.width(), pixels.height()) < BLOCKS) return Optional.empty();
        IntStream.Builder[] samples = new IntStream.Builder[BLOCKS * BLOCKS];
        for (int block = 0; block < samples.length; block++) samples[block] = IntStream.builder();
        for (int pixel = 0; pixel < pixels.size(); pixel++)
            samples[pixels.y(pixel) * BLOCKS / pixels.height() * BLOCKS + pixels.x(pixel) * BLOCKS / pixels.width()]
                    .add(pixels.at(pixel));
        Raster blocks = Raster.of(
                BLOCKS,
                BLOCKS,
                block -> Channels.quantile(samples[block].build().toArray(), BRIGHTEST));
        Raster showing =
                blocks.map(block -> Rgb.brightness(blocks.at(block)) >= MIN_BRIGHTNESS * Rgb.brightness(brightest)
                                && tintDistance(blocks.at(block), brightest) <= SAME_TINT
                        ? 1
                        : 0);
        if (IntStream.of(showing.colours()).sum() < MIN_BLOCKS_WITH_PAPER * blocks.size()) return Optional.empty();
        int[] nearest = Area.nearest(blocks, block -> showing.at(block) == 1);
        // Stretched before it is blurred, so that the blocks leave no steps.
        Raster fine = Raster.of(4 * BLOCKS, 4 * BLOCKS, any -> 0);
        // Crayon tints the paper that shows through it, so the tint comes from the least tinted quarter of the blocks.
        int tint = Channels.mean(IntStream.of(nearest)
                .mapToObj(blocks::at)
                .sorted(Comparator.comparingDouble(rgb -> tintDistance(rgb, Palette.WHITE)))
                .limit(blocks.size() / 4)
                .mapToInt(Integer::intValue)
                .toArray());
        Raster paper = blocks.map(block -> atBrightness(tint, Rgb.brightness(blocks.at(nearest[block]))));
        return Optional.of(new Lighting(Channels.blurred(fine.map(cell -> paper.under(fine, cell)), 4, any -> 1)));
    }

    /** How far apart two colours are, in RGB, once they are equally bright. */
    static double tintDistance(int one, int other) {
        return Rgb.distance(atBrightness(one, TINT_BRIGHTNESS), atBrightness(other, TINT_BRIGHTNESS));
    }

    /** Makes the paper white, and brightens the paints with it. */
    Raster whitened(Raster pixels) {
        return pixels.map(pixel -> {
            int rgb = pixels.at(pixel);
            int light = paper.under(pixels, pixel);
            int corrected = Channels.colour(
                    channel -> 255.0 * Channels.get(rgb, channel) / Math.max(1, Channels.get(light, channel)));
            return Rgb.distance(corrected, Palette.WHITE) <= BLANK ? Palette.WHITE : corrected;
        });
    }

    private static int atBrightness(int rgb, double brightness) {
        return Channels.colour(channel -> brightness * Channels.get(rgb, channel) / Math.max(1, Rgb.brightness(rgb)));
    }
}

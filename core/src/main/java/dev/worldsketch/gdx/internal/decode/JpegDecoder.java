package dev.worldsketch.gdx.internal.decode;

import java.util.List;

/**
 * Baseline and progressive JPEGs (ITU-T T.81), in grey, YCbCr, RGB, CMYK or YCCK.
 *
 * <p>A progressive file refines the whole picture in each of several scans, so decoders usually hold every coefficient.
 * This one keeps a read position in each scan and advances them all together, one row of minimum coded units (MCUs) at a
 * time, so it only ever holds that row.
 *
 * <p>Where the standard leaves rounding open, it rounds as stb_image does, which is libGDX's decoder. A picture thus has
 * the same pixels here as in a {@code Pixmap}.
 */
final class JpegDecoder implements Decoder {
    // The factors from YCbCr to RGB, with 20 fractional bits of which 12 are used.
    private static final int RED_FROM_CR = 5743 << 8;
    private static final int GREEN_FROM_CR = -2925 << 8;
    private static final int GREEN_FROM_CB = -1410 << 8;
    private static final int BLUE_FROM_CB = 7258 << 8;

    private final JpegSegments segments;
    private final JpegFrame frame;

    JpegDecoder(byte[] file) {
        segments = new JpegSegments(file);
        frame = segments.readHeaders();
    }

    @Override
    public long width() {
        return frame.width;
    }

    @Override
    public long height() {
        return frame.height;
    }

    @Override
    public Metadata metadata() {
        return segments.metadata();
    }

    @Override
    public void decode(PixelSink sink) {
        List<JpegScan> scans = segments.readScans(frame);
        boolean lumaChroma = segments.isLumaChroma(frame);
        int[][] channels = new int[frame.components.size()][frame.width];
        int[] argb = new int[frame.width];
        for (int mcuRow = 0, y = 0; mcuRow < frame.mcuRows; mcuRow++) {
            for (JpegScan scan : scans) scan.decodeMcuRow(mcuRow);
            for (JpegComponent component : frame.components) component.transformMcuRow(mcuRow);
            // The last line waits for the next MCU row, towards which its chroma is interpolated.
            int end = mcuRow == frame.mcuRows - 1 ? frame.height : (mcuRow + 1) * frame.mcuHeight - 1;
            for (; y < end; y++) {
                if (!sink.needs(y)) continue;
                for (int i = 0; i < channels.length; i++)
                    frame.components.get(i).upsample(y, channels[i]);
                toColours(channels, lumaChroma, argb);
                sink.putRow(y, argb);
            }
        }
    }

    private void toColours(int[][] channels, boolean lumaChroma, int[] argb) {
        int[] first = channels[0];
        if (channels.length == 1) {
            for (int x = 0; x < argb.length; x++) argb[x] = 0xFF000000 | first[x] * 0x010101;
            return;
        }
        int[] second = channels[1];
        int[] third = channels[2];
        for (int x = 0; x < argb.length; x++) {
            argb[x] = lumaChroma
                    ? fromLumaChroma(first[x], second[x] - 128, third[x] - 128)
                    : Bytes.opaque(first[x], second[x], third[x]);
        }
        if (channels.length == 4) applyBlack(channels[3], lumaChroma, argb);
    }

    /** Inks are stored inverted, as Adobe began it: 255 is no ink. YCCK inverts the first three once more. */
    private void applyBlack(int[] black, boolean lumaChroma, int[] argb) {
        InkTable table = segments.inkTable().orElse(null);
        for (int x = 0, previous = 0; x < argb.length; x++) {
            int light = lumaChroma ? ~argb[x] : argb[x];
            int inks = ~(light << 8 | black[x]);
            if (x > 0 && inks == previous) argb[x] = argb[x - 1];
            else argb[x] = table == null ? darkened(light, black[x]) : table.colour(inks);
            previous = inks;
        }
    }

    private static int fromLumaChroma(int luma, int blue, int red) {
        int base = (luma << 20) + (1 << 19);
        return Bytes.opaque(
                Bytes.clamp((base + red * RED_FROM_CR) >> 20),
                Bytes.clamp((base + red * GREEN_FROM_CR + (blue * GREEN_FROM_CB & 0xFFFF0000)) >> 20),
                Bytes.clamp((base + blue * BLUE_FROM_CB) >> 20));
    }

    private static int darkened(int rgb, int light) {
        int argb = 0xFF;
        for (int shift = 16; shift >= 0; shift -= 8) argb = argb << 8 | ((rgb >> shift & 0xFF) * light + 127) / 255;
        return argb;
    }
}

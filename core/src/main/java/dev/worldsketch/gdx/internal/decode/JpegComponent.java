package dev.worldsketch.gdx.internal.decode;

import java.util.Arrays;

/** One channel of a JPEG, with the coefficients of the current MCU row and the samples of the last two. */
final class JpegComponent {
    /**
     * The component's layout in one direction.
     *
     * @param blocksPerMcu its sampling factor
     * @param scale how many pixels one sample covers
     * @param pixels the picture's length
     */
    record Axis(int blocksPerMcu, int scale, int pixels) {
        int samples() {
            return JpegFrame.ceilDiv(pixels, scale);
        }

        /** Without those that only pad the last MCU. */
        int blocks() {
            return JpegFrame.ceilDiv(samples(), 8);
        }
    }

    final int id;
    final int quantisationTable;
    final Axis across;
    final Axis down;
    /** Block after block, each in natural order. */
    final short[] coefficients;
    /** In natural order. Empty until the component's first scan, as tables may be redefined between scans. */
    int[] quantisation = new int[0];

    private final int blockColumns;
    private final int lineLength;
    private final int lines;
    private final byte[] samples;
    private final int[] blended;
    private final InverseDct transform = new InverseDct();

    JpegComponent(int id, int quantisationTable, Axis across, Axis down, int mcuColumns) {
        this.id = id;
        this.quantisationTable = quantisationTable;
        this.across = across;
        this.down = down;
        blockColumns = mcuColumns * across.blocksPerMcu;
        lineLength = 8 * blockColumns;
        lines = 2 * 8 * down.blocksPerMcu;
        coefficients = new short[64 * blockColumns * down.blocksPerMcu];
        samples = new byte[lineLength * lines];
        blended = new int[across.samples()];
    }

    /** Where a block of the current MCU row starts in {@link #coefficients}. */
    int blockAt(int column, int row) {
        return 64 * (row * blockColumns + column);
    }

    /** Turns the coefficients into samples, and clears them for the next MCU row. */
    void transformMcuRow(int mcuRow) {
        for (int row = 0; row < down.blocksPerMcu; row++) {
            int line = lineAt(8 * (mcuRow * down.blocksPerMcu + row));
            for (int column = 0; column < blockColumns; column++)
                transform.apply(
                        coefficients, blockAt(column, row), quantisation, samples, line + 8 * column, lineLength);
        }
        Arrays.fill(coefficients, (short) 0);
    }

    private int lineAt(int line) {
        return line % lines * lineLength;
    }

    /** Gives the level at each pixel of a row. Halved resolution is interpolated linearly; any other is repeated. */
    void upsample(int y, int[] levels) {
        int near = lineAt(y / down.scale);
        if (across.scale * down.scale == 1) {
            for (int x = 0; x < levels.length; x++) levels[x] = samples[near + x] & 0xFF;
            return;
        }
        if (across.scale > 2 || down.scale > 2) {
            for (int x = 0; x < levels.length; x++) levels[x] = samples[near + x / across.scale] & 0xFF;
            return;
        }
        int far = down.scale == 1 ? near : lineAt(neighbour(y, down.samples() - 1));
        int last = blended.length - 1;
        for (int x = 0; x <= last; x++) blended[x] = 3 * (samples[near + x] & 0xFF) + (samples[far + x] & 0xFF);
        for (int x = 0; x < levels.length; x++) {
            levels[x] = across.scale == 1
                    ? (blended[x] + 2) >> 2
                    : (3 * blended[x >> 1] + blended[neighbour(x, last)] + 8) >> 4;
        }
        // At 4:2:2 stb_image leans this one pixel to the left, and pictures must keep the pixels that it gave them.
        if (down.scale == 1 && last > 0) levels[2 * last] = (3 * blended[last - 1] + blended[last] + 8) >> 4;
    }

    /** The second nearest sample to a pixel, where there are two pixels to a sample. */
    private static int neighbour(int pixel, int lastSample) {
        return (pixel & 1) == 0 ? Math.max(0, (pixel >> 1) - 1) : Math.min(lastSample, (pixel >> 1) + 1);
    }
}

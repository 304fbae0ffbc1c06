package dev.worldsketch.gdx.internal.decode;

import java.util.Arrays;

/**
 * The 8x8 inverse discrete cosine transform, by the factorisation of Loeffler, Ligtenberg and Moschytz (1989), with
 * factors of 12 fractional bits.
 */
final class InverseDct {
    private static final int ONE = 1 << 12;
    /** The columns keep two extra bits, which the rows drop along with the transform's own factor of 8. */
    private static final int COLUMN_SHIFT = 10;

    private static final int ROW_SHIFT = 17;

    private final int[] block = new int[64];

    /** Dequantises the block at {@code from}, and writes its samples as eight lines from {@code to} on. */
    void apply(short[] coefficients, int from, int[] quantisation, byte[] samples, int to, int lineLength) {
        int detail = 0;
        for (int i = 1; i < 64; i++) detail |= coefficients[from + i];
        if (detail == 0) {
            byte level = (byte) Bytes.clamp(((coefficients[from] * quantisation[0] + 4) >> 3) + 128);
            for (int line = to; line < to + 8 * lineLength; line += lineLength)
                Arrays.fill(samples, line, line + 8, level);
            return;
        }
        for (int i = 0; i < 64; i++) block[i] = coefficients[from + i] * quantisation[i];
        for (int column = 0; column < 8; column++) transform(column, 8, COLUMN_SHIFT);
        for (int row = 0; row < 8; row++) {
            transform(8 * row, 1, ROW_SHIFT);
            for (int x = 0; x < 8; x++)
                samples[to + row * lineLength + x] = (byte) Bytes.clamp(block[8 * row + x] + 128);
        }
    }

    /** Transforms eight values in place. Each output is the sum or difference of an even and an odd part. */
    private void transform(int at, int step, int shift) {
        int[] values = block;
        int half = 1 << (shift - 1);
        int sum = (values[at] + values[at + 4 * step]) * ONE + half;
        int difference = (values[at] - values[at + 4 * step]) * ONE + half;
        int rotation = (values[at + 2 * step] + values[at + 6 * step]) * 2217;
        int outer = rotation + values[at + 2 * step] * 3135;
        int inner = rotation - values[at + 6 * step] * 7567;

        int in1 = values[at + step];
        int in3 = values[at + 3 * step];
        int in5 = values[at + 5 * step];
        int in7 = values[at + 7 * step];
        int all = (in1 + in3 + in5 + in7) * 4816;
        int pair17 = all - (in1 + in7) * 3685;
        int pair35 = all - (in3 + in5) * 10497;
        int pair37 = (in3 + in7) * -8034;
        int pair15 = (in1 + in5) * -1597;

        butterfly(at, at + 7 * step, sum + outer, in1 * 6149 + pair17 + pair15, shift);
        butterfly(at + step, at + 6 * step, difference + inner, in3 * 12586 + pair35 + pair37, shift);
        butterfly(at + 2 * step, at + 5 * step, difference - inner, in5 * 8410 + pair35 + pair15, shift);
        butterfly(at + 3 * step, at + 4 * step, sum - outer, in7 * 1223 + pair17 + pair37, shift);
    }

    private void butterfly(int first, int second, int even, int odd, int shift) {
        block[first] = (even + odd) >> shift;
        block[second] = (even - odd) >> shift;
    }
}

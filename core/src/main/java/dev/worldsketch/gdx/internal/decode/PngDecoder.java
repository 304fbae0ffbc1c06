package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.text.Message.message;

import java.nio.ByteBuffer;

/** PNGs of every colour type and depth, interlaced or not. Of a 16-bit sample, the high byte is kept. */
final class PngDecoder implements Decoder {
    // The colour types.
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGBA = 6;
    /** Each pass's first column and row, and its steps across and down. */
    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private static final int[][] SINGLE_PASS = {{0, 0, 1, 1}};

    private final PngChunks chunks;
    private final Metadata metadata;
    private final ByteBuffer header;
    private final int depth;
    private final int type;
    private final int channels;

    PngDecoder(byte[] file) {
        if (Bytes.hasText(file, 12, "CgBI")) throw Damage.unsupported(message("error.format.iosPng"));
        chunks = new PngChunks(file);
        header = ByteBuffer.wrap(chunks.essential("IHDR").orElseThrow(() -> new Damage("error.damage.noHeader")));
        depth = header.get(8);
        type = header.get(9);
        channels = switch (type) {
            case GREY, INDEXED -> 1;
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> throw new Damage("error.damage.colourType");
        };
        Damage.require(
                Integer.bitCount(depth) == 1 && depth <= (type == INDEXED ? 8 : 16) && (channels == 1 || depth >= 8),
                "error.damage.depth");
        Damage.require(header.getShort(10) == 0 && (header.get(12) & ~1) == 0, "error.damage.compression");
        metadata = chunks.metadata();
    }

    @Override
    public long width() {
        return Integer.toUnsignedLong(header.getInt(0));
    }

    @Override
    public long height() {
        return Integer.toUnsignedLong(header.getInt(4));
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public void decode(PixelSink sink) {
        byte[] transparency = chunks.essential("tRNS").orElse(new byte[0]);
        int[] palette = type == INDEXED ? palette(transparency) : new int[0];
        long transparentKey = transparentKey(transparency);
        int pixelBytes = Math.max(1, channels * depth / 8);
        int[] argb = new int[(int) width()];
        try (PngChunks.PixelData data = chunks.pixelData()) {
            for (int[] pass : header.get(12) == 1 ? ADAM7 : SINGLE_PASS) {
                int count = (argb.length - pass[0] + pass[2] - 1) / pass[2];
                // A blank pixel on the left saves the filters a special case. The filter type is read into its last
                // byte.
                byte[] row = new byte[pixelBytes + (count * channels * depth + 7) / 8];
                byte[] above = new byte[row.length];
                for (int y = pass[1]; y < height() && count > 0; y += pass[3]) {
                    data.readFully(row, pixelBytes - 1);
                    unfilter(row, above, pixelBytes);
                    if (sink.needs(y)) {
                        if (type == INDEXED) lookUpColours(row, pixelBytes, palette, argb, count);
                        else toColours(row, pixelBytes, transparentKey, argb, count);
                        sink.put(y, pass[0], pass[2], argb, count);
                    }
                    byte[] spare = above;
                    above = row;
                    row = spare;
                }
            }
            data.verifyChecksum(8 * (width() + 8) * (height() + 8));
        }
    }

    private int[] palette(byte[] alphas) {
        byte[] colours = chunks.essential("PLTE").orElseThrow(() -> new Damage("error.damage.noPalette"));
        int[] palette = Bytes.rgbPalette(colours, 0, colours.length / 3);
        for (int i = 0; i < Math.min(alphas.length, palette.length); i++)
            palette[i] = alphas[i] << 24 | (palette[i] & 0xFFFFFF);
        return palette;
    }

    /** The samples of the one colour that is transparent, 16 bits each, or -1 if there is none. */
    private long transparentKey(byte[] transparency) {
        if ((type != GREY && type != RGB) || transparency.length != 2 * channels) return -1;
        long key = 0;
        for (int i = 0; i < channels; i++)
            key = key << 16 | (ByteBuffer.wrap(transparency).getChar(2 * i) & ((1 << depth) - 1));
        return key;
    }

    private void lookUpColours(byte[] row, int start, int[] palette, int[] argb, int count) {
        for (int x = 0; x < count; x++) argb[x] = Bytes.lookUp(palette, Bytes.packed(row, start, x, depth));
    }

    private void toColours(byte[] row, int start, long transparentKey, int[] argb, int count) {
        int step = depth / 8;
        int green = channels >= 3 ? step : 0;
        int alpha = (channels - 1) * step;
        for (int x = 0, at = start; x < count; x++, at += channels * step) {
            int pixel = depth < 8
                    ? 0xFF000000 | Bytes.packed(row, start, x, depth) * 255 / ((1 << depth) - 1) * 0x010101
                    : Bytes.opaque(row[at] & 0xFF, row[at + green] & 0xFF, row[at + 2 * green] & 0xFF);
            if (type >= GREY_ALPHA) pixel = row[at + alpha] << 24 | (pixel & 0xFFFFFF);
            else if (transparentKey >= 0 && samples(row, start, x) == transparentKey) pixel &= 0xFFFFFF;
            argb[x] = pixel;
        }
    }

    private long samples(byte[] row, int start, int x) {
        long samples = 0;
        for (int i = x * channels; i < (x + 1) * channels; i++) {
            int sample = depth == 16
                    ? (row[start + 2 * i] & 0xFF) << 8 | (row[start + 2 * i + 1] & 0xFF)
                    : Bytes.packed(row, start, i, depth);
            samples = samples << 16 | sample;
        }
        return samples;
    }

    private static void unfilter(byte[] row, byte[] above, int pixelBytes) {
        int filter = row[pixelBytes - 1];
        row[pixelBytes - 1] = 0;
        Damage.require(filter >= 0 && filter <= 4, "error.damage.filter");
        for (int at = pixelBytes; at < row.length && filter != 0; at++) {
            int left = row[at - pixelBytes] & 0xFF;
            int up = above[at] & 0xFF;
            int predicted = switch (filter) {
                case 1 -> left;
                case 2 -> up;
                case 3 -> (left + up) >> 1;
                default -> paeth(left, up, above[at - pixelBytes] & 0xFF);
            };
            row[at] = (byte) (row[at] + predicted);
        }
    }

    /** The neighbour nearest to the plane through all three. */
    private static int paeth(int left, int up, int corner) {
        int toLeft = Math.abs(up - corner);
        int toUp = Math.abs(left - corner);
        int toCorner = Math.abs(left + up - 2 * corner);
        if (toLeft <= toUp && toLeft <= toCorner) return left;
        return toUp <= toCorner ? up : corner;
    }
}

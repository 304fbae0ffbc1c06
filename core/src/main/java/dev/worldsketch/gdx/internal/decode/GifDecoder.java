package dev.worldsketch.gdx.internal.decode;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;

/** The first frame of a GIF, in its place on the logical screen. */
final class GifDecoder implements Decoder {
    private static final int SCREEN_END = 13;
    private static final int FRAME = ',';
    private static final int EXTENSION = '!';
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int APPLICATION = 0xFF;
    private static final int HAS_PALETTE = 0x80;
    private static final int INTERLACED = 0x40;
    private static final int DESCRIPTOR_BYTES = 10;
    /** The first row and the step of each pass. */
    private static final int[][] INTERLACED_PASSES = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

    private static final int[][] SINGLE_PASS = {{0, 1}};

    private final byte[] file;
    private final Metadata metadata = new Metadata();
    private final int frameAt;
    private final int left;
    private final int top;
    private final int frameWidth;
    private final int frameHeight;
    private int transparentIndex = -1;

    GifDecoder(byte[] file) {
        this.file = file;
        int at = SCREEN_END + 3 * paletteSize(file[10]);
        while (file[at] != FRAME) {
            // Some writers pad between blocks.
            Damage.require(file[at] == EXTENSION || file[at] == 0, "error.damage.noFrame");
            at = file[at] == 0 ? at + 1 : readExtension(at);
        }
        frameAt = at;
        left = word(at + 1);
        top = word(at + 3);
        frameWidth = word(at + 5);
        frameHeight = word(at + 7);
        Damage.require(frameWidth > 0 && frameHeight > 0, "error.damage.emptyFrame");
        if (hasSecondFrame()) metadata.noteAnimation();
    }

    private int word(int at) {
        return (file[at] & 0xFF) | (file[at + 1] & 0xFF) << 8;
    }

    private static int paletteSize(int flags) {
        return (flags & HAS_PALETTE) == 0 ? 0 : 2 << (flags & 7);
    }

    private int readExtension(int at) {
        int label = file[at + 1] & 0xFF;
        if (label == GRAPHIC_CONTROL) transparentIndex = (file[at + 3] & 1) == 0 ? -1 : file[at + 6] & 0xFF;
        if (label == APPLICATION && Bytes.hasText(file, at + 2, "\013ICCRGBG1012")) {
            ByteArrayOutputStream icc = new ByteArrayOutputStream();
            for (int block = at + 14; file[block] != 0; block += 1 + (file[block] & 0xFF))
                icc.write(file, block + 1, file[block] & 0xFF);
            metadata.profile = Optional.of(ColourProfile.ofIcc(icc.toByteArray()));
        }
        return afterSubBlocks(at + 2);
    }

    private int afterSubBlocks(int from) {
        int at = from;
        while (at < file.length && file[at] != 0) at += 1 + (file[at] & 0xFF);
        return at + 1;
    }

    private int dataAt() {
        return frameAt + DESCRIPTOR_BYTES + 3 * paletteSize(file[frameAt + 9]);
    }

    private boolean hasSecondFrame() {
        int at = afterSubBlocks(dataAt() + 1);
        while (at < file.length && file[at] == EXTENSION) at = afterSubBlocks(at + 2);
        return at < file.length && file[at] == FRAME;
    }

    /** A screen that is too small for its frame grows, as it does in a browser. */
    @Override
    public long width() {
        return Math.max(word(6), left + frameWidth);
    }

    @Override
    public long height() {
        return Math.max(word(8), top + frameHeight);
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public void decode(PixelSink sink) {
        int flags = file[frameAt + 9];
        int[] global = Bytes.rgbPalette(file, SCREEN_END, paletteSize(file[10]));
        int[] palette = paletteSize(flags) == 0
                ? global
                : Bytes.rgbPalette(file, frameAt + DESCRIPTOR_BYTES, paletteSize(flags));
        int[] row = new int[(int) width()];
        Arrays.fill(row, background(global));
        for (int y = 0; y < height(); y++) {
            if (y < top || y >= top + frameHeight) sink.putRow(y, row);
        }
        GifLzw indices = new GifLzw(file, dataAt());
        for (int[] pass : (flags & INTERLACED) == 0 ? SINGLE_PASS : INTERLACED_PASSES) {
            for (int y = pass[0]; y < frameHeight; y += pass[1]) {
                for (int x = left; x < left + frameWidth; x++) {
                    int index = indices.next();
                    row[x] = index == transparentIndex ? 0 : Bytes.lookUp(palette, index);
                }
                sink.putRow(top + y, row);
            }
        }
    }

    /** What surrounds the frame. Writers that mean no background leave its index at 0, or use transparency. */
    private int background(int[] global) {
        int index = file[11] & 0xFF;
        return index == 0 || index >= global.length || transparentIndex >= 0 ? 0 : global[index];
    }
}

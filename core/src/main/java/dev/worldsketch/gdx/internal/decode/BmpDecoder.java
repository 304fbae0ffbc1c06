package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.text.Message.message;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** Windows and OS/2 bitmaps: every header version, 1 to 32 bits, bit fields, and 4- and 8-bit run-length coding. */
final class BmpDecoder implements Decoder {
    private static final int FILE_HEADER = 14;
    // The sizes of the info header, which tell its version.
    private static final int CORE_HEADER = 12;
    private static final int INFO_HEADER = 40;
    private static final int ALPHA_MASK_HEADER = 56;
    private static final int OS2_HEADER = 64;
    private static final int V5_HEADER = 124;
    // The kinds of compression.
    private static final int PLAIN = 0;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int BIT_FIELDS = 3;
    private static final int ALPHA_BIT_FIELDS = 6;
    // The escapes of run-length coding.
    private static final int END_OF_ROW = 0;
    private static final int END_OF_PICTURE = 1;
    private static final int JUMP = 2;

    private static final int MASKS_AT = FILE_HEADER + INFO_HEADER;

    private final byte[] file;
    private final ByteBuffer bytes;
    private final Metadata metadata = new Metadata();
    private final int headerSize;
    private final int width;
    /** Negative when the top row is stored first. */
    private final int signedHeight;

    private final int bits;
    private final int compression;
    private final int pixelsAt;

    BmpDecoder(byte[] file) {
        this.file = file;
        bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        headerSize = bytes.getInt(FILE_HEADER);
        boolean core = headerSize == CORE_HEADER;
        Damage.require(core || (headerSize >= 16 && headerSize <= V5_HEADER), "error.damage.bmpVersion");
        width = core ? bytes.getChar(18) : bytes.getInt(18);
        signedHeight = core ? bytes.getChar(20) : bytes.getInt(22);
        bits = bytes.getChar(core ? 24 : 28);
        compression = field(16);
        checkKind();
        int stated = bytes.getInt(10);
        // Some writers leave the offset out, and the pixels then follow the palette.
        pixelsAt = stated != 0 ? stated : paletteAt() + (bits <= 8 ? statedColours() * paletteEntryBytes() : 0);
        Damage.require(pixelsAt >= paletteAt(), "error.damage.bmpOverlap");
        if (headerSize == V5_HEADER && Bytes.hasText(file, FILE_HEADER + 56, "DEBM"))
            metadata.profile = Optional.of(ColourProfile.ofIcc(Bytes.copy(file, FILE_HEADER + field(112), field(116))));
    }

    /** A field of the info header, or 0 if this version ends before it. */
    private int field(int offset) {
        return offset + 4 <= headerSize ? bytes.getInt(FILE_HEADER + offset) : 0;
    }

    private void checkKind() {
        if (compression == BIT_FIELDS && bits == 1) throw Damage.unsupported(message("error.format.faxBmp"));
        if (compression == 4 && bits == 24) throw Damage.unsupported(message("error.format.runLengthBmp"));
        if (compression == 4 || compression == 5) throw Damage.unsupported(message("error.format.printerBmp"));
        if (bits == 64) throw Damage.unsupported(message("error.format.deepBmp"));
        Damage.require(
                switch (compression) {
                    case PLAIN -> bits == 24 || (bits <= 32 && Integer.bitCount(bits) == 1);
                    case RLE8 -> bits == 8;
                    case RLE4 -> bits == 4;
                    case BIT_FIELDS, ALPHA_BIT_FIELDS -> bits == 16 || bits == 24 || bits == 32;
                    default -> false;
                },
                "error.damage.bmpKind");
    }

    @Override
    public long width() {
        return width;
    }

    @Override
    public long height() {
        return Math.abs((long) signedHeight);
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public void decode(PixelSink sink) {
        if (compression == RLE8 || compression == RLE4) {
            decodeRuns(sink);
            return;
        }
        int rowBytes = (width * bits + 31) / 32 * 4;
        // The last row's padding is often left out.
        Damage.require(
                pixelsAt + rowBytes * (height() - 1) + (width * bits + 7) / 8 <= file.length, "error.damage.endsEarly");
        int[] palette = bits <= 8 ? palette() : new int[0];
        Channel[] channels = bits <= 8 ? new Channel[0] : channels(rowBytes);
        int[] row = new int[width];
        for (int stored = 0; stored < height(); stored++) {
            if (!sink.needs(rowOf(stored))) continue;
            int start = pixelsAt + stored * rowBytes;
            for (int x = 0; x < width; x++) {
                row[x] = bits <= 8
                        ? Bytes.lookUp(palette, Bytes.packed(file, start, x, bits))
                        : colour(channels, start + x * (bits >> 3));
            }
            sink.putRow(rowOf(stored), row);
        }
    }

    private int rowOf(int stored) {
        return signedHeight < 0 ? stored : signedHeight - 1 - stored;
    }

    private int paletteAt() {
        int masks = compression == BIT_FIELDS ? 3 : compression == ALPHA_BIT_FIELDS ? 4 : 0;
        return Math.max(FILE_HEADER + headerSize, masks == 0 ? 0 : MASKS_AT + 4 * masks);
    }

    private int paletteEntryBytes() {
        return headerSize == CORE_HEADER ? 3 : 4;
    }

    private int statedColours() {
        int used = field(32);
        return used > 0 && used < 1 << bits ? used : 1 << bits;
    }

    /** As many colours as stand before the pixels: writers often state another number than they store. */
    private int[] palette() {
        int[] palette = new int[Math.min(1 << bits, (pixelsAt - paletteAt()) / paletteEntryBytes())];
        for (int i = 0, at = paletteAt(); i < palette.length; i++, at += paletteEntryBytes())
            palette[i] = Bytes.opaque(file[at + 2] & 0xFF, file[at + 1] & 0xFF, file[at] & 0xFF);
        return palette;
    }

    /** The bits of a pixel that hold one channel, and the 8-bit level of each of their values. */
    private static final class Channel {
        final int shift;
        final int[] levels;

        Channel(int mask, int levelIfAbsent) {
            int size = Integer.bitCount(mask);
            int lowest = Integer.numberOfTrailingZeros(mask);
            Damage.require(
                    mask == 0 || Integer.numberOfLeadingZeros(mask) + size + lowest == 32, "error.damage.maskGaps");
            int kept = Math.min(size, 8);
            shift = lowest + size - kept;
            levels = new int[1 << kept];
            // Repeating the bits makes the highest value 255.
            for (int value = 0; value < levels.length && kept > 0; value++) {
                for (int at = 8 - kept; at > -kept; at -= kept) levels[value] |= at >= 0 ? value << at : value >> -at;
            }
            if (mask == 0) levels[0] = levelIfAbsent;
        }
    }

    /** Alpha, red, green and blue. */
    private Channel[] channels(int rowBytes) {
        int[] masks;
        if (compression != PLAIN) {
            boolean alpha =
                    compression == ALPHA_BIT_FIELDS || (headerSize >= ALPHA_MASK_HEADER && headerSize != OS2_HEADER);
            masks = new int[] {
                alpha ? bytes.getInt(MASKS_AT + 12) : 0,
                bytes.getInt(MASKS_AT),
                bytes.getInt(MASKS_AT + 4),
                bytes.getInt(MASKS_AT + 8)
            };
            Damage.require((masks[1] | masks[2] | masks[3]) != 0, "error.damage.masksEmpty");
            if (bits < 32) masks[0] &= (1 << bits) - 1;
        } else if (bits == 16) {
            masks = new int[] {0, 0x7C00, 0x3E0, 0x1F};
        } else {
            masks = new int[] {bits == 32 && usesFourthByte(rowBytes) ? 0xFF000000 : 0, 0xFF0000, 0xFF00, 0xFF};
        }
        Channel[] channels = new Channel[masks.length];
        Arrays.setAll(channels, i -> new Channel(masks[i], i == 0 ? 255 : 0));
        return channels;
    }

    /** The format reserves the fourth byte, but many programs keep alpha in it. The others leave it zero throughout. */
    private boolean usesFourthByte(int rowBytes) {
        for (int at = pixelsAt + 3; at < pixelsAt + rowBytes * height(); at += 4) {
            if (file[at] != 0) return true;
        }
        return false;
    }

    private int colour(Channel[] channels, int at) {
        int pixel = (file[at] & 0xFF) | (file[at + 1] & 0xFF) << 8;
        if (bits > 16) pixel |= (file[at + 2] & 0xFF) << 16;
        if (bits > 24) pixel |= file[at + 3] << 24;
        int argb = 0;
        for (Channel channel : channels)
            argb = argb << 8 | channel.levels[(pixel >>> channel.shift) & (channel.levels.length - 1)];
        return argb;
    }

    /** Pixels that the runs skip take the palette's first colour, as they do in paint programs. */
    private void decodeRuns(PixelSink sink) {
        int[] palette = palette();
        int[] row = new int[width];
        Arrays.fill(row, Bytes.lookUp(palette, 0));
        int at = pixelsAt;
        int x = 0;
        for (long stored = 0; stored < height(); ) {
            if (at == file.length && x >= width && stored == height() - 1) {
                sink.putRow(rowOf((int) stored), row);
                return;
            }
            int count = file[at++] & 0xFF;
            int code = file[at++] & 0xFF;
            if (count > 0 || code > JUMP) {
                int length = count > 0 ? count : code;
                // Some writers code a row's padding too.
                Damage.require(x + length <= width + 32 / bits, "error.damage.longRun");
                for (int i = 0; i < length && x + i < width; i++) {
                    int index = count > 0
                            ? Bytes.packed(file, at - 1, i % (8 / bits), bits)
                            : Bytes.packed(file, at, i, bits);
                    row[x + i] = Bytes.lookUp(palette, index);
                }
                x += length;
                if (count == 0) at += (length * bits + 15) / 16 * 2;
                continue;
            }
            x = code == JUMP ? x + (file[at++] & 0xFF) : 0;
            long next = code == END_OF_PICTURE ? height() : stored + (code == END_OF_ROW ? 1 : file[at++] & 0xFF);
            for (; stored < Math.min(next, height()); stored++) {
                sink.putRow(rowOf((int) stored), row);
                Arrays.fill(row, palette[0]);
            }
        }
    }
}

package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.text.Message.message;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A JPEG's frame header: its size, its components, and the grid of minimum coded units (MCUs) that they share. */
final class JpegFrame {
    private static final int MAX_SAMPLING = 4;

    final boolean progressive;
    final int width;
    final int height;
    final int mcuHeight;
    final int mcuColumns;
    final int mcuRows;
    final List<JpegComponent> components = new ArrayList<>();

    JpegFrame(byte[] header, boolean progressive) {
        this.progressive = progressive;
        ByteBuffer bytes = ByteBuffer.wrap(header);
        if (header[0] != 8) throw Damage.unsupported(message("error.format.deepJpeg", header[0] & 0xFF));
        height = bytes.getChar(1);
        width = bytes.getChar(3);
        if (height == 0) throw Damage.unsupported(message("error.format.heightlessJpeg"));
        int count = header[5] & 0xFF;
        if (count != 1 && count != 3 && count != 4)
            throw Damage.unsupported(message("error.format.channelsJpeg", count));
        int[] across = new int[count];
        int[] down = new int[count];
        for (int i = 0; i < count; i++) {
            // A lone component has nothing to be subsampled against.
            int sampling = count == 1 ? 0x11 : header[7 + 3 * i];
            across[i] = sampling >> 4 & 15;
            down[i] = sampling & 15;
            Damage.require(
                    Math.min(across[i], down[i]) >= 1 && Math.max(across[i], down[i]) <= MAX_SAMPLING,
                    "error.damage.subsampling");
        }
        int mostAcross = Arrays.stream(across).max().orElse(1);
        int mostDown = Arrays.stream(down).max().orElse(1);
        mcuHeight = 8 * mostDown;
        mcuColumns = ceilDiv(width, 8 * mostAcross);
        mcuRows = ceilDiv(height, mcuHeight);
        for (int i = 0; i < count; i++) {
            if (mostAcross % across[i] != 0 || mostDown % down[i] != 0)
                throw Damage.unsupported(message("error.format.fractionalJpeg"));
            components.add(new JpegComponent(
                    header[6 + 3 * i],
                    header[8 + 3 * i],
                    new JpegComponent.Axis(across[i], mostAcross / across[i], width),
                    new JpegComponent.Axis(down[i], mostDown / down[i], height),
                    mcuColumns));
        }
    }

    static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}

package dev.worldsketch.gdx.internal.decode;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a JPEG's blocks. A sequential scan holds whole blocks. A progressive one holds a band of coefficients,
 * either their high bits or one further bit of each (T.81, annex G).
 */
final class JpegScan {
    /** The natural index of each coefficient, in the zigzag order in which they are stored. */
    static final int[] ZIGZAG = zigzag();
    /** The run that, with a size of 0, means sixteen zeros rather than the end of the band. */
    private static final int LONGEST_RUN = 15;

    /** A component in this scan, with the tables that were current when the scan began. */
    static final class Part {
        private final JpegComponent component;
        private final @Nullable HuffmanTable dcTable;
        private final @Nullable HuffmanTable acTable;
        private int previousDc;

        Part(JpegComponent component, @Nullable HuffmanTable dcTable, @Nullable HuffmanTable acTable) {
            this.component = component;
            this.dcTable = dcTable;
            this.acTable = acTable;
        }
    }

    /** The coefficients that a scan holds, in zigzag order, and the lowest bit that it gives of each. */
    record Band(int first, int last, boolean refines, int lowBit) {
        static final Band WHOLE = new Band(0, 63, false, 0);
    }

    private final JpegFrame frame;
    private final List<Part> parts;
    private final Band band;
    private final int restartInterval;
    private final JpegBits bits;
    private int unitsSinceRestart;
    /** How many more blocks have no new coefficient in this band. */
    private int endOfBandRun;

    JpegScan(JpegFrame frame, List<Part> parts, Band band, int restartInterval, JpegBits bits) {
        this.frame = frame;
        this.parts = parts;
        this.band = band;
        this.restartInterval = restartInterval;
        this.bits = bits;
    }

    private static int[] zigzag() {
        int[] order = new int[64];
        for (int diagonal = 0, next = 0; diagonal < 15; diagonal++) {
            for (int i = Math.max(0, diagonal - 7); i <= Math.min(7, diagonal); i++)
                order[next++] = diagonal % 2 == 0 ? 8 * (diagonal - i) + i : 8 * i + diagonal - i;
        }
        return order;
    }

    void decodeMcuRow(int mcuRow) {
        if (parts.size() == 1) {
            decodeAlone(parts.get(0), mcuRow);
            return;
        }
        for (int mcu = 0; mcu < frame.mcuColumns; mcu++) {
            startUnit();
            for (Part part : parts) {
                int across = part.component.across.blocksPerMcu();
                for (int i = 0; i < across * part.component.down.blocksPerMcu(); i++)
                    decodeBlock(part, part.component.blockAt(mcu * across + i % across, i / across));
            }
        }
    }

    /** A scan of one component runs through its blocks line by line, and leaves out those that pad an MCU. */
    private void decodeAlone(Part part, int mcuRow) {
        JpegComponent.Axis down = part.component.down;
        int rows = Math.min(down.blocksPerMcu(), down.blocks() - mcuRow * down.blocksPerMcu());
        int columns = part.component.across.blocks();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                startUnit();
                decodeBlock(part, part.component.blockAt(column, row));
            }
        }
    }

    private void startUnit() {
        if (restartInterval > 0 && unitsSinceRestart == restartInterval) {
            bits.restart();
            for (Part part : parts) part.previousDc = 0;
            endOfBandRun = 0;
            unitsSinceRestart = 0;
        }
        unitsSinceRestart++;
    }

    private void decodeBlock(Part part, int block) {
        short[] coefficients = part.component.coefficients;
        if (band.first == 0 && band.refines) {
            coefficients[block] |= (short) (bits.unsigned(1) << band.lowBit);
        } else if (band.first == 0) {
            int size = bits.symbol(defined(part.dcTable));
            Damage.require(size < 16, "error.damage.unpacking");
            part.previousDc += bits.signed(size);
            coefficients[block] = (short) (part.previousDc << band.lowBit);
        }
        if (band.last == 0) return;
        if (band.refines) refineAc(defined(part.acTable), coefficients, block);
        else if (endOfBandRun > 0) endOfBandRun--;
        else decodeAc(defined(part.acTable), coefficients, block);
    }

    private static HuffmanTable defined(@Nullable HuffmanTable table) {
        if (table == null) throw new Damage("error.damage.noHuffman");
        return table;
    }

    private void decodeAc(HuffmanTable table, short[] coefficients, int block) {
        for (int k = Math.max(1, band.first); k <= band.last; k++) {
            int symbol = bits.symbol(table);
            int run = symbol >> 4;
            int size = symbol & 15;
            if (size == 0 && run < LONGEST_RUN) {
                if (frame.progressive) endOfBandRun = (1 << run) + bits.unsigned(run) - 1;
                return;
            }
            k += run;
            if (size == 0) continue;
            Damage.require(k <= band.last, "error.damage.unpacking");
            coefficients[block + ZIGZAG[k]] = (short) (bits.signed(size) << band.lowBit);
        }
    }

    private void refineAc(HuffmanTable table, short[] coefficients, int block) {
        int k = band.first;
        while (endOfBandRun == 0 && k <= band.last) {
            int symbol = bits.symbol(table);
            int run = symbol >> 4;
            int size = symbol & 15;
            if (size == 0 && run < LONGEST_RUN) {
                endOfBandRun = (1 << run) + bits.unsigned(run);
                break;
            }
            int value = bits.signed(size) << band.lowBit;
            k = refinePastZeros(coefficients, block, k, run);
            Damage.require(size == 0 || (size == 1 && k <= band.last), "error.damage.unpacking");
            if (size == 1) coefficients[block + ZIGZAG[k]] = (short) value;
            k++;
        }
        if (endOfBandRun > 0) {
            refinePastZeros(coefficients, block, k, Integer.MAX_VALUE);
            endOfBandRun--;
        }
    }

    /** Passes so many zero coefficients and returns the index of the next. Each other one on the way gains a bit. */
    private int refinePastZeros(short[] coefficients, int block, int from, int zeros) {
        int bit = 1 << band.lowBit;
        int last = band.last;
        int k = from;
        for (int left = zeros; k <= last; k++) {
            int at = block + ZIGZAG[k];
            int value = coefficients[at];
            if (value == 0) {
                if (left-- == 0) break;
            } else if (bits.unsigned(1) == 1 && (value & bit) == 0) {
                coefficients[at] = (short) (value > 0 ? value + bit : value - bit);
            }
        }
        return k;
    }
}

package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.text.Message.message;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Walks a JPEG's marker segments. Each is passed by its stated length, so a thumbnail inside one is never taken for the
 * picture, and whatever follows the end marker is ignored.
 */
final class JpegSegments {
    /** The first of the eight restart markers. */
    static final int RESTART = 0xD0;

    private static final int BASELINE = 0xC0;
    private static final int EXTENDED = 0xC1;
    private static final int PROGRESSIVE = 0xC2;
    private static final int HUFFMAN_TABLES = 0xC4;
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int QUANTISATION_TABLES = 0xDB;
    private static final int RESTART_INTERVAL = 0xDD;
    private static final int JFIF = 0xE0;
    private static final int EXIF = 0xE1;
    private static final int ICC = 0xE2;
    private static final int ADOBE = 0xEE;
    private static final int END_OF_FILE = -1;
    private static final String ICC_PREFIX = "ICC_PROFILE\0";
    /** Encoders write about ten. Each scan costs a pass over the picture, however few bytes it takes. */
    private static final int MAX_SCANS = 100;

    private final byte[] file;
    private final Metadata metadata = new Metadata();
    /** By class (0 for DC, 1 for AC) times 16 plus number, as their segment gives it. */
    private final Map<Integer, HuffmanTable> huffmanTables = new HashMap<>();

    private final Map<Integer, int[]> quantisationTables = new HashMap<>();
    private final Map<Integer, byte[]> profilePieces = new TreeMap<>();
    private @Nullable JpegFrame frame;
    private Optional<InkTable> inkTable = Optional.empty();
    private int at = 2;
    private int restartInterval;
    private boolean jfif;
    private int adobeTransform = -1;

    JpegSegments(byte[] file) {
        this.file = file;
    }

    /** The index of the code of the next marker, or the file's length. Stray bytes before it are passed over. */
    static int nextMarker(byte[] file, int from) {
        for (int i = from; i < file.length - 1; i++) {
            if (file[i] == -1 && file[i + 1] != 0 && file[i + 1] != -1) return i + 1;
        }
        return file.length;
    }

    /** Reads up to the first scan. */
    JpegFrame readHeaders() {
        boolean hasScan = readUpToScan() == START_OF_SCAN;
        JpegFrame found = frame;
        if (found == null || !hasScan) throw new Damage("error.damage.noPixels");
        if (!profilePieces.isEmpty()) {
            ByteArrayOutputStream icc = new ByteArrayOutputStream();
            for (byte[] piece : profilePieces.values()) icc.write(piece, 0, piece.length);
            if (found.components.size() == 4) inkTable = InkTable.of(icc.toByteArray());
            if (inkTable.isEmpty()) metadata.profile = Optional.of(ColourProfile.ofIcc(icc.toByteArray()));
        }
        return found;
    }

    Metadata metadata() {
        return metadata;
    }

    /** How the inks of a CMYK picture look, if its profile says. */
    Optional<InkTable> inkTable() {
        return inkTable;
    }

    /** Whether the first three components are YCbCr, rather than RGB or inks. */
    boolean isLumaChroma(JpegFrame frame) {
        List<JpegComponent> components = frame.components;
        if (components.size() != 3) return adobeTransform > 0;
        boolean namedRgb = components.get(0).id == 'R' && components.get(1).id == 'G' && components.get(2).id == 'B';
        return !namedRgb && (jfif || adobeTransform != 0);
    }

    /** Reads the rest of the file, and returns a reader at the start of each scan. */
    List<JpegScan> readScans(JpegFrame frame) {
        List<JpegScan> scans = new ArrayList<>();
        int marker = START_OF_SCAN;
        for (; marker == START_OF_SCAN; marker = readUpToScan()) {
            if (scans.size() == MAX_SCANS) throw Damage.unsupported(message("error.format.scansJpeg", MAX_SCANS));
            scans.add(scan(frame, segment()));
        }
        // A sequential scan shows by itself whether it is whole, but only the end marker says that no scan is missing.
        Damage.require(marker == END_OF_IMAGE || !frame.progressive, "error.damage.endsEarly");
        for (JpegComponent component : frame.components)
            Damage.require(component.quantisation.length > 0, "error.damage.noChannel");
        return scans;
    }

    /** Returns the marker at which it stopped: that of a scan, or an end. */
    private int readUpToScan() {
        while (true) {
            at = nextMarker(file, at) + 1;
            if (at > file.length) return END_OF_FILE;
            int marker = file[at - 1] & 0xFF;
            if (marker == START_OF_SCAN || marker == END_OF_IMAGE) return marker;
            boolean standsAlone = marker == 1 || (marker >= RESTART && marker <= START_OF_IMAGE);
            if (!standsAlone) read(marker, segment());
        }
    }

    private byte[] segment() {
        int length = ByteBuffer.wrap(file).getChar(at);
        byte[] segment = Bytes.copy(file, at + 2, length - 2);
        at += length;
        return segment;
    }

    private void read(int marker, byte[] segment) {
        switch (marker) {
            case BASELINE, EXTENDED, PROGRESSIVE -> {
                Damage.require(frame == null, "error.damage.twoFrames");
                frame = new JpegFrame(segment, marker == PROGRESSIVE);
            }
            case 0xC3, 0xCB -> throw Damage.unsupported(message("error.format.losslessJpeg"));
            case 0xC5, 0xC6, 0xC7, 0xCD, 0xCE, 0xCF ->
                throw Damage.unsupported(message("error.format.hierarchicalJpeg"));
            case 0xC9, 0xCA -> throw Damage.unsupported(message("error.format.arithmeticJpeg"));
            case 0xF7 -> throw Damage.unsupported(message("error.format.jpegLs"));
            case HUFFMAN_TABLES -> readHuffmanTables(segment);
            case QUANTISATION_TABLES -> readQuantisationTables(segment);
            case RESTART_INTERVAL -> restartInterval = ByteBuffer.wrap(segment).getChar(0);
            case JFIF -> jfif |= Bytes.hasText(segment, 0, "JFIF\0");
            case EXIF -> {
                if (Bytes.hasText(segment, 0, "Exif\0") && metadata.orientation.equals(Orientation.UPRIGHT))
                    metadata.orientation = Orientation.ofExif(segment);
            }
            case ICC -> {
                int data = ICC_PREFIX.length() + 2;
                if (Bytes.hasText(segment, 0, ICC_PREFIX) && segment.length > data)
                    profilePieces.put(segment[data - 2] & 0xFF, Bytes.copy(segment, data, segment.length - data));
            }
            case ADOBE -> {
                if (Bytes.hasText(segment, 0, "Adobe") && segment.length >= 12) adobeTransform = segment[11];
            }
            default -> Damage.require(marker >= BASELINE, "error.damage.marker");
        }
    }

    private void readHuffmanTables(byte[] segment) {
        for (int i = 0; i < segment.length; ) {
            HuffmanTable table = new HuffmanTable(segment, i + 1);
            huffmanTables.put(segment[i] & 0xFF, table);
            i += 1 + table.size();
        }
    }

    private void readQuantisationTables(byte[] segment) {
        for (int i = 0; i < segment.length; ) {
            int kind = segment[i++];
            int[] table = new int[64];
            for (int index : JpegScan.ZIGZAG) {
                if (kind >> 4 != 0) table[index] = (segment[i++] & 0xFF) << 8;
                table[index] |= segment[i++] & 0xFF;
            }
            quantisationTables.put(kind & 15, table);
        }
    }

    private JpegScan scan(JpegFrame frame, byte[] header) {
        int count = header[0];
        List<JpegComponent> unused = new ArrayList<>(frame.components);
        List<JpegScan.Part> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int id = header[1 + 2 * i];
            int tables = header[2 + 2 * i] & 0xFF;
            JpegComponent component = unused.stream()
                    .filter(candidate -> candidate.id == id)
                    .findFirst()
                    .orElseThrow(() -> new Damage("error.damage.scanChannel"));
            unused.remove(component);
            if (component.quantisation.length == 0)
                component.quantisation = quantisationTables.getOrDefault(component.quantisationTable, new int[0]);
            Damage.require(component.quantisation.length > 0, "error.damage.quantisation");
            parts.add(new JpegScan.Part(
                    component, huffmanTables.get(tables >> 4), huffmanTables.get(16 | (tables & 15))));
        }
        Damage.require(count > 0, "error.damage.emptyScan");
        JpegScan.Band band = frame.progressive ? band(header, count) : JpegScan.Band.WHOLE;
        return new JpegScan(frame, parts, band, restartInterval, new JpegBits(file, at));
    }

    private static JpegScan.Band band(byte[] header, int components) {
        int first = header[1 + 2 * components] & 0xFF;
        int last = header[2 + 2 * components] & 0xFF;
        int bits = header[3 + 2 * components] & 0xFF;
        Damage.require(first == 0 ? last == 0 : components == 1 && first <= last && last < 64, "error.damage.scanBand");
        return new JpegScan.Band(first, last, bits >> 4 != 0, bits & 15);
    }
}

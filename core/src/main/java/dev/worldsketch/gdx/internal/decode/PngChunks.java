package dev.worldsketch.gdx.internal.decode;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Finds a PNG's chunks, and unpacks the compressed ones. */
final class PngChunks {
    private static final int SIGNATURE_BYTES = 8;
    /** A chunk's length, type and checksum. */
    private static final int FRAME_BYTES = 12;

    private static final int MAX_PROFILE_BYTES = 8 << 20;
    /** The gAMA values, in 100,000ths, that are sRGB's for all practical purposes: gammas from 2.0 to 2.5. */
    private static final int LEAST_USUAL_GAMMA = 40_000;

    private static final int MOST_USUAL_GAMMA = 50_000;

    private final byte[] file;
    private final ByteBuffer bytes;

    PngChunks(byte[] file) {
        this.file = file;
        bytes = ByteBuffer.wrap(file);
    }

    /** Where the next whole chunk of a type starts, or -1. */
    private int find(String type, int from) {
        for (int at = from; at <= file.length - FRAME_BYTES; at += FRAME_BYTES + bytes.getInt(at)) {
            int length = bytes.getInt(at);
            if (length < 0 || length > file.length - FRAME_BYTES - at || Bytes.hasText(file, at + 4, "IEND")) break;
            if (Bytes.hasText(file, at + 4, type)) return at;
        }
        return -1;
    }

    private Optional<byte[]> data(String type) {
        int at = find(type, SIGNATURE_BYTES);
        return at < 0 ? Optional.empty() : Optional.of(Bytes.copy(file, at + 8, bytes.getInt(at)));
    }

    /** The data of a chunk that decides the pixels' values, so that its checksum must hold. */
    Optional<byte[]> essential(String type) {
        int at = find(type, SIGNATURE_BYTES);
        if (at >= 0) {
            CRC32 sum = new CRC32();
            sum.update(file, at + 4, bytes.getInt(at) + 4);
            Damage.require((int) sum.getValue() == bytes.getInt(at + 8 + bytes.getInt(at)), "error.damage.checksum");
        }
        return data(type);
    }

    Metadata metadata() {
        Metadata metadata = new Metadata();
        data("eXIf").ifPresent(exif -> metadata.orientation = Orientation.ofExif(exif));
        if (data("acTL").isPresent()) metadata.noteAnimation();
        metadata.profile = data("iCCP").map(PngChunks::profile).or(this::statedColourSpace);
        return metadata;
    }

    /** A colour space that is given by numbers in place of a profile, if it is not sRGB. */
    private Optional<ColourProfile> statedColourSpace() {
        Optional<byte[]> codes = data("cICP").filter(cicp -> cicp.length == 4);
        if (codes.isPresent()) {
            // The code points of ITU-T H.273: primaries 1 and transfer 13 are sRGB's.
            return codes.filter(cicp -> cicp[0] != 1 || cicp[1] != 13)
                    .map(cicp -> ColourProfile.unconvertible(
                            cicp[0] == 12 ? "Display P3" : "cICP " + cicp[0] + "/" + cicp[1]));
        }
        return data("gAMA")
                .filter(gamma -> gamma.length == 4 && data("sRGB").isEmpty())
                .map(gamma -> ByteBuffer.wrap(gamma).getInt())
                .filter(gamma -> gamma > 0 && (gamma < LEAST_USUAL_GAMMA || gamma > MOST_USUAL_GAMMA))
                .map(gamma -> ColourProfile.unconvertible(String.format(Locale.ROOT, "gamma %.1f", 100_000.0 / gamma)));
    }

    /** The chunk holds a name, a zero, the compression method and the deflated profile. */
    private static ColourProfile profile(byte[] chunk) {
        int nameEnd = 0;
        while (nameEnd < chunk.length && chunk[nameEnd] != 0) nameEnd++;
        ByteArrayOutputStream icc = new ByteArrayOutputStream();
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(chunk, nameEnd + 2, chunk.length - nameEnd - 2);
            byte[] piece = new byte[4096];
            for (int size; icc.size() < MAX_PROFILE_BYTES && (size = inflater.inflate(piece)) > 0; )
                icc.write(piece, 0, size);
            return ColourProfile.ofIcc(icc.toByteArray());
        } catch (DataFormatException | IndexOutOfBoundsException broken) {
            return ColourProfile.unconvertible(new String(chunk, 0, nameEnd, StandardCharsets.ISO_8859_1));
        } finally {
            inflater.end();
        }
    }

    PixelData pixelData() {
        return new PixelData();
    }

    /** The IDAT chunks as one inflated stream. */
    final class PixelData implements AutoCloseable {
        private final Inflater inflater = new Inflater();
        private int searchFrom = SIGNATURE_BYTES;

        /** Fills an array from an index to its end. */
        void readFully(byte[] into, int from) {
            for (int at = from; at < into.length; ) {
                Damage.require(!inflater.finished(), "error.damage.endsEarly");
                at += read(into, at);
            }
        }

        /** Reads on to the end of the stream, where zlib checks its sum. Some writers leave spare bytes before it. */
        void verifyChecksum(long mostBytes) {
            byte[] spare = new byte[4096];
            while (!inflater.finished()) {
                read(spare, 0);
                Damage.require(inflater.getBytesWritten() <= mostBytes, "error.damage.extraPixels");
            }
        }

        private int read(byte[] into, int from) {
            try {
                int size = inflater.inflate(into, from, into.length - from);
                if (size > 0 || inflater.finished()) return size;
            } catch (DataFormatException broken) {
                throw new Damage("error.damage.unpacking");
            }
            Damage.require(inflater.needsInput(), "error.damage.unpacking");
            int chunk = find("IDAT", searchFrom);
            Damage.require(chunk >= 0, "error.damage.endsEarly");
            inflater.setInput(file, chunk + 8, bytes.getInt(chunk));
            searchFrom = chunk + FRAME_BYTES + bytes.getInt(chunk);
            return 0;
        }

        @Override
        public void close() {
            inflater.end();
        }
    }
}

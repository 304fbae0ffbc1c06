package dev.worldsketch.internal.tiled;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Streams;
import dev.worldsketch.internal.io.XmlElement;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Decodes the global tile ids of a layer or chunk: XML, CSV, or Base64 that is plain, gzip, zlib or Zstandard. */
final class LayerData {
    private static final String USE_ANOTHER_FORMAT =
            "; in Tiled, set Map > Map Properties > Tile Layer Format to CSV or Base64 (zlib compressed)";

    private static final long MAX_GID = 0xFFFF_FFFFL;

    private LayerData() {}

    /**
     * @param data names the encoding
     * @param body holds the cells: the same element, or a chunk in it
     */
    static int[] decode(XmlElement data, XmlElement body, int cells) {
        String encoding = data.string("encoding", "");
        return switch (encoding) {
            case "" -> fromXml(body, cells);
            case "csv" -> fromCsv(body, cells);
            case "base64" -> {
                byte[] bytes = unpack(body, data.string("compression", ""), cells * Integer.BYTES);
                if (bytes.length != cells * Integer.BYTES)
                    throw wrongCount(body, bytes.length < cells * Integer.BYTES, cells);
                int[] gids = new int[cells];
                ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asIntBuffer()
                        .get(gids);
                yield gids;
            }
            default ->
                throw data.fault("the encoding " + XmlElement.quote(encoding) + " is not read" + USE_ANOTHER_FORMAT);
        };
    }

    private static int[] fromXml(XmlElement body, int cells) {
        List<XmlElement> tiles = body.children("tile");
        if (tiles.size() != cells) throw wrongCount(body, tiles.size() < cells, cells);
        return tiles.stream()
                .mapToInt(tile -> gid(tile, tile.string("gid", "0")))
                .toArray();
    }

    private static int[] fromCsv(XmlElement body, int cells) {
        String text = body.text().trim();
        int[] gids = new int[cells];
        int count = 0;
        for (int start = 0; start < text.length(); ) {
            int comma = text.indexOf(',', start);
            int end = comma < 0 ? text.length() : comma;
            if (count == cells) throw wrongCount(body, false, cells);
            gids[count++] = gid(body, text.substring(start, end));
            start = end + 1;
        }
        if (count < cells) throw wrongCount(body, true, cells);
        return gids;
    }

    /** Gids are unsigned. Some exporters write a flipped one as a negative number, with the same bits. */
    static int gid(XmlElement where, String digits) {
        try {
            long gid = Long.parseLong(digits.trim());
            if (gid >= Integer.MIN_VALUE && gid <= MAX_GID) return (int) gid;
        } catch (NumberFormatException expected) {
            // Refused below, as a number out of range is.
        }
        throw where.fault(XmlElement.quote(digits.trim()) + " is not a tile id");
    }

    static byte[] base64(XmlElement body) {
        try {
            return Base64.getDecoder().decode(body.text().replaceAll("\\s+", ""));
        } catch (IllegalArgumentException damaged) {
            throw body.fault("the Base64 data is damaged");
        }
    }

    /** Unpacks at most one byte too many, so that a small file cannot fill the memory. */
    private static byte[] unpack(XmlElement body, String compression, int expected) {
        byte[] packed = base64(body);
        return switch (compression) {
            case "" -> packed;
            case "gzip", "zlib" -> inflate(body, packed, compression, expected + 1);
            case "zstd" -> unpackZstandard(body, packed, expected + 1);
            default ->
                throw body.fault(
                        "the compression " + XmlElement.quote(compression) + " is not read" + USE_ANOTHER_FORMAT);
        };
    }

    private static byte[] inflate(XmlElement body, byte[] packed, String compression, int most) {
        InputStream source = new ByteArrayInputStream(packed);
        try (InputStream in =
                compression.equals("gzip") ? new GZIPInputStream(source) : new InflaterInputStream(source)) {
            return Streams.readUpTo(in, most);
        } catch (IOException damaged) {
            throw body.fault("the " + compression + " data is damaged");
        }
    }

    private static byte[] unpackZstandard(XmlElement body, byte[] packed, int most) {
        byte[] bytes = new byte[most];
        try {
            return Arrays.copyOf(bytes, new ZstdDecompressor().decompress(packed, 0, packed.length, bytes, 0, most));
        } catch (RuntimeException damaged) {
            // The library reports damage by several kinds of exception.
            throw body.fault("the Zstandard data is damaged, or has more cells than its layer");
        } catch (LinkageError unsupported) {
            // The library needs parts of the desktop JVM that Android lacks, and a host may have left it out.
            throw body.fault("Zstandard compression cannot be read on this platform" + USE_ANOTHER_FORMAT);
        }
    }

    private static BadInputException wrongCount(XmlElement body, boolean tooFew, int cells) {
        return body.fault("the layer's data has " + (tooFew ? "fewer" : "more") + " than the " + cells
                + " cells that its size needs");
    }
}

package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A save's named data. The manifest lists each name and length, and one entry holds the bytes end to end, so that no
 * name ever becomes a path.
 */
final class DataCodec {
    /** Both the manifest's key and the entry's name. */
    static final String KEY = "data";

    private static final int MAX_NAMES = 4096;
    private static final int MAX_BYTES = 64 << 20;

    private DataCodec() {}

    static List<Map<String, Object>> index(NamedData data) {
        List<Map<String, Object>> index = new ArrayList<>();
        long total = 0;
        for (String name : data.names()) {
            int length = data.bytes(name).orElseThrow().length;
            index.add(JsonText.object("name", name, "bytes", length));
            total += length;
        }
        requireWithinLimits(index.size(), total);
        return index;
    }

    static void write(NamedData data, OutputStream out) throws IOException {
        for (String name : data.names()) out.write(data.bytes(name).orElseThrow());
    }

    static NamedData read(Json manifest, Archive archive) {
        List<Json> index = manifest.list(KEY);
        if (index.isEmpty()) return NamedData.EMPTY;
        requireWithinLimits(
                index.size(), index.stream().mapToLong(DataCodec::length).sum());
        return archive.read(KEY, in -> {
            NamedData data = NamedData.EMPTY;
            for (Json block : index) {
                byte[] bytes = new byte[length(block)];
                new DataInputStream(in).readFully(bytes);
                data = data.with(block.get("name").text(), bytes);
            }
            return data;
        });
    }

    private static int length(Json block) {
        return block.get("bytes").whole(0, Integer.MAX_VALUE);
    }

    private static void requireWithinLimits(int names, long bytes) {
        if (names > MAX_NAMES || bytes > MAX_BYTES)
            throw new BadInputException(message("error.save.tooMuchData", MAX_NAMES, MAX_BYTES >> 20, names, bytes));
    }
}

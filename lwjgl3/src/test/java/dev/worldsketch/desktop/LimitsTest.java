package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.testing.Saves;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past each limit, given to a JVM that has too little memory to take it in. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void eachIsRefusedWithinASmallHeap() throws Exception {
        byte[] save = Saves.fixture("world-1.worldsketch");
        byte[] png = Pack.standard()
                .internals(PackData.class)
                .art("stone")
                .orElseThrow()
                .picture()
                .array();
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(padded("wide.png", withSide(png, 60_000), 250), "at most 300 megapixels");
        files.put(padded("long.png", png, 261), "260 MiB");
        files.put(padded("long.worldsketch", save, 261), "260 MiB");
        files.put(padded("long.json", new byte[] {'{'}, 250), "16 MiB");
        files.put(padded("film.mp4", new byte[] {1, 2, 3}, 250), "format is unknown");
        files.put(Files.writeString(folder.resolve("deep.json"), "[".repeat(100_000)), "nested 32 deep");
        files.put(
                Files.writeString(folder.resolve("many.json"), "[" + "1,".repeat(8_000_000)), "at most 1100000 values");
        files.put(
                Files.write(
                        folder.resolve("bomb.worldsketch"),
                        Saves.edited(save, "world.json", json -> new byte[40 << 20])),
                "more than its limit");
        byte[] vast =
                Saves.edited(Saves.withManifest(save, "96x64", "16384x8192"), "biome-map", map -> new byte[1024 * 512]);
        files.put(Files.write(folder.resolve("vast.worldsketch"), vast), "damaged");

        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                GenerateEach.class.getName()));
        files.keySet().forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(lines)
                .zipSatisfy(
                        files.values(),
                        (line, cause) -> assertThat(line).startsWith("2 ").contains(cause));
    }

    @Test
    void aShareCodeThatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(new byte[9 << 20]);
        }
        assertThatThrownBy(() -> ShareCode.parse("WS1-" + Base64.getUrlEncoder().encodeToString(packed.toByteArray())))
                .hasMessageContaining("limit of 8 MiB");
    }

    /** A PNG whose header claims another width and height, with the checksum right. */
    private static byte[] withSide(byte[] png, int side) {
        ByteBuffer changed = ByteBuffer.wrap(png.clone()).putInt(16, side).putInt(20, side);
        CRC32 checksum = new CRC32();
        checksum.update(changed.array(), 12, 17);
        return changed.putInt(29, (int) checksum.getValue()).array();
    }

    /** A sparse file, which takes no room on the disk. */
    private Path padded(String name, byte[] start, int mebibytes) throws IOException {
        Path file = Files.write(folder.resolve(name), start);
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength((long) mebibytes << 20);
        }
        return file;
    }

    static final class GenerateEach {
        private GenerateEach() {}

        public static void main(String[] files) {
            for (String file : files) {
                Cli run = Cli.run("generate", file, "-o", file + ".out");
                System.out.println(run.exit() + " " + run.err().strip());
            }
        }
    }
}

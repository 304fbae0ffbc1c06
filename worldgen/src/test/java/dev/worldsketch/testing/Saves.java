package dev.worldsketch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Takes saved worlds apart and puts them together again, as someone with a zip tool could. */
public final class Saves {
    private Saves() {}

    public static byte[] bytes(Saved saved) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WorldFile.write(saved, out);
        return out.toByteArray();
    }

    public static byte[] fixture(String name) throws IOException {
        return Files.readAllBytes(Checkout.frozen(name));
    }

    /** The same zip with one entry changed, and its checksum right. */
    public static byte[] edited(byte[] save, String name, UnaryOperator<byte[]> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(save));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().equals(name) ? edit.apply(in.readAllBytes()) : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] withManifest(byte[] save, String from, String to) throws IOException {
        return edited(save, "world.json", json -> {
            String text = new String(json, StandardCharsets.UTF_8);
            assertThat(text).contains(from);
            return text.replace(from, to).getBytes(StandardCharsets.UTF_8);
        });
    }
}

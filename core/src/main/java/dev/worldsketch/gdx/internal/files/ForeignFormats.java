package dev.worldsketch.gdx.internal.files;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.text.Message;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the formats that people bring and we cannot read. */
final class ForeignFormats {
    /** How each starts, as a pattern over its bytes. */
    private static final List<Map.Entry<String, Message>> STARTS = List.of(
            Map.entry("RIFF....WEBP", message("error.format.webp")),
            Map.entry("II[*+]\\x00|MM\\x00[*+]", message("error.format.tiff")),
            Map.entry("....ftypavi", message("error.format.avif")),
            Map.entry("....ftyp(he[iv]|mif1|msf1)", message("error.format.heic")),
            Map.entry("\\xFF\\x0A|....JXL ", message("error.format.jpegXl")),
            Map.entry("....jP  |\\xFF\\x4F\\xFF\\x51", message("error.format.jpeg2000")),
            Map.entry("8BPS", message("error.format.psd")),
            Map.entry("gimp xcf", message("error.format.xcf")),
            Map.entry("PDN3", message("error.format.pdn")),
            Map.entry("....\\xE0\\xA5", message("error.format.aseprite")),
            Map.entry("PK.*krita", message("error.format.krita")),
            Map.entry("PK.*openraster", message("error.format.openRaster")),
            Map.entry("%PDF", message("error.format.pdf")),
            Map.entry("qoif", message("error.format.qoi")),
            Map.entry("DDS ", message("error.format.dds")),
            Map.entry("P[1-7]\\s", message("error.format.netpbm")),
            Map.entry("\\x00\\x00\\x01\\x00", message("error.format.ico")),
            Map.entry(
                    "[\\x00-\\xFF][\\x00\\x01][\\x01-\\x03\\x09-\\x0B].{13}[\\x08\\x10\\x18\\x20]",
                    message("error.format.targa")),
            Map.entry(".*<svg", message("error.format.svg")),
            Map.entry(".*<map ", message("error.format.tmx")));

    private ForeignFormats() {}

    static Optional<Message> name(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 1024), StandardCharsets.ISO_8859_1);
        return STARTS.stream()
                .filter(format -> Pattern.compile(format.getKey(), Pattern.DOTALL)
                        .matcher(start)
                        .lookingAt())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}

package dev.worldsketch.gdx.internal.files;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the formats that people bring and we cannot read. */
final class ForeignFormats {
    /** How each starts, as a pattern over its bytes. */
    private static final List<Map.Entry<String, String>> STARTS = List.of(
            Map.entry("RIFF....WEBP", "a WebP picture"),
            Map.entry("II[*+]\\x00|MM\\x00[*+]", "a TIFF picture"),
            Map.entry("....ftypavi", "an AVIF picture"),
            Map.entry("....ftyp(he[iv]|mif1|msf1)", "a HEIC picture"),
            Map.entry("\\xFF\\x0A|....JXL ", "a JPEG XL picture"),
            Map.entry("....jP  |\\xFF\\x4F\\xFF\\x51", "a JPEG 2000 picture"),
            Map.entry("8BPS", "a Photoshop (PSD) file"),
            Map.entry("gimp xcf", "a GIMP (XCF) file"),
            Map.entry("PDN3", "a Paint.NET (PDN) file"),
            Map.entry("....\\xE0\\xA5", "an Aseprite file"),
            Map.entry("PK.*krita", "a Krita (KRA) file"),
            Map.entry("PK.*openraster", "an OpenRaster (ORA) file"),
            Map.entry("%PDF", "a PDF document"),
            Map.entry("qoif", "a QOI picture"),
            Map.entry("DDS ", "a DDS texture"),
            Map.entry("P[1-7]\\s", "a Netpbm (PPM, PGM or PBM) picture"),
            Map.entry("\\x00\\x00\\x01\\x00", "a Windows icon (ICO)"),
            Map.entry(
                    "[\\x00-\\xFF][\\x00\\x01][\\x01-\\x03\\x09-\\x0B].{13}[\\x08\\x10\\x18\\x20]",
                    "a Targa (TGA) picture"),
            Map.entry(".*<svg", "an SVG drawing"),
            Map.entry(".*<map ", "a Tiled (TMX) map"));

    private ForeignFormats() {}

    static Optional<String> name(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 1024), StandardCharsets.ISO_8859_1);
        return STARTS.stream()
                .filter(format -> Pattern.compile(format.getKey(), Pattern.DOTALL)
                        .matcher(start)
                        .lookingAt())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}

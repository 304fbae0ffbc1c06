package dev.worldsketch.testing;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes packs for tests. In their text a backquote stands for a double quote. */
public record TestPacks(Path folder) {
    /** A pack with this pack.json, and other files as names and texts in turn. */
    public Path write(String name, String manifest, String... namesAndTexts) throws IOException {
        Path pack = Files.createDirectories(folder.resolve(name));
        Files.writeString(pack.resolve("pack.json"), manifest.replace('`', '"'));
        for (int each = 0; each < namesAndTexts.length; each += 2) {
            Path file = pack.resolve(namesAndTexts[each]);
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(file, namesAndTexts[each + 1].replace('`', '"'));
        }
        return pack;
    }

    /** The same for a pack that extends the default one, given the other members of its pack.json. */
    public Path mod(String name, String members, String... namesAndTexts) throws IOException {
        return write(name, "{`extends`: `default`, " + members + "}", namesAndTexts);
    }

    public static List<PackSource> sources(Path... packs) {
        return Stream.of(packs).map(PackSource::of).toList();
    }

    public static String problems(Path... packs) {
        return String.join("\n", Pack.problems(sources(packs), pack -> List.of()));
    }

    public static Tile tile(Pack pack, String name) {
        return pack.legend().tiles().get(pack.legend().tileId(name));
    }

    /** A zip of files given as names and texts in turn. */
    public static byte[] zip(Charset ofNames, String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, ofNames)) {
            for (int each = 0; each < namesAndTexts.length; each += 2) {
                ZipEntry entry = new ZipEntry(namesAndTexts[each]);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(namesAndTexts[each + 1].replace('`', '"').getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A small world with a stripe of each of the pack's biomes. */
    public static World stripes(Pack pack) {
        List<Biome> biomes = pack.legend().biomes();
        return Generator.standard()
                .withPack(pack)
                .generate(Recipe.of(Sketch.of(
                                biomes.size(),
                                4,
                                (x, y) -> y < 3 ? biomes.get(x).name() : null))
                        .withSize(new Size(256, 96)));
    }
}

package dev.worldsketch.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.testing.Saves;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, its reader accepts it or refuses it in its own words. */
class FileFuzzTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 400);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*\"|[-\\d.]+|true|false|\\{[^{}]*}|\\[[^\\[\\]]*]");
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "false",
            "0",
            "-1",
            "0.5",
            "1e999",
            "NaN",
            "+1",
            "01",
            "99999999999999999999",
            "\"\"",
            "\"sky\"",
            "\"empty\"",
            "\"like\"",
            "\"art\"",
            "\"\\u0000\"",
            "\"../x\"",
            "\"*\"",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "{\"like\": 1}");

    @TempDir
    Path folder;

    private interface Reader {
        void read(byte[] file) throws IOException;
    }

    private static void mutate(byte[] original, boolean json, Reader reader) throws IOException {
        reader.read(original);
        long refused = IntStream.range(0, ROUNDS)
                .parallel()
                .filter(round -> {
                    Random random = new Random(round * 7919L);
                    return refuses(
                            reader, json && round % 4 > 0 ? swapValue(original, random) : damage(original, random));
                })
                .count();
        assertThat(refused).isGreaterThan(ROUNDS / 20);
    }

    private static boolean refuses(Reader reader, byte[] file) {
        try {
            reader.read(file);
            return false;
        } catch (BadInputException bad) {
            assertThat(bad.getMessage()).isNotBlank().doesNotContain("Exception", "java.", "fasterxml", "Feature");
            return true;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static byte[] swapValue(byte[] original, Random random) {
        String text = new String(original, StandardCharsets.UTF_8);
        Matcher token = TOKEN.matcher(text);
        if (!token.find(random.nextInt(text.length()))) return original;
        return (text.substring(0, token.start())
                        + ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
                        + text.substring(token.end()))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] damage(byte[] original, Random random) {
        if (random.nextInt(5) == 0) return Arrays.copyOf(original, random.nextInt(original.length));
        byte[] damaged = original.clone();
        for (int left = 1 + random.nextInt(3); left > 0; left--)
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
        return damaged;
    }

    private static byte[] example(String page, String language) throws IOException {
        return Examples.first(page, language).getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void packs() throws IOException {
        mutate(Shipped.read("packs/alien/pack.json").orElseThrow(), true, file -> {
            Path own = Files.createTempDirectory(folder, "pack");
            Files.write(own.resolve("pack.json"), file);
            Pack pack = Generator.standard().withPack(Pack.load(own)).pack();
            pack.internals(PackData.class).art("hive-wax");
        });
    }

    @Test
    void policies() throws IOException {
        mutate(example("policies.md", "jsonc"), true, file -> {
            Generator generator = Generator.standard().withPolicy(Policy.read(file, "p.json"));
            generator.adapt(generator.newRecipe(Sketch.blank(8, 8)));
        });
    }

    @Test
    void pdpgSaves() throws IOException {
        mutate(example("formats.md", "json"), true, file -> Importer.open(file, Pack.standard()));
    }

    @Test
    void pictures() throws IOException {
        mutate(
                Pack.standard()
                        .internals(PackData.class)
                        .art("poppy")
                        .orElseThrow()
                        .picture()
                        .array(),
                false,
                file -> Importer.open(file, Pack.standard()));
    }

    @Test
    void shareCodes() throws IOException {
        mutate(
                Saves.fixture("share-code-1.txt"),
                false,
                file -> ShareCode.parse(new String(file, StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"world.json", "biome-map", "blocks"})
    void theEntriesOfASaveWithTheirChecksumsPutRight(String entry) throws IOException {
        byte[] save = Saves.fixture("world-1.worldsketch");
        List<byte[]> original = new ArrayList<>();
        Saves.edited(save, entry, bytes -> {
            original.add(bytes);
            return bytes;
        });
        mutate(
                original.get(0),
                entry.endsWith(".json"),
                changed -> WorldFile.read(Saves.edited(save, entry, bytes -> changed)));
    }
}

package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.load.Worlds;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A save or a share code is made again with its own pack, or not at all. */
class OwnPackTest {
    private static final Recipe RECIPE =
            Recipe.of(Sketch.of(1, 3, (x, y) -> y < 2 ? "rocky" : "sky")).withSize(new Size(96, 64));

    @TempDir
    Path folder;

    private Path tweak;
    private Path save;
    private Generator maker;

    /** The pack has the default's names, so nothing but the record tells the two apart. */
    @BeforeEach
    void saveAWorldOfAPack() throws IOException {
        tweak = pack("mods/deep/tweak", "tweak", "sand");
        maker = Generator.standard().withPack(Pack.load(tweak));
        save = Files.createDirectory(folder.resolve("saves")).resolve("a.worldsketch");
        WorldFile.save(maker.generate(RECIPE), save);
    }

    private Path pack(String path, String name, String rock) throws IOException {
        Path pack = Files.createDirectories(folder.resolve(path));
        Files.writeString(
                pack.resolve("pack.json"),
                "{\"name\": \"" + name + "\", \"extends\": \"default\", \"biomes\": {\"rocky\": {\"rock\": \"" + rock
                        + "\"}}}");
        return pack;
    }

    private Object[] generate(Object input, Object... options) {
        return Stream.concat(
                        Stream.of("generate", input, "-o", folder.resolve("out"), "--format", "world", "--json"),
                        Stream.of(options))
                .toArray();
    }

    private String withSeed(int seed) {
        return maker.generate(RECIPE.withSeed(seed)).hash();
    }

    @Test
    void thePackIsFoundWhereItWasAndThenBesideTheSave() throws IOException {
        assertThat(withSeed(2))
                .isNotEqualTo(Generator.standard().generate(RECIPE.withSeed(2)).hash());
        assertThat(Cli.succeed(generate(save, "--seed", 2)).hash()).isEqualTo(withSeed(2));
        assertThat(Cli.succeed(generate(save, "--reroll", "0,0,2,2")).hash())
                .isEqualTo(Cli.succeed(generate(save, "--reroll", "0,0,2,2", "--pack", tweak))
                        .hash());
        Files.move(tweak, save.resolveSibling("tweak"));
        Cli moved = Cli.succeed(generate(save, "--seed", 2));
        assertThat(moved.hash()).isEqualTo(withSeed(2));
        assertThat(moved.out()).contains("Using the pack");
    }

    @Test
    void withoutItsPackASaveIsExportedButNeverMadeAgain() throws IOException {
        Files.move(tweak, folder.resolve("elsewhere"));
        pack("saves/tweak", "tweak", "ice");
        for (String options : List.of("--layers", "--reroll 0,0,2,2", "--set caves.amount=0.1", "--policy sandbox"))
            assertThat(Cli.refusal(generate(save, (Object[]) options.split(" ", -1))))
                    .contains("'tweak'", "--pack");
        assertThat(Cli.refusal("play", save, "--seed", 2)).contains("'tweak'", "--pack");
        assertThat(Cli.refusal(save, "--seed", 2)).contains("'tweak'", "--pack");
        assertThat(folder.resolve("out")).doesNotExist();

        Cli exported = Cli.succeed(generate(save));
        assertThat(exported.hash()).isEqualTo(withSeed(1));
        assertThat(exported.out()).contains("'tweak'", "--pack");
        assertThat(folder.resolve("out/world.worldsketch")).hasSameBinaryContentAs(save);
    }

    @Test
    void anotherPackOrAChangedOneIsUsedOnlyWithANote() throws IOException {
        assertThat(Cli.succeed(generate(save, "--seed", 2, "--pack", "default")).out())
                .contains("made with the pack 'tweak'", "'default'");
        assertThat(Cli.succeed(generate(save, "--seed", 2, "--pack", tweak)).out())
                .doesNotContain("pack");
        pack("mods/deep/tweak", "tweak", "ice");
        assertThat(Cli.succeed(generate(save, "--seed", 2)).out()).contains("'tweak' has changed");
    }

    @Test
    void theDefaultPackDoesNotPassForACopyThatKeptItsName() throws IOException {
        Generator copy = Generator.standard().withPack(Pack.load(pack("mods/copy", "default", "sand")));
        assertThat(Cli.refusal(generate(ShareCode.of(RECIPE, copy)))).contains("'default'", "--pack");
    }

    @Test
    void aWholeStackIsRecordedAndFoundInOrder() throws IOException {
        Path top = pack("mods/top", "top", "ice");
        Generator stacked = Generator.standard().withPack(Pack.load(List.of(PackSource.of(tweak), PackSource.of(top))));
        String expected = stacked.generate(RECIPE.withSeed(2)).hash();
        ShareCode code = ShareCode.of(RECIPE, stacked);
        assertThat(Cli.refusal(generate(code))).contains("'tweak' + 'top'").doesNotContain("mods");
        Cli.succeed(generate(code, "--pack", tweak, "--pack", top));
        Files.move(folder.resolve("out/world.worldsketch"), folder.resolve("stacked.worldsketch"));
        assertThat(Cli.succeed(generate(folder.resolve("stacked.worldsketch"), "--seed", 2))
                        .hash())
                .isEqualTo(expected);
    }

    @Test
    void filesOfFormatOneNameTheirPackToo() throws IOException {
        byte[] old =
                Saves.withManifest(Saves.fixture("world-1.worldsketch"), "\"pack\":\"default\"", "\"pack\":\"tweak\"");
        Files.write(save, old);
        assertThat(Cli.refusal(generate(save, "--layers"))).contains("'tweak'", "--pack");
        ShareCode code = new ShareCode(RECIPE, Generator.VERSION, maker.fingerprint() + "+1f");
        assertThat(code.saved().isFor(maker.pack())).isTrue();
        assertThat(code.saved().isFor(Pack.standard())).isFalse();
        Files.move(tweak, Files.createDirectory(folder.resolve("packs")).resolve("tweak"));
        assertThat(Cli.succeed(generate(save, "--seed", 2)).hash())
                .isEqualTo(
                        maker.generate(WorldFile.read(old).recipe().withSeed(2)).hash());
    }

    @Test
    void remakingASaveOfFormatOneSaysThatTheTerrainMayDiffer() throws IOException {
        Files.write(save, Saves.fixture("world-1.worldsketch"));
        assertThat(Cli.succeed(generate(save, "--seed", 2)).out()).contains("another version of the generator");
        Files.write(save, Saves.fixture("sketch-with-objects-1.worldsketch"));
        assertThat(Cli.succeed(generate(save, "--size", "96x64")).out())
                .contains("does not say which pack", "another version of the generator");
    }

    @Test
    void aShareCodeIsAnArgumentOrATextFileAndFindsABuiltInPack() throws IOException {
        Generator alien = Generator.standard().withPack(Pack.shipped("alien"));
        Recipe recipe = RECIPE.withSketch(Sketch.blank(4, 4));
        String code = ShareCode.of(recipe, alien).toString();
        String expected = alien.generate(recipe).hash();
        assertThat(Cli.succeed(generate(code)).hash()).isEqualTo(expected);
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            String message = "[12:00] try this:\r\n" + code.replaceAll("(.{40})", "$1\r\n");
            assertThat(Cli.succeed(generate(Files.writeString(folder.resolve("code.txt"), message, charset)))
                            .hash())
                    .isEqualTo(expected);
        }
        assertThat(Cli.refusal(generate(code.substring(0, 50)))).contains("cut off");
        assertThat(Cli.refusal(generate("WS2-level.png"))).contains("no such file");
    }

    @Test
    void theLibraryFindsThePackOrRefusesByName() throws IOException {
        FileHandle file = new FileHandle(save.toFile());
        World opened = Worlds.load(file);
        assertThat(opened.pack().orElseThrow().fingerprint())
                .isEqualTo(maker.pack().fingerprint());
        assertThat(Worlds.load(file, recipe -> recipe.withSeed(2)).hash()).isEqualTo(withSeed(2));
        Generator alien = Generator.standard().withPack(Pack.shipped("alien"));
        assertThatThrownBy(() -> Worlds.load(file, recipe -> recipe.withSeed(2), alien, Progress.NONE))
                .hasMessageContainingAll("'tweak'", "withPack");

        assertThat(Importer.open(save, maker.pack()).world().flatMap(World::pack))
                .contains(maker.pack());
        assertThat(Importer.open(save, Pack.standard()).world().flatMap(World::pack))
                .isEmpty();

        Saved saved = WorldFile.read(Files.readAllBytes(save));
        assertThatThrownBy(() -> saved.regenerate(Generator.standard())).hasMessageContaining("'tweak'");
        assertThat(saved.regenerate(maker).hash()).isEqualTo(withSeed(1));
        assertThat(saved.madeWith(Pack.standard())
                        .regenerate(Generator.standard())
                        .hash())
                .isEqualTo(Generator.standard().generate(RECIPE).hash());
    }
}

package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.internal.io.ZipArchive;
import dev.worldsketch.testing.TestPacks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Packs as games ship them: in zips, on the class path, and in stores that cannot be listed. */
class PackSourceTest {
    private static final String MANIFEST = "{`extends`: `default`, `tiles`: {`käse`: {`like`: `gold`}}}";

    @TempDir
    Path folder;

    private TestPacks packs() {
        return new TestPacks(folder);
    }

    private Path zip(String name, String... namesAndTexts) throws IOException {
        return Files.write(folder.resolve(name), TestPacks.zip(StandardCharsets.UTF_8, namesAndTexts));
    }

    private void assertIsTheMoon(Pack pack) throws IOException {
        assertThat(pack.fingerprint())
                .isEqualTo(Pack.load(packs().write("plain/moon", MANIFEST)).fingerprint());
        assertThat(pack.file("art/käse.png").orElseThrow()).asString().isEqualTo("cheese");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            moon.zip     | pack.json            | art/käse.png            | UTF-8
            moon.zip     | ./pack.json          | ./art/käse.png          | UTF-8
            other.zip    | moon/pack.json       | moon/art/käse.png       | UTF-8
            other.zip    | mods/moon/pack.json  | mods/moon/art/käse.png  | UTF-8
            macos.zip    | moon/pack.json       | moon/art/ka\u0308se.png | UTF-8
            WINDOWS.ZIP  | moon\\Pack.json     | moon\\Art\\Käse.PNG   | IBM437
            """)
    void aZipIsTheSamePackAsItsFolder(String name, String manifest, String art, String charset) throws IOException {
        Path zip = Files.write(
                folder.resolve(name),
                TestPacks.zip(
                        Charset.forName(charset),
                        "__MACOSX/pack.json",
                        "junk",
                        "__MACOSX/moon/._pack.json",
                        "junk",
                        ".DS_Store",
                        "junk",
                        "empty/",
                        "",
                        manifest,
                        MANIFEST,
                        art,
                        "cheese"));
        assertThat(TestPacks.problems(zip)).doesNotContain("is ignored");
        Pack pack = Pack.load(zip);
        Files.delete(zip);
        assertIsTheMoon(pack);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pack.json   | ../evil.png     | outside the pack
            pack.json   | a/../../b.png   | outside the pack
            pack.json   | /etc/b.png      | outside the pack
            pack.json   | C:\\b.png      | outside the pack
            a/pack.json | b/pack.json     | several packs
            readme.txt  | b.png           | has no pack.json
            """)
    void anUnfitZipIsRefusedWithItsNameAndTheCause(String first, String second, String cause) throws IOException {
        Path zip = zip("bad.zip", first, MANIFEST, second, MANIFEST);
        assertThatThrownBy(() -> Pack.load(zip))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("bad.zip", cause);
    }

    @Test
    void aPathCannotLeaveTheZipsTopFolder() throws IOException {
        Pack pack = Pack.load(zip("moon.zip", "moon/pack.json", MANIFEST, "secret.txt", "no"));
        assertThat(pack.file("secret.txt")).isEmpty();
        assertThatThrownBy(() -> pack.file("../secret.txt")).hasMessageContaining("outside the pack");
    }

    /** Changes a field of the first entry in the zip's directory. */
    private Path patched(int offset, int value) throws IOException {
        byte[] zip = TestPacks.zip(StandardCharsets.UTF_8, "pack.json", MANIFEST + " ".repeat(100_000));
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(bytes.getInt(zip.length - 6) + offset, value);
        return Files.write(folder.resolve("moon.zip"), zip);
    }

    @ParameterizedTest
    @CsvSource({
        "24, 17000000, limit of 16 MiB",
        "24, 2000000000, limit of 256 MiB",
        "24, 100, damaged",
        "8, 0x80001, password",
        "8, 0xE0000, compression method 14"
    })
    void whatAZipStatesIsCheckedBeforeItIsUnpacked(int offset, int value, String cause) throws IOException {
        Path zip = patched(offset, value);
        assertThatThrownBy(() -> Pack.load(zip)).hasMessageContainingAll("moon.zip", cause);
    }

    @Test
    void aZipOfTooManyEntriesIsRefused() throws IOException {
        byte[] zip = TestPacks.zip(StandardCharsets.UTF_8, "a", "", "b", "", "c", "");
        assertThatThrownBy(() -> new ZipArchive(zip, 2)).hasMessageContaining("3 entries, and the limit is 2");
    }

    @Test
    void aDamagedZipIsRefusedOrReadRight() throws IOException {
        byte[] whole = TestPacks.zip(StandardCharsets.UTF_8, "pack.json", "the contents");
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            assertThatThrownBy(() -> new ZipArchive(cut, 10)).hasMessageContaining("cut off");
            for (int flip : new int[] {0x01, 0x80, 0xFF}) {
                byte[] damaged = whole.clone();
                damaged[at] ^= (byte) flip;
                new Problems().check(() -> {
                    ZipArchive archive = new ZipArchive(damaged, 10);
                    for (ZipArchive.Entry entry : archive.entries())
                        assertThat(archive.read(entry, 1000)).asString().isEqualTo("the contents");
                });
            }
        }
    }

    @Test
    void aParentMayBeAZipBesideThePack() throws IOException {
        zip("base.zip", "pack.json", MANIFEST);
        assertThat(Pack.load(packs().write("child", "{`extends`: `base`}"))
                        .legend()
                        .tileId("käse"))
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "wow!", "100% #1 [a+b] ü"})
    void packsLoadFromAJarInAnyFolder(String name) throws IOException {
        Path jar = Files.write(
                Files.createDirectories(folder.resolve("jars/" + name)).resolve("game.jar"),
                TestPacks.zip(
                        StandardCharsets.UTF_8,
                        "packs/moon/pack.json",
                        MANIFEST,
                        "packs/moon/art/käse.png",
                        "cheese",
                        "packs/child/pack.json",
                        "{`extends`: `moon`}"));
        try (URLClassLoader game = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Pack pack = Pack.load(List.of(PackSource.classpath("/packs/moon/", game)));
            assertIsTheMoon(pack);
            assertThat(pack.stack())
                    .containsExactly(new PackOrigin("moon", pack.fingerprint(), "classpath:packs/moon"));
            assertThat(Pack.load(List.of(PackSource.classpath("packs/child", game)))
                            .file("art/käse.png"))
                    .isPresent();
            assertThatThrownBy(() -> Pack.load(List.of(PackSource.classpath("packs/mars", game))))
                    .hasMessageContainingAll("packs/mars", "class path");
        }
    }

    @Test
    void aHostCanOpenAZipItself() throws IOException {
        byte[] zip = TestPacks.zip(StandardCharsets.UTF_8, "pack.json", MANIFEST, "art/käse.png", "cheese");
        Pack pack = Pack.load(List.of(PackSource.of(
                "mods/moon.zip", path -> path.equals("mods/moon.zip") ? new ByteArrayInputStream(zip) : null)));
        assertIsTheMoon(pack);
        assertThat(pack.stack().get(0).location()).isEmpty();
    }

    @Test
    void anEndlessStreamIsRefusedAtTheLimit() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] into, int start, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> Pack.load(List.of(PackSource.of("moon", path -> endless))))
                .hasMessageContainingAll("moon/pack.json", "16 MiB");
    }

    @Test
    void aStackIsFoundAgainFromItsOrigins() throws IOException {
        Path zip = zip("moon.zip", "pack.json", MANIFEST);
        Pack pack = Pack.load(List.of(
                PackSource.shipped("alien"), PackSource.of(zip), PackSource.classpath(Shipped.ROOT + "packs/alien")));
        List<PackSource> found = pack.stack().stream()
                .map(origin -> PackSource.find(origin.location()).orElseThrow())
                .toList();
        assertThat(Pack.load(found).stack()).hasSize(3).isEqualTo(pack.stack());
        Files.delete(zip);
        assertThat(List.of(pack.stack().get(1).location(), "", "builtin:none", "classpath:none", "relative"))
                .allMatch(location -> PackSource.find(location).isEmpty());
    }

    @Test
    void aWatchSeesEachPackOfAStack() throws IOException {
        Path loose = packs().mod("loose", "");
        PackWatch watch = new PackWatch(TestPacks.sources(zip("moon.zip", "pack.json", MANIFEST), loose));
        assertThat(watch.changed()).isFalse();
        Files.writeString(folder.resolve("moon.zip"), "half written");
        assertThat(watch.changed()).isTrue();
        zip("moon.zip", "pack.json", MANIFEST, "art/a.png", "");
        assertThat(watch.changed()).isTrue();
        packs().mod("loose", "", "a/b/c/d/e/room.tmx", "");
        assertThat(watch.changed()).isTrue();
        packs().mod("unrelated", "");
        assertThat(watch.changed()).isFalse();
    }
}

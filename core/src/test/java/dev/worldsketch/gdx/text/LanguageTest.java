package dev.worldsketch.gdx.text;

import static dev.worldsketch.text.Message.message;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.I18NBundle;
import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageTest {
    private static final Language GERMAN = Language.of(Locale.GERMAN).with(Pack.standard());
    private static final String MANIFEST = "{\"version\": 2, \"extends\": \"default\"}";
    private static final Recipe LAVA =
            Recipe.of(Sketch.of(4, 4, (x, y) -> y < 2 ? "lava" : "sky")).withSize(new Size(128, 64));

    @TempDir
    Path folder;

    private I18NBundle bundle(String lines) throws IOException {
        Files.writeString(folder.resolve("game.properties"), lines);
        return I18NBundle.createBundle(new FileHandle(folder.resolve("game").toFile()), Locale.ROOT);
    }

    private Path pack(String name, String file, byte[] names) throws IOException {
        Path pack = folder.resolve(name);
        Files.createDirectories(pack.resolve("lang"));
        Files.writeString(pack.resolve("pack.json"), MANIFEST);
        Files.write(pack.resolve("lang/" + file), names);
        return pack;
    }

    private Path pack(String name, String german) throws IOException {
        return pack(name, "de.properties", german.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aGameOverridesSingleKeysAndTranslatesItsOwnSettings() throws IOException {
        Language game =
                GERMAN.with(bundle("studio.bar.play=Los!\nbiome.lava=Glut\nsetting.moat.width.label=Grabenbreite"));
        Setting moat = Setting.integer("moat.width", "Moat width", "In {tiles}.", 0, 9, 3);
        assertThat(game.text(message("studio.bar.play"))).isEqualTo("Los!");
        assertThat(game.text(message("studio.bar.help"))).isEqualTo("Hilfe");
        assertThat(game.text(Names.BIOME.title("lava"))).isEqualTo("Glut");
        assertThat(game.text(moat.labelMessage())).isEqualTo("Grabenbreite");
        assertThat(game.text(moat.helpMessage())).isEqualTo("In {tiles}.");
    }

    @Test
    void aGameAddsALanguageAndWhatItLeavesOutIsEnglishOnAGermanSystem() throws IOException {
        Locale system = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Language russian = Language.of(Locale.forLanguageTag("ru"))
                    .with(bundle("studio.world.notes={0,plural,one{# заметка}few{# заметки}other{# заметок}}"));
            assertThat(russian.text(message("studio.world.notes", 22))).isEqualTo("22 заметки");
            assertThat(russian.text(message("studio.edits.clear", 21))).isEqualTo("Clear 21 map edits");
            assertThat(Language.english().text(message("studio.settings.reset", 0.5)))
                    .isEqualTo("Back to 0.5");
        } finally {
            Locale.setDefault(system);
        }
    }

    @Test
    void laterPacksOfAStackWinNameByNameAndChangeNoFingerprint() throws IOException {
        Path lower = pack("lower", "biome.lava=Glut\nbiome.sky=Äther");
        Path zip = folder.resolve("upper.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("pack.json"));
            out.write(MANIFEST.getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new ZipEntry("lang/de.properties"));
            out.write("biome.lava={0} 'Feuer' [RED]\nstudio.bar.play=Nein".getBytes(StandardCharsets.UTF_8));
        }
        Pack stack = Pack.load(List.of(PackSource.of(lower), PackSource.of(zip)));
        Language german = GERMAN.with(stack);
        assertThat(german.text(Names.BIOME.title("lava"))).isEqualTo("{0} 'Feuer' [RED]");
        assertThat(german.text(Names.BIOME.title("sky"))).isEqualTo("Äther");
        assertThat(german.text(Names.BIOME.title("desert"))).isEqualTo("Wüste");
        assertThat(german.text(message("studio.bar.play"))).isEqualTo("Spielen");

        String translated = Pack.load(lower).fingerprint();
        Files.delete(lower.resolve("lang/de.properties"));
        assertThat(Pack.load(lower).fingerprint()).isEqualTo(translated);
    }

    @Test
    void aPacksFileIsReadAsEditorsSaveIt() throws IOException {
        String lines = "# Namen\r\nBiome.Lava = Glühend \r\nobject.Old Well = Alter Brunnen\r\n";
        for (byte[] saved : List.of(
                ("\uFEFF" + lines).getBytes(StandardCharsets.UTF_8),
                lines.getBytes(StandardCharsets.UTF_16),
                lines.getBytes(StandardCharsets.ISO_8859_1))) {
            Language swiss = Language.of(Locale.forLanguageTag("de-CH"))
                    .with(Pack.load(pack("saved", "de_CH.properties", saved)));
            assertThat(swiss.text(Names.BIOME.title("lava"))).isEqualTo("Glühend");
            assertThat(swiss.text(Names.OBJECT.title("Old Well"))).isEqualTo("Alter Brunnen");
            assertThat(swiss.text(Names.BIOME.title("sky"))).isEqualTo("Himmel");
        }
    }

    @Test
    void aPacksCheckNamesWhatIsIgnoredAndABrokenFileCostsOnlyItsNames() throws IOException {
        pack("odd", "german.properties", new byte[0]);
        pack("odd", "fr.properties", "biome.lava=\\uXYZW".getBytes(StandardCharsets.UTF_8));
        Path odd = pack("odd", "biome.lvaa=Glut\nlava=Glut");
        assertThat(Pack.problems(odd, pack -> List.of()))
                .hasSize(4)
                .anyMatch(problem -> problem.contains("did you mean 'lava'"))
                .anyMatch(problem -> problem.contains("the key 'lava' is ignored"))
                .anyMatch(problem -> problem.contains("german.properties: this file is ignored"))
                .anyMatch(problem -> problem.contains("fr.properties: a backslash"));
        assertThat(Language.of(Locale.FRENCH).with(Pack.load(odd)).text(Names.BIOME.title("lava")))
                .isEqualTo("Lava");
    }

    @Test
    void refusalsAndAdaptationsAreGermanAndTheirStringsStayEnglish() {
        Generator strict = Generator.standard()
                .withPolicy(Policy.builder().share("sky", 0, 0.125).build());
        assertThat(strict.violations(LAVA)).singleElement().satisfies(violation -> {
            assertThat(violation.problem()).isEqualTo("sky covers 50% of the sketch, but at most 12.5% is allowed");
            assertThat(GERMAN.text(violation.message()))
                    .isEqualTo("Himmel bedeckt 50 % der Skizze, erlaubt sind aber höchstens 12,5 %");
        });
        assertThat(GERMAN.text(strict.adaptationMessages(LAVA).get(0))).startsWith("6 Zellen Himmel wurden zu ");
        assertThat(german(() -> strict.generate(LAVA))).endsWith("12,5 % (Regel biomes.share.sky.max)");
    }

    @Test
    void notesAndProgressAreGerman() {
        List<String> steps = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public void passStarted(String label, float done) {}

            @Override
            public void passStarted(Message label, float done) {
                steps.add(GERMAN.text(label));
            }
        };
        Mark pin = Mark.pin(Mark.STRUCTURE + "mien", 0.5, 0.25);
        List<Message> notes =
                Generator.standard().run(LAVA.withMarks(List.of(pin)), progress).noteMessages();
        assertThat(steps).startsWith("Die Biomkarte wird gelöst");
        assertThat(pin.failureIn(notes).map(GERMAN::text))
                .contains("das Bauwerk \"mien\" ist unbekannt; meinst du \"mine\"?");
    }

    @Test
    void badInputIsRefusedInGerman() {
        assertThat(german(() -> ShareCode.parse("WS2-abcd"))).startsWith("dieser Weltcode ist abgeschnitten");
        assertThat(german(() -> Importer.open(folder.resolve("{0}.png"), Pack.standard())))
                .endsWith("{0}.png: diese Datei gibt es nicht; prüfe den Namen und den Ordner");
        byte[] cutOff = "\u0089PNG\r\n\u001a\n".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(german(() -> Importer.open(cutOff, Pack.standard()))).startsWith("dieses PNG-Bild ist beschädigt");
    }

    private static String german(Runnable refused) {
        return GERMAN.text(
                catchThrowableOfType(BadInputException.class, refused::run).message());
    }
}

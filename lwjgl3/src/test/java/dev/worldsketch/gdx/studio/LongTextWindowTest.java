package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.ChangeListener;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.ShippedText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every page and dialog in languages that are longer than English. The cases share one window. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LongTextWindowTest {
    private static final Device DESKTOP = new Device("desktop", 1280, 720, 1);
    /** Paths, files, packs, share codes and the tiles and families of a Workshop design, which no bundle has and which may be cut short. */
    private static final Pattern USERS_TEXT =
            Pattern.compile("/.*|.*\\.png|default|alien|WS\\d-.*|Tile.\\d+|All|Vaults");

    private static final Pattern WORD = Pattern.compile("[A-Za-z]{3}");

    /** The first scene in which each fault was seen. */
    private final Map<String, String> faults = new TreeMap<>();

    private StudioDriver studio;
    private Graphics real;
    private Language pseudo;
    private Path picture;
    private boolean inPseudo;
    private String screen;

    @BeforeAll
    void open(@TempDir Path folder) throws IOException {
        pseudo = PseudoLocale.of(Generator.standard(), folder);
        Path pictures = Files.createDirectory(folder.resolve("pictures"));
        picture = Files.copy(Checkout.file("assets/sketches/classic.png"), pictures.resolve("classic.png"));
        studio = new StudioDriver(() -> StudioDriver.small(Generator.standard()), 1280, 800);
        real = studio.window.read(() -> Gdx.graphics);
        studio.world();
        // Unsaved work, so that leaving asks its question.
        studio.window.run(
                () -> studio.parts().session.change(studio.studio().recipe().withSeed(2)));
        studio.world();
    }

    @AfterAll
    void close() {
        if (studio == null) return;
        studio.window.run(() -> Gdx.graphics = real);
        studio.close();
    }

    static List<Arguments> screens() {
        return List.of(
                Arguments.of(DESKTOP, true),
                Arguments.of(DESKTOP, false),
                Arguments.of(Device.UPRIGHT, true),
                Arguments.of(Device.SIDEWAYS, true));
    }

    @ParameterizedTest
    @MethodSource("screens")
    void noTextIsCutOffOrLeftInEnglish(Device device, boolean pseudoLocale) throws IOException {
        faults.clear();
        inPseudo = pseudoLocale;
        screen = device + (pseudoLocale ? "-pseudo-" : "-de-");
        studio.window.run(() -> {
            studio.studio().language(pseudoLocale ? pseudo : Language.of(Locale.GERMAN));
            Gdx.graphics = device.screenOn(real);
            studio.studio().resize(device.width(), device.height());
        });
        boolean compact = !device.equals(DESKTOP);
        visitSketch(compact);
        visitWorld(compact);
        visitBiomes(compact);
        visitWorkshop(compact);
        assertThat(faults).isEmpty();
    }

    @Test
    void theBuiltInFontHasEveryGermanLetter() {
        String letters = String.join("", ShippedText.german().values())
                + Pack.shippedNames().stream()
                        .map(name -> Pack.shipped(name)
                                .internals(PackData.class)
                                .names(Locale.GERMAN)
                                .values())
                        .toList();
        assertThat(studio.window.read(() -> letters.chars()
                        .distinct()
                        .filter(letter -> !Character.isWhitespace(letter))
                        .filter(letter ->
                                studio.parts().stage.ui().theme.font.getData().getGlyph((char) letter).id != letter)
                        .mapToObj(Character::toString)
                        .toList()))
                .isEmpty();
    }

    private void visitSketch(boolean compact) throws IOException {
        goTo(Step.SKETCH);
        check("sketch");
        studio.window.run(() -> studio.studio().open(picture));
        studio.awaitDialog("Import a picture");
        check("import");
        studio.window.run(() -> studio.studio().requestClose(() -> {}));
        studio.awaitDialog("Save your changes first?");
        check("unsaved");
        for (String opener : List.of("canvas size", "Continue my drawing", "Starter sketches", "Landmark", "File"))
            check(opener, opener);
        check("packs", "File", "Choose a pack...");
        check("save", "File", "Save as...");
        for (String dialog : List.of("Share", "Help")) {
            if (compact) press("File");
            check(dialog, dialog);
        }
    }

    private void visitWorld(boolean compact) throws IOException {
        goTo(Step.WORLD);
        check("world");
        if (compact) press("Settings");
        check("presets", "Presets");
        check("sizes", "size");
        check("size", "size", "Another size...");
        check("groups", "Advanced group");
        // Every key has a dot, so this lists all settings unfolded.
        studio.window.run(() -> ((TextField) studio.find("search")).setText("."));
        check("every setting");
        press("Advanced group");
    }

    private void visitBiomes(boolean compact) throws IOException {
        goTo(Step.BIOMES);
        studio.window.await(
                "the map is solved", () -> studio.parts().biomes.map.board().isPresent());
        check("rules", "Rules");
        press("Mend");
        for (String tool : List.of("Weights", "Objects", "Template", "Redo a family", "Pencil")) check(tool, tool);
        if (compact) press("More");
        check("snapshots", "Snapshots");
        if (compact) press("More");
        check("continuations", "Continuations");
    }

    private void visitWorkshop(boolean compact) throws IOException {
        goTo(Step.WORKSHOP);
        awaitBoard();
        if (compact) press("Example tab");
        check("workshop");
        check("families", "Families");
        check("family", "layers", "New family...");
        press("Sample");
        awaitBoard();
        if (compact) press("Output tab");
        check("output");
        check("patterns", "On and off");
        check("structure", "Save as a structure");
    }

    /** The file dialog lists the working folder. */
    private static boolean isUsers(String text) {
        return USERS_TEXT.matcher(text).matches() || new File(text).exists();
    }

    private void awaitBoard() {
        studio.window.await(
                "the board is made", () -> !studio.parts().workshop().workshop.isBusy());
    }

    private void goTo(Step step) {
        studio.window.run(() -> studio.parts().navigation.goTo(step));
    }

    /** By the English name, whatever the language. */
    private void press(String name) {
        studio.window.await("'" + name + "' is shown", () -> studio.find(name) != null);
        studio.window.run(() -> studio.find(name).fire(new ChangeListener.ChangeEvent()));
    }

    /** Presses buttons, audits what is then on top, and closes any dialog or menu. */
    private void check(String scene, String... buttons) throws IOException {
        for (String button : buttons) press(button);
        studio.window.frames(2);
        if (Boolean.getBoolean("screenshots")) studio.window.screenshot(screen + scene.replace(' ', '-'));
        studio.window.run(() -> {
            TextAudit audit = new TextAudit(studio.parts().stage, LongTextWindowTest::isUsers);
            if (audit.texts.isEmpty()) faults.put("there is no text", scene);
            audit.faults.forEach(fault -> faults.putIfAbsent(fault, scene));
            for (CharSequence text : audit.texts) {
                String shown = pseudo.text(text);
                if (inPseudo && WORD.matcher(shown).find() && !PseudoLocale.hasTranslated(shown) && !isUsers(shown))
                    faults.putIfAbsent("'" + shown + "' is not translated", scene);
            }
            Dropdown.closeAny(studio.parts().stage);
            Modal.closeAll(studio.parts().stage, any -> true);
        });
    }
}

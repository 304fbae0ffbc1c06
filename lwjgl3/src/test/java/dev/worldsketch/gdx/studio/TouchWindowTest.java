package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.utils.BufferUtils;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.sketch.FillTool;
import dev.worldsketch.gdx.internal.studio.state.workshop.Design;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.testing.Landscape;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The studio on phones and tablets, worked by fingers alone. The cases share one window. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TouchWindowTest {
    private static final Device NOTCHED = new Device("notched", 800, 360, 1.5f, 40, 12, 16, 8);

    private final List<String> faults = new ArrayList<>();
    private Fingers fingers;
    private StudioDriver studio;
    private Recipe first;
    private Path picture;

    @BeforeAll
    void open(@TempDir Path folder) throws IOException {
        fingers = new Fingers(() -> StudioDriver.small(Generator.standard()));
        studio = fingers.driver;
        studio.world();
        first = studio.recipe();
        picture = folder.resolve("paint.png");
        ImageIO.write(
                new Landscape(1)
                        .sky(0x00A2E8)
                        .ground(0x22B14C, 0xB97A57, 0x7F7F7F, 0x00A2E8)
                        .withSun()
                        .outlined()
                        .draw(64),
                "png",
                picture.toFile());
    }

    @AfterAll
    void close() {
        if (fingers != null) fingers.close();
    }

    @BeforeEach
    void startAgain() {
        faults.clear();
        fingers.window.run(() -> {
            Modal.closeAll(studio.parts().stage, any -> true);
            studio.parts().navigation.goTo(Step.SKETCH);
            studio.parts().status.tell("");
            studio.studio().language(Language.english());
            studio.parts().session.change(first);
        });
        fingers.turnTo(Device.UPRIGHT);
    }

    static List<Arguments> screens() {
        return List.of(
                Arguments.of(Device.UPRIGHT, Locale.GERMAN),
                Arguments.of(NOTCHED, Locale.GERMAN),
                Arguments.of(Device.TABLET, Locale.ENGLISH));
    }

    private void check(String scene) throws IOException {
        faults.addAll(fingers.faults(scene));
    }

    private void checkAndClose(String scene, String... taps) throws IOException {
        fingers.tap(taps);
        check(scene);
        fingers.tap("Close");
    }

    private void checkMenu(String scene, String opener) throws IOException {
        fingers.tap(opener);
        check(scene);
        fingers.window.run(() -> Dropdown.closeAny(studio.parts().stage));
    }

    @ParameterizedTest
    @MethodSource("screens")
    void everyPageAndDialogFitsWithLargeTargets(Device device, Locale locale) throws IOException {
        fingers.window.run(() -> studio.studio().language(Language.of(locale)));
        fingers.turnTo(device);
        boolean compact = !device.equals(Device.TABLET);
        studio.world();
        check("sketch");
        checkAndClose("canvas-size", "canvas size");
        checkAndClose("continue", "Continue my drawing");
        checkAndClose("starters", "Starter sketches");
        checkMenu("menu", "File");
        checkAndClose("packs", "File", "Choose a pack...");
        checkAndClose("save", "File", "Save as...");
        for (String dialog : List.of("Share", "Help")) {
            if (compact) fingers.tap("File");
            checkAndClose(dialog, dialog);
        }
        fingers.window.run(() -> studio.studio().open(picture));
        studio.awaitDialog("Import a picture");
        checkAndClose("import");
        fingers.tap("World");
        check("world");
        if (compact) fingers.tap("Settings");
        checkMenu("presets", "Presets");
        check("settings");
        checkAndClose("digits", "seed");
        fingers.tap("Advanced group");
        checkAndClose("letters", "search");
        fingers.tap("Caves group");
        check("advanced");
        fingers.tap("Caves group", "Advanced group");
        assertThat(fingers.window.read(() -> {
                    IntBuffer box = BufferUtils.newIntBuffer(4);
                    Gdx.gl.glGetIntegerv(GL20.GL_VIEWPORT, box);
                    return box.get(2);
                }))
                .as("the width of the viewport that play and the host are left with")
                .isEqualTo(device.pixels(device.width()));
        checkBiomes();
        checkWorkshop(compact);
        assertThat(faults).isEmpty();
    }

    private void checkBiomes() throws IOException {
        fingers.tap("Biomes", "Rules");
        fingers.window.await(
                "the map is solved", () -> studio.parts().biomes.map.board().isPresent());
        check("rules");
        fingers.tap("Mend");
        for (String tool : List.of("Weights", "Template", "Objects", "Pencil")) {
            fingers.tap(tool);
            check("mend-" + tool);
        }
        checkMenu("timeline", "More");
        checkAndClose("snapshot", "More", "Snapshots");
    }

    private void checkWorkshop(boolean compact) throws IOException {
        fingers.tap("Workshop");
        fingers.window.await(
                "the board is made", () -> !studio.parts().workshop().workshop.isBusy());
        if (compact) fingers.tap("Example tab");
        check("workshop");
        fingers.tap("Families");
        fingers.window.await(
                "its board is made", () -> !studio.parts().workshop().workshop.isBusy());
        check("families");
        fingers.tap("Undo");
        if (compact) fingers.tap("Output tab");
        check("output");
        checkAndClose("patterns", "On and off");
        checkAndClose("structure", "Save as a structure");
    }

    private ZoomView view(String name) {
        return fingers.window.read(() -> (ZoomView) studio.find(name));
    }

    /** Starts a stroke, which a second finger turns into a pinch to twice the size. */
    private void strokeAndPinch(String name) {
        GridPoint2 middle = fingers.at(name, 0.5, 0.5);
        GridPoint2 left = middle.cpy().sub(20, 0);
        fingers.down(0, left.cpy().sub(0, 12));
        fingers.move(0, left);
        fingers.down(1, middle.cpy().add(20, 0));
        fingers.move(0, middle.cpy().sub(40, 0));
        fingers.move(1, middle.cpy().add(40, 0));
        fingers.up(1, middle.cpy().add(40, 0));
        fingers.move(0, middle.cpy().sub(41, 0));
        fingers.up(0, middle.cpy().sub(41, 0));
    }

    @Test
    void oneFingerDrawsAndTwoPinchWithoutLeavingAMarkOrLosingRedo() {
        fingers.tap("Brush", "Lava");
        fingers.drag(fingers.at("canvas", 0.1, 0.9), fingers.at("canvas", 0.3, 0.9));
        Recipe drawn = studio.recipe();
        assertThat(drawn.sketch().biomeAt(12, 28)).isEqualTo("lava");
        fingers.tap("Undo");
        ZoomView canvas = view("canvas");
        float unit = canvas.unitWidth();

        strokeAndPinch("canvas");

        assertThat(studio.recipe()).isEqualTo(first);
        assertThat(canvas.unitWidth() / unit).isBetween(1.95f, 2.05f);
        assertThat(canvas.contentX(canvas.getWidth() / 2))
                .as("the cell between the fingers")
                .isBetween(31.5f, 32.5f);

        GridPoint2 one = fingers.at("canvas", 0.5, 0.5);
        GridPoint2 other = one.cpy().add(0, 50);
        fingers.down(0, one);
        fingers.down(1, other);
        float before = canvas.screenX(0);
        fingers.move(0, one.add(30, 0));
        fingers.move(1, other.add(30, 0));
        fingers.up(0, one);
        fingers.up(1, other);
        assertThat(canvas.screenX(0) - before).isBetween(27f, 33f);

        fingers.tap("Show all", "Redo");
        assertThat(canvas.unitWidth()).isEqualTo(unit);
        assertThat(studio.recipe()).isEqualTo(drawn);
    }

    @Test
    void aPinchEditsNoBoardAndStartsNoGameAndASwitchStandsForTheRightButton() {
        studio.world();
        strokeAndPinch("world");
        fingers.tap("Biomes", "Mend");
        fingers.window.await(
                "the map is solved", () -> studio.parts().biomes.map.board().isPresent());
        fingers.tap("Pencil", "Sky");
        strokeAndPinch("board");
        fingers.tap("Show all", "Pick");
        fingers.tap(fingers.at("board", 0.5, 0.02));
        assertThat(studio.parts().biomes.editor.paint()).isEqualTo("lava");
        assertThat(studio.recipe()).isEqualTo(first);
        assertThat(studio.parts().playing.isOn()).isFalse();

        fingers.tap("Workshop", "Example tab");
        Workshop workshop = studio.parts().workshop().workshop;
        Design design = workshop.design();
        strokeAndPinch("sample");
        assertThat(workshop.design()).isEqualTo(design);
        assertThat(workshop.canUndo()).isFalse();
        fingers.drag(fingers.at("sample", 0.4, 0.4), fingers.at("sample", 0.6, 0.6));
        assertThat(workshop.design()).isNotEqualTo(design);
        fingers.tap("Undo");
    }

    @Test
    void aListScrollsUnderAFingerThatLandsOnASliderWhichMovesOnlySideways() {
        fingers.turnTo(Device.SIDEWAYS);
        fingers.tap("Settings");
        GridPoint2 knob = fingers.at("slider caves.amount", 0.2, 0.5);
        ScrollPane list = fingers.window.read(() -> studio.find("seed").firstAscendant(ScrollPane.class));
        float scrolled = list.getScrollY();

        fingers.drag(knob, knob.cpy().add(120, -20));
        Recipe slid = studio.recipe();
        assertThat(slid).isNotEqualTo(first);
        assertThat(list.getScrollY()).isEqualTo(scrolled);

        fingers.drag(knob, knob.cpy().add(3, -70));
        assertThat(list.getScrollY()).isGreaterThan(scrolled + 30);
        assertThat(studio.recipe()).isEqualTo(slid);
        fingers.window.run(() -> list.fling(0, 0, 0));
        fingers.tap("Undo");
        assertThat(studio.recipe()).as("the whole slide is one step").isEqualTo(first);
    }

    @Test
    void numbersWordsAndShareCodesNeedNoKeyboard() {
        fingers.tap("Settings", "seed", "key 4", "key 7", "Delete", "key 2", "OK");
        assertThat(studio.recipe().seed()).isEqualTo(42);
        Recipe shared = studio.recipe();
        fingers.tap("File", "Share", "Copy", "Close");

        fingers.tap("seed", "Letters", "Capitals", "key H", "Capitals", "key i", "OK");
        assertThat(studio.recipe().seed()).isEqualTo(Recipe.seedOf("Hi"));
        fingers.tap("size", "Another size...", "Width", "key 6", "key 4", "key 0");
        fingers.turnTo(Device.SIDEWAYS);
        fingers.tap("OK", "Resize");
        assertThat(studio.recipe().size()).isEqualTo(new Size(640, 256));

        fingers.tap("File", "Share", "Paste", "Open the code", "Don't save");
        fingers.window.await("the code is open", () -> studio.studio().recipe().equals(shared));
    }

    @Test
    void holdingAButtonShowsItsTipInWordsForFingersAndDoesNotPressIt() {
        fingers.tap("Fill");
        GridPoint2 brush = fingers.at("Brush", 0.5, 0.5);
        fingers.down(0, brush);
        fingers.window.run(() -> studio.parts().stage.act(1));
        fingers.up(0, brush);

        assertThat(studio.find("tip").isVisible()).isTrue();
        assertThat(studio.text("tip")).contains("Drag to paint").doesNotContain("click", "(B)");
        assertThat(studio.parts().editor.tool()).isInstanceOf(FillTool.class);
        fingers.tap("Brush");
        assertThat(studio.find("tip").isVisible()).isFalse();
    }
}

package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A dialog has the keyboard from the moment that it opens, and nothing behind it hears a key or the wheel. */
class ModalWindowTest {
    private static StudioDriver studio;
    private static TestWindow window;

    @BeforeAll
    static void open() throws IOException {
        studio = new StudioDriver(() -> StudioDriver.small(Generator.standard()));
        window = studio.window;
        studio.world();
    }

    @AfterAll
    static void close() {
        if (studio != null) studio.close();
    }

    @AfterEach
    void closeDialogs() {
        while (window.read(() -> Modal.topmost(stage()) != null)) window.press("Escape");
    }

    private static Stage stage() {
        return studio.parts().stage;
    }

    private static String typedIn(String field) {
        return studio.text(field).strip();
    }

    @Test
    void keysTypedInADialogChangeNothingBehindIt() {
        Recipe before = studio.recipe();
        window.press("ctrl+o");
        window.press("Tab");
        window.type("777");
        assertThat(typedIn("file name")).isEqualTo("777");
        for (String key : List.of("Tab", "shift+Tab", "ctrl+n", "F1", "F5")) window.press(key);
        assertThat(window.read(() -> stage().getKeyboardFocus().getName())).isEqualTo("file name");
        window.press("Escape");
        assertThat(window.read(() -> Modal.topmost(stage()))).isNull();
        assertThat(studio.recipe()).isEqualTo(before);
    }

    @Test
    void aDialogWithNoFieldTakesTheKeyboardAndTheWheelFromWhatHadThem() {
        Recipe before = studio.recipe();
        int[] wheeled = {0};
        studio.click("seed");
        window.press("F1");
        window.run(() -> {
            TextField seed = (TextField) studio.find("seed");
            seed.addListener(new InputListener() {
                @Override
                public boolean scrolled(InputEvent event, float x, float y, float across, float up) {
                    return ++wheeled[0] > 0;
                }
            });
            stage().setKeyboardFocus(seed);
            stage().setScrollFocus(seed);
            stage().keyTyped('5');
            stage().scrolled(0, 1);
        });
        window.type("n42");
        window.press("Escape");
        assertThat(wheeled[0]).isZero();
        assertThat(studio.recipe()).isEqualTo(before);
    }

    @Test
    void tabGoesRoundADialogsFieldsAndANoticeGivesTheKeyboardBack() {
        window.run(() -> {
            Ui ui = studio.parts().stage.ui();
            Modal form = new Modal(ui, "Form", 300);
            for (String name : List.of("first", "second", "third"))
                form.body.add(Ui.named(name, Fields.plain(ui, "old")));
            form.showOn(stage());
        });
        window.type("a\tb\tc\td");
        window.press("shift+Tab");
        window.type("e");
        assertThat(List.of(typedIn("first"), typedIn("second"), typedIn("third")))
                .containsExactly("d", "b", "e");
        window.run(() -> studio.parts().stage.inform("Notice", "Something happened."));
        window.type("lost");
        window.press("Return");
        window.type("f");
        assertThat(List.of(typedIn("first"), typedIn("second"), typedIn("third")))
                .containsExactly("d", "b", "f");
    }

    @Test
    void pastingWorksAtOnceInOpenAndShare() throws IOException {
        window.run(() -> Gdx.app.getClipboard().setContents("some/pasted text\n"));
        window.press("ctrl+o");
        window.press("ctrl+v");
        assertThat(typedIn("file name")).isEqualTo("some/pasted text");
        window.screenshot("pasted-file-name");
        window.press("Escape");
        studio.click("Share");
        // As in a slow frame: all four events arrive when Ctrl is already up again.
        window.run(() -> {
            int control = Input.Keys.CONTROL_LEFT;
            int v = Input.Keys.V;
            Gdx.input.getInputProcessor().keyDown(control);
            Gdx.input.getInputProcessor().keyDown(v);
            Gdx.input.getInputProcessor().keyUp(v);
            Gdx.input.getInputProcessor().keyUp(control);
        });
        window.press("ctrl+v");
        assertThat(typedIn("share code")).isEqualTo("some/pasted text".repeat(2));
    }
}

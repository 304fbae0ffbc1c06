package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.FitViewport;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The studio's widgets on a host's own stage, whose viewport has bars and a scale. */
class StudioWidgetsTest {
    private final HostFonts fonts = new HostFonts();
    private volatile StudioWidgets widgets;
    private volatile Stage stage;
    private TestWindow window;

    /** The screen that docs/look.md shows. */
    private final class NewWorldScreen extends ApplicationAdapter {
        @Override
        public void create() {
            BitmapFont font = fonts.cyrillic(32);
            UiTheme theme = UiTheme.light()
                    .with(Role.BACKDROP, Color.valueOf("EADFC8"))
                    .with(Role.PANEL, Color.valueOf("FBF5E6"))
                    .with(Role.RAISED, Color.valueOf("EADFC8"))
                    .with(Role.TRACK, Color.valueOf("D9C9A6"))
                    .with(Role.ACCENT, Color.valueOf("9C4221"))
                    .withFont(font);
            Generator generator = Generator.standard().withPolicy(Policy.shipped("children"));
            widgets = new StudioWidgets(generator).theme(theme);
            widgets.start(widgets.recipe().withSize(new Size(4096, 2048)));
            Table table = new Table();
            table.setFillParent(true);
            table.pad(20).defaults().space(12);
            Label title = new Label("Draw your island", new Label.LabelStyle(font, Color.valueOf("9C4221")));
            table.add(title).colspan(2).left().row();
            table.add(widgets.canvas()).grow();
            table.add(widgets.preview()).grow().row();
            table.add(widgets.palette()).growX().height(290);
            table.add(widgets.settings()).growX().height(290);
            table.getCells().forEach(cell -> cell.uniformX());
            stage = new Stage(new FitViewport(1100, 680));
            stage.addActor(table);
            Gdx.input.setInputProcessor(stage);
        }

        @Override
        public void resize(int width, int height) {
            stage.getViewport().update(width, height, true);
        }

        @Override
        public void render() {
            ScreenUtils.clear(Color.valueOf("EADFC8"));
            stage.act();
            stage.draw();
        }

        @Override
        public void dispose() {
            widgets.dispose();
            stage.dispose();
            fonts.dispose();
        }
    }

    private Actor find(String name) {
        return stage.getRoot().findActor(name);
    }

    private Vector2 pixelOf(String name) {
        return window.read(() -> {
            Actor actor = find(name);
            return actor.localToScreenCoordinates(new Vector2(actor.getWidth() / 2, actor.getHeight() / 2));
        });
    }

    private void click(String name) {
        Vector2 at = pixelOf(name);
        window.run(() -> {
            stage.touchDown((int) at.x, (int) at.y, 0, Input.Buttons.LEFT);
            stage.touchUp((int) at.x, (int) at.y, 0, Input.Buttons.LEFT);
        });
        window.frames(2);
    }

    private World world() {
        AtomicReference<World> handed = new AtomicReference<>();
        window.run(() -> widgets.whenReady(handed::set));
        window.await("the world is handed over", () -> handed.get() != null);
        window.frames(2);
        return handed.get();
    }

    /** For the manual. */
    BufferedImage screenshot() throws IOException {
        try (TestWindow opened = new TestWindow(new NewWorldScreen(), 1100, 680)) {
            window = opened;
            world();
            return window.screenshot("widgets");
        }
    }

    @Test
    void theWidgetsShareOneRecipeUnderThePolicyAndLeaveNothingOnTheStage() throws IOException {
        try (TestWindow opened = new TestWindow(new NewWorldScreen(), 1200, 660)) {
            window = opened;
            Recipe first = world().recipe();
            window.screenshot("widgets");
            assertThat(first.size()).isEqualTo(new Size(1024, 512));
            assertThat(Stream.of("Lava", "Tunnel", "slider biomes.freedom").map(this::find))
                    .containsOnlyNulls();

            click("Desert");
            click("canvas");
            click("size");
            click("Tiny");
            click("slider liquids.amount");
            World world = world();
            assertThat(world.recipe()).isEqualTo(window.read(widgets::recipe));
            assertThat(world.recipe().sketch().biomeAt(32, 16)).isEqualTo("desert");
            assertThat(world.width()).isEqualTo(512);
            assertThat(world.recipe().settings()).isNotEqualTo(first.settings());

            click("seed");
            window.run(() -> stage.keyTyped('7'));
            assertThat(world().recipe().seed())
                    .as("a seed that was typed with no Enter")
                    .isEqualTo(7);

            // The tiles are drawn with a viewport of their own, which must follow the host's.
            window.run(() -> ((ZoomView) find("world")).zoomBy(12));
            BufferedImage zoomed = window.screenshot("widgets-zoomed");
            Vector2 edge = window.read(() -> find("world").localToScreenCoordinates(new Vector2(0, 40)));
            assertThat(zoomed.getRGB((int) edge.x - 3, (int) edge.y) & 0xFFFFFF).isEqualTo(0xEADFC8);
            assertThat(zoomed.getRGB((int) edge.x + 3, (int) edge.y) & 0xFFFFFF).isNotEqualTo(0xEADFC8);

            window.run(() -> IntStream.range(0, 4).forEach(step -> widgets.undo()));
            assertThat(window.read(widgets::recipe)).isEqualTo(first);

            click("size");
            click("Another size...");
            window.run(() -> stage.keyDown(Input.Keys.ESCAPE));
            assertThat(window.read(() -> Modal.topmost(stage))).isNull();
            click("size");
            click("Another size...");
            window.run(widgets::dispose);
            window.frames(2);
            assertThat(window.read(() -> stage.getActors().size)).isEqualTo(1);
            assertThat(find("canvas")).isNull();
        }
    }
}

package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Game;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.view.StudioAssembly;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Saved;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A studio in a real window, worked by the names of its widgets. */
public final class StudioDriver implements AutoCloseable {
    public final TestWindow window;

    private volatile Studio studio;

    public StudioDriver(Supplier<Studio> make) throws IOException {
        this(make, 1280, 720);
    }

    public StudioDriver(Supplier<Studio> make, int width, int height) throws IOException {
        window = new TestWindow(
                new Game() {
                    @Override
                    public void create() {
                        studio = make.get();
                        setScreen(studio);
                    }

                    @Override
                    public void render() {

                        super.render();
                        // The test asks its questions between frames, so they must keep coming.
                        Gdx.graphics.requestRendering();
                    }

                    @Override
                    public void dispose() {
                        studio.dispose();
                    }
                },
                width,
                height);
    }

    /** On a small world, which keeps tests quick. */
    public static Studio small(Generator generator) {
        return new Studio(generator)
                .start(Saved.of(generator.adapt(generator
                        .newRecipe(Starter.first(generator.pack()).sketch())
                        .withSize(new Size(512, 256)))));
    }

    public Studio studio() {
        return studio;
    }

    StudioAssembly parts() {
        return studio.parts();
    }

    public Recipe recipe() {
        return window.read(studio::recipe);
    }

    /** Waits for the world of the present recipe. */
    public World world() {
        window.await(
                "the world is made",
                () -> !parts().fileTasks.isBusy()
                        && parts().session.preview.current().isPresent());
        window.frames(1);
        return window.read(() -> parts().session.preview.current().orElseThrow());
    }

    /** The topmost widget of a name, or null. Call it on the render thread. */
    public Actor find(String name) {
        for (int i = parts().stage.getActors().size - 1; i >= 0; i--) {
            Actor top = parts().stage.getActors().get(i);
            Actor found = name.equals(top.getName()) && !(top instanceof Modal)
                    ? top
                    : top instanceof Group group ? group.findActor(name) : null;
            if (found != null) return found;
        }
        return null;
    }

    public boolean shows(String name) {
        return window.read(() -> find(name) != null);
    }

    /** Whether a click in a widget's middle would reach it, with no scrolling. */
    public boolean isInView(String name) {
        window.frames(2);
        return window.read(() -> {
            Actor actor = find(name);
            Vector2 at = actor.localToStageCoordinates(new Vector2(actor.getWidth() / 2, actor.getHeight() / 2));
            Actor hit = parts().stage.hit(at.x, at.y, true);
            return hit != null && hit.isDescendantOf(actor);
        });
    }

    /** How many textures the graphics card holds. */
    public long textures() {
        return window.read(
                () -> IntStream.range(1, 20_000).filter(Gdx.gl::glIsTexture).count());
    }

    public void awaitDialog(String title) {
        window.await(
                "the dialog '" + title + "' is open",
                () -> Optional.ofNullable(Modal.topmost(parts().stage))
                        .map(Modal::getName)
                        .equals(Optional.of(title)));
    }

    /** All the text in a widget; or in the whole window for null. */
    public String text(String name) {
        return window.read(() -> textOf(name == null ? parts().stage.getRoot() : find(name)));
    }

    private static String textOf(Actor actor) {
        if (actor instanceof Label label) return label.getText() + "\n";
        if (actor instanceof TextField field) return field.getText() + "\n";
        StringBuilder text = new StringBuilder();
        if (actor instanceof Group group) {
            for (int i = 0; i < group.getChildren().size; i++) text.append(textOf(group.getChild(i)));
        }
        return text.toString();
    }

    /** Moves to a place as {@link #pixelOf} takes it. */
    public void moveTo(String name, double across, double up) {
        GridPoint2 at = pixelOf(name, across, up);
        window.moveMouse(at.x, at.y);
    }

    /** Finds a place in a widget, given as shares of its size from the bottom left; in a view or a picture, of what it shows. */
    public GridPoint2 pixelOf(String name, double across, double up) {
        window.await(
                "'" + name + "' is shown",
                () -> find(name) != null && find(name).getWidth() > 0);
        window.run(() -> scrollTo(find(name)));
        Vector2 at = window.read(() -> {
            Actor actor = find(name);
            Vector2 local = new Vector2((float) across * actor.getWidth(), (float) up * actor.getHeight());
            if (actor instanceof MapView view)
                local.set(
                        view.screenX((float) across * view.contentWidth()) - view.getX(),
                        view.screenY((float) up * view.contentHeight()) - view.getY());
            if (actor instanceof Image image)
                local.set(
                        image.getImageX() + (float) across * image.getImageWidth(),
                        image.getImageY() + (float) up * image.getImageHeight());
            return actor.localToScreenCoordinates(local);
        });
        return new GridPoint2(Math.round(at.x), Math.round(at.y));
    }

    private static void scrollTo(Actor actor) {
        for (Actor above = actor.getParent(); above != null; above = above.getParent()) {
            if (!(above instanceof ScrollPane pane)) continue;
            Vector2 corner = actor.localToAscendantCoordinates(pane.getActor(), new Vector2());
            pane.scrollTo(corner.x, corner.y + actor.getHeight(), actor.getWidth(), actor.getHeight());
        }
    }

    public void click(String name) {
        click(name, 0.5, 0.5, TestWindow.LEFT);
    }

    public void click(String name, double across, double up, int button) {
        moveTo(name, across, up);
        window.click(button);
    }

    /** Drags through places, given as pairs of shares. */
    public void drag(String name, double... places) {
        moveTo(name, places[0], places[1]);
        window.holdButton(TestWindow.LEFT);
        for (int i = 2; i < places.length; i += 2) moveTo(name, places[i], places[i + 1]);
        window.releaseButton(TestWindow.LEFT);
    }

    /** Replaces the text of a field and presses Enter. */
    public void enter(String name, String text) {
        click(name);
        window.type(text);
        window.press("Return");
    }

    /** Types over the whole text of a field, with real keys. */
    public void replaceText(String name, String text) {
        click(name);
        window.press("ctrl+a");
        window.type(text);
        assertThat(text(name)).isEqualTo(text + "\n");
    }

    /** Answers the file dialog that is open. */
    public void chooseFile(Path file) {
        window.await("a file is asked for", () -> find("file name") != null);
        replaceText("file name", file.toString());
        window.press("Return");
    }

    @Override
    public void close() {
        window.close();
    }
}

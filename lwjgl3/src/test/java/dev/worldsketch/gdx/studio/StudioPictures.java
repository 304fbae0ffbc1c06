package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.state.board.BoardSession;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.manual.Images;
import dev.worldsketch.manual.Makes;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestWindow;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The manual's screenshots of the studio and the Workshop, in one window. */
public final class StudioPictures implements AutoCloseable {
    private final StudioDriver studio = new StudioDriver(() -> new Studio(Generator.standard()));

    public StudioPictures() throws IOException {}

    /** Starts again on the first example, and clicks some widgets. */
    private void start(String... clicks) {
        studio.world();
        studio.window.run(() -> {
            Modal.closeAll(studio.parts().stage, any -> true);
            studio.studio().language(Language.english());
            studio.parts().session.change(Starter.example(Generator.standard()));
            studio.parts().navigation.goTo(Step.SKETCH);
            studio.parts().status.tell("");
        });
        studio.world();
        for (String name : clicks) studio.click(name);
        awaitBoard();
    }

    private void awaitBoard() {
        studio.world();
        studio.window.await("the board is made", () -> {
            if (studio.parts().navigation.isAt(Step.WORKSHOP))
                return isReady(studio.parts().workshop().workshop);
            return !studio.parts().navigation.isAt(Step.BIOMES) || isReady(studio.parts().biomes.map);
        });
    }

    private static boolean isReady(BoardSession session) {
        return !session.isBusy() && session.board().isPresent();
    }

    /** The window once it is at rest, with the pointer out of the way. */
    static BufferedImage atRest(StudioDriver studio) throws IOException {
        studio.window.moveMouse(2, 2);
        studio.world();
        studio.window.frames(20);
        return studio.window.screenshot("manual");
    }

    private static BufferedImage cut(StudioDriver studio, BufferedImage frame, Supplier<Actor> widget) {
        return studio.window.read(() -> {
            Actor actor = widget.get();
            Vector2 from = actor.localToScreenCoordinates(new Vector2(0, actor.getHeight()));
            return frame.getSubimage((int) from.x, (int) from.y, (int) actor.getWidth(), (int) actor.getHeight());
        });
    }

    /** Only the dialog that is open. */
    static BufferedImage dialog(StudioDriver studio, String title) throws IOException {
        studio.awaitDialog(title);
        return cut(
                studio,
                atRest(studio),
                () -> Modal.topmost(studio.parts().stage).getChild(0));
    }

    @Makes("studio.png")
    BufferedImage sketchStep() throws IOException {
        start();
        return atRest(studio);
    }

    @Makes("studio-rules.jpg")
    BufferedImage rules() throws IOException {
        start("Biomes", "Rules");
        return atRest(studio);
    }

    @Makes("editing.jpg")
    BufferedImage mend() throws IOException {
        start("Biomes", "Mend");
        studio.window.press("b");
        studio.click("Lava");
        studio.drag("board", 0.62, 0.88, 0.68, 0.9, 0.74, 0.88);
        return atRest(studio);
    }

    @Makes("editing-tools.png")
    BufferedImage tools() throws IOException {
        List<BufferedImage> panels = new ArrayList<>();
        start("Biomes", "Mend");
        studio.window.press("b");
        studio.click("Lava");
        studio.moveTo("board", 0.7, 0.88);
        panels.add(board("The pencil's preview"));
        studio.click("Neighbours give way");
        studio.drag("board", 0.62, 0.88, 0.74, 0.88);
        panels.add(board("A refused stroke"));
        studio.click("Neighbours give way");
        studio.window.press("g");
        studio.click("Lava");
        studio.drag("board", 0.3, 0.2, 0.6, 0.2);
        panels.add(board("Painted weights"));
        studio.window.press("b");
        studio.click("timeline", 0.6, 0.5, TestWindow.LEFT);
        studio.click("Entropy");
        studio.window.moveMouse(2, 2);
        panels.add(board("The entropy overlay"));
        studio.click("Entropy");
        return Images.grid(2, panels);
    }

    private BufferedImage board(String label) throws IOException {
        studio.window.frames(4);
        return Images.labelled(cut(studio, studio.window.screenshot("manual"), () -> studio.find("board")), label);
    }

    @Makes("objects.jpg")
    BufferedImage objects() throws IOException {
        start("Biomes", "Mend");
        studio.window.press("o");
        studio.drag("board", 0.1, 0.25, 0.3, 0.22, 0.5, 0.3);
        return atRest(studio);
    }

    @Makes("workshop.jpg")
    BufferedImage workshop() throws IOException {
        start("Workshop");
        return atRest(studio);
    }

    @Makes("workshop-de.jpg")
    BufferedImage inGerman() throws IOException {
        start("Workshop");
        studio.window.run(() -> studio.studio().language(Language.of(Locale.GERMAN)));
        return atRest(studio);
    }

    @Makes("workshop-tiled.png")
    BufferedImage tiled() throws IOException {
        start("Workshop", "Tiled map or tile set...");
        studio.chooseFile(Checkout.file("docs/examples/caves.tsx"));
        studio.window.await("the file is open", () -> studio.find("Close this file") != null);
        awaitBoard();
        BufferedImage frame = atRest(studio);
        studio.click("Close this file");
        return frame;
    }

    @Override
    public void close() {
        studio.close();
    }
}

package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.board.BoardTools;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.view.common.KeyNames;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.internal.io.Text;
import java.util.stream.Stream;

/** A short guide to the studio, and its keys. */
final class HelpDialog {
    private static final String IN_THE_STUDIO =
            "Pick a biome and paint on the sketch. The world follows at once. Paint Sky to carve hills and cliffs, land in the sky for islands, and Ocean for seas; whatever you leave white is filled in for you. Then press Play.";
    private static final String IN_THE_WORKSHOP =
            "Draw an example on the left, and the output on the right follows. Steer the output with the tools, or ask for another. Then save it as a structure, and it appears in the world below.";
    private static final String DRAWING = """
            Left click | Use the tool
            Right click | Fill, or remove a pin
            Drag a pin | Move it
            1 to 0, -, = | Choose a biome
            [ and ] | Brush size
            """;
    private static final String LOOKING = """
            Wheel | Zoom
            Middle drag | Move the view
            Space + drag | Move the view
            Home | Show all
            Tab | Next step
            N | New seed
            P or F5 | Play from the start
            Click the world | Play from there
            Esc | Back from play
            F1 | This help
            """;
    private static final String WORK = """
            Ctrl+Z | Undo
            Ctrl+Y | Redo
            Ctrl+N | Starter sketches
            Ctrl+O | Open
            Ctrl+I | Import a picture
            Drop a file | Open or import it
            Ctrl+S | Save
            Ctrl+Shift+S | Save as
            Ctrl+E | Export a picture
            Ctrl+Shift+E | Export a Tiled map
            Ctrl+C | Copy the share code
            Ctrl+V | Open a share code
            """;

    private static final String BOARD = """
            W | Watch it solve
            , and . | A step back or on
            Q | Turn the template
            [ and ] | Brush size
            """;

    private final StudioStage stage;
    private final Session session;
    private final SketchEditor editor;
    private final Navigation navigation;

    HelpDialog(StudioStage stage, Session session, SketchEditor editor, Navigation navigation) {
        this.stage = stage;
        this.session = session;
        this.editor = editor;
        this.navigation = navigation;
    }

    void show() {
        Ui ui = stage.ui();
        Modal modal = new Modal(ui, "How it works", 860);
        modal.body
                .add(Ui.wrapped(ui.label(navigation.isAt(Step.WORKSHOP) ? IN_THE_WORKSHOP : IN_THE_STUDIO)))
                .colspan(3)
                .growX()
                .padBottom(16)
                .row();
        Stream<String> tools = editor.tools().stream().map(tool -> tool.key + " | " + tool.label);
        modal.body.defaults().top().growX().uniformX();
        Stream<String> boardTools = BoardTools.create().stream()
                .filter(tool -> session.policy().offers(tool.feature))
                .map(tool -> tool.key + " | " + tool.label);
        modal.body.add(
                navigation.isAt(Step.BIOMES) || navigation.isAt(Step.WORKSHOP)
                        ? keys(ui, "On the board", Stream.concat(Text.lines(BOARD), boardTools))
                        : keys(ui, "Drawing", Stream.concat(Text.lines(DRAWING), tools)));
        modal.body.add(keys(
                ui,
                "Looking and playing",
                Text.lines(navigation.isAt(Step.WORKSHOP) ? LOOKING.replace("New seed", "Solve the board") : LOOKING)));
        modal.body.add(keys(
                ui,
                "Your work",
                Text.lines(KeyNames.local(
                        navigation.isAt(Step.WORKSHOP)
                                ? WORK.replace("Save\nCtrl+Shift+S | Save as", "Export the board")
                                : WORK))));
        modal.mainChoice("Got it", () -> {}).showOn(stage);
    }

    private static Table keys(Ui ui, String heading, Stream<String> lines) {
        Table table = new Table().top();
        table.add(ui.heading(heading)).colspan(2).left().padBottom(4).row();
        for (String line : lines.toList()) {
            String[] parts = line.split(" \\| ", 2);
            Container<Label> key = new Container<>(ui.small(parts[0], Theme.TEXT));
            key.setBackground(ui.theme.box(Theme.colour(Theme.RAISED), 4, 7, 1));
            table.add(key).left().padTop(4).padRight(10);
            table.add(ui.small(parts[1], Theme.TEXT)).growX().padTop(4).row();
        }
        return table;
    }
}

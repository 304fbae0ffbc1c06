package dev.worldsketch.gdx.internal.studio.view;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.board.BoardTools;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.state.tool.Tool;
import dev.worldsketch.gdx.internal.studio.view.common.KeyNames;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import java.util.Set;
import java.util.stream.Stream;

/** A short guide to the studio, and its keys. */
final class HelpDialog {
    private static final Set<Message> ABOUT_PLAY = Set.of(
            message("studio.help.playFromStart"),
            message("studio.help.playFromThere"),
            message("studio.help.leavePlay"));

    private record Line(CharSequence keys, Message effect) {}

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
        boolean workshop = navigation.isAt(Step.WORKSHOP);
        Modal modal = new Modal(ui, message("studio.help.title"), ui.form.isTouch() ? 640 : 860);
        modal.body
                .add(Ui.wrapped(ui.label(workshop ? message("studio.help.workshop") : message("studio.help.studio"))))
                .growX()
                .padBottom(16)
                .row();
        if (ui.form.isTouch())
            modal.body.add(keys(ui, message("controls.help.title"), gestures())).growX();
        else addKeys(ui, modal.body, workshop);
        modal.mainChoice(message("studio.help.close"), () -> {}).showOn(stage);
    }

    private void addKeys(Ui ui, Table body, boolean workshop) {
        Columns columns = new Columns(0, 3, 12);
        columns.add(
                workshop || navigation.isAt(Step.BIOMES)
                        ? keys(ui, message("studio.help.onBoard"), onTheBoard())
                        : keys(ui, message("studio.help.drawing"), drawing()));
        columns.add(keys(ui, message("studio.help.looking"), looking(workshop)));
        columns.add(keys(ui, message("studio.help.work"), work(workshop)));
        body.add(columns).growX();
    }

    private static Stream<Line> gestures() {
        return Stream.of(
                new Line(message("controls.help.oneFinger"), message("studio.help.useTool")),
                new Line(message("controls.help.twoFingers"), message("controls.help.panAndZoom")),
                new Line(message("studio.key.dragPin"), message("studio.help.movePin")),
                new Line(message("controls.help.tapWorld"), message("studio.help.playFromThere")),
                new Line(message("controls.help.hold"), message("controls.help.explain")));
    }

    private Stream<Line> drawing() {
        return Stream.concat(
                Stream.of(
                        new Line(message("studio.key.leftClick"), message("studio.help.useTool")),
                        new Line(message("studio.key.rightClick"), message("studio.help.fillOrRemove")),
                        new Line(message("studio.key.dragPin"), message("studio.help.movePin")),
                        new Line(message("studio.key.digits"), message("studio.help.chooseBiome")),
                        new Line(message("studio.key.pair", "[", "]"), message("studio.help.brushSize"))),
                editor.tools().stream().map(HelpDialog::lineOf));
    }

    private Stream<Line> onTheBoard() {
        return Stream.concat(
                Stream.of(
                        new Line("W", message("studio.timeline.watch")),
                        new Line(message("studio.key.pair", ",", "."), message("studio.help.step")),
                        new Line("Q", message("studio.help.turn")),
                        new Line(message("studio.key.pair", "[", "]"), message("studio.help.brushSize"))),
                BoardTools.create().stream()
                        .filter(tool -> session.policy().offers(tool.feature))
                        .map(HelpDialog::lineOf));
    }

    private static Line lineOf(Tool tool) {
        return new Line(String.valueOf(tool.key), tool.label);
    }

    private static Stream<Line> looking(boolean workshop) {
        return Stream.of(
                new Line(message("studio.key.wheel"), message("studio.help.zoom")),
                new Line(message("studio.key.middleDrag"), message("studio.help.pan")),
                new Line(message("studio.key.spaceDrag"), message("studio.help.pan")),
                new Line(message("studio.key.home"), message("studio.help.showAll")),
                new Line(message("studio.key.tab"), message("studio.help.nextStep")),
                new Line("N", workshop ? message("studio.help.solve") : message("studio.help.newSeed")),
                new Line(message("studio.key.either", "P", "F5"), message("studio.help.playFromStart")),
                new Line(message("studio.key.clickWorld"), message("studio.help.playFromThere")),
                new Line(message("studio.key.escape"), message("studio.help.leavePlay")),
                new Line("F1", message("studio.help.thisHelp")));
    }

    private static Stream<Line> work(boolean workshop) {
        Stream<Line> opening = Stream.of(
                new Line(KeyNames.control('Z'), message("studio.help.undo")),
                new Line(KeyNames.control('Y'), message("studio.help.redo")),
                new Line(KeyNames.control('N'), message("studio.sketch.starters")),
                new Line(KeyNames.control('O'), message("studio.open")),
                new Line(KeyNames.control('I'), message("studio.import.title")),
                new Line(message("studio.key.dropFile"), message("studio.help.openDropped")));
        Stream<Line> saving = workshop
                ? Stream.of(new Line(KeyNames.control('S'), message("workshop.files.exportTitle")))
                : Stream.of(
                        new Line(KeyNames.control('S'), message("studio.save")),
                        new Line(KeyNames.controlShift('S'), message("studio.help.saveAs")));
        Stream<Line> sharing = Stream.of(
                new Line(KeyNames.control('E'), message("studio.help.exportPicture")),
                new Line(KeyNames.controlShift('E'), message("studio.files.exportMap")),
                new Line(KeyNames.control('C'), message("studio.help.copyCode")),
                new Line(KeyNames.control('V'), message("studio.help.openCode")));
        return Stream.concat(Stream.concat(opening, saving), sharing);
    }

    private static Table keys(Ui ui, Message heading, Stream<Line> lines) {
        Table table = new Table().top();
        table.add(ui.heading(heading)).colspan(2).left().padBottom(4).row();
        for (Line line : lines.toList()) {
            if (!ui.offersPlay && ABOUT_PLAY.contains(line.effect)) continue;
            Container<Label> key = new Container<>(ui.small(line.keys, Role.TEXT));
            key.setBackground(ui.theme.box(ui.theme.colour(Role.RAISED), 4, 7, 1));
            table.add(key).left().padTop(4).padRight(10);
            table.add(Ui.wrapped(ui.small(line.effect, Role.TEXT)))
                    .growX()
                    .padTop(4)
                    .row();
        }
        return table;
    }
}

package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEraserTool;
import dev.worldsketch.gdx.internal.studio.state.board.BoardSession;
import dev.worldsketch.gdx.internal.studio.state.workshop.StructureExport;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.view.board.BoardToolsPanel;
import dev.worldsketch.gdx.internal.studio.view.board.BoardView;
import dev.worldsketch.gdx.internal.studio.view.board.TimelineBar;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.studio.view.common.Shortcut;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.studio.view.world.PinnedWorld;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.Optional;

/** Where a modder draws a sample or tiles, sees and steers what they make, and saves that as a structure. */
final class WorkshopPage implements Page {
    private final StudioStage stage;
    private final Session session;
    private final Status status;
    private final WorkshopStep step;
    private final Ui ui;
    private final Workshop workshop;
    private final BoardEditor editor;
    private final BoardView board;
    private final SampleCanvas canvas;
    private final TiledPreview preview;
    private final PropsPanel props;

    WorkshopPage(StudioStage stage, Session session, Status status, WorkshopStep step) {
        this.stage = stage;
        this.session = session;
        this.status = status;
        this.step = step;
        ui = stage.ui();

        workshop = step.workshop;
        editor = step.editor;
        board = new BoardView(stage, status, List.of(), editor, () -> true);
        canvas = new SampleCanvas(ui, status, session.pack().legend(), step.drawing);
        preview = new TiledPreview(ui, workshop);
        props = new PropsPanel(ui, workshop, editor);
    }

    @Override
    public Actor tools() {
        if (!ui.form.isCompact()) return designPanel();
        Table tabs = new Table();
        tabs.setBackground(ui.theme.box(Role.BACKDROP, 3, 3));
        tabs.defaults().growX().uniformX();
        tabs.add(Ui.named("Example tab", tab(message("controls.workshop.example"), false)));
        tabs.add(Ui.named("Output tab", tab(message("workshop.output.title"), true)));
        Table panel = new Table();
        panel.defaults().growX().minWidth(0);
        panel.add(tabs).padBottom(8).row();
        panel.add(Ui.rebuilt(
                () -> step.showsOutput,
                holder -> holder.add(step.showsOutput ? outputPanel() : designPanel())
                        .growX()
                        .minWidth(0)));
        return panel;
    }

    private Button tab(Message label, boolean output) {
        return ui.filled(
                ui.toggle(Ui.Look.FLAT, () -> step.showsOutput == output, () -> step.showsOutput = output),
                null,
                label);
    }

    private Actor designPanel() {
        return new DesignPanel(stage, session, step.drawing, step.files, this::exportBoard);
    }

    private void exportBoard() {
        editor.playback.pause();
        step.files.exportBoard(step.saveDialog.name());
    }

    private void saveStructure() {
        step.saveDialog.show(new StructureExport(workshop.design(), workshop.current(), session.pack()));
    }

    private boolean hasTiledFile() {
        return workshop.design().tiled() != null;
    }

    private void exportMap() {
        editor.playback.pause();
        Optional.ofNullable(workshop.design().tiled()).ifPresent(step.files::exportMap);
    }

    /** A Tiled file's tiles are not the pack's, so its board goes back to Tiled and not into the world. */
    private void addMainButton(Table holder) {
        holder.defaults().growX().minWidth(0).height(32);
        if (!hasTiledFile())
            holder.add(ui.filled(
                    ui.button(Ui.Look.ACCENT, this::saveStructure), Icon.HOUSE, message("workshop.save.title")));
        else if (session.policy().offers(Feature.EXPORT_FILE))
            holder.add(ui.filled(ui.button(Ui.Look.ACCENT, this::exportMap), null, message("studio.files.exportMap")));
    }

    private void addNotes(Table holder) {
        for (Message note :
                workshop.board().map(board -> board.kit().noteMessages()).orElse(List.of()))
            holder.add(Ui.named("note", Ui.wrapped(ui.small(message("workshop.output.note", note), Role.MUTED))))
                    .growX()
                    .pad(2, 12, 2, 12)
                    .row();
    }

    @Override
    public Optional<Actor> aside() {
        return Optional.of(outputPanel());
    }

    private Actor outputPanel() {
        Table panel = new Table();
        panel.defaults().growX().minWidth(0);
        panel.add(Ui.rebuilt(this::hasTiledFile, this::addMainButton)).row();
        Table more = new Table();
        more.defaults().growX().uniformX().height(26);
        if (session.policy().offers(Feature.WEIGHTS))
            more.add(Tips.tip(
                            message("workshop.patterns.tip"),
                            ui.button(
                                    message("workshop.patterns.title"),
                                    () -> PatternDialog.show(stage, editor, workshop.current()))))
                    .padRight(4);
        if (session.policy().offers(editor.tool(BoardEraserTool.class).feature))
            more.add(Tips.tip(message("workshop.output.clearTip"), ui.button(message("workshop.output.clear"), () -> {
                Board now = workshop.current();
                status.tell(editor.apply(Edit.erase(now.area(cell -> !now.isKept(cell)))));
            })));
        panel.add(more).padTop(6).row();
        panel.add(Tips.tip(
                        message("workshop.output.atOnceTip"),
                        ui.checkBox(
                                message("workshop.output.atOnce"),
                                () -> workshop.solvesAtOnce,
                                () -> workshop.solvesAtOnce = !workshop.solvesAtOnce)))
                .padTop(4)
                .padBottom(6)
                .row();
        panel.add(new BoardToolsPanel(ui, status, editor, step.weightPictures, props::fill));
        return panel;
    }

    @Override
    public void arrange(Table middle, Actor world) {
        Actor pinned = new PinnedWorld(world, this::pinStructures);
        if (ui.form.isCompact()) {
            middle.add(Ui.rebuilt(() -> step.showsOutput, maps -> arrangeCompactly(maps, pinned)))
                    .grow()
                    .minSize(0);
            return;
        }
        Table top = new Table();
        top.add(examplePane()).grow().prefWidth(Value.percentWidth(0.4f, top)).minSize(0);
        top.add(outputPane())
                .grow()
                .prefWidth(Value.percentWidth(0.6f, top))
                .minSize(0)
                .row();
        top.add(new TimelineBar(stage, status, editor)).colspan(2).growX().height(30);
        Panes.stack(ui, middle, top, 0.6f, pinned);
    }

    /** A phone shows what is being worked on, over what follows from it. */
    private void arrangeCompactly(Table maps, Actor world) {
        Table output = outputPane();
        if (step.showsOutput) {
            output.row();
            output.add(new TimelineBar(stage, status, editor)).growX().minWidth(0);
            Panes.stack(ui, maps, output, 0.7f, world);
        } else {
            Panes.stack(ui, maps, examplePane(), 0.55f, output);
        }
    }

    private Table examplePane() {
        Table drawn = Panes.titled(ui, message("studio.drawHere"), new Table(), canvas);
        Table opened = Panes.titled(ui, message("workshop.tiled.title"), new Table(), preview);
        return Ui.rebuilt(
                this::hasTiledFile,
                pane -> pane.add(hasTiledFile() ? opened : drawn).grow().minSize(0));
    }

    private Table outputPane() {
        Table controls = new Table().left();
        Button solve = Ui.named("Solve", ui.button(Ui.Look.FLAT, this::solve));
        solve.add(ui.image(Icon.DICE, Role.TEXT, 16));
        solve.add(Ui.showing(
                        () -> workshop.board().map(Board::isSolved).orElse(true)
                                ? message("workshop.output.another")
                                : message("workshop.output.solve"),
                        ui.small("", Role.TEXT)))
                .padLeft(5);
        controls.add(Tips.tip(message("workshop.output.solveTip"), solve));
        Table output = Panes.titled(ui, message("workshop.output.title"), controls, board);
        output.row();
        output.add(Ui.rebuilt(workshop::problem, notice -> {
                    if (workshop.problem().length() > 0)
                        notice.add(Ui.named("no output", Ui.wrapped(ui.small(workshop.problem(), Role.ALERT))))
                                .growX()
                                .pad(12);
                }))
                .growX();
        output.row();
        output.add(Ui.rebuilt(() -> workshop.board().map(Board::kit), this::addNotes))
                .growX();
        return output;
    }

    /** Where those of the name that was last saved stand. */
    private void pinStructures(Batch batch, MapView view) {
        Preview.Result result = session.preview.result();
        for (WorldObject object :
                result == null ? List.<WorldObject>of() : result.world().objects()) {
            if (Text.same(object.type(), Mark.STRUCTURE + step.saveDialog.name()))
                view.badge(batch, Icon.HOUSE, Role.ALERT, object.x(), object.y());
        }
    }

    private void solve() {
        editor.playback.pause();
        if (!workshop.current().isSolved()) {
            if (!workshop.solve()) status.tell(BoardSession.UNFILLABLE);
        } else if (session.policy().offers(Feature.RESET)) {
            workshop.another().complaintMessage().ifPresent(status::tell);
        } else {
            status.tell(message("workshop.output.noReset"));
        }
    }

    @Override
    public boolean press(int key) {
        if (key == Input.Keys.HOME) (hasTiledFile() ? preview : canvas).fit();
        board.press(key, true);
        return true;
    }

    @Override
    public Optional<Runnable> override(Shortcut shortcut) {
        if (shortcut.key() == Input.Keys.S && shortcut.control()) return Optional.of(this::exportBoard);
        if (shortcut.key() == Input.Keys.N && !shortcut.control()) return Optional.of(this::solve);
        return Optional.empty();
    }

    @Override
    public UndoStack undoStack() {
        return workshop;
    }

    @Override
    public Message hint() {
        return !hasTiledFile() && canvas.hasPointer() ? canvas.hint() : editor.tool().hint;
    }

    @Override
    public void leave() {
        editor.playback.pause();
    }

    @Override
    public void dispose() {
        board.dispose();
        canvas.dispose();
        preview.dispose();
    }
}

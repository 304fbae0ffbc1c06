package dev.worldsketch.gdx.internal.studio.view.biomes;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Action;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.EarlierWorld;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.Toggles;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.HistoryPreview;
import dev.worldsketch.gdx.internal.studio.state.board.ObjectsTool;
import dev.worldsketch.gdx.internal.studio.view.board.BoardToolsPanel;
import dev.worldsketch.gdx.internal.studio.view.board.BoardView;
import dev.worldsketch.gdx.internal.studio.view.board.TimelineBar;
import dev.worldsketch.gdx.internal.studio.view.board.WeightPictures;
import dev.worldsketch.gdx.internal.studio.view.common.ClearEditsButton;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.studio.view.world.PinnedWorld;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import java.util.Optional;
import java.util.function.Supplier;

/** The adjacency rules inferred from the sketch, the biome map as it is solved, and the tools that edit it. */
final class BiomesPage implements Page {
    private static final String EDIT_TAB = "editTab";

    private final StudioStage stage;
    private final Ui ui;
    private final Session session;
    private final Status status;
    private final BiomeMapSession map;
    private final BoardEditor editor;
    private final Toggles tabs;
    private final WeightPictures weightPictures;
    private final Supplier<String> chosenBiome;
    private final BoardView board;
    private final WorldObjects objects;
    private final HistoryPreview history;

    BiomesPage(StudioStage stage, Session session, Status status, BiomesStep step) {
        this.stage = stage;
        this.session = session;
        this.status = status;
        ui = stage.ui();
        map = step.map;
        editor = step.editor;
        tabs = step.tabs;
        weightPictures = step.weightPictures;
        chosenBiome = step.chosenBiome;
        board = new BoardView(stage, status, session.pack().legend().biomes(), editor, this::isEditing);
        history = new HistoryPreview(session, map, StudioStage::requestOneFrame);
        objects = new WorldObjects(ui, session, status, editor);
        board.drawObjects = batch -> {
            if (showsObjects()) objects.drawRegion(batch, board);
        };
    }

    private boolean isEditing() {
        return tabs.isOn(EDIT_TAB);
    }

    private boolean showsObjects() {
        return isEditing() && editor.isUsing(ObjectsTool.class) && editor.offers(editor.tool());
    }

    @Override
    public Actor tools() {
        if (editor.tools().isEmpty()) return new RulesPanel(ui, session, chosenBiome.get());
        Table tabRow = new Table();
        tabRow.setBackground(ui.theme.box(Role.BACKDROP, 3, 3));
        tabRow.defaults().growX().uniformX().height(26);
        tabRow.add(ui.filled(
                ui.toggle(Ui.Look.FLAT, () -> !isEditing(), () -> tabs.set(EDIT_TAB, false)),
                null,
                message("studio.map.rules")));
        tabRow.add(Tips.tip(
                message("studio.map.mendTip"),
                ui.filled(
                        ui.toggle(Ui.Look.FLAT, this::isEditing, () -> tabs.set(EDIT_TAB, true)),
                        null,
                        message("studio.map.mend"))));
        Table panel = new Table();
        panel.add(tabRow).growX().padBottom(8).row();
        panel.add(Ui.rebuilt(
                        this::isEditing,
                        holder -> holder.add(
                                        isEditing()
                                                ? new BoardToolsPanel(ui, status, editor, weightPictures, objects::fill)
                                                : new RulesPanel(ui, session, chosenBiome.get()))
                                .growX()
                                .minWidth(0)))
                .growX();
        return panel;
    }

    @Override
    public void arrange(Table middle, Actor world) {
        Table controls = new Table().left();
        if (session.policy().seed().isEmpty()) {
            Button loop = Ui.named(
                    "Loop seeds", ui.toggle(Ui.Look.FLAT, map::isLooping, () -> map.setLooping(!map.isLooping())));
            loop.add(ui.image(Icon.LOOP, Role.TEXT, 16));
            loop.add(ui.small(message("studio.map.loop"), Role.TEXT)).padLeft(5);
            controls.add(Tips.tip(message("studio.map.loopTip"), loop));
        }
        controls.add(ClearEditsButton.of(ui, session)).padLeft(10);
        controls.addAction(new Action() {
            @Override
            public boolean act(float delta) {
                map.loop(delta, editor.playback.isRunning());
                if (map.isLooping()) stage.requestFrames();
                return false;
            }
        });
        Table top = Panes.titled(ui, message("studio.map.title"), controls, board);
        top.row();
        top.add(new TimelineBar(stage, status, editor)).growX().minWidth(0).height(30);
        Panes.stack(ui, middle, top, ui.form.isCompact() ? 0.66f : 0.58f, new PinnedWorld(world, (batch, view) -> {
            board.veilUndecided(batch, view);
            if (showsObjects()) objects.drawPins(batch, view);
        }));
    }

    @Override
    public boolean press(int key) {
        ui.attempt(() -> board.press(key, isEditing()));
        return true;
    }

    @Override
    public UndoStack undoStack() {
        return session;
    }

    @Override
    public Optional<EarlierWorld> earlierWorld() {
        return history.world();
    }

    @Override
    public Message hint() {
        return isEditing() ? editor.tool().hint : message("studio.map.hint");
    }

    @Override
    public void leave() {
        editor.playback.pause();
        map.setLooping(false);
        history.close();
        map.board().ifPresent(shown -> shown.timeline().seek(shown.timeline().length()));
    }

    @Override
    public void dispose() {
        history.close();
        board.dispose();
    }
}

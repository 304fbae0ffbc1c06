package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.Action;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.BoardTool;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import java.util.List;
import java.util.stream.Stream;

/** The rules that were inferred, the biome map being solved by them, and the tools that mend it. */
final class BiomesPage implements Page {
    private static final String MENDING = "mending";

    private final Desk desk;
    private final Ui ui;
    private final BiomeMapSession bench;
    private final BoardEditor editor;
    private final BoardView board;
    private final WorldObjects objects;

    BiomesPage(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
        bench = desk.map;
        editor = desk.mapEditor;
        board = new BoardView(desk, editor, this::isMending);
        objects = new WorldObjects(desk);
        board.drawObjects = batch -> {
            if (showsObjects()) objects.drawRegion(batch, board);
        };
    }

    private boolean isMending() {
        return desk.opened.contains(MENDING);
    }

    private boolean showsObjects() {
        return isMending() && editor.tool == BoardTool.OBJECTS && editor.offers(BoardTool.OBJECTS);
    }

    @Override
    public Actor tools() {
        if (Stream.of(BoardTool.values()).noneMatch(editor::offers)) return new RulesPanel(desk);
        Table tabs = new Table();
        tabs.setBackground(ui.theme.box(Theme.BACKDROP, 3, 3));
        tabs.defaults().growX().uniformX().height(26);
        tabs.add(ui.filled(
                ui.toggle(Ui.Look.FLAT, () -> !isMending(), () -> desk.opened.remove(MENDING)), null, "Rules"));
        tabs.add(Tips.tip(
                "Change one corner of the map by hand, and keep the rest",
                ui.filled(ui.toggle(Ui.Look.FLAT, this::isMending, () -> desk.opened.add(MENDING)), null, "Mend")));
        Table panel = new Table();
        panel.add(tabs).growX().padBottom(8).row();
        panel.add(Ui.rebuilt(
                        this::isMending,
                        holder -> holder.add(
                                        isMending()
                                                ? new BoardTools(desk, editor, objects::fill)
                                                : new RulesPanel(desk))
                                .growX()
                                .minWidth(0)))
                .growX();
        return panel;
    }

    @Override
    public void arrange(Table middle, Actor world) {
        Table controls = new Table().left();
        if (desk.session.policy().seed().isEmpty()) {
            Button loop = Ui.named(
                    "Loop seeds",
                    ui.toggle(Ui.Look.FLAT, bench::isLooping, () -> bench.setLooping(!bench.isLooping())));
            loop.add(ui.image(Icon.LOOP, Theme.TEXT, 16));
            loop.add(ui.small("Loop seeds", Theme.TEXT)).padLeft(5);
            controls.add(Tips.tip("Go from seed to seed. Click again to keep the one that you see.", loop));
        }
        controls.add(Ui.rebuilt(this::edits, this::showEdits)).padLeft(10);
        controls.addAction(new Action() {
            @Override
            public boolean act(float delta) {
                bench.loop(delta, editor.playback.isRunning());
                if (bench.isLooping()) desk.requestFrames();
                return false;
            }
        });
        Table top = StudioLayout.titled(ui, "Biome map", controls, board);
        top.row();
        top.add(new TimelineBar(desk, editor)).growX().height(30);
        middle.add(top)
                .grow()
                .prefHeight(Value.percentHeight(0.58f, middle))
                .minSize(0)
                .row();
        middle.add(new PinnedWorld(world, (batch, view) -> {
                    if (showsObjects()) objects.drawPins(batch, view);
                }))
                .grow()
                .prefHeight(Value.percentHeight(0.42f, middle))
                .minSize(0);
    }

    private int edits() {
        return desk.session.recipe().edits().size()
                + desk.session.recipe().objectEdits().size();
    }

    private void showEdits(Table holder) {
        int edits = edits();
        if (edits == 0) return;
        Button clear = Ui.named(
                "Clear edits",
                ui.button(
                        Ui.Look.FLAT,
                        () -> desk.session.change(
                                desk.session.recipe().withEdits(List.of()).withObjectEdits(List.of()))));
        clear.add(ui.image(Icon.CLOSE, Theme.MUTED, 14));
        clear.add(ui.small("Clear " + edits + (edits == 1 ? " edit" : " edits"), Theme.TEXT))
                .padLeft(5);
        holder.add(Tips.tip(
                "Go back to the map that the sketch gives, and the objects that the pack does. Undo brings the edits back.",
                clear));
    }

    @Override
    public boolean press(int key) {
        ui.attempt(() -> board.press(key, isMending()));
        return true;
    }

    @Override
    public String hint() {
        return isMending()
                ? editor.tool.hint
                : "The map keeps the rules of your sketch, and every seed solves it a little differently.";
    }

    @Override
    public void leave() {
        editor.playback.pause();
        bench.setLooping(false);
        bench.board().ifPresent(shown -> shown.timeline().seek(shown.timeline().length()));
    }

    @Override
    public void dispose() {
        board.dispose();
    }
}

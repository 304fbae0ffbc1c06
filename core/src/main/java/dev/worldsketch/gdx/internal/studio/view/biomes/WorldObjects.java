package dev.worldsketch.gdx.internal.studio.view.biomes;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.LooseObjects;
import dev.worldsketch.gdx.internal.studio.state.board.ObjectsTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.Shapes;
import dev.worldsketch.gdx.internal.studio.view.board.BoardView;
import dev.worldsketch.gdx.internal.studio.view.board.RuleRows;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.WorldObject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The objects tool on the biome map: where one of the pack's objects may stand, its rule, and where it does stand. */
final class WorldObjects {
    /** How near to a stroke the generator puts an object, as a share of the world's width. */
    private static final float REACH = 0.02f;

    private static final int MOST_ON_THE_SLIDER = 100;

    private final Session session;
    private final Status status;
    private final Ui ui;
    private final BoardEditor editor;
    private final ObjectsTool tool;
    private final LooseObjects objects;

    WorldObjects(Ui ui, Session session, Status status, BoardEditor editor) {
        this.session = session;
        this.status = status;
        this.ui = ui;
        this.editor = editor;
        tool = editor.tool(ObjectsTool.class);
        objects = new LooseObjects(session);
        List<String> names = objects.names();
        tool.regions = names.isEmpty() ? null : this::paint;
        tool.fixedWidth = 2 * REACH;
        if (!names.isEmpty() && !names.contains(tool.object)) tool.object = names.get(0);
    }

    private CharSequence paint(Patch area, List<Mark.Point> course, boolean inside) {
        if (inside) return objects.addStroke(tool.object, course);
        objects.removeStrokes(tool.object, area);
        return "";
    }

    private void change(UnaryOperator<ObjectEdit> change) {
        status.tell(objects.change(tool.object, change));
    }

    void fill(Table panel) {
        panel.add(ui.heading(message("studio.tool.objects")))
                .padTop(8)
                .padBottom(2)
                .row();
        for (String name : objects.names()) {
            Button button = Ui.named(
                    "object " + name,
                    ui.toggle(Ui.Look.FLAT, () -> tool.object.equals(name), () -> tool.object = name));
            button.add(Ui.clipped(ui.label(Names.OBJECT.title(name))))
                    .growX()
                    .minWidth(0)
                    .padLeft(4);
            button.add(Ui.showing(
                    () -> message("studio.objects.loose", objects.loose(name).size()), ui.small("", Role.TEXT)));
            panel.add(button).height(25).row();
        }
        panel.add(Ui.rebuilt(() -> tool.object, this::addRule)).row();
    }

    private void addRule(Table list) {
        String name = tool.object;
        Supplier<ObjectEdit> rule = () -> objects.rule(name);
        list.defaults().growX().minWidth(0);
        list.add(Ui.clipped(ui.heading(message("studio.objects.rule", Names.OBJECT.title(name)))))
                .padTop(10)
                .row();
        RuleRows rows = new RuleRows(ui, list);
        boolean editable = objects.mayEditRules();
        if (editable) {
            rows.number(
                    message("studio.objects.count"),
                    0,
                    MOST_ON_THE_SLIDER,
                    () -> objects.count(name),
                    count -> change(edit -> edit.withCount(count)));
            rows.choice(
                    message("studio.objects.on"),
                    message("studio.objects.usual"),
                    () -> rule.get().on(),
                    objects::floors,
                    Names.TILE::title,
                    block -> change(edit -> edit.standingOn(block)));
            rows.choice(
                    message("studio.objects.biome"),
                    message("studio.objects.usual"),
                    () -> rule.get().biome(),
                    objects::biomes,
                    Names.BIOME::title,
                    biome -> change(edit -> edit.inBiome(biome)));
            rows.choice(
                    message("studio.objects.near"),
                    message("studio.objects.anything"),
                    () -> rule.get().near(),
                    () -> objects.anchors(name),
                    Messages::titleOfType,
                    type -> change(edit -> edit.nearTo(type, edit.within())));
            list.add(Ui.rebuilt(() -> rule.get().near().isEmpty(), row -> {
                        row.defaults().growX().minWidth(0);
                        if (!rule.get().near().isEmpty())
                            new RuleRows(ui, row)
                                    .number(
                                            message("studio.objects.distance"),
                                            ObjectEdit.MIN_DISTANCE,
                                            ObjectEdit.MAX_DISTANCE,
                                            () -> rule.get().within(),
                                            tiles -> change(edit -> edit.nearTo(edit.near(), tiles)));
                    }))
                    .row();
        }
        rows.buttons(
                () -> status.tell(objects.placeAgain(name)),
                Tips.tip(
                        message("studio.objects.usualTip"),
                        Ui.enabledWhen(
                                () -> !rule.get()
                                        .equals(ObjectEdit.of(rule.get().object())),
                                ui.button(message("studio.objects.usual"), () -> objects.reset(name)))));
        list.add(Ui.named("object hint", Ui.showing(() -> hint(name, editable), ui.hint(""))))
                .padTop(6)
                .row();
    }

    private Message hint(String name, boolean editable) {
        List<String> linkedFrom = objects.linkedFrom(name);
        int indoors = objects.indoors(name).size();
        return Messages.paragraph(
                editable ? "" : message("studio.objects.limited"),
                linkedFrom.isEmpty()
                        ? ""
                        : message(
                                "studio.objects.linked",
                                Phrases.and(linkedFrom.stream()
                                        .map(Names.OBJECT::plain)
                                        .toList())),
                indoors == 0 ? "" : message("studio.objects.indoors", indoors));
    }

    void drawRegion(Batch batch, BoardView view) {
        int width = view.contentWidth();
        Set<Integer> cells = new HashSet<>();
        for (Mark stroke : objects.regionOf(tool.object))
            Shapes.trace(
                    stroke,
                    width,
                    view.contentHeight(),
                    editor.boardSession.board().map(tool::strokeWidth).orElse(1),
                    cells::add);
        view.drawRegion(batch, cells);
        drawPins(batch, view);
    }

    /** On any view of the whole world. */
    void drawPins(Batch batch, MapView view) {
        Preview.Result result = session.preview.result();
        if (result == null) return;
        float across = (float) view.contentWidth() / result.world().width();
        float up = (float) view.contentHeight() / result.world().height();
        for (WorldObject object : objects.indoors(tool.object)) {
            view.tint(batch, Role.BACKDROP, 0.8f);
            view.icon(batch, Icon.DOT, (object.x() + 0.5f) * across, (object.y() + 0.5f) * up, 9);
            view.tint(batch, Role.MUTED, 1);
            view.icon(batch, Icon.DOT, (object.x() + 0.5f) * across, (object.y() + 0.5f) * up, 5);
        }
        for (WorldObject object : objects.loose(tool.object))
            BoardView.pin(batch, view, 0, (object.x() + 0.5f) * across, (object.y() + 0.5f) * up);
    }
}

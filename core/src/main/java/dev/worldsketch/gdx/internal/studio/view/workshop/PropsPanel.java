package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.ObjectsTool;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.view.board.BoardView;
import dev.worldsketch.gdx.internal.studio.view.board.RuleRows;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The options of the Workshop's objects tool: which objects there are, and the rule of the chosen one. */
final class PropsPanel {
    private static final int MOST = 60;
    private static final int FARTHEST = 20;

    private record Listed(String chosen, List<String> names) {}

    private final Ui ui;
    private final Workshop workshop;
    private final BoardEditor editor;
    private final ObjectsTool tool;

    PropsPanel(Ui ui, Workshop workshop, BoardEditor editor) {

        this.workshop = workshop;
        this.editor = editor;
        this.ui = ui;
        tool = editor.tool(ObjectsTool.class);
        tool.regions = (area, course, inside) -> paint(area, inside);
    }

    private List<Prop> props() {
        return workshop.board().map(Board::props).orElse(List.of());
    }

    private Optional<Prop> chosen() {
        return props().stream().filter(prop -> prop.name().equals(tool.object)).findFirst();
    }

    private void change(UnaryOperator<Prop> change) {
        workshop.toChange()
                .setProps(props().stream()
                        .map(prop -> prop.name().equals(tool.object) ? change.apply(prop) : prop)
                        .toList());
    }

    private CharSequence paint(Patch area, boolean inside) {
        if (chosen().isEmpty()) return message("workshop.props.noneChosen");
        change(prop -> {
            int[] before = prop.region().values(area.width(), area.height());
            int[] brushed = area.values(area.width(), area.height());
            return prop.inRegion(Patch.area(
                    area.width(),
                    area.height(),
                    cell -> brushed[cell] >= 0
                            ? inside
                            : before[cell] >= 0 || (!inside && prop.region().isEmpty())));
        });
        return "";
    }

    void fill(Table panel) {
        TextField name = Ui.named("new object", Fields.bound(ui, () -> "", text -> {
            workshop.toChange()
                    .setProps(Stream.concat(props().stream(), Stream.of(Prop.of(text.strip(), 5)))
                            .toList());
            tool.object = text.strip();
        }));
        name.setMessageText(ui.text(message("workshop.props.name")));
        panel.add(name).height(Ui.ROW).padTop(4).row();
        panel.add(Ui.rebuilt(
                        () -> new Listed(
                                tool.object, props().stream().map(Prop::name).toList()),
                        list -> {
                            list.defaults().growX().minWidth(0);
                            for (Prop prop : props()) {
                                Button button = Ui.named(
                                        "object " + prop.name(),
                                        ui.toggle(
                                                Ui.Look.FLAT,
                                                () -> tool.object.equals(prop.name()),
                                                () -> tool.object = prop.name()));
                                button.add(ui.image(BoardView.signOf(props().indexOf(prop)), Role.ALERT, 16));
                                button.add(Ui.clipped(ui.label(prop.name())))
                                        .growX()
                                        .minWidth(0)
                                        .padLeft(8);
                                list.add(button).height(25).padTop(2).row();
                            }
                            if (chosen().isPresent()) addRule(list);
                        }))
                .row();
    }

    private void addRule(Table list) {
        RuleRows rows = new RuleRows(ui, list);
        rows.number(
                message("studio.objects.count"),
                0,
                MOST,
                () -> chosen().map(Prop::count).orElse(0),
                count -> change(prop -> prop.withCount(count)));
        rows.choice(
                message("studio.objects.on"),
                message("studio.objects.anything"),
                () -> chosen().map(Prop::on).orElse(""),
                editor::paints,
                workshop::title,
                tile -> change(prop -> prop.standingOn(tile)));
        rows.choice(
                message("studio.objects.near"),
                message("studio.objects.anything"),
                () -> chosen().map(Prop::near).orElse(""),
                this::earlierNames,
                Message::of,
                other -> change(prop -> prop.nearTo(other, prop.within())));
        rows.number(
                message("studio.objects.distance"),
                1,
                FARTHEST,
                () -> chosen().map(Prop::within).orElse(1),
                cells -> change(prop -> prop.nearTo(prop.near(), cells)));
        rows.buttons(() -> change(Prop::placedAgain), ui.button(message("workshop.props.remove"), this::remove));
    }

    private void remove() {
        workshop.toChange()
                .setProps(props().stream()
                        .filter(prop -> !prop.name().equals(tool.object))
                        .map(prop -> prop.near().equals(tool.object) ? prop.nearTo("", prop.within()) : prop)
                        .toList());
    }

    private List<String> earlierNames() {
        List<String> names = props().stream().map(Prop::name).toList();
        return names.contains(tool.object) ? names.subList(0, names.indexOf(tool.object)) : names;
    }
}

package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.widget.VisTextField;
import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.gdx.internal.session.BoardEditor;
import dev.worldsketch.gdx.internal.session.Workshop;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The options of the Workshop's objects tool: which objects there are, and the rule of the chosen one. */
final class PropsPanel {
    private static final int MOST = 60;

    private final Desk desk;
    private final Ui ui;
    private final Workshop workshop;
    private final BoardEditor editor;

    PropsPanel(Desk desk, Workshop workshop, BoardEditor editor) {
        this.desk = desk;
        this.workshop = workshop;
        this.editor = editor;
        ui = desk.ui;
        editor.regions = (area, course, inside) -> paint(area, inside);
    }

    private List<Prop> props() {
        return workshop.board().map(Board::props).orElse(List.of());
    }

    private Optional<Prop> chosen() {
        return props().stream()
                .filter(prop -> prop.name().equals(editor.object))
                .findFirst();
    }

    private void change(UnaryOperator<Prop> change) {
        workshop.toChange()
                .setProps(props().stream()
                        .map(prop -> prop.name().equals(editor.object) ? change.apply(prop) : prop)
                        .toList());
    }

    private void paint(Patch area, boolean inside) {
        if (chosen().isEmpty()) desk.tell("Add an object first, or choose one.");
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
    }

    void fill(Table panel) {
        VisTextField name = Ui.named("new object", Fields.bound(ui, () -> "", text -> {
            workshop.toChange()
                    .setProps(Stream.concat(props().stream(), Stream.of(Prop.of(text.strip(), 5)))
                            .toList());
            editor.object = text.strip();
        }));
        name.setMessageText("Name a new object");
        panel.add(name).height(Ui.ROW).padTop(4).row();
        panel.add(Ui.rebuilt(
                        () -> List.of(
                                editor.object, props().stream().map(Prop::name).toList()),
                        list -> {
                            list.defaults().growX().minWidth(0);
                            for (Prop prop : props()) {
                                Button button = Ui.named(
                                        "object " + prop.name(),
                                        ui.toggle(
                                                Ui.Look.FLAT,
                                                () -> editor.object.equals(prop.name()),
                                                () -> editor.object = prop.name()));
                                button.add(ui.image(Icon.sign(props().indexOf(prop) + 6), Theme.ALERT, 16));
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
        IntSupplier count = () -> chosen().map(Prop::count).orElse(0);
        IntSupplier within = () -> chosen().map(Prop::within).orElse(1);
        list.add(Sliders.row(
                        ui,
                        "How many",
                        Ui.named(
                                "object count",
                                Sliders.settled(ui, 0, MOST, count, value -> change(prop -> prop.withCount(value)))),
                        () -> "" + count.getAsInt()))
                .height(26)
                .padTop(4)
                .row();
        choice(list, "Stands on", Prop::on, editor::paints, (prop, tile) -> prop.standingOn(tile));
        choice(
                list,
                "Stands near",
                Prop::near,
                () -> props().stream()
                        .map(Prop::name)
                        .takeWhile(name -> !name.equals(editor.object))
                        .toList(),
                (prop, other) -> prop.nearTo(other, prop.within()));
        list.add(Sliders.row(
                        ui,
                        "How near",
                        Sliders.settled(ui, 1, 20, within, value -> change(prop -> prop.nearTo(prop.near(), value))),
                        () -> "" + within.getAsInt()))
                .height(26)
                .row();
        Table buttons = new Table();
        buttons.defaults().height(26).growX();
        buttons.add(Tips.tip(
                        "Move this object, and no other", ui.button("Place again", () -> change(Prop::placedAgain))))
                .padRight(4);
        buttons.add(ui.button(
                "Remove",
                () -> workshop.toChange()
                        .setProps(props().stream()
                                .filter(prop -> !prop.name().equals(editor.object))
                                .map(prop -> prop.near().equals(editor.object) ? prop.nearTo("", prop.within()) : prop)
                                .toList())));
        list.add(buttons).padTop(4).row();
    }

    private void choice(
            Table list,
            String label,
            Function<Prop, String> value,
            Supplier<List<String>> options,
            BiFunction<Prop, String, Prop> set) {
        Button button = Ui.named(label, ui.button(Ui.Look.PLAIN, () -> {
            Dropdown menu = new Dropdown(ui).item("Anything", () -> change(prop -> set.apply(prop, "")));
            for (String option : options.get())
                menu.item(workshop.title(option), () -> change(prop -> set.apply(prop, option)));
            menu.showUnder(list.findActor(label));
        }));
        button.add(Ui.showing(
                        () -> label + ": "
                                + chosen().map(value)
                                        .filter(name -> !name.isEmpty())
                                        .map(workshop::title)
                                        .orElse("anything"),
                        Ui.clipped(ui.small("", Theme.TEXT))))
                .growX()
                .minWidth(0)
                .padLeft(4);
        button.add(ui.image(Icon.UNFOLDED, Theme.MUTED, 14));
        list.add(button).height(26).padTop(4).row();
    }
}

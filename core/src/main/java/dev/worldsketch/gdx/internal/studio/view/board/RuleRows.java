package dev.worldsketch.gdx.internal.studio.view.board;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The rows in which an object's rule is edited, on the biome map and in the Workshop alike. */
public record RuleRows(Ui ui, Table list) {
    public void number(Message label, int min, int max, IntSupplier value, IntConsumer set) {
        list.add(Sliders.settledRow(ui, label, min, max, value, set))
                .height(26)
                .padTop(4)
                .row();
    }

    /** A menu of options, of which the empty one is called {@code none}. */
    public void choice(
            Message label,
            Message none,
            Supplier<String> value,
            Supplier<List<String>> options,
            Function<String, Message> title,
            Consumer<String> set) {
        Label shown = Ui.showing(
                () -> Message.join(": ", label, value.get().isEmpty() ? none : title.apply(value.get())),
                Ui.clipped(ui.small("", Role.TEXT)));
        list.add(Ui.named(label, Dropdown.opener(ui, Ui.Look.PLAIN, shown, menu -> {
                    menu.item(none, () -> set.accept(""));
                    for (String option : options.get()) menu.item(title.apply(option), () -> set.accept(option));
                })))
                .height(26)
                .padTop(4)
                .row();
    }

    /** "Place again", and one more button beside it. */
    public void buttons(Runnable placeAgain, Actor other) {
        Table buttons = new Table();
        buttons.defaults().height(26).growX();
        buttons.add(Tips.tip(
                        message("studio.objects.againTip"), ui.button(message("studio.objects.again"), placeAgain)))
                .padRight(4);
        buttons.add(other);
        list.add(buttons).padTop(6).row();
    }
}

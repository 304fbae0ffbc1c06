package dev.worldsketch.gdx.internal.studio.view.common;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Scrolling;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;

/** The frames that the pages put round their views and panels. */
public final class Panes {
    /** At each side of a panel. */
    public static final float PADDING = 12;

    private Panes() {}

    public static float toolsWidth(Ui ui) {
        return ui.form.isTouch() ? 308 : 236;
    }

    public static float settingsWidth(Ui ui) {
        return ui.form.isTouch() ? 292 : 272;
    }

    /** A panel that scrolls if its content is too high. */
    public static Actor panel(Ui ui, Actor content) {
        Container<Actor> padded =
                new Container<>(content).top().fillX().minWidth(0).prefWidth(0).pad(10, PADDING, 10, PADDING);
        Container<ScrollPane> panel = new Container<>(ui.scroll(padded)).fill();
        panel.setBackground(ui.theme.flat(Role.PANEL, 1));
        return panel;
    }

    /** Gives an actor the room that there is, however much it asks for. */
    public static Container<Actor> squeezed(Actor actor) {
        return new Container<>(actor).fill().minSize(0).prefSize(0);
    }

    /** A view under a strip with its title, and whatever else belongs there. A phone has room for only one of the two. */
    public static Table titled(Ui ui, Message title, Table aside, MapView view) {
        boolean touch = ui.form.isTouch();
        Table strip = new Table();
        if (!ui.form.isCompact() || !aside.hasChildren())
            strip.add(Ui.clipped(ui.heading(title)))
                    .minWidth(0)
                    .padLeft(PADDING)
                    .padRight(PADDING);
        strip.add(touch ? Scrolling.sideways(aside) : aside)
                .growX()
                .minWidth(0)
                .prefWidth(0)
                .padLeft(touch ? 4 : 0);
        if (touch) strip.add(view.secondActionSwitch()).padLeft(4);
        strip.add(view.zoomButtons()).padRight(6);
        Table pane = new Table();
        pane.add(strip)
                .growX()
                .minWidth(0)
                .height(touch ? Form.TARGET : 28)
                .padTop(touch ? 4 : 0)
                .row();
        pane.add(view).grow();
        return pane;
    }

    /** Stacks two maps, of which the first takes a share of the height. A low screen shows only the first. */
    public static void stack(Ui ui, Table middle, Actor upper, float share, Actor lower) {
        middle.add(upper)
                .grow()
                .minSize(0)
                .prefWidth(0)
                .prefHeight(Value.percentHeight(share, middle))
                .row();
        if (ui.form != Form.LOW)
            middle.add(lower).grow().minSize(0).prefWidth(0).prefHeight(Value.percentHeight(1 - share, middle));
    }
}

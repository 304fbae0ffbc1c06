package dev.worldsketch.gdx.internal.studio.view.common;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.text.Message;

/** The frame that the pages put round their views. */
public final class Panes {
    private Panes() {}

    /** A view under a strip with its title, and whatever else belongs there. */
    public static Table titled(Ui ui, Message title, Actor aside, MapView view) {
        Table strip = new Table();
        strip.add(ui.heading(title)).padLeft(12).padRight(12);
        strip.add(aside).growX().minWidth(0);
        strip.add(view.zoomButtons()).padRight(6);
        Table pane = new Table();
        pane.add(strip).growX().height(28).row();
        pane.add(view).grow();
        return pane;
    }
}

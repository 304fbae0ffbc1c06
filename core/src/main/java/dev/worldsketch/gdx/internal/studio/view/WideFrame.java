package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Ui;
import java.util.Optional;

/** The arrangement for a desktop or a tablet: the maps between two panels, with a bar above and below. */
final class WideFrame extends Table {
    WideFrame(
            Ui ui, StudioLayout layout, Navigation navigation, StudioLayout.Parts parts, TopBar top, StatusBar status) {
        boolean touch = ui.form.isTouch();
        Optional<Actor> settings = parts.settings().map(content -> Panes.panel(ui, content));
        add(top).growX().minWidth(0).height(touch ? 56 : 46).row();
        add(layout.body(navigation::step, body -> {
                    Page page = layout.page();
                    Table middle = new Table();
                    page.arrange(middle, parts.worldPane());
                    body.add(Panes.panel(ui, page.tools()))
                            .width(Panes.toolsWidth(ui))
                            .growY();
                    body.add(middle).grow().minSize(0).prefSize(0);
                    page.aside()
                            .map(content -> Panes.panel(ui, content))
                            .or(() -> settings)
                            .ifPresent(aside -> body.add(aside)
                                    .width(Panes.settingsWidth(ui))
                                    .growY());
                }))
                .grow()
                .minHeight(0)
                .prefHeight(0)
                .padTop(1)
                .row();
        add(status).growX().height(touch ? Form.TARGET : 30).padTop(1);
    }
}

package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Ui;
import java.util.Optional;

/** The arrangement for a phone: the maps and one panel, with tabs for the steps and the settings. */
final class CompactFrame extends Table {
    private static final float BAR_HEIGHT = 52;

    /** The maps' share of the room between the bars of an upright screen. */
    private static final float MAPS_SHARE = 0.6f;

    /** The same while the settings are shown, with only the world above them. */
    private static final float WORLD_SHARE = 0.32f;

    private record Place(Step step, boolean settings) {}

    private final Ui ui;
    private final StudioLayout layout;
    private final StudioLayout.Parts parts;
    private final Optional<Actor> settings;
    private final Actor notices;

    CompactFrame(
            Ui ui,
            StudioLayout layout,
            Navigation navigation,
            StudioLayout.Parts parts,
            CompactBar bar,
            Actor notices) {
        this.ui = ui;
        this.layout = layout;
        this.parts = parts;
        this.notices = notices;
        settings = parts.settings().map(content -> Panes.panel(ui, content));
        defaults().growX().minWidth(0).prefWidth(0);
        add(bar).height(BAR_HEIGHT).row();
        add(layout.body(
                        () -> new Place(navigation.step(), navigation.isAtSettings()),
                        body -> fill(body, navigation.isAtSettings())))
                .growY()
                .minHeight(0)
                .prefHeight(0)
                .padTop(1)
                .row();
        if (ui.form == Form.UPRIGHT && bar.tabs.getChildren().size > 1)
            add(bar.tabs).height(BAR_HEIGHT + 4).padTop(1);
    }

    private void fill(Table body, boolean atSettings) {
        Table maps = new Table();
        if (atSettings) maps.add(parts.worldPane()).grow();
        else layout.page().arrange(maps, parts.worldPane());
        Optional<Actor> panel = atSettings
                ? settings
                : Optional.of(Panes.panel(ui, layout.page().tools()));
        boolean upright = ui.form == Form.UPRIGHT;
        if (!upright)
            panel.ifPresent(side -> body.add(side).width(Panes.toolsWidth(ui)).growY());
        Cell<Actor> cell = body.<Actor>add(new Stack(Panes.squeezed(maps), notices))
                .grow()
                .minSize(0)
                .prefSize(0);
        if (!upright || panel.isEmpty()) return;
        cell.expand(true, false)
                .prefHeight(Value.percentHeight(atSettings ? WORLD_SHARE : MAPS_SHARE, body))
                .row();
        body.add(panel.get()).grow().minSize(0).prefSize(0);
    }
}

package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.workshop.Design;
import dev.worldsketch.gdx.internal.studio.state.workshop.TiledDesign;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.internal.tiled.WangSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of a Tiled map or tile set, in place of those of the drawn design. */
final class TiledPanel extends Table {
    private final Workshop workshop;

    /** The last one shown, which widgets still read in the frame in which it is closed. */
    private TiledDesign shown;

    TiledPanel(Ui ui, Workshop workshop, TiledDesign opened) {
        this.workshop = workshop;
        shown = opened;
        defaults().growX().minWidth(0);
        List<WangSet> sets = opened.source().wangSets();
        add(Ui.clipped(ui.label(opened.source().name()))).row();
        add(ui.hint(sets.isEmpty() ? message("workshop.tiled.mapHint") : message("workshop.tiled.setHint")))
                .padTop(4)
                .padBottom(6)
                .row();
        if (sets.size() > 1) addWangSets(ui, sets);
        for (Design.Option option : opened.options())
            DesignPanel.addOption(
                    ui, this, option, () -> design().get(option), value -> change(design().with(option, value)));
        add(Tips.tip(
                        message("workshop.tiled.closeTip"),
                        ui.button(message("workshop.tiled.close"), () -> change(null))))
                .height(26)
                .padTop(8);
    }

    private void addWangSets(Ui ui, List<WangSet> sets) {
        add(ui.heading(message("workshop.tiled.sets"))).padBottom(2).row();
        for (int place = 0; place < sets.size(); place++) {
            int set = place;
            CharSequence name = sets.get(set).name().isBlank()
                    ? message("workshop.tiled.set", set + 1)
                    : sets.get(set).name();
            Button button =
                    ui.toggle(Ui.Look.FLAT, () -> design().wangSet() == set, () -> change(design().withWangSet(set)));
            button.add(Ui.clipped(ui.small(name, Role.TEXT)))
                    .growX()
                    .minWidth(0)
                    .prefWidth(0)
                    .padLeft(6);
            add(Ui.named(name, button))
                    .height(25)
                    .padBottom(set == sets.size() - 1 ? 6 : 0)
                    .row();
        }
    }

    private TiledDesign design() {
        TiledDesign now = workshop.design().tiled();
        if (now != null && now.source().equals(shown.source())) shown = now;
        return shown;
    }

    private void change(@Nullable TiledDesign design) {
        workshop.change(workshop.design().withTiled(design), false);
    }
}

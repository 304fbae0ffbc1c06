package dev.worldsketch.gdx.internal.studio.view.settings;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.gdx.internal.studio.state.Preset;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.Toggles;
import dev.worldsketch.gdx.internal.studio.view.common.SizeDialog;
import dev.worldsketch.gdx.internal.studio.view.common.Surface;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.List;

/** The size, the seed and the most used settings, then the {@link AdvancedSettings}. */
public final class SettingsPanel extends Table {
    private static final List<String> PLAIN =
            List.of("biomes.freedom", "caves.amount", "liquids.amount", "landmarks.amount", "treasure.count");

    private final Surface surface;
    private final Session session;
    private final Ui ui;

    private String seedText = "";

    public SettingsPanel(Surface surface, Session session, Status status, Toggles unfolded) {
        this.surface = surface;
        this.session = session;
        ui = surface.ui();

        List<Setting> settings = session.generator().settings().stream()
                .filter(setting -> !session.policy().isHidden(setting.key()))
                .toList();
        defaults().growX();
        Table head = new Table();
        head.add(ui.heading(message("studio.settings.title"))).growX();
        if (session.policy().offers(Feature.PRESETS_PANEL))
            head.add(Ui.named(
                    "Presets",
                    Dropdown.opener(
                            ui, Ui.Look.FLAT, ui.label(message("studio.settings.presets")), this::listPresets)));
        add(head).padTop(-4).row();
        Label size = Ui.showing(() -> SizeDialog.describe(session.recipe().size()), Ui.clipped(ui.label("")));
        add(labelled(
                        message("studio.size"),
                        Ui.named("size", Dropdown.opener(ui, Ui.Look.PLAIN, size, this::listSizes))))
                .padTop(6)
                .row();
        add(labelled(message("studio.settings.seed"), seed()))
                .padTop(8)
                .padBottom(4)
                .row();
        for (String key : PLAIN)
            settings.stream()
                    .filter(setting -> setting.key().equals(key))
                    .forEach(setting -> add(new SettingRow(ui, session, status, setting, setting.labelMessage()))
                            .padTop(8)
                            .row());
        if (!session.policy().offers(Feature.ADVANCED_PANEL)) return;
        add(ui.rule()).padTop(12).padBottom(6).row();
        add(new AdvancedSettings(ui, session, status, unfolded, settings, PLAIN));
    }

    private Table labelled(Message label, Actor control) {
        Table row = new Table();
        row.add(ui.label(label)).minWidth(48).padRight(4);
        row.add(control).growX().minWidth(0).prefWidth(0).height(Ui.ROW);
        return row;
    }

    private void listPresets(Dropdown menu) {
        for (Preset preset : Preset.ALL)
            menu.item(
                    preset.name(),
                    preset.about(),
                    () -> session.change(preset.applyTo(session.recipe(), session.generator())));
    }

    private void listSizes(Dropdown menu) {
        SizeDialog.USUAL.forEach((size, name) -> {
            if (session.policy().nearest(size).equals(size))
                menu.item(
                        name,
                        size.toString(),
                        () -> session.change(session.recipe().withSize(size)));
        });
        menu.item(message("studio.settings.otherSize"), () -> SizeDialog.forWorld(surface, session));
    }

    private Table seed() {
        boolean fixed = session.policy().seed().isPresent();
        TextField field = Fields.bound(
                ui,
                () -> !seedText.isBlank()
                                && Recipe.seedOf(seedText) == session.recipe().seed()
                        ? seedText
                        : Long.toString(session.recipe().seed()),
                text -> {
                    if (text.isBlank()) return;
                    seedText = text;
                    session.change(session.recipe().withSeed(Recipe.seedOf(text)));
                });
        Fields.titled(message("studio.settings.seed"), field).setDisabled(fixed);
        Table row = new Table();
        row.add(Tips.tip(
                        fixed ? message("studio.settings.seedFixed") : message("studio.settings.seedTip"),
                        Ui.named("seed", field)))
                .grow()
                .minWidth(0)
                .prefWidth(0);
        row.add(
                        fixed
                                ? ui.image(Icon.LOCK, Role.MUTED, 16)
                                : ui.iconToggle(
                                        Icon.DICE,
                                        message("studio.settings.newSeed"),
                                        () -> false,
                                        session::randomiseSeed))
                .size(Ui.ROW)
                .padLeft(5);
        return row;
    }
}

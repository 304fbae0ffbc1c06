package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.widget.VisTextField;
import dev.worldsketch.gdx.internal.session.Preset;
import dev.worldsketch.gdx.internal.session.Session;
import dev.worldsketch.gdx.internal.session.Words;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.Recipe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Every setting, built from its declaration: a few plain ones first, and the rest in folding groups. */
final class SettingsPanel extends Table {
    private static final List<String> PLAIN =
            List.of("biomes.freedom", "caves.amount", "liquids.amount", "treasure.count");
    private static final String ADVANCED = "Advanced";

    /** Every pass has one of these, and they are seldom wanted, so they share the last group. */
    private static final String LUCK = "seedOffsets";

    private final Desk desk;
    private final Ui ui;
    private final Session session;
    private final List<Setting> settings;
    private String seedText = "";

    SettingsPanel(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
        session = desk.session;
        settings = session.generator().settings().stream()
                .filter(setting -> !session.policy().isHidden(setting.key()))
                .toList();
        defaults().growX();
        Table head = new Table();
        head.add(ui.heading("Settings")).growX();
        if (desk.offers(Feature.PRESETS_PANEL))
            head.add(opener("Presets", Ui.Look.FLAT, () -> "Presets", this::showPresets));
        add(head).padTop(-4).row();
        add(labelled(
                        "Size",
                        opener(
                                "size",
                                Ui.Look.PLAIN,
                                () -> SizeDialog.describe(session.recipe().size()),
                                this::showSizes)))
                .padTop(6)
                .row();
        add(labelled("Seed", seed())).padTop(8).padBottom(4).row();
        for (String key : PLAIN)
            settings.stream()
                    .filter(setting -> setting.key().equals(key))
                    .forEach(setting -> add(new SettingRow(desk, setting, setting.label()))
                            .padTop(8)
                            .row());
        if (!desk.offers(Feature.ADVANCED_PANEL)) return;
        add(ui.rule()).padTop(12).padBottom(6).row();
        add(fold(ADVANCED, ADVANCED, () -> false)).height(Ui.ROW).row();
        add(Ui.rebuilt(() -> desk.opened.contains(ADVANCED), holder -> {
            if (desk.opened.contains(ADVANCED)) fillAdvanced(holder);
        }));
    }

    private Table labelled(String label, Actor control) {
        Table row = new Table();
        row.add(ui.label(label)).width(48);
        row.add(control).growX().minWidth(0).prefWidth(0).height(Ui.ROW);
        return row;
    }

    private Button opener(String name, Ui.Look look, Supplier<String> text, Runnable open) {
        Button button = Ui.named(name, ui.button(look, open));
        button.add(Ui.showing(text, Ui.clipped(ui.label(""))))
                .growX()
                .minWidth(0)
                .padLeft(4);
        button.add(ui.image(Icon.UNFOLDED, Theme.MUTED, 16)).padLeft(4);
        return button;
    }

    private void showPresets() {
        Dropdown menu = new Dropdown(ui);
        for (Preset preset : Preset.ALL)
            menu.item(
                    (Icon) null,
                    preset.name(),
                    preset.about(),
                    () -> session.change(preset.applyTo(session.recipe(), session.generator())));
        menu.showUnder(findActor("Presets"));
    }

    private void showSizes() {
        Dropdown menu = new Dropdown(ui);
        SizeDialog.USUAL.forEach((size, name) -> {
            if (session.policy().nearest(size).equals(size))
                menu.item(
                        (Icon) null,
                        name,
                        size.toString(),
                        () -> session.change(session.recipe().withSize(size)));
        });
        menu.item("Another size...", () -> SizeDialog.forWorld(desk)).showUnder(findActor("size"));
    }

    private Table seed() {
        boolean fixed = session.policy().seed().isPresent();
        VisTextField field = ui.field(
                () -> !seedText.isBlank()
                                && Recipe.seedOf(seedText) == session.recipe().seed()
                        ? seedText
                        : Long.toString(session.recipe().seed()),
                text -> {
                    if (text.isBlank()) return;
                    seedText = text;
                    session.change(session.recipe().withSeed(Recipe.seedOf(text)));
                });
        field.setDisabled(fixed);
        Table row = new Table();
        row.add(Tips.tip(
                        fixed
                                ? "This game fixes the seed."
                                : "A number or any text. The same sketch, settings and seed always give the same world.",
                        Ui.named("seed", field)))
                .grow()
                .minWidth(0)
                .prefWidth(0);
        row.add(
                        fixed
                                ? ui.image(Icon.LOCK, Theme.MUTED, 16)
                                : ui.iconToggle(Icon.DICE, "New seed (N)", () -> false, desk::newSeed))
                .size(Ui.ROW)
                .padLeft(5);
        return row;
    }

    private Button fold(String key, String text, BooleanSupplier changed) {
        Button button = Ui.named(text + " group", ui.button(Ui.Look.FLAT, () -> desk.flip(key)));
        button.add(Ui.rebuilt(
                        () -> desk.opened.contains(key),
                        arrow -> arrow.add(
                                ui.image(desk.opened.contains(key) ? Icon.UNFOLDED : Icon.FOLDED, Theme.MUTED, 16))))
                .padLeft(-4);
        button.add(Ui.clipped(ui.label(text))).growX().minWidth(0).padLeft(5);
        button.add(Ui.bind(ui.image(Icon.DOT, Theme.ACCENT, 8), dot -> dot.setVisible(changed.getAsBoolean())));
        return button;
    }

    private void fillAdvanced(Table holder) {
        VisTextField search = Ui.named("search", ui.field(""));
        search.setMessageText("Search the settings");
        holder.add(search)
                .growX()
                .minWidth(0)
                .height(Ui.ROW)
                .padTop(4)
                .padBottom(4)
                .row();
        holder.add(Ui.rebuilt(search::getText, groups -> {
                    List<String> words = List.of(
                            search.getText().strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
                    boolean searching = !search.getText().isBlank();
                    Map<String, List<Setting>> found = settings.stream()
                            .filter(setting -> searching || !PLAIN.contains(setting.key()))
                            .filter(setting -> words.stream()
                                    .allMatch((setting.key() + " " + Words.title(setting.group()) + " "
                                                    + setting.label() + " " + setting.help())
                                            .toLowerCase(Locale.ROOT)::contains))
                            .collect(Collectors.groupingBy(
                                    setting -> setting.key().endsWith(".seedOffset") ? LUCK : setting.group(),
                                    LinkedHashMap::new,
                                    Collectors.toList()));
                    List<Setting> offsets = found.remove(LUCK);
                    if (offsets != null) found.put(LUCK, offsets);
                    found.forEach((group, members) -> addGroup(groups, group, members, searching));
                    if (found.isEmpty())
                        groups.add(ui.hint("No setting matches that.")).growX().padTop(6);
                }))
                .growX();
    }

    private void addGroup(Table groups, String group, List<Setting> members, boolean searching) {
        String key = "group " + group;
        if (searching)
            groups.add(ui.heading(Words.title(group))).growX().padTop(8).row();
        else
            groups.add(fold(
                            key,
                            Words.title(group),
                            () -> members.stream()
                                    .anyMatch(setting ->
                                            session.recipe().settings().get(setting) != setting.defaultValue())))
                    .growX()
                    .height(27)
                    .row();
        groups.add(Ui.rebuilt(() -> searching || desk.opened.contains(key), rows -> {
                    if (searching || desk.opened.contains(key))
                        members.forEach(setting -> rows.add(new SettingRow(
                                        desk,
                                        setting,
                                        group.equals(LUCK) ? Words.title(setting.group()) : setting.label()))
                                .growX()
                                .padBottom(5)
                                .row());
                }))
                .growX()
                .padLeft(searching ? 0 : 18)
                .row();
    }
}

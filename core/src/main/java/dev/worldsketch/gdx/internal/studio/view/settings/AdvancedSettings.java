package dev.worldsketch.gdx.internal.studio.view.settings;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.Toggles;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Every setting, built from its declaration, in folding groups with a search. */
final class AdvancedSettings extends Table {
    private static final String FOLD = "advanced";
    /** Nearly every pass has a seed offset. They are seldom needed, so they share the last group. */
    private static final String SEED_OFFSETS = "seedOffsets";

    private final Ui ui;
    private final Session session;
    private final Status status;
    private final Toggles unfolded;

    private final List<Setting> settings;
    private final List<String> shownAbove;

    /** The keys {@code shownAbove} are left out, unless a search finds them. */
    AdvancedSettings(
            Ui ui, Session session, Status status, Toggles unfolded, List<Setting> settings, List<String> shownAbove) {
        this.ui = ui;
        this.session = session;
        this.status = status;
        this.unfolded = unfolded;
        this.settings = settings;
        this.shownAbove = shownAbove;

        add(fold(FOLD, message("studio.settings.advanced"), () -> false))
                .growX()
                .height(Ui.ROW)
                .row();
        add(Ui.rebuilt(() -> unfolded.isOn(FOLD), holder -> {
                    if (unfolded.isOn(FOLD)) fill(holder);
                }))
                .growX();
    }

    private Button fold(String key, Message text, BooleanSupplier changed) {
        Button button = Ui.named(text + " group", ui.button(Ui.Look.FLAT, () -> unfolded.flip(key)));
        button.add(Ui.rebuilt(
                        () -> unfolded.isOn(key),
                        arrow -> arrow.add(ui.image(unfolded.isOn(key) ? Icon.UNFOLDED : Icon.FOLDED, Role.MUTED, 16))))
                .padLeft(-4);
        button.add(Ui.clipped(ui.label(text))).growX().minWidth(0).padLeft(5);
        button.add(Ui.bind(ui.image(Icon.DOT, Role.ACCENT, 8), dot -> dot.setVisible(changed.getAsBoolean())));
        return button;
    }

    private void fill(Table holder) {
        TextField search = Ui.named("search", Fields.plain(ui, ""));
        search.setMessageText(ui.text(message("studio.settings.search")));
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
                            .filter(setting -> searching || !shownAbove.contains(setting.key()))
                            .filter(setting ->
                                    words.stream().allMatch(searched(setting).toLowerCase(Locale.ROOT)::contains))
                            .collect(Collectors.groupingBy(
                                    setting -> setting.key().endsWith(".seedOffset") ? SEED_OFFSETS : setting.group(),
                                    LinkedHashMap::new,
                                    Collectors.toList()));
                    List<Setting> offsets = found.remove(SEED_OFFSETS);
                    if (offsets != null) found.put(SEED_OFFSETS, offsets);
                    found.forEach((group, members) -> addGroup(groups, group, members, searching));
                    if (found.isEmpty())
                        groups.add(ui.hint(message("studio.settings.noMatch")))
                                .growX()
                                .padTop(6);
                }))
                .growX();
    }

    private void addGroup(Table groups, String group, List<Setting> members, boolean searching) {
        String key = "group " + group;
        if (searching) groups.add(ui.heading(title(group))).growX().padTop(8).row();
        else
            groups.add(fold(
                            key,
                            title(group),
                            () -> members.stream()
                                    .anyMatch(setting ->
                                            session.recipe().settings().get(setting) != setting.defaultValue())))
                    .growX()
                    .height(27)
                    .row();
        groups.add(Ui.rebuilt(() -> searching || unfolded.isOn(key), rows -> {
                    if (searching || unfolded.isOn(key))
                        members.forEach(setting -> rows.add(new SettingRow(
                                        ui,
                                        session,
                                        status,
                                        setting,
                                        group.equals(SEED_OFFSETS)
                                                ? Names.GROUP.title(setting.group())
                                                : setting.labelMessage()))
                                .growX()
                                .padBottom(5)
                                .row());
                }))
                .growX()
                .padLeft(searching ? 0 : 18)
                .row();
    }

    private String searched(Setting setting) {
        return ui.text(Message.join(
                " ", setting.key(), title(setting.group()), setting.labelMessage(), setting.helpMessage()));
    }

    private static Message title(String group) {
        return group.equals(SEED_OFFSETS) ? message("studio.settings.seedOffsets") : Names.GROUP.title(group);
    }
}

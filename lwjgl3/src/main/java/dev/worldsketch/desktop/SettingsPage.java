package dev.worldsketch.desktop;

import dev.worldsketch.internal.io.Text;
import dev.worldsketch.setting.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The reference page of the settings, written from their declarations. */
final class SettingsPage {
    private static final String SEED_OFFSET = ".seedOffset";
    private static final String START = """
            # Settings

            Change a setting with `--set KEY=VALUE`, or with `recipe.with(key, value)` in code. A [pack](packs.md) or a
            [policy](policies.md) may narrow its range or move its default; `worldsketch settings` takes `--pack` and `--policy`.

            This page is written from the declarations by `./worldsketch settings --markdown > docs/settings.md`.
            """;

    private SettingsPage() {}

    static String of(List<Setting> settings) {
        Map<String, StringBuilder> groups = new LinkedHashMap<>();
        List<Setting> offsets = new ArrayList<>();
        for (Setting setting : settings) {
            if (setting.key().endsWith(SEED_OFFSET)) offsets.add(setting);
            else groups.computeIfAbsent(setting.group(), SettingsPage::heading).append(row(setting.key(), setting));
        }
        StringBuilder page = new StringBuilder(START).append(String.join("", groups.values()));
        page.append(heading("Seed offsets")).append(row("PASS" + SEED_OFFSET, offsets.get(0)));
        return page.append("\nThe passes that have one, in order: ")
                .append(offsets.stream()
                        .map(offset -> "`" + offset.group() + "`")
                        .collect(Collectors.joining(", ")))
                .append(".\n")
                .toString();
    }

    private static StringBuilder heading(String group) {
        return new StringBuilder(
                "\n## " + group + "\n\n| Key | Label | Range | Default | Effect |\n| --- | --- | --- | --- | --- |\n");
    }

    private static String row(String key, Setting setting) {
        return "| `" + key + "` | " + setting.label() + " | " + Text.number(setting.min()) + " to "
                + Text.number(setting.max()) + (setting.whole() ? ", whole" : "") + " | "
                + Text.number(setting.defaultValue()) + " | " + setting.help().replace("|", "\\|") + " |\n";
    }
}

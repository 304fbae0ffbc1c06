package dev.worldsketch.internal.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.setting.Setting;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pack or a policy says of one setting.
 *
 * @param where the file and line, as the start of a message; empty for a rule made in code
 */
public record SettingRule(
        String key,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Double defaultValue,
        boolean locked,
        boolean hidden,
        String where) {
    public static final List<String> RANGE_KEYS = List.of("min", "max", "default");

    public static SettingRule none(String key) {
        return new SettingRule(key, null, null, null, false, false, "");
    }

    /** Reads the range and the default. */
    public static SettingRule read(Json rule) {
        return new SettingRule(
                        rule.name(),
                        number(rule, "min"),
                        number(rule, "max"),
                        number(rule, "default"),
                        false,
                        false,
                        rule.where())
                .checked();
    }

    private static @Nullable Double number(Json rule, String key) {
        return rule.find(key).map(Json::number).orElse(null);
    }

    public SettingRule withRange(double least, double greatest) {
        return new SettingRule(key, least, greatest, defaultValue, locked, hidden, where).checked();
    }

    public SettingRule withDefault(double value) {
        if (locked && defaultValue != null && defaultValue != value) throw lockedAndDefault();
        return new SettingRule(key, min, max, value, locked, hidden, where).checked();
    }

    public SettingRule lockedAt(double value) {
        if (defaultValue != null && defaultValue != value) throw lockedAndDefault();
        return withDefault(value).restricted(true, hidden);
    }

    public SettingRule restricted(boolean lock, boolean hide) {
        return new SettingRule(key, min, max, defaultValue, lock, hide, where);
    }

    private BadInputException lockedAndDefault() {
        return error("is locked at one value but has another as its default");
    }

    private SettingRule checked() {
        if (isPattern() && (min != null || max != null || defaultValue != null))
            throw error("stands for many settings, so it can only be locked or hidden");
        if (min != null && max != null && min > max) throw error("has a 'min' above its 'max'");
        if (defaultValue != null && ((min != null && defaultValue < min) || (max != null && defaultValue > max)))
            throw error("has the value " + Text.number(defaultValue) + ", outside its own 'min' and 'max'");
        return this;
    }

    private boolean isPattern() {
        return key.endsWith("*");
    }

    /** A key that ends in a star covers every setting that starts as it does. */
    public boolean covers(String setting) {
        return isPattern() ? setting.regionMatches(true, 0, key, 0, key.length() - 1) : key.equalsIgnoreCase(setting);
    }

    /** Of several rules, the one that names a setting most exactly. */
    public static SettingRule find(Collection<SettingRule> rules, String setting) {
        return rules.stream()
                .filter(rule -> rule.covers(setting))
                .max(Comparator.comparingInt(rule -> rule.isPattern() ? rule.key.length() : Integer.MAX_VALUE))
                .orElseGet(() -> none(setting));
    }

    /** Refuses a rule that names none of these settings, or does not fit the one that it names. */
    public void checkAgainst(List<Setting> settings) {
        applyTo(settings.stream()
                .filter(setting -> covers(setting.key()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(where
                        + Suggestions.unknown(
                                "setting",
                                key,
                                settings.stream().map(Setting::key).toList()))));
    }

    /** A default that falls outside the new range moves to its nearer end. */
    public Setting applyTo(Setting setting) {
        try {
            double least = min == null ? setting.min() : setting.check(min);
            double greatest = max == null ? setting.max() : setting.check(max);
            double usual = defaultValue == null
                    ? Math.max(least, Math.min(greatest, setting.defaultValue()))
                    : setting.check(defaultValue);
            boolean pinned = locked || hidden;
            return new Setting(
                    setting.key(),
                    setting.label(),
                    setting.help(),
                    pinned ? usual : least,
                    pinned ? usual : greatest,
                    usual,
                    setting.whole());
        } catch (BadInputException outside) {
            throw new BadInputException(where + outside.getMessage(), outside);
        }
    }

    private BadInputException error(String problem) {
        return new BadInputException(where + "'" + key + "' " + problem);
    }

    /** Without the place, so that moving a file changes no fingerprint. */
    @Override
    public String toString() {
        return Text.fold(key) + " " + min + " " + max + " " + defaultValue + " " + locked + " " + hidden;
    }
}

package dev.worldsketch.setting;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The values chosen for settings, by key. A setting with no value here has its default. Immutable. */
public record Settings(Map<String, Double> chosen) {
    /** Every setting at its default. */
    public static final Settings DEFAULTS = new Settings(Map.of());

    public Settings {
        chosen = Collections.unmodifiableMap(new TreeMap<>(chosen));
    }

    /** Key and range are checked when a generator is given these settings. */
    public Settings with(String key, double value) {
        Map<String, Double> changed = new TreeMap<>(chosen);
        changed.put(key, value);
        return new Settings(changed);
    }

    /** A copy in which this setting has its default again. */
    public Settings without(String key) {
        Map<String, Double> changed = new TreeMap<>(chosen);
        changed.remove(key);
        return new Settings(changed);
    }

    /** The chosen value, or else the setting's default. */
    public double get(Setting setting) {
        return chosen.getOrDefault(setting.key(), setting.defaultValue());
    }
}

package dev.worldsketch.internal.passes.policy;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.access.PolicyData;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.pack.SettingRule;
import dev.worldsketch.internal.passes.landmarks.LandmarkPass;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.setting.Settings;
import dev.worldsketch.text.Message;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The range and default of each setting, as a pack and then a policy leave them. */
final class SettingLimits {
    private static final String SEED_OFFSET = ".seedOffset";
    private static final String AMOUNT = ".amount";
    private static final String THRESHOLD = ".threshold";
    private static final String LANDMARKS = LandmarkPass.AMOUNT.key();

    private final Policy policy;
    private final List<Setting> declared;
    private final List<Coupling> couplings;

    // Both are by key, in the order of the passes.
    private final Map<String, Setting> packed = new LinkedHashMap<>();
    private final Map<String, Setting> narrowed = new LinkedHashMap<>();

    /** For each setting that is held for another's sake, the rule that it could undo. */
    private final Map<String, String> heldFor = new HashMap<>();

    SettingLimits(Policy policy, List<SettingRule> packRules, List<Setting> declared, List<Coupling> couplings) {
        this.policy = policy;
        this.declared = declared;
        PolicyData rules = policy.internals(PolicyData.class);
        for (Setting setting : declared) {
            Setting ofPack = apply(packRules, setting);
            packed.put(setting.key(), ofPack);
            narrowed.put(setting.key(), apply(rules.settingRules(), ofPack));
        }
        this.couplings = couplings.stream()
                .filter(coupling -> packed.containsKey(coupling.limited()) && isLeftToPlayers(coupling.other()))
                .toList();
        if (rules.holdsCoupledSettings()) holdCoupledSettings();
    }

    /**
     * A policy of version 1 that does not speak of landmarks was written for worlds without them. So a cap that they could
     * undo holds them to their usual number, and one below the usual amount rules them out.
     */
    private double mostLandmarks() {
        PolicyData rules = policy.internals(PolicyData.class);
        double most = Double.MAX_VALUE;
        if (rules.holdsCoupledSettings()
                || !packed.containsKey(LANDMARKS)
                || rules.settingRules().stream().anyMatch(rule -> rule.key().equalsIgnoreCase(LANDMARKS))) return most;
        for (String key : LandmarkPass.COULD_UNDO) {
            if (!packed.containsKey(key)) continue;
            double cap = of(narrowed, key).max();
            if (cap < of(packed, key).defaultValue() && !rules.listsLandmarks()) return 0;
            if (cap < of(packed, key).max()) most = of(packed, LANDMARKS).defaultValue();
        }
        return most;
    }

    /** Whether landmarks are ruled out to protect a cap, so that a pin may not bring one back. */
    boolean rulesOutLandmarks() {
        return mostLandmarks() == 0;
    }

    private static Setting apply(List<SettingRule> rules, Setting setting) {
        return rules.isEmpty()
                ? setting
                : SettingRule.find(rules, setting.key()).applyTo(setting);
    }

    /** A setting that the policy names or locks is as its author wants it. */
    private boolean isLeftToPlayers(String key) {
        return packed.containsKey(key)
                && !policy.isLocked(key)
                && policy.internals(PolicyData.class).settingRules().stream()
                        .noneMatch(rule -> rule.key().equalsIgnoreCase(key));
    }

    private void holdCoupledSettings() {
        // Only the policy's own limits count, or each held setting would go on to hold others.
        Map<String, Setting> stated = Map.copyOf(narrowed);
        for (Coupling coupling : couplings) {
            Setting limited = of(stated, coupling.limited());
            Setting other = of(narrowed, coupling.other());
            boolean capped = limited.max() < of(packed, limited.key()).max();
            boolean floored = limited.min() > of(packed, limited.key()).min();
            double usual = other.defaultValue();
            double least = switch (coupling.kind()) {
                case RAISES -> floored ? usual : other.min();
                case LOWERS -> capped ? usual : other.min();
                case DISTURBS -> capped || floored ? usual : other.min();
                case LOW_END -> other.min();
                case HIGH_END -> floored ? nearest(other, limited.min()) : other.min();
            };
            double greatest = switch (coupling.kind()) {
                case RAISES -> capped ? usual : other.max();
                case LOWERS -> floored ? usual : other.max();
                case DISTURBS -> capped || floored ? usual : other.max();
                case LOW_END -> capped ? nearest(other, limited.max()) : other.max();
                case HIGH_END -> other.max();
            };
            hold(other, least, greatest, "settings." + limited.key());
        }
        if (policy.seed().isEmpty()) return;
        for (Setting setting : stated.values()) {
            if (setting.key().endsWith(SEED_OFFSET) && isLeftToPlayers(setting.key()))
                hold(setting, setting.defaultValue(), setting.defaultValue(), "seed");
        }
    }

    private void hold(Setting setting, double least, double greatest, String rule) {
        if (least == setting.min() && greatest == setting.max()) return;
        narrowed.put(
                setting.key(),
                SettingRule.none(setting.key()).withRange(least, greatest).applyTo(setting));
        heldFor.putIfAbsent(setting.key(), rule);
    }

    private static Setting of(Map<String, Setting> settings, String key) {
        return Objects.requireNonNull(settings.get(key));
    }

    private static double nearest(Setting setting, double value) {
        return Math.max(setting.min(), Math.min(setting.max(), setting.isInteger() ? Math.rint(value) : value));
    }

    List<Setting> settings() {
        return List.copyOf(narrowed.values());
    }

    boolean isLimited(String key) {
        Setting limited = narrowed.get(key);
        return limited != null
                && (policy.isLocked(key)
                        || limited.min() > of(packed, key).min()
                        || limited.max() < of(packed, key).max());
    }

    /** Refuses a rule that names no setting, or does not fit the one that it names. */
    void checkNames(List<SettingRule> packRules) {
        packRules.forEach(rule -> rule.checkAgainst(declared));
        policy.internals(PolicyData.class)
                .settingRules()
                .forEach(rule -> rule.checkAgainst(List.copyOf(packed.values())));
    }

    List<Violation> violations(Settings values) {
        return narrowed.values().stream()
                .filter(setting -> !setting.equals(packed.get(setting.key())))
                .filter(setting -> !(values.get(setting) >= setting.min() && values.get(setting) <= setting.max()))
                .map(setting -> violation(setting, values.get(setting)))
                .toList();
    }

    private Violation violation(Setting setting, double value) {
        String key = setting.key();

        Message locked = message("policy.settings.locked", key, setting.defaultValue(), value);
        Message outside = message("policy.settings.range", key, setting.min(), setting.max(), value);
        String protectedRule = heldFor.get(key);
        if (protectedRule != null) {
            return new Violation(
                    protectedRule,
                    message(
                            "policy.settings.coupled",
                            setting.min() == setting.max() ? locked : outside,
                            protectedRule.replaceFirst("^settings\\.", "")));
        }
        if (policy.isLocked(key))
            return new Violation("settings." + key + (policy.isHidden(key) ? ".hidden" : ".locked"), locked);
        return new Violation("settings." + key + (value < setting.min() ? ".min" : ".max"), outside);
    }

    /** The values as the passes get them: checked, and with the changed defaults written in. */
    Settings prepare(Settings values) {
        values.chosen().forEach((key, value) -> {
            Setting setting = narrowed.get(key);
            if (setting == null)
                throw new BadInputException(
                        Suggestions.unknown(message("error.unknown.setting"), key, List.copyOf(narrowed.keySet())));
            setting.check(value);
        });
        Settings prepared = values;
        for (Setting setting : declared) {
            Setting limited = of(narrowed, setting.key());
            if (limited.defaultValue() != setting.defaultValue())
                prepared = prepared.with(setting.key(), values.get(limited));
        }
        for (Map.Entry<String, Double> held : heldThresholds(values).entrySet())
            prepared = prepared.with(held.getKey(), held.getValue());
        if (narrowed.containsKey(LANDMARKS) && values.get(of(narrowed, LANDMARKS)) > mostLandmarks())
            prepared = prepared.with(LANDMARKS, mostLandmarks());
        return prepared;
    }

    List<Message> notes(Settings values) {
        return heldThresholds(values).entrySet().stream()
                .map(held -> message(
                        "policy.settings.held",
                        held.getKey(),
                        held.getValue(),
                        values.get(of(narrowed, held.getKey())),
                        held.getKey().replace(THRESHOLD, AMOUNT)))
                .toList();
    }

    /**
     * A group's amount and its noise threshold are one number to its pass: amount times (1 - threshold). A policy of
     * version 1 accepts any threshold, so the limit on the amount is applied to that product instead.
     */
    private Map<String, Double> heldThresholds(Settings values) {
        Map<String, Double> held = new LinkedHashMap<>();
        for (Coupling coupling : couplings) {
            Setting amount = of(narrowed, coupling.limited());
            Setting threshold = of(narrowed, coupling.other());
            if (!amount.key().equals(amount.group() + AMOUNT)
                    || !threshold.key().equals(amount.group() + THRESHOLD)) continue;
            if (values.get(amount) == 0 || values.get(threshold) == threshold.defaultValue()) continue;
            double usualShare = 1 - threshold.defaultValue();
            double acting = values.get(amount) * (1 - values.get(threshold)) / usualShare;
            boolean over = acting > amount.max()
                    && amount.max() < of(packed, amount.key()).max();
            boolean under = acting < amount.min()
                    && amount.min() > of(packed, amount.key()).min();
            if (!over && !under) continue;
            double allowed = 1 - usualShare * (over ? amount.max() : amount.min()) / values.get(amount);
            held.put(threshold.key(), nearest(threshold, Math.round(allowed * 1e4) / 1e4));
        }
        return held;
    }

    /** Each value moved into its range. Locked and unknown settings are left out. */
    Settings adapt(Settings values) {
        Settings adapted = Settings.DEFAULTS;
        for (Setting setting : narrowed.values()) {
            Double value = values.chosen().get(setting.key());
            if (value == null || value.isNaN() || (policy.isLocked(setting.key()) && value != setting.defaultValue()))
                continue;
            adapted = adapted.with(setting.key(), nearest(setting, value));
        }
        return adapted;
    }
}

package dev.worldsketch.setting;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.text.Message;
import java.util.regex.Pattern;

/**
 * One number that tunes generation. Validation, the command line, saves and the reference page all derive from it.
 *
 * @param key {@code group.name}; it is stored in saves, so it must never change
 * @param help one sentence for a player
 * @param whole whether only whole numbers are allowed
 */
public record Setting(
        String key, String label, String help, double min, double max, double defaultValue, boolean whole) {
    private static final Pattern KEY = Pattern.compile("[A-Za-z][\\w-]*\\.[A-Za-z][\\w-]*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    public Setting {
        if (!KEY.matcher(key).matches())
            throw new IllegalArgumentException("a setting's key must be group.name, not " + key);
        if (!(min <= defaultValue && defaultValue <= max))
            throw new IllegalArgumentException("the default of " + key + " is outside its range");
    }

    /** A setting that takes any number in its range. */
    public static Setting decimal(String key, String label, String help, double min, double max, double defaultValue) {
        return new Setting(key, label, help, min, max, defaultValue, false);
    }

    /** A setting that takes only whole numbers. */
    public static Setting integer(String key, String label, String help, int min, int max, int defaultValue) {
        return new Setting(key, label, help, min, max, defaultValue, true);
    }

    /**
     * Whether only whole numbers are allowed. It is a clearer name for {@link #whole()}.
     *
     * @since 0.2.0
     */
    public boolean isInteger() {
        return whole;
    }

    /**
     * Its label in any language. The key is {@code setting.KEY.label}.
     *
     * @since 0.2.0
     */
    public Message labelMessage() {
        return Phrases.translatable(bundleKey() + ".label", label);
    }

    /**
     * Its help in any language. The key is {@code setting.KEY.help}.
     *
     * @since 0.2.0
     */
    public Message helpMessage() {
        return Phrases.translatable(bundleKey() + ".help", help);
    }

    /** Every pass has a seed offset, and they share one text. */
    private String bundleKey() {
        return key.endsWith(".seedOffset") ? "setting.seedOffset" : "setting." + key;
    }

    /** The part of the key before the dot. */
    public String group() {
        return key.substring(0, key.indexOf('.'));
    }

    /** Reads a value as typed, with a decimal point or comma, and checks it. */
    public double parse(String text) {
        return check(parseUnchecked(text));
    }

    /** The same with no check of the range, for a generator to refuse with the rule that set it. */
    public double parseUnchecked(String text) {
        if (!NUMBER.matcher(text.strip()).matches()) throw refusal(Phrases.quoted(text));
        return Double.parseDouble(text.strip().replace(',', '.'));
    }

    /** Returns the value if it is allowed, and throws {@link BadInputException} if not. */
    public double check(double value) {
        if (!(value >= min && value <= max) || (whole && value != Math.rint(value)))
            throw refusal(Phrases.number(value));
        return value;
    }

    private BadInputException refusal(CharSequence value) {
        return new BadInputException(
                whole
                        ? message("error.setting.whole", key, min, max, value)
                        : message("error.setting.number", key, min, max, value));
    }
}

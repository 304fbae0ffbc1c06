package dev.worldsketch.gdx.text;

import com.badlogic.gdx.utils.I18NBundle;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.text.Message;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns messages into the player's language. A key is looked up in the game's bundles, then in Worldsketch's, then in the
 * pack's, and what none has is English. Immutable.
 *
 * <pre>{@code
 * Language german = Language.of(Locale.GERMAN).with(gameBundle);
 * studio.language(german);
 * label.setText(german.with(pack).text(violation.message()));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Language {
    private final Locale locale;
    private final Map<String, String> ofGame;
    private final Map<String, String> shipped;
    private final Map<String, String> ofPack;

    private Language(
            Locale locale, Map<String, String> ofGame, Map<String, String> shipped, Map<String, String> ofPack) {
        this.locale = locale;
        this.ofGame = ofGame;
        this.shipped = shipped;
        this.ofPack = ofPack;
    }

    /** English, whatever the system's language is. */
    public static Language english() {
        return new Language(Locale.ENGLISH, Map.of(), Map.of(), Map.of());
    }

    /** A language, which also decides plurals and how numbers are written. English and German ship in the jar. */
    public static Language of(Locale locale) {
        return new Language(locale, Map.of(), Bundles.shipped(locale), Map.of());
    }

    /** The same with a game's bundle, whose keys win over ours and over those of bundles that were added before. */
    public Language with(I18NBundle bundle) {
        Map<String, String> patterns = new HashMap<>(ofGame);
        Bundles.copy(bundle, patterns);
        return new Language(locale, patterns, shipped, ofPack);
    }

    /** The same with the names in a pack's {@code lang} folder, in place of any other pack's. Our screens do this themselves. */
    public Language with(Pack pack) {
        return new Language(
                locale, ofGame, shipped, pack.internals(PackData.class).names(locale));
    }

    public Locale locale() {
        return locale;
    }

    /** A {@link Message} in this language. Any other text is returned as it is. */
    public String text(CharSequence text) {
        return text instanceof Message message ? message.format(locale, this::pattern) : text.toString();
    }

    private @Nullable String pattern(String key) {
        String found = ofGame.get(key);
        if (found == null) found = shipped.get(key);
        if (found != null || ofPack.isEmpty()) return found;
        String name = ofPack.get(Text.fold(key));
        // A pack's names are plain text.
        return name == null ? null : name.replace("{", "{{");
    }
}

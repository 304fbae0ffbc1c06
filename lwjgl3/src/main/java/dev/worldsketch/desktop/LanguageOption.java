package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.text.Language;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The language of a window. The command line itself is English. */
final class LanguageOption {
    @Option(
            names = "--language",
            paramLabel = "CODE",
            description = "The window's language, such as en or de (default: the system's).")
    private @Nullable String code;

    Language language() {
        return Language.of(code == null ? Locale.getDefault(Locale.Category.DISPLAY) : parse(code));
    }

    /** Takes de, de-AT and de_AT.UTF-8. A language that does not ship is allowed, since a pack may have names in it. */
    static Locale parse(String typed) {
        Locale locale =
                Locale.forLanguageTag(typed.strip().replaceFirst("[.@].*", "").replace('_', '-'));
        if (!List.of(Locale.getISOLanguages()).contains(locale.getLanguage()))
            throw new BadInputException(
                    "--language " + typed + ": give a language's two-letter code; en and de are built in");
        return locale;
    }
}

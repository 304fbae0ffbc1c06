package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.I18NBundle;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.testing.ShippedText;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;

/** English made 40% longer by words of one letter, which also shows that a text has passed through a bundle. */
final class PseudoLocale {
    private static final String MARK = "д";
    private static final double GROWTH = 0.4;
    private static final int WORD = 6;

    private PseudoLocale() {}

    static boolean hasTranslated(String text) {
        return text.toLowerCase(Locale.ROOT).contains(MARK);
    }

    static Language of(Generator generator, Path folder) throws IOException {
        Properties patterns = new Properties();
        // The English of a name or a label is its message's argument, and is about as long as its key's last word.
        Stream.of(
                        ShippedText.german(),
                        generator.pack().internals(PackData.class).names(Locale.GERMAN))
                .flatMap(keys -> keys.keySet().stream())
                .forEach(key -> patterns.put(key, "{0}" + padding(key.substring(key.lastIndexOf('.') + 1))));
        for (Setting setting : generator.settings())
            patterns.put(setting.labelMessage().key(), "{0}" + padding(setting.label()));
        ShippedText.english()
                .forEach((key, pattern) -> patterns.put(
                        key, pattern + padding(pattern.replaceAll("\\{\\d+}|\\{\\d+,plural,one.*?other", ""))));
        try (Writer file = Files.newBufferedWriter(folder.resolve("pseudo.properties"))) {
            patterns.store(file, null);
        }
        return Language.english()
                .with(I18NBundle.createBundle(
                        new FileHandle(folder.resolve("pseudo").toFile()), Locale.ROOT));
    }

    private static String padding(String english) {
        StringBuilder padding = new StringBuilder();
        for (int place = 1; place <= Math.ceil(english.length() * GROWTH); place++)
            padding.append(place % WORD == 3 ? " " : MARK);
        return padding.toString();
    }
}

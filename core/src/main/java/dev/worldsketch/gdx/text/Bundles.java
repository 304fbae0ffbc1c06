package dev.worldsketch.gdx.text;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.I18NBundle;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the bundles in the jar. */
final class Bundles {
    private static final List<String> AREAS =
            List.of("generator", "policy", "error", "setting", "studio", "workshop", "controls", "play");

    private Bundles() {}

    static Map<String, String> shipped(Locale locale) {
        Map<String, String> patterns = new HashMap<>();
        for (String area : AREAS) {
            String path = "/dev/worldsketch/assets/lang/" + area + "_" + locale.getLanguage() + ".properties";
            try (InputStream file = Bundles.class.getResourceAsStream(path)) {
                if (file != null) copy(bundle(file), patterns);
            } catch (IOException failure) {
                throw new UncheckedIOException(path, failure);
            }
        }
        return patterns;
    }

    static void copy(I18NBundle bundle, Map<String, String> patterns) {
        for (String key : bundle.keys()) patterns.put(key, bundle.get(key));
    }

    /** Each file is read as a root bundle, since for any other locale libGDX would fall back on the system's language. */
    private static I18NBundle bundle(InputStream utf8) {
        return I18NBundle.createBundle(new OpenFile(utf8), Locale.ROOT);
    }

    /** Stands for whichever file libGDX asks for, and needs no back end. */
    private static final class OpenFile extends FileHandle {
        private final InputStream content;

        OpenFile(InputStream content) {
            super("bundle");
            this.content = content;
        }

        @Override
        public FileHandle sibling(String name) {
            return this;
        }

        @Override
        public InputStream read() {
            return new FilterInputStream(content) {
                @Override
                public void close() {
                    // libGDX opens and closes a file to see whether it exists, and then reads it.
                }
            };
        }
    }
}

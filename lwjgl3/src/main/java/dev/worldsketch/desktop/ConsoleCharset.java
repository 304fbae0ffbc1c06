package dev.worldsketch.desktop;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The encoding that a standard stream's reader expects. A Windows console has a code page that is seldom UTF-8. */
final class ConsoleCharset {
    private ConsoleCharset() {}

    /** @param stream "stdout" or "stderr" */
    static Charset of(String stream, Properties system) {
        // Java 19 gave the property its public name.
        String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
        if (name == null) return Charset.defaultCharset();
        try {
            Charset charset = Charset.forName(name);
            // ASCII only means that no locale is set, and such terminals show UTF-8.
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            // Java 17 does not know cp65001, which is what Windows calls UTF-8.
            return StandardCharsets.UTF_8;
        }
    }
}

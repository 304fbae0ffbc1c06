package dev.worldsketch.desktop;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.setting.Setting;
import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code worldsketch settings}. */
@Command(name = "settings", description = "List every setting with its range, default and help.")
@SuppressWarnings("NullAway.Init")
final class SettingsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private GeneratorOptions options;

    @Option(names = "--markdown", description = "Print the reference page, docs/settings.md.")
    private boolean markdown;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        Generator generator = options.generator(options.pack());
        if (markdown) {
            out.print(SettingsPage.of(generator.settings()));
            out.flush();
            return;
        }
        for (Setting setting : generator.settings()) {
            if (generator.policy().isHidden(setting.key())) continue;
            String range = generator.policy().isLocked(setting.key())
                    ? "locked"
                    : Text.number(setting.min()) + " to " + Text.number(setting.max());
            out.printf(
                    Locale.ROOT,
                    "%-32s %-16s default %-5s %s%n",
                    setting.key(),
                    range,
                    Text.number(setting.defaultValue()),
                    setting.help());
        }
    }
}

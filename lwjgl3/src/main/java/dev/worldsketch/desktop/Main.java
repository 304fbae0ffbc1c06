package dev.worldsketch.desktop;

import dev.worldsketch.Size;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code worldsketch} command. */
@Command(
        name = "worldsketch",
        description = "Draw a world, then walk into it.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            PlayCommand.class,
            GenerateCommand.class,
            SettingsCommand.class,
            WfcCommand.class,
            PackCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setOverwrittenOptionsAllowed(true)
                    .registerConverter(Size.class, Size::parse)
                    .setParameterExceptionHandler((mistake, unused) -> Failures.report(mistake, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError exhausted) {
            return Failures.report(exhausted, err);
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Worldsketch "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}

package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.io.Suggestions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code worldsketch} command. */
@Command(
        name = "worldsketch",
        description = "Draw a world, then walk into it. With no command, it opens the studio.",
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
@SuppressWarnings("NullAway.Init")
public final class Main implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A picture or a save to open in the studio.")
    private @Nullable Path file;

    @Mixin
    private RecipeOptions options;

    private Main() {}

    /** With no command, opens the studio. */
    @Override
    public Integer call() throws IOException {
        if (file != null && !Files.exists(file) && file.toString().matches("\\w+")) {
            throw new BadInputException("there is no file of that name, and it is an "
                    + Suggestions.unknown(
                            "command", file.toString(), List.of("play", "generate", "settings", "wfc", "pack")));
        }
        StudioLaunch.open(file, options);
        return 0;
    }

    public static void main(String[] args) {
        EscapedJar.relaunchIfNeeded(Main.class, args);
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

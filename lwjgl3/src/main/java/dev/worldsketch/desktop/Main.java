package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.sketch.Margins;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
    @Parameters(
            paramLabel = "FILE_OR_CODE",
            arity = "0..1",
            description = "A picture, a save or a share code to open in the studio.")
    private @Nullable Input input;

    @Spec
    private CommandSpec spec;

    @Mixin
    private RecipeOptions options;

    @Mixin
    private LanguageOption languageOption;

    private Main() {}

    /** With no command, opens the studio. */
    @Override
    public Integer call() throws IOException {
        Path file = input == null ? null : input.file().orElse(null);
        if (file != null && !Files.exists(file) && file.toString().matches("\\w+")) {
            throw new BadInputException("there is no file of that name, and it is an "
                    + Suggestions.unknown(
                            "command", file.toString(), List.of("play", "generate", "settings", "wfc", "pack")));
        }
        StudioLaunch.open(
                input, options, languageOption.language(), spec.commandLine().getErr());
        return 0;
    }

    /** Runs one command and exits: 0 for success, 2 for bad input, and 1 for work that failed. */
    public static void main(String[] args) {
        EscapedJar.relaunchIfNeeded(Main.class, args);
        System.exit(run(
                new PrintWriter(System.out, true, ConsoleCharset.of("stdout", System.getProperties())),
                new PrintWriter(System.err, true, ConsoleCharset.of("stderr", System.getProperties())),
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
                    .setExecutionStrategy(parsed -> {
                        IgnoredOptions.refuse(parsed);
                        return new CommandLine.RunLast().execute(parsed);
                    })
                    .registerConverter(Input.class, Input::of)
                    .registerConverter(Size.class, Size::parse)
                    .registerConverter(Margins.class, Margins::parse)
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

package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.input.OpenedFile;
import dev.worldsketch.gdx.internal.session.Starter;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.text.Suggestions;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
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
        Generator generator = options.generator();
        if (file != null && !Files.exists(file) && file.toString().matches("\\w+")) {
            throw new BadInputException("there is no file of that name, and it is an "
                    + Suggestions.unknown(
                            "command", file.toString(), List.of("play", "generate", "settings", "wfc", "pack")));
        }
        OpenedFile opened = file == null ? null : OpenedFile.read(file, generator.pack());
        Recipe own = opened == null
                ? generator.adapt(
                        generator.newRecipe(Starter.first(generator.pack()).sketch()))
                : opened.recipe(generator);
        Recipe recipe = options.applyTo(own, generator);
        // The studio offers to adapt a file that breaks the policy; an option that does is refused here.
        for (Violation violation : generator.violations(recipe)) {
            if (!generator.violations(own).contains(violation)) throw new BadInputException(violation.toString());
        }
        GameWindow.requireDisplay();
        Path unchanged = opened != null && !opened.sketchOnly() && recipe.equals(own) ? file : null;
        new StudioWindow(generator, studio -> {
                    options.generatorOptions().packFolder().ifPresent(studio::watchPack);
                    if (options.generatorOptions().hasPolicy()) studio.regenerateOpenedWorlds();
                    return unchanged != null
                            ? studio.open(unchanged)
                            : studio.start(Saved.of(
                                    opened == null ? recipe : opened.saved().keepingMap(recipe, generator)));
                })
                .open();
        return 0;
    }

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

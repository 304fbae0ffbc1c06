package dev.worldsketch.desktop;

import com.badlogic.gdx.Game;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.input.OpenedFile;
import dev.worldsketch.gdx.play.PlayScreen;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Tracing;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code worldsketch play}. */
@Command(name = "play", description = "Play a sketch or a saved world.", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class PlayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A picture, a PDPG save or a .worldsketch file.")
    private Path file;

    @Spec
    private CommandSpec spec;

    @Mixin
    private RecipeOptions options;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Where F5 saves (default: the saved world itself, or a new file in the current folder).")
    private @Nullable Path save;

    private @Nullable PlayScreen playing;

    @Override
    public Integer call() throws IOException {
        Generator generator = options.generator();
        OpenedFile opened = OpenedFile.read(file, generator.pack());
        Recipe recipe = options.recipeFor(opened, generator);
        GameWindow.requireDisplay();
        // Under a policy a saved world's tiles prove nothing, so it is made again.
        Optional<World> saved = opened.saved()
                .world()
                .filter(world -> world.recipe().equals(recipe)
                        && !options.generatorOptions().hasPolicy());
        opened.picture().flatMap(Tracing::note).ifPresent(this::note);
        opened.saved().missingFrom(generator.pack()).sentence().ifPresent(this::note);
        World world = saved.orElseGet(() -> make(recipe, generator));
        Path saveFile = save != null ? save : saved.isPresent() ? file : unusedName(file, Path.of(""));
        new GameWindow("Worldsketch - " + file.getFileName())
                .onCloseRequest(() -> playing == null || playing.requestClose())
                .open(new Game() {
                    @Override
                    public void create() {
                        playing = new PlayScreen(world, generator.pack()).saveTo(saveFile);
                        setScreen(playing);
                    }

                    @Override
                    public void dispose() {
                        if (playing != null) playing.dispose();
                    }
                });
        return 0;
    }

    private World make(Recipe recipe, Generator generator) {
        Generation generation;
        try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr())) {
            generation = generator.run(recipe, progress);
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
        generation.notes().forEach(this::note);
        return generation.world();
    }

    private void note(String sentence) {
        spec.commandLine().getErr().println("note: " + sentence);
    }

    /** A new world never saves over an earlier game. */
    static Path unusedName(Path sketch, Path folder) {
        String name = String.valueOf(sketch.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Path free = folder.resolve(name + "." + WorldFile.EXTENSION);
        for (int number = 2; Files.exists(free); number++)
            free = folder.resolve(name + "-" + number + "." + WorldFile.EXTENSION);
        return free;
    }
}

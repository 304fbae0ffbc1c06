package dev.worldsketch.desktop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Game;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.gdx.play.PlayScreen;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.save.WorldFile;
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
@Command(name = "play", description = "Play a sketch, a saved world or a share code.", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class PlayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE_OR_CODE", description = Input.HELP)
    private Input input;

    @Spec
    private CommandSpec spec;

    @Mixin
    private RecipeOptions options;

    @Mixin
    private LanguageOption languageOption;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Where F5 saves (default: the saved world itself, or a new file in the current folder).")
    private @Nullable Path save;

    private @Nullable PlayScreen playing;

    @Override
    public Integer call() throws IOException {
        Language language = languageOption.language();
        Source source = new Source(input, options);
        if (save != null) requireWritable(save);
        Optional<World> saved = source.savedWorld(source.recipe);
        if (saved.isEmpty()) source.requirePackOf(source.recipe);
        GameWindow.requireDisplay();
        World world = saved.orElseGet(() -> make(source));
        source.notes(saved.isEmpty()).forEach(this::note);
        Path saveFile = save != null
                ? save
                : input.file()
                        .filter(file -> saved.isPresent())
                        .orElseGet(() -> FileNames.unused(Path.of(""), input.stem(), WorldFile.EXTENSION));
        new GameWindow("Worldsketch - "
                        + input.file()
                                .map(Path::getFileName)
                                .map(Path::toString)
                                .orElse(language.text(message("studio.sharedWorld"))))
                .onCloseRequest(() -> playing == null || playing.requestClose())
                .open(new Game() {
                    @Override
                    public void create() {
                        playing = new PlayScreen(world, source.generator.pack())
                                .language(language)
                                .keyboardLayout(GameWindow::keyName)
                                .saveTo(saveFile);
                        setScreen(playing);
                    }

                    @Override
                    public void dispose() {
                        if (playing != null) playing.dispose();
                    }
                });
        return 0;
    }

    /** Once play has begun there is no way to choose another file. */
    private static void requireWritable(Path save) {
        Path folder = save.toAbsolutePath().resolveSibling("");
        if (Files.isDirectory(save))
            throw new BadInputException("--save " + save + ": this is a folder; name a file in it");
        if (Files.exists(save) && !Files.isWritable(save))
            throw new BadInputException("--save " + save + ": the file is read-only");
        if (!Files.isDirectory(folder) || !Files.isWritable(folder))
            throw new BadInputException("--save " + save + ": " + folder + " is no folder that can be written in");
    }

    private World make(Source source) {
        Generation generation =
                source.generate(source.recipe, spec.commandLine().getErr());
        generation.notes().forEach(this::note);
        return generation.world();
    }

    private void note(String sentence) {
        spec.commandLine().getErr().println("note: " + sentence);
    }
}

package dev.worldsketch.desktop;

import com.badlogic.gdx.Game;
import com.badlogic.gdx.Gdx;
import dev.worldsketch.gdx.studio.Studio;
import dev.worldsketch.generator.Generator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The studio in a window of its own. */
final class StudioWindow extends Game {
    private final Generator generator;
    private final UnaryOperator<Studio> setUp;
    private @Nullable Studio studio;

    StudioWindow(Generator generator, UnaryOperator<Studio> setUp) {
        this.generator = generator;
        this.setUp = setUp;
    }

    /** Returns when the window has closed. */
    void open() throws IOException {
        new GameWindow("Worldsketch")
                .minimumSize(360, 360)
                .onFilesDropped(files -> studio().open(files.get(0)))
                .onCloseRequest(() -> {
                    studio().requestClose(Gdx.app::exit);
                    return false;
                })
                .open(this);
    }

    private Studio studio() {
        return Objects.requireNonNull(studio);
    }

    /** Where autosaves and the list of recent files go: WORLDSKETCH_HOME, or the system's place for such things. */
    static Path dataFolder(Map<String, String> environment, String system, Path home) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path base = system.startsWith("Windows")
                ? variable.apply("APPDATA").orElse(home)
                : system.startsWith("Mac")
                        ? home.resolve("Library/Application Support")
                        : variable.apply("XDG_STATE_HOME")
                                .orElse(variable.apply("HOME").orElse(home).resolve(".local/state"));
        return variable.apply("WORLDSKETCH_HOME").orElse(base.resolve("worldsketch"));
    }

    @Override
    public void create() {
        studio = setUp.apply(new Studio(generator)
                .keyboardLayout(GameWindow::keyName)
                .keepDataIn(dataFolder(
                        System.getenv(), System.getProperty("os.name"), Path.of(System.getProperty("user.home")))));
        setScreen(studio);
    }

    @Override
    public void dispose() {
        if (studio != null) studio.dispose();
    }
}

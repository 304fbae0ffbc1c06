package dev.worldsketch.manual;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Game;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationLogger;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestWindow;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The example game, which is a project of its own. It is compiled here, and followed by its log. */
final class ExampleGamePictures {
    private static final int FRAMES_TO_SETTLE = 30;

    private final Path sources = Checkout.file("assets/examples/toad-king/src/main");
    private final Path output = ManualPictures.scratchFolder();
    private final List<String> log = new CopyOnWriteArrayList<>();

    ExampleGamePictures() throws IOException {}

    @Makes("toad-king.jpg")
    BufferedImage toadKing() throws Exception {
        compile();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {output.toUri().toURL()}, getClass().getClassLoader())) {
            Game game = (Game)
                    loader.loadClass("toadking.ToadKing").getConstructor().newInstance();
            try (TestWindow window = new TestWindow(hosted(game), 1280, 720)) {
                window.press("n");
                await(window, "sketch of");
                window.frames(10 * FRAMES_TO_SETTLE);
                BufferedImage studio = window.screenshot("manual");
                window.click(1210, 24, TestWindow.LEFT);
                await(window, "opened");
                BufferedImage meadow = window.screenshot("manual");
                // Pennies pay for the rides to the key and to the boss.
                window.hold("Right");
                await(window, "pennies 2");
                window.release("Right");
                window.press("g");
                await(window, "set down");
                window.press("g");
                await(window, "400 / 400");
                return Images.column(
                        Images.row(Images.toHeight(studio, 358), Images.toHeight(meadow, 358)),
                        window.screenshot("manual"));
            }
        }
    }

    private void await(TestWindow window, String text) {
        window.await("the game logs " + text, () -> log.stream().anyMatch(line -> line.contains(text)));
        window.frames(FRAMES_TO_SETTLE);
    }

    private void compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                output.toString()));
        try (Stream<Path> files = Files.list(sources.resolve("java/toadking"))) {
            files.forEach(file -> arguments.add(file.toString()));
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0)
            throw new IOException("the example does not compile");
    }

    /** The game, reading its assets from the checkout and saving to a scratch folder. */
    private ApplicationListener hosted(Game game) {
        return new ApplicationAdapter() {
            @Override
            public void create() {
                Gdx.files = redirected(Gdx.files);
                Gdx.app.setApplicationLogger(new Lwjgl3ApplicationLogger() {
                    @Override
                    public void log(String tag, String message) {
                        log.add(message);
                    }
                });
                game.create();
            }

            @Override
            public void resize(int width, int height) {
                game.resize(width, height);
            }

            @Override
            public void render() {
                game.render();
                Gdx.graphics.requestRendering();
            }

            @Override
            public void dispose() {
                game.dispose();
            }
        };
    }

    private com.badlogic.gdx.Files redirected(com.badlogic.gdx.Files real) {
        return (com.badlogic.gdx.Files) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {com.badlogic.gdx.Files.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "local" ->
                        real.absolute(output.resolve((String) arguments[0]).toString());
                    case "internal" ->
                        Stream.of(sources.resolve("resources"), Checkout.file("assets/examples"))
                                .map(folder -> real.absolute(
                                        folder.resolve((String) arguments[0]).toString()))
                                .filter(file -> file.exists()
                                        || file.sibling(file.name() + ".properties")
                                                .exists())
                                .findFirst()
                                .orElse(real.internal((String) arguments[0]));
                    default -> method.invoke(real, arguments);
                });
    }
}

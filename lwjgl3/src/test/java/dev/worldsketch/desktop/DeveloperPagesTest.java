package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Compiles every Java example of the pages for game developers, and runs those that need no window. In an example that is
 * run, a comment after {@code println} is what it must print.
 */
class DeveloperPagesTest {
    private static final List<String> RUN = List.of("world-data", "passes", "routes", "boards");
    private static final List<String> ONLY_COMPILED = List.of(
            "embedding",
            "rendering",
            "physics",
            "studio-screen",
            "look",
            "touch",
            "play-screen",
            "languages",
            "android");

    private static final Pattern CLASS_NAME = Pattern.compile("(?m)^(?:public |final )+class (\\w+)");
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.println\\((.*)\\); // (.*)");

    private static final String PACKAGES = """
            java.io java.nio.file java.util java.util.function
            com.badlogic.gdx com.badlogic.gdx.assets com.badlogic.gdx.files com.badlogic.gdx.graphics
            com.badlogic.gdx.graphics.g2d com.badlogic.gdx.graphics.g2d.freetype com.badlogic.gdx.maps.tiled
            com.badlogic.gdx.maps.tiled.renderers com.badlogic.gdx.math com.badlogic.gdx.utils.viewport
            com.badlogic.gdx.Input com.badlogic.gdx.graphics.Texture
            com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator
            dev.worldsketch ~board ~data ~edit ~generator ~movement ~pack ~pass ~policy ~sample ~save ~sketch ~text ~world
            ~gdx.files ~gdx.load ~gdx.physics ~gdx.play ~gdx.render ~gdx.studio ~gdx.text ~gdx.theme
            """.replace("~", "dev.worldsketch.");
    private static final String CLASSES = """
            java.nio.file.Path com.badlogic.gdx.physics.box2d.Filter com.badlogic.gdx.utils.Disposable
            com.badlogic.gdx.utils.I18NBundle com.badlogic.gdx.scenes.scene2d.ui.Label
            com.badlogic.gdx.scenes.scene2d.ui.Skin com.badlogic.gdx.scenes.scene2d.ui.Table
            """;

    /** What the examples take for granted: a world, and the parts of the reader's own game. */
    private static final String GIVEN = """
            public Sketch sketch; public World world;
            Generator generator; Pack pack; Recipe recipe; Studio studio; UiTheme theme; WorldRenderer renderer;
            TileColliders colliders; SaveSlot slot; FilePicker picker; Consumer<FileHandle> chosen;
            Game game; Screen menu; AssetManager assets; Batch batch; OrthographicCamera camera; Viewport viewport;
            Skin skin; Table table; Label label; BitmapFont font; TextureAtlas atlas; TextureRegion heroArt; Sprite hero;
            Locale locale; String displayName; Object uri; int x, y; boolean left, right, up, down, jump;
            class MyLevel extends ScreenAdapter { MyLevel(World world) {} }
            void unlockNextWorld() {}
            void shareText(String text) {}
            InputStream openInput(Object uri) { return null; }
            OutputStream openOutput(Object uri) { return null; }
            void expect(Object printed, String promised) {
                org.assertj.core.api.Assertions.assertThat(printed).hasToString(promised);
            }
            """;

    private static final Sketch SKETCH = Sketch.of(1, 3, (x, y) -> y < 2 ? "rocky" : "sky");

    @TempDir
    static Path folder;

    private static World world;

    @BeforeAll
    static void compileAllAtOnce() throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), "-cp"));
        arguments.add(System.getProperty("java.class.path"));
        for (String page : Stream.concat(RUN.stream(), ONLY_COMPILED.stream()).toList()) {
            for (Path source : writeSources(page)) arguments.add(source.toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(exit).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        world = Generator.standard().generate(Recipe.of(SKETCH).withSize(new Size(128, 64)));
    }

    /** A file for each example that is a whole class, and one for the page, which has each other example as a block. */
    private static List<Path> writeSources(String page) throws IOException {
        List<Path> sources = new ArrayList<>();
        StringBuilder blocks = new StringBuilder();
        for (Examples.Block example : Examples.in(page + ".md")) {
            if (!example.language().equals("java")) continue;
            Matcher wholeClass = CLASS_NAME.matcher(example.text());
            if (wholeClass.find()) sources.add(write(wholeClass.group(1), example.text()));
            else blocks.append("{\n").append(checked(example.text())).append("}\n");
        }
        assertThat(blocks).as("the examples of " + page).isNotEmpty();
        sources.add(write(
                classOf(page),
                "%s%s public class %s {\n%s public void run() throws Exception {\n%s}}"
                        .formatted(imports(PACKAGES, ".*"), imports(CLASSES, ""), classOf(page), GIVEN, blocks)));
        return sources;
    }

    /** The reader's working folder is the checkout. */
    private static String checked(String statements) {
        return PRINTED.matcher(statements)
                .replaceAll("expect($1, \"$2\");")
                .replace("Path.of(", Checkout.class.getName() + ".file(");
    }

    private static String imports(String names, String suffix) {
        return Stream.of(names.strip().split("\\s+", -1))
                .map(name -> "import " + name + suffix + ";")
                .collect(Collectors.joining());
    }

    private static String classOf(String page) {
        return "Page_" + page.replace('-', '_');
    }

    private static Path write(String className, String source) throws IOException {
        return Files.writeString(folder.resolve(className + ".java"), source);
    }

    @ParameterizedTest
    @FieldSource("RUN")
    void theExamplesRunAndPrintWhatThePageSays(String page) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> type = loader.loadClass(classOf(page));
            Object examples = type.getConstructor().newInstance();
            type.getField("sketch").set(examples, SKETCH);
            type.getField("world").set(examples, world.copy());
            type.getMethod("run").invoke(examples);
        }
    }

    @Test
    void theFormatsPageListsEveryFrozenFileOfVersion2() throws IOException {
        String page = Files.readString(Checkout.file("docs/formats.md"));
        assertThat(Checkout.frozen("").toFile().list((frozen, name) -> name.matches(".*-2\\b.*")))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(page).contains("`" + name + "`"));
    }
}

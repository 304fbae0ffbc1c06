package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.save.Saved;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;

/** The keyboard, the pointer and what the sketch and the world show, in a real window. */
class SketchWindowTest {
    private static final Sketch BANDS = Sketch.of(32, 16, (x, y) -> y > 11 ? "sky" : y > 8 ? "grassland" : "rocky");
    private static final Recipe START = Recipe.of(BANDS).withSize(new Size(384, 192));

    private final Generator generator = Generator.standard();

    private StudioDriver open(Recipe start) throws IOException {
        StudioDriver studio = new StudioDriver(() -> new Studio(generator)
                .keyboardLayout(key -> GLFW.glfwGetKeyName(key, 0))
                .start(Saved.of(start)));
        studio.world();
        return studio;
    }

    @Test
    void shortcutsFollowTheLettersOnTheKeysOfAnyLayout() throws IOException {
        try (StudioDriver studio = open(START)) {
            studio.click("Lava");
            studio.click("canvas", 0.5, 0.2, TestWindow.LEFT);
            Recipe drawn = studio.recipe();
            assertThat(drawn).isNotEqualTo(START);
            for (String layout : List.of("de", "fr", "us(dvorak)")) {
                studio.window.useKeyboardLayout(layout);
                studio.window.press("ctrl+z");
                assertThat(studio.recipe()).as(layout).isEqualTo(START);
                studio.window.press("ctrl+y");
                assertThat(studio.recipe()).as(layout).isEqualTo(drawn);
                studio.window.press("e");
                assertThat(studio.text(null)).as(layout).contains("TOOL: ERASER");
                studio.window.press("b");
                assertThat(studio.text(null)).as(layout).contains("TOOL: BRUSH");
            }
        }
    }

    @Test
    void pinsAreDraggedAndRemovedAndAStrokeWithinOneFrameKeepsItsCorners() throws IOException {
        Mark tunnel = new Mark(Mark.TUNNEL, List.of(new Mark.Point(0.6, 0.2), new Mark.Point(0.9, 0.2)));
        try (StudioDriver studio = open(START.withMarks(List.of(tunnel)))) {
            studio.click("Structure");
            studio.click("Ruin");
            studio.click("canvas", 0.2, 0.4, TestWindow.LEFT);
            studio.drag("canvas", 0.2, 0.4, 0.3, 0.5, 0.4, 0.5);
            studio.click("Lava");
            studio.drag("canvas", 0.4, 0.5, 0.5, 0.3);
            assertThat(studio.recipe().marks()).extracting(Mark::kind).containsExactly(Mark.TUNNEL, "structure:ruin");
            Mark.Point pin = studio.recipe().marks().get(1).points().get(0);
            assertThat(pin.x()).isCloseTo(0.5, within(0.01));
            assertThat(pin.y()).isCloseTo(0.3, within(0.01));
            screenshot(studio, "sketch-pins");
            studio.click("canvas", 0.5, 0.3, TestWindow.RIGHT);
            studio.click("canvas", 0.75, 0.2, TestWindow.RIGHT);
            assertThat(studio.recipe()).isEqualTo(START);

            double[][] corners = {{0.2, 0.9}, {0.4, 0.1}, {0.6, 0.9}, {0.8, 0.1}};
            List<String> events = new ArrayList<>(List.of("mousedown", "1"));
            for (double[] corner : corners) {
                GridPoint2 at = studio.pixelOf("canvas", corner[0], corner[1]);
                events.addAll(studio.window.mouseMove(at.x, at.y));
            }
            events.addAll(List.of("mouseup", "1"));
            studio.moveTo("canvas", 0.05, 0.1);
            studio.window.duringOneFrame(events.toArray(String[]::new));
            Sketch zigzag = studio.recipe().sketch();
            for (double[] corner : corners)
                assertThat(zigzag.biomeAt((int) (32 * corner[0]), (int) (16 * corner[1])))
                        .isEqualTo("lava");
            assertThat(zigzag.biomeAt(7, 1))
                    .as("on the straight way to the last corner")
                    .isEqualTo("rocky");
        }
    }

    @Test
    void editsShowOnTheSketchTheWorldFollowsTheTimelineAndOverlaysHaveTheirOwnTints() throws IOException {
        try (StudioDriver studio = open(START)) {
            int unedited = colourAt(studio, "canvas", 0.52, 0.3);
            studio.click("Biomes");
            studio.click("Mend");
            studio.click("Ocean");
            studio.drag("board", 0.45, 0.3, 0.6, 0.3);
            Recipe edited = studio.recipe();
            assertThat(biomeShown(studio, 0.52, 0.3)).isEqualTo("Ocean");

            studio.window.press("comma");
            studio.window.await(
                    "the earlier world is shown",
                    () -> ((Label) studio.find("world caption"))
                            .getText()
                            .toString()
                            .startsWith("Before your edits"));
            assertThat(biomeShown(studio, 0.52, 0.3)).isEqualTo("Rocky");
            assertThat(studio.recipe()).isEqualTo(edited);
            int solved = colourAt(studio, "world", 0.5, 0.72);
            studio.click("timeline", 0, 0.5, TestWindow.LEFT);
            int panel = Color.rgb888(UiTheme.dark().colour(Role.PANEL));
            assertThat(distance(colourAt(studio, "world", 0.5, 0.72), panel))
                    .as("undecided cells are veiled")
                    .isLessThan(distance(solved, panel) / 4);
            studio.click("timeline", 0.5, 0.5, TestWindow.LEFT);
            screenshot(studio, "biomes-scrubbed");

            studio.click("Sketch");
            assertThat(biomeShown(studio, 0.52, 0.3)).isEqualTo("Ocean");
            int ocean = generator.pack().legend().biomes().stream()
                    .filter(biome -> biome.name().equals("ocean"))
                    .findFirst()
                    .orElseThrow()
                    .colour();
            assertThat(distance(colourAt(studio, "canvas", 0.52, 0.3), ocean))
                    .isLessThan(distance(unedited, ocean) / 3);
            studio.moveTo("canvas", 0.52, 0.3);
            assertThat(studio.text("hover")).startsWith("Ocean, by an edit");
            screenshot(studio, "sketch-edits");
            studio.click("Clear edits");
            assertThat(studio.recipe()).isEqualTo(START);

            overlaysAreDrawnInTheTintOfTheirCheckBox(studio);
        }
    }

    private static void overlaysAreDrawnInTheTintOfTheirCheckBox(StudioDriver studio) throws IOException {
        studio.click("World");
        List<String> layers = List.of("Structures", "Liquids", "Ground");
        layers.forEach(studio::click);
        List<Integer> tints = layers.stream()
                .map(layer -> studio.window.read(
                        () -> Color.rgb888(studio.find("tint of " + layer).getColor())))
                .toList();
        assertThat(tints).doesNotHaveDuplicates();
        screenshot(studio, "world-overlays");
        studio.click("Liquids");
        studio.click("Structures");
        int underground = colourAt(studio, "world", 0.5, 0.02);
        int sky = colourAt(studio, "world", 0.9, 0.98);
        int ground = tints.get(2);
        assertThat(tints).allMatch(tint -> distance(underground, ground) <= distance(underground, tint));
        assertThat(distance(underground, ground)).isLessThan(distance(sky, ground) / 2);
    }

    /** What the status bar says of the world's picture at a place. */
    private static String biomeShown(StudioDriver studio, double across, double up) {
        studio.world();
        studio.moveTo("world", across, up);
        studio.window.frames(2);
        return studio.text("hover").split("  ", -1)[2];
    }

    private static int colourAt(StudioDriver studio, String view, double across, double up) throws IOException {
        GridPoint2 at = studio.pixelOf(view, across, up);
        return studio.window.screenshot("sketch-window").getRGB(at.x, at.y) & 0xFFFFFF;
    }

    private static double distance(int one, int other) {
        return Oklab.of(one).distance(Oklab.of(other));
    }

    private static void screenshot(StudioDriver studio, String name) throws IOException {
        if (Boolean.getBoolean("screenshots")) studio.window.screenshot(name);
    }
}

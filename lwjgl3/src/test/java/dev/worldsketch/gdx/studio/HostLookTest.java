package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.PixmapTextureData;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import com.badlogic.gdx.utils.IntIntMap;
import com.kotcrab.vis.ui.VisUI;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.gdx.internal.studio.state.board.BoardTools;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.GlContext;
import dev.worldsketch.world.Recipe;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The studio in a host's colours, fonts and icons, and through a phone's interruptions. The cases share one window. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HostLookTest {
    private static final String JAPANESE = "バイオームを選んで、スケッチに描いてください。世界はすぐに変わります。「遊ぶ」を押すと、その世界を歩くことができます。空を描くと、丘や崖ができます。";
    private static final String RUSSIAN = "Съешь же ещё этих мягких французских булок";

    private StudioDriver studio;
    private HostFonts fonts;
    private Path data;

    @BeforeAll
    void open(@TempDir Path folder) throws IOException {
        fonts = new HostFonts();
        data = folder;
        studio = new StudioDriver(() -> StudioDriver.small(Generator.standard()).keepDataIn(folder));
        studio.world();
    }

    @AfterAll
    void close() {
        if (studio == null) return;
        studio.window.run(() -> {
            studio.studio().dispose();
            fonts.dispose();
        });
        studio.close();
    }

    private void use(Supplier<UiTheme> theme) {
        studio.window.run(() -> {
            Modal.closeAll(studio.parts().stage, any -> true);
            studio.parts().navigation.goTo(Step.SKETCH);
            studio.studio().theme(theme.get());
        });
        studio.window.frames(3);
    }

    private int colourAt(BufferedImage frame, String name, double across, double up) {
        GridPoint2 at = studio.pixelOf(name, across, up);
        return frame.getRGB(at.x, at.y) & 0xFFFFFF;
    }

    /** Those that cover more than the odd pixel, which blending may give any colour. */
    private static Set<Integer> coloursOf(BufferedImage frame) {
        IntIntMap counts = new IntIntMap();
        Set<Integer> common = new HashSet<>();
        for (int argb : pixelsOf(frame)) {
            if (counts.getAndIncrement(argb, 0, 1) == 15) common.add(argb & 0xFFFFFF);
        }
        return common;
    }

    @Test
    void aLightThemeLeavesNoDarkColourAndTheHostsFontUnchanged() throws IOException {
        BitmapFont font = studio.window.read(() -> fonts.cyrillic(30));
        font.getData().markupEnabled = true;
        font.setColor(Color.PINK);
        use(() -> {
            Pixmap square = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
            square.drawPixel(0, 0, -1);
            TextureRegion icon =
                    new TextureRegion(new Texture(new PixmapTextureData(square, null, false, false, true)));
            return UiTheme.light()
                    .with(Role.ACCENT, Color.valueOf("8A2BE2"))
                    .withFont(font)
                    .withIcon("ellipse", icon);
        });
        BufferedImage sketch = studio.window.screenshot("light-sketch");
        assertThat(colourAt(sketch, "Brush", 0.1, 0.5)).isEqualTo(0x8A2BE2);
        assertThat(colourAt(sketch, "Ellipse", 0.5, 0.5))
                .as("the host's square, where our ring is hollow")
                .isEqualTo(Color.rgb888(UiTheme.light().colour(Role.TEXT)));

        List<Integer> dark = Stream.of(
                        Role.BACKDROP,
                        Role.PANEL,
                        Role.RAISED,
                        Role.TRACK,
                        Role.EDGE,
                        Role.ACCENT,
                        Role.GO,
                        Role.GOOD,
                        Role.ALERT)
                .map(role -> Color.rgb888(UiTheme.dark().colour(role)))
                .toList();
        assertThat(coloursOf(sketch)).doesNotContainAnyElementsOf(dark);
        for (Step step : List.of(Step.BIOMES, Step.WORKSHOP)) {
            studio.window.run(() -> studio.parts().navigation.goTo(step));
            studio.window.await(
                    "the board is shown",
                    () -> studio.find("board") instanceof ZoomView board && board.contentWidth() > 2);
            studio.window.frames(2);
            assertThat(coloursOf(studio.window.screenshot("light-" + step))).doesNotContainAnyElementsOf(dark);
        }
        assertThat(font.getScaleX()).isEqualTo(1);
        assertThat(font.getColor()).isEqualTo(Color.PINK);
        assertThat(font.getData().markupEnabled).isTrue();
        assertThat(linesOf("[RED]" + RUSSIAN, "cyrillic")).containsExactly("[RED]" + RUSSIAN);
    }

    /** The lines of a notice, read back from the glyphs that it is drawn with. */
    private List<String> linesOf(String text, String screenshot) throws IOException {
        studio.window.run(() -> studio.parts().stage.inform(screenshot, text));
        studio.window.frames(2);
        studio.window.screenshot(screenshot);
        return studio.window.read(() -> {
            Label label = (Label) Modal.topmost(studio.parts().stage).body.getChild(0);
            List<String> lines = new ArrayList<>();
            for (GlyphLayout.GlyphRun run : label.getGlyphLayout().runs) {
                assertThat(run.width).isLessThanOrEqualTo(label.getWidth() + 1);
                StringBuilder line = new StringBuilder();
                for (BitmapFont.Glyph glyph : run.glyphs) line.append((char) glyph.id);
                lines.add(line.toString());
            }
            return lines;
        });
    }

    @Test
    void japaneseWrapsAndNoLineStartsWithAClosingMark() throws IOException {
        use(() -> UiTheme.light().withFont(fonts.japanese(32)));
        // In one of the two runs of full stops, a line would start with one if that were allowed.
        List<String> lines = linesOf(JAPANESE + "あ。".repeat(40) + "あ" + "あ。".repeat(40), "japanese");

        assertThat(String.join("", lines)).startsWith(JAPANESE);
        assertThat(lines).hasSizeGreaterThan(4).noneMatch(line -> line.matches("[。、」].*|.*「"));
    }

    @Test
    void aHostsVisUiSkinGivesTheThemeAndMayComeAndGoBesideTwoStudios() throws IOException {
        UiTheme matched = studio.window.read(() -> {
            // The test window draws no pixels between screenshots, and the skin is sampled by drawing it.
            Gdx.gl.glDisable(GL30.GL_RASTERIZER_DISCARD);
            VisUI.load();
            VisUI.getSkin().add("worldsketch-go", Color.valueOf("AA5500"));
            return UiTheme.of(VisUI.getSkin());
        });
        use(() -> matched);
        BufferedImage frame = studio.window.screenshot("visui");
        assertThat(colourAt(frame, "Play", 0.05, 0.5)).isEqualTo(0xAA5500);
        assertThat(colourAt(frame, "File", 0.5, 0.05))
                .as("the grey of VisUI's windows")
                .isEqualTo(0x252526);
        assertThat(matched.font()).containsSame(VisUI.getSkin().getFont("default-font"));

        use(UiTheme::dark);
        BufferedImage before = studio.window.screenshot("dark");
        studio.window.run(() -> {
            Skin skin = VisUI.getSkin();
            Studio second = StudioDriver.small(Generator.standard());
            second.resize(1280, 720);
            second.parts().render(0);
            second.dispose();
            assertThat(VisUI.getSkin()).isSameAs(skin);
            assertThat(skin.getFont("default-font").getScaleX()).isEqualTo(1);
            assertThat(Gdx.gl.glIsTexture(skin.getFont("default-font")
                            .getRegion()
                            .getTexture()
                            .getTextureObjectHandle()))
                    .isTrue();
            VisUI.dispose();
        });
        assertSame(before, "dark-again");
        assertThat(VisUI.isLoaded()).isFalse();
    }

    private void assertSame(BufferedImage before, String name) throws IOException {
        studio.window.frames(2);
        BufferedImage after = studio.window.screenshot(name);
        assertThat(Arrays.mismatch(pixelsOf(before), pixelsOf(after)))
                .as("the first pixel that differs")
                .isEqualTo(-1);
    }

    private static int[] pixelsOf(BufferedImage frame) {
        return frame.getRGB(0, 0, frame.getWidth(), frame.getHeight(), null, 0, frame.getWidth());
    }

    @Test
    void aPauseSavesAStrokeAtOnceAndALostContextChangesNoPixel() throws IOException {
        use(() -> UiTheme.dark().withFonts(fonts.cyrillic(15), fonts.cyrillic(24)));
        Recipe before = studio.recipe();
        GridPoint2 at = studio.pixelOf("canvas", 0.1, 0.9);
        List<Recipe> saved = studio.window.read(() -> {
            Gdx.input.getInputProcessor().touchDown(at.x, at.y, 0, Input.Buttons.LEFT);
            studio.studio().pause();
            List<Recipe> recipes = new ArrayList<>();
            try (DirectoryStream<Path> copies = Files.newDirectoryStream(data, "unsaved-*." + WorldFile.EXTENSION)) {
                for (Path copy : copies)
                    recipes.add(WorldFile.read(Files.readAllBytes(copy)).recipe());
            }
            studio.studio().resume();
            return recipes;
        });
        assertThat(saved).containsExactly(studio.recipe()).doesNotContain(before);
        assertThat(studio.parts().editor.isDrawing()).isFalse();

        studio.world();
        survivesALostContext("host-font");
        use(UiTheme::light);
        studio.window.run(() -> ((ZoomView) studio.find("world")).zoomBy(12));
        survivesALostContext("built-in-font");
    }

    @Test
    void aPauseSavesTheWorkshopAtOnce() throws IOException {
        Path file = data.resolve("workshop." + BoardFile.EXTENSION);
        List<String> saved = studio.window.read(() -> {
            Workshop workshop = studio.parts().workshop().workshop;
            studio.studio().pause();
            String before = Files.readString(file);
            workshop.another();
            studio.studio().pause();
            return List.of(before, Files.readString(file));
        });
        assertThat(saved).doesNotHaveDuplicates();
    }

    private void survivesALostContext(String name) throws IOException {
        studio.window.frames(3);
        BufferedImage before = studio.window.screenshot(name);
        studio.window.run(() -> {
            studio.studio().pause();
            GlContext.lose();
            studio.studio().resume();
        });
        assertSame(before, name + "-restored");
    }

    @Test
    void everyIconThatTheStudioDrawsCanBeReplacedByName() throws ReflectiveOperationException {
        Set<String> drawn = new HashSet<>();
        for (Field field : Icon.class.getFields()) drawn.add(((Icon) field.get(null)).name());
        drawn.remove("");
        Stream.concat(studio.parts().editor.tools().stream(), BoardTools.create().stream())
                .forEach(tool -> drawn.add(tool.icon.name()));

        assertThat(UiTheme.iconNames()).containsAll(drawn);
        assertThatThrownBy(() -> UiTheme.dark().withIcon("brsh", new TextureRegion()))
                .hasMessageContainingAll("'brsh'", "brush");
    }
}

package dev.worldsketch.gdx.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.PolygonSpriteBatch;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.worldsketch.testing.GlContext;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The renderer in the host's batch, scale, frame buffer and viewport, with the host's lights. */
class HostBatchTest {
    private static final int SIDE = 256;
    private static final int TILES = 16;
    private static final int CLEAR = 0xFF00FF;
    private static final World WORLD = Scenes.flat(128, 64, 8);
    private static TestWindow window;
    private static WorldRenderer renderer;

    @BeforeAll
    static void open() throws IOException {
        Scenes.fill(WORLD, TileLayer.WALLS, 0, 0, 8, 12, "stone-wall");
        Scenes.fill(WORLD, TileLayer.LIQUIDS, 10, 8, 3, 2, "water");
        Scenes.fill(WORLD, TileLayer.DECOR, 3, 8, 1, 4, "rope");
        // A dark hall, with a pillar three tiles thick.
        Scenes.fill(WORLD, TileLayer.WALLS, 32, 0, 96, 64, "stone-wall");
        Scenes.fill(WORLD, TileLayer.BLOCKS, 84, 8, 3, 56, "stone");
        Scenes.fill(WORLD, TileLayer.BLOCKS, 32, 48, 96, 16, "stone");
        window = new TestWindow(new ApplicationAdapter() {}, SIDE, SIDE);
        window.run(() -> renderer = still());
    }

    @AfterAll
    static void close() {
        if (window == null) return;
        window.run(renderer::dispose);
        window.close();
    }

    private static WorldRenderer still() {
        WorldRenderer made = new WorldRenderer(WORLD);
        made.setAnimationTime(0);
        return made;
    }

    private static OrthographicCamera camera(float unitsPerTile) {
        OrthographicCamera camera = new OrthographicCamera();
        camera.setToOrtho(false, TILES * unitsPerTile, TILES * unitsPerTile);
        return camera;
    }

    /** Row 0 is the lowest. */
    private static int[] picture(Runnable drawing) {
        Gdx.gl.glDisable(GL30.GL_RASTERIZER_DISCARD);
        ScreenUtils.clear(1, 0, 1, 1);
        drawing.run();
        Pixmap frame = Pixmap.createFromFrameBuffer(0, 0, SIDE, SIDE);
        int[] rgb = new int[SIDE * SIDE];
        Arrays.setAll(rgb, at -> frame.getPixel(at % SIDE, at / SIDE) >>> 8);
        frame.dispose();
        return rgb;
    }

    private static int[] whole() {
        int[] rgb = picture(() -> renderer.render(camera(1)));
        assertThat(IntStream.of(rgb).distinct().count()).isGreaterThan(50);
        return rgb;
    }

    private static int pixelOf(int[] picture, int x, int y) {
        int tile = SIDE / TILES;
        return picture[(y * tile + tile / 2) * SIDE + x * tile + tile / 2];
    }

    private static void draw(Batch batch, OrthographicCamera camera, RenderLayer... layers) {
        renderer.setView(camera);
        batch.setProjectionMatrix(camera.combined);
        batch.begin();
        for (RenderLayer layer : layers) renderer.draw(batch, layer);
        batch.end();
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 32, 0.25f})
    void theLayersInAnyBatchAtAnyScaleMakeTheWholePictureAndLeaveTheBatchAlone(float unitsPerTile) {
        window.run(() -> {
            int[] expected = whole();
            renderer.setUnitsPerTile(unitsPerTile);
            for (Batch batch : List.<Batch>of(new SpriteBatch(), new PolygonSpriteBatch())) {
                batch.setBlendFunction(GL20.GL_ONE, GL20.GL_ONE);
                batch.disableBlending();
                int[] drawn = picture(() -> draw(batch, camera(unitsPerTile), RenderLayer.values()));
                assertThat(Arrays.mismatch(drawn, expected)).isEqualTo(-1);
                assertThat(batch.isBlendingEnabled()).isFalse();
                assertThat(batch.getBlendDstFunc()).isEqualTo(GL20.GL_ONE);
                assertThat(batch.getColor()).isEqualTo(Color.WHITE);
                assertThat(batch.getTransformMatrix().val).isEqualTo(new Matrix4().val);
                batch.dispose();
            }
            renderer.setUnitsPerTile(1);
        });
    }

    @Test
    void aLayerIsDrawnAloneInTheBatchsColour() {
        window.run(() -> {
            Batch batch = new SpriteBatch();
            batch.setColor(Color.GREEN);
            int[] blocks = picture(() -> draw(batch, camera(1), RenderLayer.BLOCKS));
            assertThat(pixelOf(blocks, 5, 10)).as("a wall").isEqualTo(CLEAR);
            assertThat(pixelOf(blocks, 11, 8)).as("water").isEqualTo(CLEAR);
            assertThat(pixelOf(blocks, 5, 3)).isBetween(0x002000, 0x00FF00).matches(rgb -> (rgb & 0xFF) == 0);
            batch.dispose();
        });
    }

    @Test
    void itDrawsIntoAFrameBufferAndWithinAViewport() {
        window.run(() -> {
            int[] expected = whole();
            FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGBA8888, SIDE, SIDE, false);
            int[] screen = picture(() -> {
                buffer.begin();
                assertThat(Arrays.mismatch(whole(), expected)).isEqualTo(-1);
                buffer.end();
            });
            assertThat(IntStream.of(screen).distinct()).containsExactly(CLEAR);
            buffer.dispose();

            Viewport wide = new FitViewport(TILES, TILES / 2f);
            wide.update(SIDE, SIDE, true);
            int[] boxed = picture(() -> renderer.render((OrthographicCamera) wide.getCamera()));
            Gdx.gl.glViewport(0, 0, SIDE, SIDE);
            assertThat(List.of(pixelOf(boxed, 5, 3), pixelOf(boxed, 5, 12))).containsOnly(CLEAR);
            assertThat(pixelOf(boxed, 5, 4 + 6)).isEqualTo(pixelOf(expected, 5, 6));
        });
    }

    @Test
    void aRotatedCameraSeesNoGapInItsCorners() {
        window.run(() -> {
            OrthographicCamera camera = camera(1);
            camera.position.set(20, 20, 0);
            camera.rotate(40);
            camera.update();
            assertThat(IntStream.of(picture(() -> renderer.render(camera)))).doesNotContain(CLEAR);
        });
    }

    private static Color lightAt(int x, int y) {
        return renderer.lightAt(x, y, new Color());
    }

    @Test
    void lightsMixFadeToTheirRadiusAndAreDimmedByRock() {
        window.run(() -> {
            Color dark = lightAt(78, 20);
            assertThat(dark.r).isLessThan(0.2f);
            Light red = renderer.addLight(78.5f, 20.5f, 12, Color.RED);
            assertThat(lightAt(78, 20)).isEqualTo(new Color(1, dark.g, dark.b, 1));
            assertThat(lightAt(68, 20).r).isStrictlyBetween(dark.r, lightAt(72, 20).r);
            assertThat(lightAt(65, 20)).isEqualTo(dark);
            assertThat(lightAt(88, 20)).as("behind the pillar").isEqualTo(dark);
            WORLD.setTile(TileLayer.BLOCKS, 85, 20, "empty");
            WORLD.setTile(TileLayer.BLOCKS, 86, 20, "empty");
            assertThat(lightAt(88, 20).r).as("through a hole in it").isGreaterThan(dark.r);

            Light blue = renderer.addLight(28, 20, 64, Color.BLUE);
            assertThat(lightAt(78, 20).b).as("fifty tiles from a wide light").isGreaterThan(dark.b + 0.1f);
            blue.setPosition(78.5f, 20.5f);
            assertThat(lightAt(78, 20)).isEqualTo(new Color(1, dark.g, 1, 1));
            assertThatThrownBy(() -> blue.setRadius(65)).hasMessageContaining("from 0 to 64");
            red.remove();
            blue.remove();
            assertThat(lightAt(78, 20)).isEqualTo(dark);
        });
    }

    @Test
    void theAmbientLightIsWhatIsLeftInTheDarkAndLightsAddToIt() {
        window.run(() -> {
            Color dark = lightAt(78, 20);
            Color dusk = Color.valueOf("705090");
            renderer.setAmbientLight(dusk);
            assertThat(lightAt(78, 20)).isEqualTo(dusk);
            Light red = renderer.addLight(78.5f, 20.5f, 12, Color.RED);
            assertThat(lightAt(78, 20)).isEqualTo(new Color(1, dusk.g, dusk.b, 1));
            red.remove();

            OrthographicCamera camera = camera(1);
            camera.translate(72, 16);
            camera.update();
            Batch batch = new SpriteBatch();
            int[] drawn = picture(() -> {
                ScreenUtils.clear(Color.WHITE);
                draw(batch, camera, RenderLayer.LIGHT);
            });
            batch.dispose();
            renderer.setAmbientLight(dark);
            assertThat(pixelOf(drawn, 6, 4)).isEqualTo(0x705090);
        });
    }

    @Test
    void theLightThatIsReadIsTheLightThatIsDrawnHoweverManyLightsThereAre() {
        window.run(() -> {
            Random random = new Random(1);
            List<Light> lights = Stream.generate(() -> renderer.addLight(
                            random.nextFloat(40, 120),
                            random.nextFloat(64),
                            random.nextFloat(9),
                            new Color(random.nextFloat(), random.nextFloat(), random.nextFloat(), 0.4f)))
                    .limit(500)
                    .toList();
            renderer.setView(camera(1));
            List<Color> unseen = IntStream.range(0, TILES)
                    .mapToObj(at -> lightAt(64 + at, 16 + at))
                    .toList();
            assertThat(Set.copyOf(unseen)).hasSizeGreaterThan(TILES / 2);
            OrthographicCamera camera = camera(1);
            camera.translate(64, 16);
            camera.update();
            Batch batch = new SpriteBatch();
            int[] drawn = picture(() -> {
                ScreenUtils.clear(Color.WHITE);
                draw(batch, camera, RenderLayer.LIGHT);
            });
            for (int at = 0; at < TILES; at++) {
                assertThat(lightAt(64 + at, 16 + at)).isEqualTo(unseen.get(at));
                assertThat((pixelOf(drawn, at, at) >> 16) / 255f).isCloseTo(unseen.get(at).r, within(0.03f));
            }
            lights.forEach(Light::remove);
            batch.dispose();
        });
    }

    @Test
    void thePictureIsTheSameAfterALostContextAndWithShadersCompiledForOpenGlEs2() {
        window.run(() -> {
            int[] expected = whole();
            ShaderProgram.prependVertexCode = "#version 100\n";
            ShaderProgram.prependFragmentCode = "#version 100\n";
            WorldRenderer embedded;
            try {
                embedded = still();
            } finally {
                ShaderProgram.prependVertexCode = "";
                ShaderProgram.prependFragmentCode = "";
            }
            assertThat(Arrays.mismatch(picture(() -> embedded.render(camera(1))), expected))
                    .isEqualTo(-1);
            embedded.dispose();
            GlContext.lose();
            assertThat(Arrays.mismatch(whole(), expected)).isEqualTo(-1);
        });
    }
}

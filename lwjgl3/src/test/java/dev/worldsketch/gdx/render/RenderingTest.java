package dev.worldsketch.gdx.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.profiling.GLProfiler;
import com.badlogic.gdx.maps.MapObject;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.worldsketch.gdx.files.TmxExport;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Display;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderingTest {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;
    private static final int MAGENTA = 0xFFFF00FF;

    private static TestWindow window;
    private static volatile Runnable scene = () -> {};

    @BeforeAll
    static void open() throws IOException {
        window = new TestWindow(
                new ApplicationAdapter() {
                    @Override
                    public void render() {
                        ScreenUtils.clear(1, 0, 1, 1);
                        scene.run();
                    }
                },
                WIDTH,
                HEIGHT);
    }

    @AfterAll
    static void close() {
        if (window != null) window.close();
    }

    private static BufferedImage picture(String name, Runnable drawing) throws IOException {
        window.run(() -> scene = drawing);
        BufferedImage picture = window.screenshot(name);
        window.run(() -> scene = () -> {});
        return picture;
    }

    private static OrthographicCamera camera(float x, float y, float zoom) {
        OrthographicCamera camera = new OrthographicCamera(WIDTH / 16f, HEIGHT / 16f);
        camera.position.set(x, y, 0);
        camera.zoom = zoom;
        camera.update();
        return camera;
    }

    private static BufferedImage throughTiled(String name, TiledMap map, OrthographicCamera camera) throws IOException {
        OrthogonalTiledMapRenderer renderer = window.read(() -> new OrthogonalTiledMapRenderer(map, 1 / 16f));
        renderer.setView(camera);
        BufferedImage picture = picture(name, renderer::render);
        window.run(renderer::dispose);
        return picture;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Unlike itself when flipped or turned. */
    private static World lopsided() {
        World world = Scenes.generated("classic", "160x96", 5);
        world.setTile(TileLayer.BLOCKS, 3, 90, "gold");
        world.addObject(new WorldObject("chest", 17, 80));
        return world;
    }

    @Test
    void theExportLoadsInLibgdxAndMatchesBothTheWorldAndItsView(@TempDir Path folder) throws IOException {
        World world = lopsided();
        TmxExport.write(world, Pack.standard(), folder.resolve("world.tmx"));
        TiledMap loaded = window.read(() -> new TmxMapLoader(Gdx.files::absolute)
                .load(folder.resolve("world.tmx").toString()));
        TiledMap view = window.read(() -> new WorldTiledMap(world));
        for (TiledMap map : List.of(loaded, view)) {
            for (TileLayer layer : TileLayer.values()) {
                TiledMapTileLayer cells = (TiledMapTileLayer) map.getLayers().get(layer.id());
                for (int tile = 0; tile < 160 * 96; tile++) {
                    TiledMapTileLayer.Cell cell = cells.getCell(tile % 160, tile / 160);
                    assertThat(
                                    cell == null
                                            ? "empty"
                                            : cell.getTile().getProperties().get("name"))
                            .isEqualTo(
                                    world.tileAt(layer, tile % 160, tile / 160).name());
                }
            }
            List<WorldObject> objects = new ArrayList<>();
            for (MapObject object : map.getLayers().get("objects").getObjects()) {
                objects.add(new WorldObject(
                        object.getProperties().get("type", String.class),
                        (int) (object.getProperties().get("x", Float.class) / 16),
                        (int) (object.getProperties().get("y", Float.class) / 16)));
            }
            assertThat(objects)
                    .isEqualTo(world.objects().stream()
                            .map(object -> new WorldObject(object.type(), object.x(), object.y()))
                            .toList());
            assertThat(map.getLayers().get("objects").getObjects())
                    .extracting(object -> object.getProperties().get(Loot.PROPERTY, "", String.class))
                    .isEqualTo(world.objects().stream()
                            .map(object -> Loot.of(object).text())
                            .toList())
                    .anyMatch(loot -> !loot.isEmpty());
        }
        OrthographicCamera camera = camera(world.spawn().x(), world.spawn().y() - 8, 1);
        assertThat(Arrays.mismatch(
                        pixels(throughTiled("tiled-view", view, camera)),
                        pixels(throughTiled("tiled-export", loaded, camera))))
                .isEqualTo(-1);
        window.run(() -> List.of(loaded, view).forEach(TiledMap::dispose));
    }

    @Test
    void tiledDrawsTheExportAsWeDrawTheWorld(@TempDir Path folder) throws Exception {
        Display.requireProgram("tmxrasterizer");
        World world = lopsided();
        TmxExport.write(world, Pack.standard(), folder.resolve("world.tmx"));
        ProcessBuilder command = new ProcessBuilder(
                        "tmxrasterizer", "--hide-layer", "objects", "world.tmx", "drawn.png")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("QT_QPA_PLATFORM", "offscreen");
        assertThat(command.start().waitFor()).isZero();
        int[] theirs = pixels(
                ImageIO.read(folder.resolve("drawn.png").toFile()).getSubimage(30 * 16, (96 - 60) * 16, WIDTH, HEIGHT));
        WorldRenderer renderer = window.read(() -> new WorldRenderer(world));
        renderer.setLit(false);
        int[] ours = pixels(picture("unlit", () -> renderer.render(camera(50, 45, 1))));
        window.run(renderer::dispose);
        assertThat(IntStream.range(0, ours.length)
                        .filter(pixel -> ours[pixel] == theirs[pixel])
                        .count())
                .isGreaterThan(ours.length * 9L / 10);
    }

    @Test
    void noSeamShowsAtAnOddZoom() throws IOException {
        World world = Scenes.flat(256, 256, 250);
        WorldRenderer renderer = window.read(() -> new WorldRenderer(world));
        renderer.setLit(false);
        renderer.setSkyShown(false);
        TiledMap view = window.read(() -> new WorldTiledMap(world));
        for (float zoom : new float[] {1.939f, 1 / 1.939f}) {
            for (int shift = 0; shift < 3; shift++) {
                OrthographicCamera camera = camera(128 + shift * 0.3437f, 128 + shift * 0.1719f, zoom);
                for (BufferedImage picture : List.of(
                        picture("seams", () -> renderer.render(camera)), throughTiled("seams-tiled", view, camera))) {
                    // Stone is grey, so any of the magenta behind it or of another tile's colour stands out.
                    assertThat(IntStream.of(pixels(picture))
                                    .filter(rgb -> Math.abs((rgb >> 16 & 0xFF) - (rgb >> 8 & 0xFF)) > 20)
                                    .count())
                            .isZero();
                }
            }
        }
        window.run(renderer::dispose);
        window.run(view::dispose);
    }

    @Test
    void aHugeWorldFitsInAGigabyteAndCostsNoMoreToDraw() throws IOException {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1L << 30);
        World huge = Scenes.generated("classic", "8192x4096", 1);
        OrthographicCamera camera = camera(huge.spawn().x(), huge.spawn().y(), 1);
        TiledMap view = window.read(() -> new WorldTiledMap(huge));
        assertThat(IntStream.of(pixels(throughTiled("huge", view, camera)))
                        .filter(rgb -> rgb != MAGENTA)
                        .count())
                .isGreaterThan(WIDTH * HEIGHT / 5);
        float vertices = window.read(() -> {
            view.dispose();
            WorldRenderer renderer = new WorldRenderer(huge);
            GLProfiler profiler = new GLProfiler(Gdx.graphics);
            profiler.enable();
            renderer.render(camera);
            profiler.disable();
            renderer.dispose();
            return profiler.getVertexCount().total;
        });
        assertThat(vertices).isBetween(6f * 300, 6f * 4 * 41 * 31);
    }

    @Test
    void theViewIsLiveBothWaysAndSwappingWorldsKeepsTheArt() {
        World world = Scenes.flat(64, 64, 10);
        window.run(() -> {
            WorldTiledMap view = new WorldTiledMap(world);
            TiledMapTileLayer blocks = (TiledMapTileLayer) view.getLayers().get("blocks");
            world.setTile(TileLayer.BLOCKS, 5, 20, "gold");
            blocks.setCell(9, 30, blocks.getCell(5, 20));
            blocks.setCell(5, 20, null);
            assertThat(world.tileAt(TileLayer.BLOCKS, 9, 30).name()).isEqualTo("gold");
            assertThat(world.isSolid(5, 20)).isFalse();
            assertThatThrownBy(() -> blocks.getCell(0, 0).setTile(null)).hasMessageContaining("shared");
            view.dispose();
            WorldRenderer renderer = new WorldRenderer(world);
            Texture art = renderer.icon(1).getTexture();
            renderer.setWorld(Scenes.flat(128, 64, 5));
            assertThat(renderer.icon(1).getTexture()).isSameAs(art);
            renderer.dispose();
        });
    }
}

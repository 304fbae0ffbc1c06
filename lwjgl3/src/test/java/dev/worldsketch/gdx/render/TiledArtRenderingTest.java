package dev.worldsketch.gdx.render;

import static dev.worldsketch.testing.ArtPacks.SIDE;
import static dev.worldsketch.testing.ArtPacks.tile;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.worldsketch.gdx.files.TmxExport;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.ArtPacks;
import dev.worldsketch.testing.Display;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Art from Tiled tile sets looks the same in the renderer, the live Tiled map, and the export in libGDX and Tiled. */
class TiledArtRenderingTest {
    private static final int WINDOW = 512;
    private static final int BLACK = 0;
    private static TestWindow window;

    @TempDir
    Path folder;

    @BeforeAll
    static void open() throws IOException {
        window = new TestWindow(new ApplicationAdapter() {}, WINDOW, WINDOW);
    }

    @AfterAll
    static void close() {
        if (window != null) window.close();
    }

    /** Shows the world's bottom left corner. */
    private static OrthographicCamera camera(float pixelsPerTile) {
        OrthographicCamera camera = new OrthographicCamera();
        camera.setToOrtho(false, WINDOW / pixelsPerTile, WINDOW / pixelsPerTile);
        return camera;
    }

    /** As 0xRRGGBB over black, from the top left. */
    private static int[] drawn(Runnable drawing) {
        Gdx.gl.glDisable(GL30.GL_RASTERIZER_DISCARD);
        ScreenUtils.clear(0, 0, 0, 1);
        drawing.run();
        Pixmap frame = Pixmap.createFromFrameBuffer(0, 0, WINDOW, WINDOW);
        int[] rgb = new int[WINDOW * WINDOW];
        Arrays.setAll(rgb, at -> frame.getPixel(at % WINDOW, WINDOW - 1 - at / WINDOW) >>> 8);
        frame.dispose();
        return rgb;
    }

    private static int[] drawn(TiledMap map, OrthographicCamera camera) {
        OrthogonalTiledMapRenderer renderer =
                new OrthogonalTiledMapRenderer(map, 1f / map.getProperties().get("tilewidth", Integer.class));
        renderer.setView(camera);
        int[] picture = drawn(renderer::render);
        renderer.dispose();
        return picture;
    }

    private static WorldRenderer plainRenderer(World world) {
        WorldRenderer renderer = new WorldRenderer(world);
        renderer.setLit(false);
        renderer.setSkyShown(false);
        return renderer;
    }

    private void export(World world) throws IOException {
        TmxExport.write(world, world.pack().orElseThrow(), folder.resolve("world.tmx"));
    }

    private TiledMap exportInLibgdx() {
        return new TmxMapLoader(Gdx.files::absolute)
                .load(folder.resolve("world.tmx").toString());
    }

    private int[] exportInTiled() throws Exception {
        Display.requireProgram("tmxrasterizer");
        ProcessBuilder command = new ProcessBuilder("tmxrasterizer", "world.tmx", "drawn.png")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("QT_QPA_PLATFORM", "offscreen");
        assertThat(command.start().waitFor()).isZero();
        BufferedImage whole = ImageIO.read(folder.resolve("drawn.png").toFile());
        return IntStream.of(whole.getRGB(0, whole.getHeight() - WINDOW, WINDOW, WINDOW, null, 0, WINDOW))
                .map(argb -> argb >>> 24 == 0 ? BLACK : argb & 0xFFFFFF)
                .toArray();
    }

    /** Blob, mixed with flips, edge with turns and another size, a single tile, and the default pack's art. */
    @ParameterizedTest
    @ValueSource(ints = {8, 32})
    void everyPixelIsTheSameInAllFourAfterDigging(int tileSize) throws Exception {
        ArtPacks packs = new ArtPacks(folder);
        packs.sheet("pipes", 12, 3, """
                <transformations hflip='1' rotate='1'/><wangsets><wangset name='Pipe' type='edge'><wangcolor name=''/>
                <wangtile tileid='0' wangid='1,0,1,0,0,0,0,0'/><wangtile tileid='1' wangid='1,0,1,0,1,0,0,0'/>
                <wangtile tileid='2' wangid='1,0,1,0,1,0,1,0'/></wangset></wangsets>""");
        Pack pack = packs.withSharedSets(
                tileSize,
                tile("stone", "wangblob", "`terrain`: `Yellow`"),
                tile("dirt", "wangblob", "`tile`: 32"),
                tile("sand", "tilesheet_wangsets", "`terrain`: `Light`"),
                tile("iron", "pipes", "`terrain`: `Pipe`"));
        World world = ArtPacks.noise(
                pack, TileLayer.BLOCKS, "stone", "stone", "dirt", "sand", "iron", "iron", "gold", "empty");
        WorldRenderer renderer = window.read(() -> plainRenderer(world));
        TiledMap live = window.read(() -> new WorldTiledMap(world));
        OrthographicCamera camera = camera((float) tileSize);
        int[] before = window.read(() -> drawn(live, camera));
        for (int step = 0; step < SIDE; step++) world.setTile(TileLayer.BLOCKS, step, step, 0);
        export(world);
        int[] tiled = exportInTiled();

        assertThat(Arrays.mismatch(tiled, before)).isNotNegative();
        window.run(() -> {
            TiledMap loaded = exportInLibgdx();
            assertThat(Arrays.mismatch(tiled, drawn(() -> renderer.render(camera))))
                    .isEqualTo(-1);
            assertThat(Arrays.mismatch(tiled, drawn(live, camera))).isEqualTo(-1);
            assertThat(Arrays.mismatch(tiled, drawn(loaded, camera))).isEqualTo(-1);
            assertThat(idsAndNames(live)).isEqualTo(idsAndNames(loaded));
            List.of(renderer, live, loaded).forEach(Disposable::dispose);
        });
    }

    private static List<String> idsAndNames(TiledMap map) {
        TiledMapTileLayer blocks = (TiledMapTileLayer) map.getLayers().get("blocks");
        return IntStream.range(0, SIDE * SIDE)
                .mapToObj(at -> blocks.getCell(at % SIDE, at / SIDE))
                .map(cell -> cell == null
                        ? ""
                        : cell.getTile().getId() + " "
                                + cell.getTile().getProperties().get("name"))
                .toList();
    }

    @Test
    void noSeamShowsAtAnyZoomThoughTheTileSetHasNoPadding() throws IOException {
        ArtPacks packs = new ArtPacks(folder);
        packs.sheet("rock", 24, 9, "");
        packs.picture("rock.png", 72, 72, (x, y) -> x / 24 == 1 && y / 24 == 1 ? 0xFF408040 : 0xFFFF00FF);
        packs.picture("dirt.png", 16, 16, (x, y) -> 0xFF408040);
        World world =
                ArtPacks.noise(packs.pack(32, tile("stone", "rock", "`tile`: 4")), TileLayer.BLOCKS, "stone", "dirt");
        export(world);
        window.run(() -> {
            WorldRenderer renderer = plainRenderer(world);
            TiledMap live = new WorldTiledMap(world);
            TiledMap loaded = exportInLibgdx();
            for (float pixels : new float[] {8.53f, 13.37f, 24.5f, 47.9f, 131.3f}) {
                OrthographicCamera camera = camera(pixels);
                camera.position.set(32.3437f, 31.8281f, 0);
                camera.update();
                for (int[] picture :
                        List.of(drawn(() -> renderer.render(camera)), drawn(live, camera), drawn(loaded, camera)))
                    assertThat(IntStream.of(picture).distinct())
                            .as("at %s pixels a tile", pixels)
                            .containsExactly(0x408040);
            }
            List.of(renderer, live, loaded).forEach(Disposable::dispose);
        });
    }

    @Test
    void animationsPlay() throws IOException {
        ArtPacks packs = new ArtPacks(folder);
        packs.sheet("fire", 16, 3, """
                <tile id='0'><animation><frame tileid='2' duration='20'/><frame tileid='1' duration='50'/></animation></tile>""");
        World world = ArtPacks.noise(packs.pack(16, tile("torch", "fire", "`tile`: 0")), TileLayer.DECOR, "torch");
        int first = ArtPacks.pixel(32, 0) & 0xFFFFFF;
        int second = ArtPacks.pixel(16, 0) & 0xFFFFFF;
        window.run(() -> {
            WorldRenderer renderer = plainRenderer(world);
            TiledMap live = new WorldTiledMap(world);
            OrthographicCamera camera = camera(16);
            assertThat(renderer.isAnimated()).isTrue();
            assertThat(twoCorners(() -> drawn(() -> renderer.render(camera)))).containsExactlyInAnyOrder(first, second);
            assertThat(twoCorners(() -> drawn(live, camera))).containsExactlyInAnyOrder(first, second);
            assertThat(DoubleStream.of(0, 0.019, 0.020, 0.069, 0.070).mapToObj(seconds -> {
                        renderer.setAnimationTime(seconds);
                        return drawn(() -> renderer.render(camera))[0];
                    }))
                    .containsExactly(first, first, second, second, first);
            List.of(renderer, live).forEach(Disposable::dispose);
        });
    }

    /** Draws until the top left pixel has had two colours. */
    private static Set<Integer> twoCorners(Supplier<int[]> drawing) {
        Set<Integer> seen = new HashSet<>();
        for (int tries = 0; tries < 200 && seen.size() < 2; tries++) seen.add(drawing.get()[0]);
        return seen;
    }
}

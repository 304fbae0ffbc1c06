package dev.worldsketch.gdx.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationLogger;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationLogger;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.maps.MapObject;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.gdx.files.TmxExport;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The renderer as a guest: in the host's OpenGL state, and within the limits of its graphics card. */
class HostGraphicsTest {
    private static final int SIDE = 256;
    private static TestWindow window;

    @TempDir
    Path folder;

    @BeforeAll
    static void open() throws IOException {
        window = new TestWindow(new ApplicationAdapter() {}, SIDE, SIDE);
    }

    @AfterAll
    static void close() {
        if (window != null) window.close();
    }

    private static OrthographicCamera camera() {
        OrthographicCamera camera = new OrthographicCamera();
        camera.setToOrtho(false, SIDE / 16f, SIDE / 16f);
        return camera;
    }

    private static int[] drawn(WorldRenderer renderer) {
        Gdx.gl.glDisable(GL30.GL_RASTERIZER_DISCARD);
        ScreenUtils.clear(1, 0, 1, 1);
        renderer.render(camera());
        Pixmap frame = Pixmap.createFromFrameBuffer(0, 0, SIDE, SIDE);
        int[] rgb = IntStream.range(0, SIDE * SIDE)
                .map(at -> frame.getPixel(at % SIDE, at / SIDE) >>> 8)
                .toArray();
        frame.dispose();
        return rgb;
    }

    /** Every value that OpenGL ES 2 can report, found by asking for each constant of GL20. */
    private static Map<String, String> glState() throws IllegalAccessException {
        Map<String, String> state = new TreeMap<>();
        for (java.lang.reflect.Field constant : GL20.class.getFields()) {
            IntBuffer answer = BufferUtils.newIntBuffer(256);
            Gdx.gl.glGetIntegerv(constant.getInt(null), answer);
            if (Gdx.gl.glGetError() == GL20.GL_NO_ERROR)
                state.put(constant.getName(), answer.get(0) + " " + answer.get(1));
        }
        return state;
    }

    @Test
    void theHostsGlStateNeitherChangesNorSpoilsThePicture() {
        World world = Scenes.flat(64, 64, 8);
        window.read(() -> {
            WorldRenderer plain = new WorldRenderer(world);
            int[] expected = drawn(plain);
            assertThat(IntStream.of(expected).distinct().count()).isGreaterThan(20);
            plain.dispose();
            ShaderProgram shader = SpriteBatch.createDefaultShader();
            Texture first = new Texture(4, 4, Pixmap.Format.RGBA8888);
            Texture third = new Texture(4, 4, Pixmap.Format.RGBA8888);
            GL20 gl = Gdx.gl;
            shader.bind();
            first.bind(0);
            third.bind(2);
            gl.glEnable(GL20.GL_BLEND);
            gl.glBlendFuncSeparate(GL20.GL_ONE, GL20.GL_SRC_COLOR, GL20.GL_ZERO, GL20.GL_DST_ALPHA);
            gl.glBlendEquation(GL20.GL_FUNC_REVERSE_SUBTRACT);
            gl.glDepthMask(false);
            gl.glPixelStorei(GL20.GL_UNPACK_ALIGNMENT, 8);
            gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, gl.glGenBuffer());
            gl.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, gl.glGenBuffer());
            Map<String, String> before = glState();
            assertThat(before).containsKeys("GL_BLEND_SRC_RGB", "GL_CURRENT_PROGRAM", "GL_DEPTH_WRITEMASK");

            WorldRenderer renderer = new WorldRenderer(world);
            new WorldTiledMap(world).dispose();
            assertThat(Arrays.mismatch(drawn(renderer), expected)).isEqualTo(-1);
            assertThatThrownBy(() -> renderer.render(camera(), batch -> {
                        throw new IllegalStateException("the host's own fault");
                    }))
                    .hasMessage("the host's own fault");
            assertThat(gl.glGetError()).isEqualTo(GL20.GL_NO_ERROR);
            assertThat(glState()).isEqualTo(before);
            gl.glActiveTexture(GL20.GL_TEXTURE0);
            assertThat(glState()).containsEntry("GL_TEXTURE_BINDING_2D", first.getTextureObjectHandle() + " 0");
            renderer.dispose();
            return null;
        });
    }

    /** The default pack and so many more blocks, each with the largest art allowed. */
    private Pack packOfLargeArt(int tiles) throws IOException {
        BufferedImage art = new BufferedImage(256, 1024, BufferedImage.TYPE_INT_ARGB);
        for (int at = 0; at < 256 * 1024; at++) art.setRGB(at % 256, at / 256, 0xFF800000 | at % 0x10000);
        ImageIO.write(art, "png", folder.resolve("large.png").toFile());
        Files.writeString(
                folder.resolve("pack.json"),
                IntStream.range(0, tiles)
                        .mapToObj(n -> "'t" + n + "': {'kind': 'block', 'colour': '#808080', 'art': 'large.png'}")
                        .collect(Collectors.joining(",", "{'extends': 'default', 'tiles': {", "}}"))
                        .replace('\'', '"'));
        return Pack.load(folder);
    }

    private static World worldOf(Pack pack) {
        return Generator.standard()
                .withPack(pack)
                .generate(Recipe.of(Sketch.blank(4, 4)).withSize(new Size(64, 64)));
    }

    /** The real OpenGL, posing as a card whose textures are at most {@code side} pixels a side. */
    private static GL20 smallCard(GL20 real, int side) {
        return (GL20) Proxy.newProxyInstance(
                GL20.class.getClassLoader(), new Class<?>[] {GL20.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(real, arguments);
                    if (method.getName().equals("glGetIntegerv") && arguments[0].equals(GL20.GL_MAX_TEXTURE_SIZE))
                        ((IntBuffer) arguments[1]).put(0, side);
                    if (method.getName().equals("glTexImage2D"))
                        assertThat(Math.max((int) arguments[3], (int) arguments[4]))
                                .isLessThanOrEqualTo(side);
                    return result;
                });
    }

    @Test
    void artThatFitsInNoTextureIsDrawnFromSeveral() throws IOException {
        Pack pack = packOfLargeArt(8);
        World world = worldOf(pack);
        for (int at = 0; at < 256; at++) world.setTile(TileLayer.BLOCKS, at % 16, at / 16, "t" + at % 8);
        window.run(() -> {
            GL20 real = Gdx.gl;
            WorldRenderer whole = new WorldRenderer(world, pack);
            Gdx.gl = smallCard(real, 1024);
            WorldRenderer paged;
            try {
                paged = new WorldRenderer(world, pack);
            } finally {
                Gdx.gl = real;
            }
            whole.setLit(false);
            paged.setLit(false);
            int[] picture = drawn(paged);
            assertThat(IntStream.of(picture).map(rgb -> rgb >> 16).distinct()).containsExactly(0x80);
            assertThat(Arrays.mismatch(picture, drawn(whole))).isEqualTo(-1);
            whole.dispose();
            paged.dispose();
        });
    }

    @Test
    void aWorldIsDrawnWithItsOwnPackOrElseWithAWarning() throws IOException {
        Pack pack = packOfLargeArt(1);
        World world = worldOf(pack);
        world.setPack(pack);
        for (int at = 0; at < 256; at++) world.setTile(TileLayer.BLOCKS, at % 16, at / 16, "t0");
        World orphan = new World(
                world.recipe(),
                world.legend(),
                world.biomeMap(),
                Stream.generate(() -> new short[64 * 64]).limit(4).toList(),
                new byte[64 * 64],
                List.of());
        List<Object> logged = new ArrayList<>();
        window.run(() -> {
            ApplicationLogger usual = Gdx.app.getApplicationLogger();
            Gdx.app.setApplicationLogger(new Lwjgl3ApplicationLogger() {
                @Override
                public void error(String tag, String message) {
                    logged.add(message);
                }
            });
            WorldRenderer told = new WorldRenderer(world, pack);
            WorldRenderer made = new WorldRenderer(world);
            WorldRenderer swapped = new WorldRenderer(Scenes.flat(64, 64, 8));
            swapped.setWorld(world);
            List<WorldRenderer> all = List.of(told, made, swapped);
            all.forEach(renderer -> renderer.setLit(false));
            assertThat(Arrays.mismatch(drawn(made), drawn(told))).isEqualTo(-1);
            assertThat(Arrays.mismatch(drawn(swapped), drawn(told))).isEqualTo(-1);
            assertThat(logged).isEmpty();
            new WorldTiledMap(orphan).dispose();
            all.forEach(WorldRenderer::dispose);
            Gdx.app.setApplicationLogger(usual);
        });
        assertThat(logged).singleElement().asString().contains("'" + pack.name() + "'", "setPack");
    }

    private static Object plain(Object value) {
        if (value instanceof MapObject object) return "the object " + object.getName();
        if (!(value instanceof MapProperties properties)) return value;
        Map<String, Object> map = new TreeMap<>();
        properties.getKeys().forEachRemaining(key -> map.put(key, plain(properties.get(key))));
        return map;
    }

    private static List<Object> objectsOf(TiledMap map) {
        List<Object> found = new ArrayList<>();
        for (String layer : List.of("objects", "regions")) {
            for (MapObject object : map.getLayers().get(layer).getObjects())
                found.add(List.of(object.getClass(), object.getName(), plain(object.getProperties())));
        }
        map.dispose();
        return found;
    }

    @Test
    void theLiveMapHasTheObjectsAndRegionsThatLibgdxReadsFromTheExport() throws IOException {
        World world = Scenes.flat(64, 64, 8);
        CustomProperties properties = CustomProperties.EMPTY
                .with("health", 300)
                .with("speed", 1.5)
                .with("tint", Property.parse(Property.Type.COLOR, "#80ff2000"))
                .with("guards", new Property(Property.Type.OBJECT, 77));
        world.addObject(new WorldObject("boss", 20, 9, "Warden", properties));
        world.addObject(new WorldObject("chest", 30, 8, "Hoard", CustomProperties.EMPTY, 77));
        world.addRegion(new Region(Region.ROOM, "arena", new TileRect(16, 8, 20, 10), properties));
        Path file = folder.resolve("world.tmx");
        TmxExport.write(world, Pack.standard(), file);
        window.run(() -> assertThat(objectsOf(new WorldTiledMap(world)))
                .hasSize(4)
                .isEqualTo(objectsOf(new TmxMapLoader(Gdx.files::absolute).load(file.toString()))));
    }

    @Test
    void artPastTheLimitIsRefusedWithTheCause() throws IOException {
        Pack pack = packOfLargeArt(1620);
        World world = worldOf(pack);
        assertThatThrownBy(() -> TmxExport.write(world, pack, folder.resolve("world.tmx")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("frames", "at most 1650000");
        window.run(
                () -> assertThatThrownBy(() -> new WorldRenderer(world, pack)).hasMessageContaining("at most 1650000"));
    }
}

package dev.worldsketch.manual;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.OrthographicCamera;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.play.PlayScreen;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The renderer and the play screen, in one window whose time passes only when a maker says so. */
final class PlayPictures implements AutoCloseable {
    private static final int WIDTH = 1024;
    private static final int HEIGHT = 576;
    private static final int BAND = 192;

    private volatile Runnable scene = () -> {};
    private final TestWindow window = new TestWindow(
            new ApplicationAdapter() {
                @Override
                public void render() {
                    scene.run();
                }
            },
            WIDTH,
            HEIGHT);

    PlayPictures() throws IOException {}

    private BufferedImage shoot(Runnable drawing) throws IOException {
        scene = drawing;
        BufferedImage frame = window.screenshot("manual");
        window.run(() -> scene = () -> {});
        return frame;
    }

    private BufferedImage play(int width, int height, Supplier<PlayScreen> make) throws IOException {
        resize(width, height);
        PlayScreen screen = window.read(make::get);
        window.run(() -> {
            screen.show();
            Gdx.input.getInputProcessor().keyDown(Input.Keys.H);
            for (int frame = 0; frame < 3; frame++) screen.render(0.15f);
        });
        BufferedImage frame = shoot(() -> screen.render(0));
        window.run(screen::dispose);
        return frame;
    }

    private void resize(int width, int height) {
        window.run(() -> Gdx.graphics.setWindowedMode(width, height));
        window.await("the window is resized", () -> Gdx.graphics.getWidth() == width);
        window.frames(3);
    }

    /** A new screen in which the player stands at the lowest chest of a structure. */
    private static Supplier<PlayScreen> atChestOf(String structure) throws IOException {
        World world = Generator.standard().generate(Views.starter("classic"));
        WorldObject chest = Views.named(world, structure).stream()
                .flatMap(region -> world.objectsIn(region.bounds()).stream())
                .filter(object -> object.type().equals(WorldObject.CHEST))
                .min(Comparator.comparingInt(WorldObject::y))
                .orElseThrow();
        return () -> new PlayScreen(world).startAt(chest.x(), chest.y());
    }

    @Makes("play.jpg")
    BufferedImage play() throws IOException {
        return play(WIDTH, HEIGHT, atChestOf("village"));
    }

    @Makes("play-touch.jpg")
    BufferedImage touch() throws IOException {
        Supplier<PlayScreen> screen = atChestOf("ruin");
        return play(800, 360, () -> screen.get().touchControls(true));
    }

    @Makes("art-terrain.png")
    BufferedImage ownArt() throws IOException {
        World world = PlacePictures.storybookWorld(1);
        BufferedImage tileSet = Images.read(Checkout.file("assets/examples/storybook/art/ground.png"));
        resize(WIDTH, HEIGHT);
        WorldRenderer renderer = window.read(() -> new WorldRenderer(world));
        BufferedImage land = render(renderer, world.spawn().x(), world.spawn().y() + 2, WIDTH / 32);
        window.run(renderer::dispose);
        return Images.column(tileSet.getSubimage(0, 0, tileSet.getWidth(), 108), land);
    }

    private BufferedImage render(WorldRenderer renderer, int x, int y, int tilesAcross) throws IOException {
        OrthographicCamera camera = new OrthographicCamera(tilesAcross, (float) tilesAcross * HEIGHT / WIDTH);
        camera.position.set(x, y, 0);
        camera.update();
        renderer.setLamp(x, y);
        return shoot(() -> renderer.render(camera));
    }

    @Makes("backdrops.jpg")
    BufferedImage backdrops() throws IOException {
        resize(WIDTH, HEIGHT);
        List<BufferedImage> surfaces = new ArrayList<>();
        List<BufferedImage> caves = new ArrayList<>();
        List<String> earthly = List.of("grassland", "frozen", "desert", "jungle", "lava", "lush");
        visit(Pack.standard(), earthly, surfaces, caves);
        Pack alien = Pack.shipped("alien");
        List<String> lands = alien.legend().biomes().stream()
                .filter(biome -> biome.kind() == Biome.Kind.LAND)
                .map(Biome::name)
                .limit(3)
                .toList();
        visit(alien, lands, surfaces, caves);
        surfaces.addAll(List.of(caves.get(1), caves.get(3), caves.get(4)));
        return Images.grid(3, surfaces);
    }

    /** Looks at the surface and at the largest cave of each biome, in a world where they lie side by side. */
    private void visit(Pack pack, List<String> biomes, List<BufferedImage> surfaces, List<BufferedImage> caves)
            throws IOException {
        World world = Generator.standard()
                .withPack(pack)
                .withoutPass("landmarks")
                .withoutPass("structures")
                .generate(Recipe.of(Sketch.of(biomes.size(), 8, (x, y) -> y >= 6 ? "sky" : biomes.get(x)))
                        .withSize(new Size(biomes.size() * BAND, 512))
                        .with("biomes.freedom", 0));
        WorldRenderer renderer = window.read(() -> new WorldRenderer(world));
        renderer.setCaveWallsFaded(true);
        for (int i = 0; i < biomes.size(); i++) {
            int x = i * BAND + BAND / 2;
            int ground = IntStream.range(0, 440)
                    .filter(y -> world.isSolid(x, y))
                    .max()
                    .orElseThrow();
            int cave = IntStream.range(40, 300)
                    .boxed()
                    .max(Comparator.comparing(y -> openAround(world, x, y)))
                    .orElseThrow();
            surfaces.add(Images.labelled(Images.toHeight(render(renderer, x, ground + 8, 80), 225), biomes.get(i)));
            caves.add(Images.labelled(
                    Images.toHeight(render(renderer, x, cave, 64), 225), biomes.get(i) + ", underground"));
        }
        window.run(renderer::dispose);
    }

    private static long openAround(World world, int x, int y) {
        return IntStream.range(0, 40 * 20)
                .filter(tile -> !world.isSolid(x - 20 + tile % 40, y - 10 + tile / 40))
                .filter(tile ->
                        !world.liquidAt(x - 20 + tile % 40, y - 10 + tile / 40).liquid())
                .count();
    }

    @Override
    public void close() {
        window.close();
    }
}

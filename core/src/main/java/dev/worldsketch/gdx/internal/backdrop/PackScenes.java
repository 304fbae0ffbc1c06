package dev.worldsketch.gdx.internal.backdrop;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.backdrop.Scene.Fit;
import dev.worldsketch.gdx.internal.backdrop.Scene.Layer;
import dev.worldsketch.gdx.internal.backdrop.Scene.Level;
import dev.worldsketch.gdx.internal.backdrop.Scene.Shape;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Spelling;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the key "backdrop" of a pack's biomes. Like art, it is read when it is needed, and never changes a world. */
public final class PackScenes implements Disposable {
    private static final int MAX_LAYERS = 8;
    private static final int MAX_SIDE = 2048;
    private static final int WHITE = 0xFFFFFF;

    private final Pack pack;
    private final Problems problems;
    private final Map<Shape, LayerPicture> shapes = new EnumMap<>(Shape.class);
    private final Map<String, LayerPicture> pictures = new HashMap<>();
    /** By biome name, with one scene for each level. */
    private final Map<String, List<Scene>> scenes = new HashMap<>();

    /** Needs no OpenGL. What is wrong goes to {@code problems}, and a default stands in for it. */
    public PackScenes(Pack pack, Problems problems) {
        this.pack = pack;
        this.problems = problems;
        problems.gather(this::readBiomes);
    }

    private void readBiomes() {
        Json entries = data().json("pack.json").orElseThrow().get("biomes");
        List<Biome> biomes = pack.legend().biomes();
        for (int id = 0; id < biomes.size(); id++) {
            Biome biome = biomes.get(id);
            Optional<Json> backdrop =
                    entries.find(biome.name()).filter(Json::isObject).flatMap(entry -> entry.find("backdrop"));
            backdrop.ifPresent(levels -> problems.allow(levels, List.of("surface", "shallow", "deep")));
            DefaultScenes defaults = new DefaultScenes(biome, data().content().style(id), pack.legend(), this::shape);
            scenes.put(
                    biome.name(),
                    Arrays.stream(Level.values())
                            .map(level -> backdrop.filter(Json::isObject)
                                    .flatMap(levels -> levels.find(Json.word(level)))
                                    .map(scene ->
                                            problems.attempt(() -> read(scene, defaults.at(level)), defaults.at(level)))
                                    .orElseGet(() -> defaults.at(level)))
                            .toList());
        }
    }

    /** A biome that the pack lacks looks like its ordinary land or air. */
    List<Scene> of(Biome biome) {
        int ordinary = biome.kind() == Biome.Kind.AIR
                ? data().content().ordinaryAir()
                : data().content().ordinaryLand();
        return Objects.requireNonNull(scenes.getOrDefault(
                biome.name(), scenes.get(pack.legend().biomes().get(ordinary).name())));
    }

    private PackData data() {
        return pack.internals(PackData.class);
    }

    private Scene read(Json scene, Scene usual) {
        scene.allowing("top", "bottom", "light", "layers");
        List<Layer> layers = new ArrayList<>();
        List<Json> listed = scene.list("layers");
        if (listed.size() > MAX_LAYERS)
            throw scene.get("layers").error("a scene has at most " + MAX_LAYERS + " layers");
        for (Json layer : listed) problems.check(() -> layers.add(layer(Spelling.withBritishKeys(layer), layers)));
        return new Scene(
                scene.find("top").map(Json::colour).orElse(usual.top()),
                scene.find("bottom").map(Json::colour).orElse(usual.bottom()),
                scene.find("light").map(Json::colour).orElse(usual.light()),
                scene.find("layers").isPresent() ? List.copyOf(layers) : usual.layers());
    }

    private Layer layer(Json layer, List<Layer> behind) {
        layer.allowing("shape", "picture", "fit", "colour", "parallax", "lift");
        Optional<Shape> shape = layer.find("shape").map(name -> name.choice(Shape.class));
        if (shape.isPresent() == layer.find("picture").isPresent())
            throw layer.error("a layer needs either a 'shape' or a 'picture'");
        Layer usual = Layer.before(
                behind,
                shape.map(this::shape).orElseGet(() -> picture(layer.get("picture"))),
                layer.find("fit")
                        .map(fit -> fit.choice(Fit.class))
                        .orElse(shape.map(known -> known.fit).orElse(Fit.GROUND)),
                layer.find("colour").map(Json::colour).orElse(WHITE));
        return new Layer(
                usual.picture(),
                usual.fit(),
                usual.colour(),
                (float) layer.number("parallax", usual.parallax(), 0, 1),
                (float) layer.number("lift", usual.lift(), -MAX_SIDE, MAX_SIDE));
    }

    private LayerPicture shape(Shape shape) {
        return shapes.computeIfAbsent(shape, LayerPicture::new);
    }

    private LayerPicture picture(Json path) {
        return pictures.computeIfAbsent(path.text(), name -> {
            byte[] file = path.locating(() -> pack.file(name))
                    .orElseThrow(() -> path.error("the pack has no file '" + name + "'"));
            Pixmap decoded = path.locating(() -> Pictures.decode(file));
            int side = Math.max(decoded.getWidth(), decoded.getHeight());
            decoded.dispose();
            if (side > MAX_SIDE)
                throw path.error("'" + name + "' has a side of " + side + " pixels; the limit is " + MAX_SIDE);
            return new LayerPicture(file);
        });
    }

    @Override
    public void dispose() {
        shapes.values().forEach(LayerPicture::dispose);
        pictures.values().forEach(LayerPicture::dispose);
    }
}

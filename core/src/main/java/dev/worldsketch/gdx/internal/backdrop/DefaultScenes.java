package dev.worldsketch.gdx.internal.backdrop;

import static dev.worldsketch.gdx.internal.files.MapColours.HIGH_SKY;
import static dev.worldsketch.gdx.internal.files.MapColours.LOW_SKY;
import static dev.worldsketch.gdx.internal.files.MapColours.mix;

import dev.worldsketch.gdx.internal.backdrop.Scene.Layer;
import dev.worldsketch.gdx.internal.backdrop.Scene.Level;
import dev.worldsketch.gdx.internal.backdrop.Scene.Shape;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The scenes of a biome that states none, made from its skyline, trees and materials. Mixes are out of 256.
 *
 * @param legend that of the pack, whose ids the style uses
 */
record DefaultScenes(Biome biome, BiomeStyle style, Legend legend, Function<Shape, LayerPicture> pictures) {
    private static final int WHITE = 0xFFFFFF;
    private static final int BLACK = 0;
    private static final int SHALLOW_LIGHT = 0x4C4A48;
    private static final int DEEP_LIGHT = 0x383C50;
    private static final int DEEP_HAZE = 0x34407C;

    /** With no skyline, land that is rougher than this has peaks, and land that is smoother than that has dunes. */
    private static final double RUGGED = 0.8;

    private static final double SMOOTH = 0.12;

    Scene at(Level level) {
        return level == Level.SURFACE ? surface() : cave(level == Level.DEEP);
    }

    private Scene surface() {
        boolean air = biome.kind() == Biome.Kind.AIR;
        int ground = air ? biome.colour() : tile(style.materials().turf()).colour();
        int haze = mix(LOW_SKY, ground, 40);
        List<Layer> layers = new ArrayList<>();
        add(layers, Shape.CLOUDS, WHITE);
        if (biome.kind() == Biome.Kind.SEA) {
            add(layers, Shape.ISLANDS, mix(liquid().colour(), haze, 130));
            add(layers, Shape.WAVES, mix(liquid().colour(), haze, 70));
        } else if (!air) {
            Optional<Decor> tree = style.decor().stream()
                    .filter(decor -> forestOf(decor).isPresent())
                    .findFirst();
            add(layers, land(), mix(ground, haze, 190));
            add(layers, land(), mix(ground, haze, 135));
            add(
                    layers,
                    tree.flatMap(DefaultScenes::forestOf).orElse(Shape.HILLS),
                    mix(tree.map(decor -> tile(decor.crown()).colour()).orElse(ground), haze, 85));
        }
        return new Scene(mix(HIGH_SKY, ground, 20), haze, BLACK, List.copyOf(layers));
    }

    private Shape land() {
        if (style.geology().skyline().isEmpty())
            return style.roughness() > RUGGED ? Shape.PEAKS : style.roughness() < SMOOTH ? Shape.DUNES : Shape.HILLS;
        return switch (style.geology().skyline().get(0).shape()) {
            case DUNES -> Shape.DUNES;
            case MESAS, TERRACES -> Shape.MESAS;
            case PEAKS -> Shape.PEAKS;
            case SPIRES, CLIFFS -> Shape.SPIRES;
            case CRATERS -> Shape.VOLCANOES;
            case HILLS, DOMES, FLATS -> Shape.HILLS;
        };
    }

    private static Optional<Shape> forestOf(Decor decor) {
        if (decor.on() != Decor.Place.SURFACE) return Optional.empty();
        return Optional.ofNullable(
                switch (decor.shape()) {
                    case ROUND, WEEPING -> Shape.WOODS;
                    case CONE -> Shape.PINES;
                    case CANOPY, PALM -> Shape.CANOPY;
                    case BARE -> Shape.SNAGS;
                    case MUSHROOM -> Shape.MUSHROOMS;
                    default -> null;
                });
    }

    private Scene cave(boolean deep) {
        if (biome.kind() == Biome.Kind.SEA) return underwater(deep);
        int rock = mix(tile(style.materials().rock()).colour(), biome.colour(), 70);
        int glow = liquid().light();
        int haze = glow != 0 ? mix(glow, BLACK, 130) : mix(rock, deep ? DEEP_HAZE : BLACK, deep ? 170 : 70);
        int near = mix(tile(style.materials().wall()).colour(), haze, 40);
        List<Layer> layers = new ArrayList<>();
        add(layers, deep ? Shape.PILLARS : Shape.GROTTO, mix(haze, near, 90));
        if (glow != 0) add(layers, Shape.FALLS, liquid().colour());
        else if (deep && !style.crystals().tiles().isEmpty())
            add(
                    layers,
                    Shape.CRYSTALS,
                    mix(tile(style.crystals().tiles().get(0)).colour(), haze, 120));
        add(layers, Shape.DRIPSTONE, near);
        int light = glow != 0 ? mix(glow, BLACK, 120) : deep ? DEEP_LIGHT : SHALLOW_LIGHT;
        return new Scene(mix(haze, BLACK, 70), haze, light, List.copyOf(layers));
    }

    private Scene underwater(boolean deep) {
        int water = mix(liquid().colour(), BLACK, deep ? 90 : 20);
        List<Layer> layers = new ArrayList<>();
        add(layers, Shape.GROTTO, mix(water, BLACK, 20));
        add(layers, Shape.PILLARS, mix(water, BLACK, 70));
        return new Scene(mix(water, WHITE, 40), water, DEEP_LIGHT, List.copyOf(layers));
    }

    private void add(List<Layer> layers, Shape shape, int colour) {
        layers.add(Layer.before(layers, pictures.apply(shape), shape.fit, colour));
    }

    private Tile liquid() {
        return tile(style.liquid().tile());
    }

    private Tile tile(int id) {
        return legend.tiles().get(id);
    }
}

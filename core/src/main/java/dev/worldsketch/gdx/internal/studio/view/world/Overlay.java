package dev.worldsketch.gdx.internal.studio.view.world;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;

/**
 * One layer of a world as a picture to lay over it.
 *
 * @param colourAt gives 0xRRGGBBAA
 * @param isMask whether the picture is white and clear, to be tinted
 */
record Overlay(String key, Message label, boolean isMask, IntBinaryOperator colourAt) {
    private static final int WHITE = 0xFFFFFFFF;
    private static final int CLEAR = 0xFFFFFF00;

    /** The biomes, every mask that a pass wrote (a host's too), and then the world's tile layers. */
    static List<Overlay> all(Preview.Result result) {
        World world = result.world();
        List<Overlay> all = new ArrayList<>();
        all.add(new Overlay(
                "biomes",
                message("studio.biomes"),
                false,
                (x, y) -> world.biomeAt(x, y).colour() << 8 | 0xFF));
        result.overlays()
                .forEach((layer, mask) -> all.add(
                        masked("mask " + layer.id(), Names.LAYER.labelled(layer.id(), layer.label()), mask::get)));
        for (TileLayer layer : TileLayer.values())
            all.add(masked(
                    "tiles " + layer.id(), Names.LAYER.title(layer.id()), (x, y) -> world.tileId(layer, x, y) != 0));
        return all;
    }

    private static Overlay masked(String key, Message label, MapView.Shape shape) {
        return new Overlay(key, label, true, (x, y) -> shape.has(x, y) ? WHITE : CLEAR);
    }

    /** The colour to draw it in, if it is ticked. */
    OptionalInt tint(Function<String, OptionalInt> ticked) {
        OptionalInt tint = ticked.apply(key);
        return isMask || tint.isEmpty() ? tint : OptionalInt.of(WHITE >>> 8);
    }
}

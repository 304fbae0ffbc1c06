package dev.worldsketch.gdx.internal.studio.view.world;

import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * One layer of a world as a picture to lay over it.
 *
 * @param colourAt gives 0xRRGGBBAA, to be multiplied by the tint
 */
record Overlay(String key, String label, int tint, IntBinaryOperator colourAt) {
    /** From Okabe and Ito's palette, which the colour-blind can tell apart. */
    private static final int[] TINTS = {0xF0E442, 0x56B4E9, 0xE69F00, 0x00C28E, 0xE88BC4, 0xFF6A2B};

    private static final int WHITE = 0xFFFFFF;

    /** Every mask that a pass wrote, a host's own among them, and then the world's finished layers. */
    static List<Overlay> all(Preview.Result result) {
        World world = result.world();
        List<Overlay> all = new ArrayList<>();
        all.add(new Overlay(
                "overlay biomes", "Biomes", WHITE, (x, y) -> world.biomeAt(x, y).colour() << 8 | 0xFF));
        result.overlays()
                .forEach((layer, mask) -> all.add(masked("mask " + layer.id(), layer.label(), all.size(), mask::get)));
        for (TileLayer layer : TileLayer.values())
            all.add(masked(
                    layer.id(), Messages.title(layer.id()), all.size(), (x, y) -> world.tileId(layer, x, y) != 0));
        return all;
    }

    private interface Test {
        boolean at(int x, int y);
    }

    private static Overlay masked(String id, String label, int index, Test test) {
        return new Overlay(
                "overlay " + id, label, TINTS[index % TINTS.length], (x, y) -> test.at(x, y) ? -1 : WHITE << 8);
    }
}

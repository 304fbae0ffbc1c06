package dev.worldsketch.generator;

import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.setting.Setting;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the passes' contracts before any of them runs. */
final class PassOrder {
    private static final List<Layer<?>> A_WORLD_NEEDS = List.of(Layers.BIOME_MAP, Layers.BIOMES);

    private PassOrder() {}

    static void check(List<Pass> passes, List<Setting> settings) {
        Set<String> ids = new HashSet<>();
        Set<Layer<?>> written = new HashSet<>(List.of(Layers.SKETCH, Layers.MARKS, Layers.OBJECT_EDITS));
        String dugEarly = null;
        for (Pass pass : passes) {
            if (!ids.add(pass.id())) throw new IllegalStateException("two passes have the id '" + pass.id() + "'");
            for (Layer<?> layer : pass.reads()) {
                if (!written.contains(layer) && !layer.hasDefault()) {
                    throw new IllegalStateException(
                            "pass '" + pass.id() + "' reads the layer '" + layer + "', which no pass before it writes");
                }
            }
            if (pass.writes().contains(Layers.CAVES) && !written.contains(Layers.CAVES) && dugEarly != null)
                throw new IllegalStateException(
                        "pass '" + dugEarly + "' edits the layer '" + Layers.TUNNELLED_CAVES + "' before '" + pass.id()
                                + "' has made the caves, which would be lost; edit '" + Layers.CAVES + "' there");
            if (pass.reads().contains(Layers.TUNNELLED_CAVES)
                    && pass.writes().contains(Layers.TUNNELLED_CAVES)
                    && dugEarly == null) dugEarly = pass.id();
            written.addAll(pass.writes());
        }
        if (!written.containsAll(A_WORLD_NEEDS))
            throw new IllegalStateException("the passes must write the layers " + A_WORLD_NEEDS);
        Set<String> keys = new HashSet<>();
        for (Setting setting : settings) {
            if (!keys.add(setting.key()))
                throw new IllegalStateException("two settings have the key '" + setting.key() + "'");
        }
    }
}

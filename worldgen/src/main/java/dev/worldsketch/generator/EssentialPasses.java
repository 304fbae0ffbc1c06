package dev.worldsketch.generator;

import dev.worldsketch.internal.passes.StandardPasses;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import java.util.List;

/** The six passes without which there is no world. They can be replaced, but not removed. */
final class EssentialPasses {
    private record Essential(String id, String job, List<Layer<?>> layers) {}

    private static final List<Essential> ALL = List.of(
            new Essential(
                    "biomes", "solves the biome map, from which every other pass works", List.of(Layers.BIOME_MAP)),
            new Essential("expand", "gives each tile its biome", List.of(Layers.BIOMES)),
            new Essential("ground", "parts the ground from the sky and the sea", List.of(Layers.GROUND, Layers.SEA)),
            new Essential("feather", "decides which tiles are solid", List.of(Layers.SOLID)),
            new Essential("spawn", "places the spawn, which every world needs", List.of(Layers.OBJECTS)),
            new Essential(
                    "materials", "turns the terrain into blocks and walls", List.of(Layers.BLOCKS, Layers.WALLS)));

    private EssentialPasses() {}

    /** Refuses to remove an essential pass, unless a host has already put a stand-in next to it. */
    static void checkRemoval(List<Pass> passes, int index) {
        for (Essential essential : ALL) {
            if (!essential.id.equals(passes.get(index).id())) continue;
            List<Pass> around = passes.subList(Math.max(0, index - 1), Math.min(passes.size(), index + 2));
            if (around.stream().anyMatch(pass -> standsIn(pass, essential))) return;
            throw new IllegalArgumentException("the pass '" + essential.id + "' cannot be removed, because it "
                    + essential.job + "; use withPassReplaced with a pass that writes the layers " + essential.layers);
        }
    }

    /** A pass that only edits what the essential pass made is no stand-in. */
    private static boolean standsIn(Pass pass, Essential essential) {
        return StandardPasses.all().stream().noneMatch(standard -> standard.id().equals(pass.id()))
                && pass.writes().containsAll(essential.layers)
                && essential.layers.stream()
                        .allMatch(layer -> layer.hasDefault() || !pass.reads().contains(layer));
    }
}

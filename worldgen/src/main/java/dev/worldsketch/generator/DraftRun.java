package dev.worldsketch.generator;

import dev.worldsketch.Size;
import dev.worldsketch.internal.passes.biomes.BiomePass;
import dev.worldsketch.internal.passes.draft.DraftRock;
import dev.worldsketch.internal.passes.draft.DraftTerrain;
import dev.worldsketch.internal.passes.ground.ExpandPass;
import dev.worldsketch.internal.passes.ground.GroundPass;
import dev.worldsketch.internal.passes.materials.MaterialPass;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.internal.passes.shared.WorldScale;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Runs the passes up to "ground" with a bounded amount of work: the biome map for at most a default world, and the
 * terrain on a quarter as many samples.
 */
final class DraftRun {
    private static final List<Class<?>> FIRST_PASSES = List.of(BiomePass.class, ExpandPass.class, GroundPass.class);

    private final Engine engine;
    private final Recipe requested;
    private final Progress progress;

    DraftRun(Engine engine, Recipe requested, BooleanSupplier cancelled) {
        this.engine = engine;
        this.requested = requested;
        progress = new Progress() {
            @Override
            public void passStarted(String label, float done) {}

            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    /** Empty where a host's passes shape the land or lay the rock, since nothing is known of what those would make. */
    Optional<DraftTerrain> terrain() {
        List<Pass> passes = engine.passes();
        Optional<Pass> materials =
                passes.stream().filter(MaterialPass.class::isInstance).findFirst();
        List<Class<?>> first = passes.stream()
                .limit(FIRST_PASSES.size())
                .<Class<?>>map(Pass::getClass)
                .toList();
        if (materials.isEmpty() || !first.equals(FIRST_PASSES)) return Optional.empty();
        if (passes.stream().skip(1).anyMatch(Run::writesMap)) return Optional.empty();

        Recipe full = engine.enforcer().prepare(requested);
        Map<String, Double> values = new HashMap<>();
        for (Setting setting : engine.enforcer().settings())
            values.put(setting.key(), full.settings().get(setting));
        Size mapSize = DraftTerrain.shrunk(full.size(), Size.DEFAULT.tiles());
        BiomeMap map = run(full.withSize(mapSize)).toBiomeMap().map();
        Run run = run(scaled(full, mapSize, values));
        run.toGround(map);
        long seed = PassRun.seedOf(
                materials.get(), full.seed(), (int) full.settings().get(PassRun.seedOffsetOf(materials.get())));
        return Optional.of(new DraftTerrain(
                full.size(),
                Projection.of(map, run.recipe.size(), full.settings()::get),
                run.layers.get(Layers.BIOMES),
                run.layers.get(Layers.GROUND),
                run.layers.get(Layers.SEA),
                run.layers.get(Layers.BURIED),
                new DraftRock.Recipe(run.pack, seed, key -> values.getOrDefault(key, 0.0))));
    }

    /** Hills keep their share of the world's width. Relief is lower against a large world than against a default one. */
    private static Recipe scaled(Recipe full, Size mapSize, Map<String, Double> values) {
        Size size = DraftTerrain.shrunk(full.size(), DraftTerrain.MAX_SAMPLES);
        double narrowing = (double) size.width() / full.size().width();
        double lowering = WorldScale.of(full.size())
                / WorldScale.of(mapSize)
                * mapSize.height()
                / full.size().height();
        return full.withSize(size)
                .with("ground.hillWidth", narrowing * values.getOrDefault("ground.hillWidth", 0.0))
                .with("ground.roughness", lowering * values.getOrDefault("ground.roughness", 0.0));
    }

    private Run run(Recipe prepared) {
        return new Run(engine, requested, prepared, progress, null);
    }
}

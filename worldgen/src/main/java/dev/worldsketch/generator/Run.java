package dev.worldsketch.generator;

import dev.worldsketch.Size;
import dev.worldsketch.internal.passes.biomes.BiomePass;
import dev.worldsketch.internal.passes.biomes.BiomeSolve;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.internal.passes.edits.EditPass;
import dev.worldsketch.internal.passes.edits.MapEditor;
import dev.worldsketch.internal.passes.objects.ObjectPass;
import dev.worldsketch.internal.passes.policy.PolicyEnforcer;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One walk through the passes for one recipe. */
final class Run {
    final Pack pack;
    final ParallelFor parallel;
    final Recipe recipe;
    final Map<Layer<?>, Object> layers = new LinkedHashMap<>();

    /** The recipe as it was given, before the pack and the policy filled it in. */
    private final Recipe asked;

    private final List<Pass> passes;
    private final Policy policy;
    private final Progress progress;
    private final @Nullable Map<Pass, PassRun> memory;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Double> passMillis = new LinkedHashMap<>();

    Run(Engine engine, Recipe asked, Progress progress, @Nullable Map<Pass, PassRun> memory) {
        PolicyEnforcer enforcer = engine.enforcer();
        this.asked = asked;
        pack = enforcer.pack();
        policy = enforcer.policy();
        passes = enforcer.passes(engine.passes(), !asked.edits().isEmpty());
        parallel = new ParallelFor(engine.workers());
        recipe = enforcer.prepare(asked);
        this.progress = progress;
        this.memory = memory;
        layers.put(Layers.SKETCH, recipe.sketch());
        layers.put(Layers.MARKS, recipe.marks());
        layers.put(ObjectPass.EDITS, recipe.objectEdits());
        layers.put(Layers.OBJECTS, new ArrayList<WorldObject>());
        if (!asked.edits().isEmpty()) layers.put(EditPass.INPUT, editInput());
    }

    /** The seed of the first pass that writes the biome map. */
    private long mapSeed() {
        Pass first = passes.stream().filter(Run::writesMap).findFirst().orElseThrow();
        return PassRun.seedOf(first, recipe.seed(), (int) recipe.settings().get(PassRun.seedOffsetOf(first)));
    }

    private static boolean writesMap(Pass pass) {
        return pass.writes().contains(Layers.BIOME_MAP);
    }

    private MapEditor.Input editInput() {
        return new MapEditor.Input(asked.edits(), asked.sketch(), asked.basis(), mapSeed());
    }

    private BiomeSolve solve() {
        return new BiomeSolve(
                get(Layers.SKETCH),
                pack,
                recipe.size(),
                recipe.settings().get(BiomePass.FREEDOM),
                mapSeed(),
                parallel::forEach);
    }

    Optional<SketchRules> toSketchRules() {
        if (passes.stream().noneMatch(BiomePass.class::isInstance)) return Optional.empty();
        runThrough((int) passes.stream().takeWhile(pass -> !writesMap(pass)).count());
        Size size = recipe.size();
        return Optional.of(BiomeSolve.rulesOf(
                get(Layers.SKETCH),
                pack,
                BiomeMap.cellsFor(size.width()),
                BiomeMap.cellsFor(size.height()),
                mapSeed()));
    }

    MapEditor toEditor() {
        runThroughLast(pass -> writesMap(pass) && !(pass instanceof EditPass));
        MapEditor editor = new MapEditor(editInput(), recipe.sketch(), get(Layers.BIOME_MAP), pack, policy, solve());
        editor.replay(this::checkCancelled);
        return editor;
    }

    Generation toWorld() {
        runThrough(passes.size());
        List<Layer<short[]>> kinds = List.of(Layers.WALLS, Layers.BLOCKS, Layers.LIQUIDS, Layers.DECOR);
        short[][] tiles = new short[kinds.size()][];
        parallel.forEach(
                tiles.length,
                i -> tiles[i] = layers.containsKey(kinds.get(i))
                        ? own(kinds.get(i))
                        : new short[recipe.size().tiles()]);
        World world = new World(
                withBody(),
                pack.legend(),
                get(Layers.BIOME_MAP),
                List.of(tiles),
                own(Layers.BIOMES),
                get(Layers.OBJECTS));
        Map<Layer<?>, Mask> overlays = new LinkedHashMap<>();
        layers.forEach((layer, value) -> {
            if (value instanceof Mask mask) overlays.put(layer, mask);
        });
        return new Generation(world, overlays, notes, passMillis);
    }

    /** The recipe as asked, and the body too if a pack or policy chose it, since a character is built from the world alone. */
    private Recipe withBody() {
        Recipe full = asked;
        for (Setting side : List.of(Body.WIDTH, Body.HEIGHT)) {
            if (recipe.settings().get(side) != asked.settings().get(side))
                full = full.with(side.key(), recipe.settings().get(side));
        }
        return full;
    }

    BiomeGeneration toBiomeMap() {
        runThroughLast(Run::writesMap);
        return new BiomeGeneration(get(Layers.BIOME_MAP), List.copyOf(notes), Collections.unmodifiableMap(passMillis));
    }

    <T> T get(Layer<T> layer) {
        Object value = layers.get(layer);
        if (value == null) throw new IllegalStateException("no pass wrote the layer '" + layer + "'");
        return layer.cast(value);
    }

    /** A value that may be changed: a copy, if the original is remembered for reruns. */
    <T> T own(Layer<T> layer) {
        return memory == null ? get(layer) : layer.copy(get(layer));
    }

    void checkCancelled() {
        if (progress.cancelled()) throw new CancellationException();
    }

    private void runThroughLast(Predicate<Pass> wanted) {
        int count = passes.size();
        while (!wanted.test(passes.get(count - 1))) count--;
        runThrough(count);
    }

    private void runThrough(int count) {
        for (int first = 0, end = 1; first < count; first = end++) {
            while (end < count && isIndependent(passes.get(end), passes.subList(first, end))) end++;
            runTogether(first, passes.subList(first, end), count);
        }
    }

    private static boolean isIndependent(Pass pass, List<Pass> others) {
        return others.stream()
                .allMatch(other -> Collections.disjoint(pass.reads(), other.writes())
                        && Collections.disjoint(pass.writes(), other.reads())
                        && Collections.disjoint(pass.writes(), other.writes()));
    }

    /** Neighbours that share no written layer run side by side, which keeps every core busy during a serial one. */
    private void runTogether(int first, List<Pass> together, int count) {
        checkCancelled();
        PassRun[] done = new PassRun[together.size()];
        List<Integer> stale = new ArrayList<>();
        for (int i = 0; i < done.length; i++) {
            PassRun remembered = memory == null ? null : memory.get(together.get(i));
            if (remembered != null && remembered.holdsFor(this)) done[i] = remembered;
            else stale.add(i);
        }
        for (int i : stale) progress.passStarted(together.get(i).label(), (float) (first + i) / count);
        long[] nanos = new long[done.length];
        parallel.forEach(stale.size(), job -> {
            int i = stale.get(job);
            long start = System.nanoTime();
            done[i] = PassRun.of(together.get(i), this);
            nanos[i] = System.nanoTime() - start;
        });
        for (int i : stale) passMillis.put(together.get(i).id(), nanos[i] / 1e6);
        for (int i = 0; i < done.length; i++) {
            if (memory != null) memory.put(together.get(i), done[i]);
            layers.putAll(done[i].outputs());
            notes.addAll(done[i].notes());
        }
    }
}

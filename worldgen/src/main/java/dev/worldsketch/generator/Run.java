package dev.worldsketch.generator;

import dev.worldsketch.Size;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.EnglishList;
import dev.worldsketch.internal.passes.biomes.BiomePass;
import dev.worldsketch.internal.passes.biomes.BiomeSolve;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.internal.passes.edits.EditPass;
import dev.worldsketch.internal.passes.edits.MapEditor;
import dev.worldsketch.internal.passes.policy.PolicyEnforcer;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run of the passes for one recipe. */
final class Run {
    final Pack pack;
    final ParallelFor parallel;
    final Recipe recipe;
    final LayerStore layers;
    final List<BiomeTraits> traits;

    /** The recipe as it was given, before the pack and the policy filled it in. */
    private final Recipe requested;

    private final Pack givenPack;
    private final List<Pass> passes;
    private final Policy policy;
    private final Progress progress;
    private final @Nullable Map<Pass, PassRun> memory;
    private final List<Message> notes = new ArrayList<>();
    private final Map<String, Double> passMillis = new LinkedHashMap<>();

    Run(Engine engine, Recipe requested, Recipe prepared, Progress progress, @Nullable Map<Pass, PassRun> memory) {
        PolicyEnforcer enforcer = engine.enforcer();
        this.requested = requested;
        pack = enforcer.pack();
        traits = BiomeTraits.of(pack);
        givenPack = engine.pack();
        policy = enforcer.policy();
        passes = engine.schedule(requested);
        parallel = new ParallelFor(engine.workers());
        recipe = prepared;
        enforcer.notes(requested).forEach(note -> notes.add(Message.of(note)));
        this.progress = progress;
        this.memory = memory;
        layers = new LayerStore(recipe.size(), memory != null);
        layers.put(Layers.SKETCH, recipe.sketch());
        layers.put(Layers.MARKS, recipe.marks());
        layers.put(Layers.OBJECT_EDITS, recipe.objectEdits());

        if (!requested.edits().isEmpty()) layers.put(EditPass.INPUT, editInput());
    }

    /** The seed of the first pass that writes the biome map. */
    private long mapSeed() {
        Pass first = passes.stream().filter(Run::writesMap).findFirst().orElseThrow();
        return PassRun.seedOf(first, recipe.seed(), (int) recipe.settings().get(PassRun.seedOffsetOf(first)));
    }

    static boolean writesMap(Pass pass) {
        return pass.writes().contains(Layers.BIOME_MAP);
    }

    private MapEditor.Input editInput() {
        return new MapEditor.Input(requested.edits(), requested.sketch(), requested.basis(), mapSeed());
    }

    private BiomeSolve solve() {
        return new BiomeSolve(
                layers.get(Layers.SKETCH),
                pack,
                recipe.size(),
                recipe.settings().get(BiomePass.FREEDOM),
                mapSeed(),
                parallel::forEach);
    }

    Optional<SketchRules> toSketchRules() {
        if (passes.stream().noneMatch(BiomePass.class::isInstance)) return Optional.empty();
        int first = 0;
        while (first < passes.size() && !writesMap(passes.get(first))) first++;
        runThrough(first);
        Size size = recipe.size();
        return Optional.of(BiomeSolve.rulesOf(
                layers.get(Layers.SKETCH),
                pack,
                BiomeMap.cellsFor(size.width()),
                BiomeMap.cellsFor(size.height()),
                mapSeed()));
    }

    MapEditor toEditor() {
        runThroughLast(pass -> writesMap(pass) && !(pass instanceof EditPass));
        MapEditor editor =
                new MapEditor(editInput(), recipe.sketch(), layers.get(Layers.BIOME_MAP), pack, policy, solve());
        editor.replay(this::checkCancelled);
        return editor;
    }

    Generation toWorld() {
        // The default pack reads its places when they are first needed. A second thread does that during the early
        // passes.
        parallel.forEach(2, job -> {
            if (job == 0) runThrough(passes.size());
            else pack.internals(PackData.class).plans();
        });
        List<Layer<short[]>> kinds = List.of(Layers.WALLS, Layers.BLOCKS, Layers.LIQUIDS, Layers.DECOR);
        short[][] tiles = new short[kinds.size()][];
        parallel.forEach(
                tiles.length,
                i -> tiles[i] = layers.isWritten(kinds.get(i))
                        ? layers.getForEditing(kinds.get(i))
                        : new short[recipe.size().tiles()]);
        World world = new World(
                withBody(),
                pack.legend(),
                layers.get(Layers.BIOME_MAP),
                List.of(tiles),
                layers.getForEditing(Layers.BIOMES),
                layers.get(Layers.OBJECTS));
        layers.get(Layers.REGIONS).forEach(world::addRegion);
        world.setPack(givenPack);
        return new Generation(world, layers.masks(), notes, passMillis);
    }

    /** The recipe as requested, and the body too if a pack or policy chose it, since a character is built from the world alone. */
    private Recipe withBody() {
        Recipe full = requested;
        for (Setting trait : Body.SETTINGS) {
            if (recipe.settings().get(trait) != requested.settings().get(trait))
                full = full.with(trait.key(), recipe.settings().get(trait));
        }
        return full;
    }

    BiomeGeneration toBiomeMap() {
        runThroughLast(Run::writesMap);
        return new BiomeGeneration(
                layers.get(Layers.BIOME_MAP), new EnglishList(notes), Collections.unmodifiableMap(passMillis));
    }

    /** Takes a finished biome map, which may be finer than this run's size would give, and shapes the ground by it. */
    void toGround(BiomeMap map) {
        layers.put(Layers.BIOME_MAP, map);
        for (Pass pass : passes) {
            if (writesMap(pass)) continue;
            runTogether(0, List.of(pass), 1);
            if (layers.isWritten(Layers.GROUND)) return;
        }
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
                .allMatch(other -> Collections.disjoint(LayerStore.sourcesOf(pass), other.writes())
                        && Collections.disjoint(pass.writes(), LayerStore.sourcesOf(other))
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
        for (int i : stale) progress.passStarted(together.get(i).labelMessage(), (float) (first + i) / count);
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
            done[i].outputs().forEach(layers::put);
            notes.addAll(done[i].notes());
        }
    }
}

package dev.worldsketch.generator;

import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.internal.passes.edits.MapEditor;
import dev.worldsketch.internal.passes.policy.PolicyEnforcer;
import dev.worldsketch.internal.passes.shared.Unseeded;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What every run of one generator shares. */
record Engine(PolicyEnforcer enforcer, List<Pass> passes, Workers workers) implements GeneratorInternals {
    static Engine of(Pack pack, Policy policy, List<Pass> passes, Workers workers) {
        List<Setting> declared = passes.stream()
                .flatMap(pass -> pass instanceof Unseeded
                        ? pass.settings().stream()
                        : Stream.concat(pass.settings().stream(), Stream.of(PassRun.seedOffsetOf(pass))))
                .toList();
        return new Engine(new PolicyEnforcer(policy, pack, declared), List.copyOf(passes), workers);
    }

    Run start(Recipe recipe, Progress progress, @Nullable Map<Pass, PassRun> memory) {
        PassOrder.check(passes, enforcer.settings());
        return new Run(this, recipe, progress, memory);
    }

    @Override
    public Optional<SketchRules> sketchRules(Recipe recipe) {
        return start(recipe, Progress.NONE, null).toSketchRules();
    }

    @Override
    public MapEditor editor(Recipe recipe) {
        return start(recipe, Progress.NONE, null).toEditor();
    }
}

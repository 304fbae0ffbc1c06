package dev.worldsketch.generator;

import dev.worldsketch.internal.biome.BiomeSolve;
import dev.worldsketch.internal.enforce.Referee;
import dev.worldsketch.internal.mend.MapEditor;
import dev.worldsketch.internal.mend.Solves;
import dev.worldsketch.internal.noise.Chanceless;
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
record Engine(Referee referee, List<Pass> passes, Workers workers) implements Solves {
    static Engine of(Pack pack, Policy policy, List<Pass> passes, Workers workers) {
        List<Setting> declared = passes.stream()
                .flatMap(pass -> pass instanceof Chanceless
                        ? pass.settings().stream()
                        : Stream.concat(pass.settings().stream(), Stream.of(PassRun.seedOffsetOf(pass))))
                .toList();
        return new Engine(new Referee(policy, pack, declared), List.copyOf(passes), workers);
    }

    Run start(Recipe recipe, Progress progress, @Nullable Map<Pass, PassRun> memory) {
        PassOrder.check(passes, referee.settings());
        return new Run(this, recipe, progress, memory);
    }

    @Override
    public Optional<BiomeSolve> watch(Recipe recipe) {
        return start(recipe, Progress.NONE, null).toFirstStep();
    }

    @Override
    public MapEditor editor(Recipe recipe) {
        return start(recipe, Progress.NONE, null).toEditor();
    }
}

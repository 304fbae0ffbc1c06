package dev.worldsketch.generator;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.passes.StandardPasses;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.internal.passes.draft.DraftTerrain;
import dev.worldsketch.internal.passes.edits.MapEditor;
import dev.worldsketch.internal.passes.policy.PolicyEnforcer;
import dev.worldsketch.internal.passes.rewards.LootPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Unseeded;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every run of one generator shares.
 *
 * @param pack as it was given; the passes see it narrowed by the policy
 * @param passes as the host listed them
 * @param runnable the same passes as they are run, some inside a {@link LiquidTracking}
 */
record Engine(Pack pack, PolicyEnforcer enforcer, List<Pass> passes, List<Pass> runnable, Workers workers)
        implements GeneratorInternals {
    static Engine of(Pack pack, Policy policy, List<Pass> passes, Workers workers) {
        List<Setting> declared = withMissing(settingsOf(passes), Body.SETTINGS);
        return new Engine(
                pack,
                new PolicyEnforcer(
                        policy,
                        pack,
                        declared,
                        passes.stream()
                                .flatMap(pass -> pass.couplings().stream())
                                .toList()),
                List.copyOf(passes),
                LootPass.repeatedIfNeeded(passes).stream()
                        .map(LiquidTracking::around)
                        .toList(),
                workers);
    }

    private static List<Setting> settingsOf(List<Pass> passes) {
        return passes.stream()
                .flatMap(pass -> pass instanceof Unseeded
                        ? pass.settings().stream()
                        : Stream.concat(pass.settings().stream(), Stream.of(PassRun.seedOffsetOf(pass))))
                .toList();
    }

    private static List<Setting> withMissing(List<Setting> settings, List<Setting> others) {
        List<String> keys = settings.stream().map(Setting::key).toList();
        return Stream.concat(settings.stream(), others.stream().filter(other -> !keys.contains(other.key())))
                .toList();
    }

    Engine withWorkers(Workers other) {
        return new Engine(pack, enforcer, passes, runnable, other);
    }

    /** Refuses a pack or policy that names what does not exist. The settings of a removed built-in pass may be named. */
    void checkNames() {
        List<Setting> known = withMissing(settingsOf(passes), settingsOf(StandardPasses.all()));
        new PolicyEnforcer(enforcer.policy(), pack, known, List.of()).checkNames();
    }

    /**
     * The passes of one run. The policy's pass and then that of the edits, where a run needs them, follow the last pass that
     * writes the biome map. They are not in the host's list, so that no host can remove them or put a pass behind them.
     */
    List<Pass> schedule(Recipe recipe) {
        int afterMap = runnable.size();
        while (!runnable.get(afterMap - 1).writes().contains(Layers.BIOME_MAP)) afterMap--;
        List<Pass> schedule = new ArrayList<>(runnable);
        schedule.addAll(afterMap, enforcer.biomeMapPasses(!recipe.edits().isEmpty()));
        return schedule;
    }

    Run start(Recipe recipe, Progress progress, @Nullable Map<Pass, PassRun> memory) {
        PassOrder.check(passes, enforcer.settings());
        refuseRemovedSettings(recipe);
        return new Run(this, recipe, enforcer.prepare(recipe), progress, memory);
    }

    /** Says why the setting is missing, where the usual error would suggest another spelling. */
    private void refuseRemovedSettings(Recipe recipe) {
        for (String key : recipe.settings().chosen().keySet()) {
            if (enforcer.settings().stream().anyMatch(setting -> setting.key().equals(key))) continue;
            for (Pass pass : StandardPasses.all()) {
                if (settingsOf(List.of(pass)).stream()
                        .anyMatch(setting -> setting.key().equals(key)))
                    throw new BadInputException(message("error.setting.removed", key, pass.id()));
            }
        }
    }

    @Override
    public Optional<SketchRules> sketchRules(Recipe recipe) {
        return start(recipe, Progress.NONE, null).toSketchRules();
    }

    @Override
    public Optional<DraftTerrain> draft(Recipe recipe, BooleanSupplier cancelled) {
        return new DraftRun(this, recipe, cancelled).terrain();
    }

    @Override
    public MapEditor editor(Recipe recipe) {
        return start(recipe, Progress.NONE, null).toEditor();
    }
}

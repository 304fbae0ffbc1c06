package dev.worldsketch.generator;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.text.Suggestions;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes worlds from recipes. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * World world = Generator.standard().generate(Recipe.of(sketch).withSeed(7));
 * }</pre>
 */
public final class Generator {
    /** Goes up in each release in which a recipe may give another world than before. */
    public static final int VERSION = 1;

    private final Pack pack;
    private final List<Pass> passes;
    private final Workers workers;

    private Generator(Pack pack, List<Pass> passes, Workers workers) {
        this.pack = pack;
        this.passes = List.copyOf(passes);
        this.workers = workers;
    }

    /** The default pack and the built-in passes, on every core. */
    public static Generator standard() {
        return new Generator(
                Pack.standard(),
                StandardPasses.all(),
                Workers.own(Runtime.getRuntime().availableProcessors()));
    }

    public Generator withPack(Pack other) {
        return new Generator(other, passes, workers);
    }

    /** The number of threads never changes the world. */
    public Generator withThreads(int threads) {
        return new Generator(pack, passes, Workers.own(threads));
    }

    /** Uses the calling thread and up to {@code threads - 1} of the host's. A busy executor only slows the work. */
    public Generator withExecutor(Executor executor, int threads) {
        return new Generator(pack, passes, new Workers(executor, threads));
    }

    public Generator withPassAfter(String id, Pass pass) {
        List<Pass> changed = new ArrayList<>(passes);
        changed.add(indexOf(id) + 1, pass);
        return new Generator(pack, changed, workers);
    }

    public Generator withPassReplaced(String id, Pass pass) {
        List<Pass> changed = new ArrayList<>(passes);
        changed.set(indexOf(id), pass);
        return new Generator(pack, changed, workers);
    }

    public Generator withoutPass(String id) {
        List<Pass> changed = new ArrayList<>(passes);
        changed.remove(indexOf(id));
        return new Generator(pack, changed, workers);
    }

    public Pack pack() {
        return pack;
    }

    public List<Pass> passes() {
        return passes;
    }

    /** Every setting of every pass, in the order of the passes. */
    public List<Setting> settings() {
        return passes.stream()
                .flatMap(pass -> Stream.concat(pass.settings().stream(), Stream.of(PassRun.seedOffsetOf(pass))))
                .toList();
    }

    /** The setting with this key in any letter case. For an unknown key the error suggests the nearest. */
    public Setting setting(String key) {
        List<Setting> all = settings();
        return all.stream()
                .filter(setting -> setting.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> unknownSetting(key, all));
    }

    public World generate(Recipe recipe) {
        return run(recipe, Progress.NONE).world();
    }

    /**
     * Makes a world, and keeps the record of how.
     *
     * @throws BadInputException if the recipe names an unknown biome or setting, or a value is out of range
     */
    public Generation run(Recipe recipe, Progress progress) {
        return start(recipe, progress, null).toWorld();
    }

    /** Runs only the passes up to the biome map. */
    public BiomeGeneration solveBiomes(Recipe recipe) {
        return start(recipe, Progress.NONE, null).toBiomeMap();
    }

    /** A generator for a recipe that keeps changing, which runs only the passes that a change affects. */
    public LiveGenerator live() {
        return new LiveGenerator(this);
    }

    Run start(Recipe recipe, Progress progress, @Nullable Map<Pass, PassRun> memory) {
        List<Setting> all = settings();
        PassOrder.check(passes, all);
        recipe.settings()
                .chosen()
                .forEach((key, value) -> all.stream()
                        .filter(setting -> setting.key().equals(key))
                        .findFirst()
                        .orElseThrow(() -> unknownSetting(key, all))
                        .check(value));
        recipe.sketch().biomes().forEach(pack.legend()::biomeId);
        return new Run(pack, passes, workers, recipe, progress, memory);
    }

    private static BadInputException unknownSetting(String key, List<Setting> all) {
        return new BadInputException(Suggestions.unknown(
                "setting", key, all.stream().map(Setting::key).toList()));
    }

    private int indexOf(String id) {
        List<String> ids = passes.stream().map(Pass::id).toList();
        if (!ids.contains(id)) throw new IllegalArgumentException(Suggestions.unknown("pass", id, ids));
        return ids.indexOf(id);
    }
}

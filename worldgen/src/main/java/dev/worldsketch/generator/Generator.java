package dev.worldsketch.generator;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.continuation.ContinuedRecipe;
import dev.worldsketch.internal.io.EnglishList;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.passes.StandardPasses;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.internal.passes.policy.PolicyEnforcer;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.policy.Budget;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/**
 * Makes worlds from recipes. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * World world = Generator.standard().generate(Recipe.of(sketch).withSeed(7));
 * }</pre>
 */
public final class Generator {
    /** Goes up in each release in which a recipe may give another world than before. */
    public static final int VERSION = 2;

    private final Pack pack;
    private final Engine engine;
    private final PolicyEnforcer enforcer;

    private Generator(Pack pack, Policy policy, List<Pass> passes, Workers workers) {
        this(Engine.of(pack, policy, passes, workers));
    }

    private Generator(Engine engine) {
        pack = engine.pack();
        this.engine = engine;
        enforcer = engine.enforcer();
    }

    /** The default pack and the built-in passes, on every core. */
    public static Generator standard() {
        return new Generator(
                Pack.standard(),
                Policy.OPEN,
                StandardPasses.all(),
                Workers.own(Runtime.getRuntime().availableProcessors()));
    }

    /**
     * Uses another pack. Add any passes of your own first, if the pack names their settings.
     *
     * @throws BadInputException if it names an unknown setting, or lacks a biome that the policy names
     */
    public Generator withPack(Pack other) {
        return new Generator(other, policy(), passes(), engine.workers()).checked();
    }

    /**
     * Holds every run to a policy, in place of any before it. Choose the pack and add passes first.
     *
     * @throws BadInputException if it names an unknown setting or biome, or widens a range
     */
    public Generator withPolicy(Policy other) {
        return new Generator(pack, other, passes(), engine.workers()).checked();
    }

    private Generator checked() {
        engine.checkNames();
        return this;
    }

    /** The number of threads never changes the world. */
    public Generator withThreads(int threads) {
        return withWorkers(Workers.own(threads));
    }

    /** Uses the calling thread and the host's, with at most {@code threads} at work at once. A busy executor only slows the work. */
    public Generator withExecutor(Executor executor, int threads) {
        return withWorkers(new Workers(executor, threads));
    }

    private Generator withWorkers(Workers workers) {
        return new Generator(engine.withWorkers(workers));
    }

    /**
     * Adds a pass straight after the one with this id. Its layers are checked when a run starts.
     *
     * @throws IllegalArgumentException if no pass has the id
     */
    public Generator withPassAfter(String id, Pass pass) {
        List<Pass> changed = new ArrayList<>(passes());
        changed.add(indexOf(id) + 1, pass);
        return withPasses(changed);
    }

    /**
     * Puts a pass in the place of the one with this id, whose settings go with it. Any pass can be replaced.
     *
     * @throws IllegalArgumentException if no pass has the id
     */
    public Generator withPassReplaced(String id, Pass pass) {
        List<Pass> changed = new ArrayList<>(passes());
        changed.set(indexOf(id), pass);
        return withPasses(changed);
    }

    /**
     * Removes a pass and its settings. Later passes find its layers empty.
     *
     * @throws IllegalArgumentException if no pass has the id, or it is one that can only be replaced: "biomes", "expand",
     *     "ground", "feather", "spawn" or "materials"
     */
    public Generator withoutPass(String id) {
        EssentialPasses.checkRemoval(passes(), indexOf(id));
        List<Pass> changed = new ArrayList<>(passes());
        changed.remove(indexOf(id));
        return withPasses(changed);
    }

    private Generator withPasses(List<Pass> passes) {
        return new Generator(pack, policy(), passes, engine.workers());
    }

    public Pack pack() {
        return pack;
    }

    /** The passes in running order. A run adds its steps for the policy and for edits after the last that writes the biome map. */
    public List<Pass> passes() {
        return engine.passes();
    }

    /** {@link Policy#OPEN} unless one was given. */
    public Policy policy() {
        return enforcer.policy();
    }

    /** Differs between generators whose pack or policy could give different worlds. */
    public String fingerprint() {
        return pack.fingerprint() + (policy().fingerprint().isEmpty() ? "" : "+" + policy().fingerprint());
    }

    /** Every setting in the order of the passes, with the range and default that the pack and the policy leave it. */
    public List<Setting> settings() {
        return enforcer.settings();
    }

    /** A recipe for a sketch, with the size and seed that the policy starts a world with. */
    public Recipe newRecipe(Sketch sketch) {
        Recipe recipe = Recipe.of(sketch).withSize(policy().defaultSize());
        return recipe.withSeed(policy().seed().orElse(recipe.seed()));
    }

    /** Each way in which a recipe breaks the policy. A run refuses it unless there is none. */
    public List<Violation> violations(Recipe recipe) {
        return enforcer.violations(recipe);
    }

    /**
     * The nearest recipe that obeys the policy, with its fixed cells painted. Settings and biomes that this generator
     * does not know are left out.
     */
    public Recipe adapt(Recipe recipe) {
        return enforcer.adapt(recipe);
    }

    /**
     * What {@link #adapt} would change in a recipe, a sentence for each change.
     *
     * @since 0.2.0
     */
    public List<String> adaptations(Recipe recipe) {
        return new EnglishList(adaptationMessages(recipe));
    }

    /**
     * The {@link #adaptations} in any language.
     *
     * @since 0.2.0
     */
    public List<Message> adaptationMessages(Recipe recipe) {
        return enforcer.adaptations(recipe);
    }

    /**
     * Continues a drawing: a recipe whose sketch has new land round it, invented in the drawing's style. Painted cells
     * are kept, and marks and edits move to stay on them. The world grows in proportion, as far as the policy allows.
     *
     * <pre>{@code
     * Recipe wider = generator.continued(recipe, Margins.parse("right=32,up=8"), 7);
     * }</pre>
     *
     * @param seed chooses the new land; the recipe keeps its own seed
     * @throws BadInputException if the sketch names an unknown biome, or the result cannot obey the policy
     * @since 0.2.0
     */
    public Recipe continued(Recipe recipe, Margins margins, long seed) {
        return new ContinuedRecipe(recipe, margins).make(pack, enforcer, seed);
    }

    /** For each biome of the pack, by id, how much a sketch has and how much more the policy allows. */
    public List<Budget> budget(Sketch sketch) {
        return enforcer.budget(sketch);
    }

    /** The setting with this key in any letter case. For an unknown key the error suggests the nearest. */
    public Setting setting(String key) {
        List<Setting> all = settings();
        return all.stream()
                .filter(setting -> setting.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> unknownSetting(key, all));
    }

    /**
     * Makes a world. It blocks until that is done.
     *
     * @throws BadInputException as {@link #run} does
     */
    public World generate(Recipe recipe) {
        return run(recipe, Progress.NONE).world();
    }

    /**
     * Makes a world, and keeps the record of how.
     *
     * @throws BadInputException if the recipe breaks the policy, names an unknown biome or setting, or has a value out of range
     */
    public Generation run(Recipe recipe, Progress progress) {
        return engine.start(recipe, progress, null).toWorld();
    }

    /**
     * Makes the first world quicker, by making and discarding others until the JVM has compiled the passes. Call it once
     * on a background thread while a menu shows. It blocks for at most five seconds and uses one core, which leaves
     * another to the compiler. Interrupting the thread ends it early.
     *
     * <pre>{@code
     * Future<?> warming = executor.submit(() -> generator.warmUp());
     * // When the player starts a world:
     * warming.cancel(true);
     * }</pre>
     *
     * <p>It runs this generator's pack and passes, a game's own included, without the policy. No later world changes.
     *
     * @since 0.2.0
     */
    public void warmUp() {
        warmUp(Progress.NONE);
    }

    /**
     * As {@link #warmUp()}, and it also returns once {@code progress} is cancelled, with no exception. The share that it
     * reports is that of the whole warm-up.
     *
     * @since 0.2.0
     */
    public void warmUp(Progress progress) {
        Workers alone = new Workers(engine.workers().executor(), 1);
        new WarmUp(new Generator(pack, Policy.OPEN, passes(), alone), progress, System::nanoTime).run();
    }

    /** Runs only the passes up to the biome map. */
    public BiomeGeneration solveBiomes(Recipe recipe) {
        return engine.start(recipe, Progress.NONE, null).toBiomeMap();
    }

    /** The pack's families of biomes, which a sketch or an edit may name, with the members that the policy allows. */
    public List<Family> families() {
        return PackFamilies.offered(pack, policy());
    }

    /** The older name of {@link #withSavedBiomeMap}. */
    public Recipe keeping(Recipe recipe, BiomeMap map) {
        return withSavedBiomeMap(recipe, map);
    }

    /**
     * A recipe that gives a saved biome map. If this generator would solve it otherwise, the map is added as an edit,
     * which lapses when the sketch, seed or size changes. A policy that withholds the pencil leaves the recipe as it is.
     *
     * @since 0.2.0
     */
    public Recipe withSavedBiomeMap(Recipe recipe, BiomeMap map) {
        int width = map.width();
        if (!policy().offers(Feature.PENCIL) || !violations(recipe).isEmpty()) return recipe;
        BiomeMap solved = solveBiomes(recipe).map();
        Patch saved = Patch.named(
                width,
                map.height(),
                cell -> map.biomeAt(cell % width, cell / width).name());
        int across = solved.width();
        if (saved.equals(Patch.named(
                across,
                solved.height(),
                cell -> solved.biomeAt(cell % across, cell / across).name()))) return recipe;
        Recipe restored = recipe.with(Edit.restore(saved, recipe.basis()));
        return violations(restored).isEmpty() ? restored : recipe;
    }

    /** A generator for a recipe that keeps changing, which runs only the passes that a change affects. */
    public LiveGenerator live() {
        return new LiveGenerator(engine);
    }

    /**
     * For Worldsketch's own packages, which share more than games may rely on. Games have no use for it.
     *
     * @param view an interface from an {@code internal} package
     * @throws ClassCastException if this class has no such view
     * @since 0.2.0
     */
    public <T> T internals(Class<T> view) {
        return view.cast(engine);
    }

    private static BadInputException unknownSetting(String key, List<Setting> all) {
        return new BadInputException(Suggestions.unknown(
                Message.message("error.unknown.setting"),
                key,
                all.stream().map(Setting::key).toList()));
    }

    private int indexOf(String id) {
        List<String> ids = passes().stream().map(Pass::id).toList();
        if (!ids.contains(id)) throw new IllegalArgumentException(Suggestions.unknown("pass", id, ids));
        return ids.indexOf(id);
    }
}

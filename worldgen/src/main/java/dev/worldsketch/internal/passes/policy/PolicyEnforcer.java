package dev.worldsketch.internal.passes.policy;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.access.PolicyData;
import dev.worldsketch.internal.passes.edits.EditPass;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.internal.passes.objects.ObjectPass;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.policy.Budget;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.setting.Settings;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A policy bound to a pack and to the passes' settings: it judges recipes, adapts them, and prepares them to run. */
public final class PolicyEnforcer {
    private final Policy policy;
    private final BiomeRules biomes;
    private final SettingLimits limits;
    private final MarkRules marks;
    private final Pack narrowedPack;
    private final Optional<Pass> pass;
    private final EditRules edits;
    private final Pass editPass;

    public PolicyEnforcer(Policy policy, Pack pack, List<Setting> declared, List<Coupling> couplings) {
        this.policy = policy;
        biomes = new BiomeRules(policy, pack);

        editPass = new EditPass(policy);
        limits = new SettingLimits(policy, pack.internals(PackData.class).settingRules(), declared, couplings);
        marks = new MarkRules(policy, limits.rulesOutLandmarks());
        narrowedPack = pack.internals(PackData.class)
                .narrowed(
                        Pack.class,
                        biomes.contentForBlanks(),
                        plans -> plans.withStructures(policy::allowsStructure).withLandmarks(policy::allowsLandmark));
        edits = new EditRules(policy, pack, limits.isLimited(ObjectPass.AMOUNT.key()));
        pass = biomes.restrictAnything() ? Optional.of(new PolicyPass(policy)) : Optional.empty();
    }

    /** Refuses a pack or policy that names what is not there. */
    public void checkNames() {
        limits.checkNames(biomes.pack().internals(PackData.class).settingRules());
        policy.internals(PolicyData.class)
                .checkAgainst(
                        biomes.pack().legend().biomes().stream()
                                .map(Biome::name)
                                .toList(),
                        biomes.pack().structures(),
                        biomes.pack().landmarks());
        PackFamilies.of(biomes.pack());
    }

    public Policy policy() {
        return policy;
    }

    public List<Setting> settings() {
        return limits.settings();
    }

    /** The pack that the passes see. */
    public Pack pack() {
        return narrowedPack;
    }

    /** The passes that finish the biome map: the policy's if it restricts biomes, and then that of a recipe's edits. */
    public List<Pass> biomeMapPasses(boolean edited) {
        return Stream.concat(pass.stream(), edited ? Stream.of(editPass) : Stream.empty())
                .toList();
    }

    public List<Budget> budget(Sketch sketch) {
        return biomes.budget(sketch);
    }

    public List<Violation> violations(Recipe recipe) {
        List<Violation> found = new ArrayList<>(limits.violations(recipe.settings()));
        if (!policy.nearest(recipe.size()).equals(recipe.size())) {
            boolean over = recipe.size().width() > policy.maxSize().width()
                    || recipe.size().height() > policy.maxSize().height();
            found.add(outside(
                    "size",
                    message("policy.size.world"),
                    recipe.size(),
                    over,
                    over ? policy.maxSize() : policy.minSize()));
        } else if (!biomes.fitIn(recipe.size())) {
            found.add(new Violation("biomes.share", message("policy.biomes.tooFewCells", recipe.size())));
        }
        CanvasSize canvas =
                new CanvasSize(recipe.sketch().width(), recipe.sketch().height());
        if (!policy.nearest(canvas).equals(canvas)) {
            boolean over = canvas.width() > policy.maxCanvas().width()
                    || canvas.height() > policy.maxCanvas().height();
            found.add(outside(
                    "canvas",
                    message("policy.size.sketch"),
                    canvas,
                    over,
                    over ? policy.maxCanvas() : policy.minCanvas()));
        }
        if (policy.seed().orElse(recipe.seed()) != recipe.seed())
            found.add(new Violation("seed", message("policy.seed", policy.seed().getAsLong(), recipe.seed())));
        found.addAll(marks.violations(recipe.marks()));
        found.addAll(biomes.violations(recipe.sketch()));
        found.addAll(edits.violations(recipe));
        return List.copyOf(found);
    }

    private static Violation outside(String rule, Message what, Object size, boolean over, Object limit) {
        return new Violation(
                rule + (over ? ".max" : ".min"),
                over
                        ? message("policy.size.tooLarge", what, size, limit)
                        : message("policy.size.tooSmall", what, size, limit));
    }

    /** The recipe as the passes get it: checked, with its families solved, its fixed cells painted and the changed defaults written in. */
    public Recipe prepare(Recipe recipe) {
        List<Violation> violations = violations(recipe);
        if (!violations.isEmpty())
            throw new BadInputException(
                    violations.size() > 1
                            ? message("policy.andMore", violations.get(0).refusal(), violations.size() - 1)
                            : violations.get(0).refusal());
        Settings settings = limits.prepare(recipe.settings());
        Sketch sketch = PackFamilies.resolve(recipe.sketch(), biomes.pack(), policy, recipe.seed());
        sketch.biomes().forEach(biomes.pack().legend()::biomeId);
        return recipe.withSettings(settings).withSketch(biomes.withFixedCells(sketch));
    }

    /** What {@link #prepare} changed without refusing, for the player. */
    public List<Message> notes(Recipe recipe) {
        return limits.notes(recipe.settings());
    }

    /** What {@link #adapt} changes, a sentence for each. */
    public List<Message> adaptations(Recipe recipe) {
        return Adaptations.between(recipe, adapt(recipe), settings());
    }

    public Recipe adapt(Recipe recipe) {
        Size size = policy.nearest(recipe.size());
        while (!biomes.fitIn(size) && !size.equals(policy.maxSize())) {
            size = new Size(
                    Math.min(policy.maxSize().width(), grown(size.width())),
                    Math.min(policy.maxSize().height(), grown(size.height())));
        }
        return edits.adapt(recipe)
                .withSettings(limits.adapt(recipe.settings()))
                .withSize(size)
                .withSeed(policy.seed().orElse(recipe.seed()))
                .withMarks(marks.adapt(recipe.marks()))
                .withSketch(edits.withFamiliesOf(recipe.sketch(), biomes.adapt(recipe.sketch())));
    }

    private static int grown(int tiles) {
        return tiles + BiomeMap.CELL_SIZE;
    }
}

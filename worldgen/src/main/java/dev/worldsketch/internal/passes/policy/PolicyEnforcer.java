package dev.worldsketch.internal.passes.policy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.access.PolicyData;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.SettingRule;
import dev.worldsketch.internal.passes.edits.EditPass;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.internal.passes.objects.ObjectPass;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.policy.Budget;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.setting.Settings;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A policy bound to a pack and to the passes' settings: it judges recipes, adapts them, and prepares them to run. */
public final class PolicyEnforcer {
    private final Policy policy;
    private final BiomeRules biomes;
    private final List<Setting> declared;
    /** As the pack has them, and then as the policy has them. */
    private final List<Setting> packed;

    private final List<Setting> narrowed;
    private final Pack narrowedPack;
    private final Optional<Pass> pass;
    private final EditRules edits;
    private final Pass editPass;

    public PolicyEnforcer(Policy policy, Pack pack, List<Setting> declared) {
        this.policy = policy;
        this.declared = declared;
        biomes = new BiomeRules(policy, pack);

        editPass = new EditPass(policy);
        packed = apply(pack.internals(PackData.class).settingRules(), declared);
        narrowed = apply(policy.internals(PolicyData.class).settingRules(), packed);
        narrowedPack = pack.internals(PackData.class)
                .narrowed(
                        Pack.class,
                        biomes.contentForBlanks(),
                        pack.internals(PackData.class).plans().withStructures(policy::allowsStructure));
        edits = new EditRules(policy, pack, isNarrowed(ObjectPass.AMOUNT.key()));
        pass = biomes.restrictAnything() ? Optional.of(new PolicyPass(policy)) : Optional.empty();
    }

    private boolean isNarrowed(String key) {
        return IntStream.range(0, packed.size())
                .filter(i -> packed.get(i).key().equals(key))
                .anyMatch(i -> policy.isLocked(key)
                        || narrowed.get(i).min() > packed.get(i).min()
                        || narrowed.get(i).max() < packed.get(i).max());
    }

    private static List<Setting> apply(List<SettingRule> rules, List<Setting> settings) {
        return rules.isEmpty()
                ? settings
                : settings.stream()
                        .map(setting -> SettingRule.find(rules, setting.key()).applyTo(setting))
                        .toList();
    }

    /** Refuses a pack or policy that names what is not there. */
    public void checkNames() {
        biomes.pack().internals(PackData.class).settingRules().forEach(rule -> rule.checkAgainst(declared));
        policy.internals(PolicyData.class).settingRules().forEach(rule -> rule.checkAgainst(packed));
        policy.internals(PolicyData.class)
                .checkAgainst(
                        biomes.pack().legend().biomes().stream()
                                .map(Biome::name)
                                .toList(),
                        biomes.pack().structures());
        PackFamilies.of(biomes.pack());
    }

    public Policy policy() {
        return policy;
    }

    public List<Setting> settings() {
        return narrowed;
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
        List<Violation> found = new ArrayList<>();
        for (int i = 0; i < narrowed.size(); i++) {
            Setting setting = narrowed.get(i);
            double value = recipe.settings().get(setting);
            if (!setting.equals(packed.get(i)) && !(value >= setting.min() && value <= setting.max()))
                found.add(violation(setting, value));
        }
        if (!policy.nearest(recipe.size()).equals(recipe.size())) {
            boolean over = recipe.size().width() > policy.maxSize().width()
                    || recipe.size().height() > policy.maxSize().height();
            found.add(outside("size", "the world", recipe.size(), over, over ? policy.maxSize() : policy.minSize()));
        } else if (!biomes.fitIn(recipe.size())) {
            found.add(new Violation(
                    "biomes.share",
                    "a world of " + recipe.size()
                            + " has too few biome cells to meet every share; choose a larger one"));
        }
        CanvasSize canvas =
                new CanvasSize(recipe.sketch().width(), recipe.sketch().height());
        if (!policy.nearest(canvas).equals(canvas)) {
            boolean over = canvas.width() > policy.maxCanvas().width()
                    || canvas.height() > policy.maxCanvas().height();
            found.add(outside("canvas", "the sketch", canvas, over, over ? policy.maxCanvas() : policy.minCanvas()));
        }
        if (policy.seed().orElse(recipe.seed()) != recipe.seed())
            found.add(
                    new Violation("seed", "the seed must be " + policy.seed().getAsLong() + ", not " + recipe.seed()));
        recipe.marks().stream()
                .flatMap(mark -> withheldTool(mark).stream())
                .distinct()
                .forEach(tool -> found.add(new Violation(
                        "studio.tools", "the sketch has a " + tool.word() + " mark, but that tool is not offered")));
        recipe.marks().stream()
                .filter(this::pinsForbiddenStructure)
                .map(Mark::kind)
                .distinct()
                .forEach(kind -> found.add(new Violation(
                        "structures.allowed",
                        "the sketch pins the structure '" + kind.substring(Mark.STRUCTURE.length())
                                + "', which is not allowed")));
        found.addAll(biomes.violations(recipe.sketch()));
        found.addAll(edits.violations(recipe));
        return List.copyOf(found);
    }

    private Violation violation(Setting setting, double value) {
        String rule = "settings." + setting.key();
        String typed = ", not " + Text.number(value);
        if (policy.isLocked(setting.key()))
            return new Violation(
                    rule + (policy.isHidden(setting.key()) ? ".hidden" : ".locked"),
                    setting.key() + " is locked at " + Text.number(setting.defaultValue()) + typed);
        return new Violation(
                rule + (value < setting.min() ? ".min" : ".max"),
                setting.key() + " must be from " + Text.number(setting.min()) + " to " + Text.number(setting.max())
                        + typed);
    }

    private static Violation outside(String rule, String what, Object size, boolean over, Object limit) {
        return new Violation(
                rule + (over ? ".max" : ".min"),
                what + " is " + size + ", but must be at " + (over ? "most " : "least ") + limit);
    }

    private boolean pinsForbiddenStructure(Mark mark) {
        return mark.kind().startsWith(Mark.STRUCTURE)
                && !policy.allowsStructure(mark.kind().substring(Mark.STRUCTURE.length()));
    }

    private Optional<Feature> withheldTool(Mark mark) {
        // Whoever may not place structures may not gather the chests in one place either.
        String kind = mark.kind().startsWith(Mark.OBJECT)
                ? Feature.STRUCTURE.word()
                : mark.kind().replaceFirst("(?s):.*", "");
        return Stream.of(Feature.TUNNEL, Feature.SPAWN, Feature.STRUCTURE)
                .filter(tool -> tool.word().equalsIgnoreCase(kind) && !policy.offers(tool))
                .findFirst();
    }

    /** The recipe as the passes get it: checked, with its families solved, its fixed cells painted and the changed defaults written in. */
    public Recipe prepare(Recipe recipe) {
        List<Violation> violations = violations(recipe);
        if (!violations.isEmpty())
            throw new BadInputException(violations.get(0)
                    + (violations.size() > 1 ? ", and " + (violations.size() - 1) + " more against the policy" : ""));
        recipe.settings()
                .chosen()
                .forEach((key, value) -> narrowed.stream()
                        .filter(setting -> setting.key().equals(key))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(Suggestions.unknown(
                                "setting",
                                key,
                                narrowed.stream().map(Setting::key).toList())))
                        .check(value));
        Sketch sketch = PackFamilies.resolve(recipe.sketch(), biomes.pack(), policy, recipe.seed());
        sketch.biomes().forEach(biomes.pack().legend()::biomeId);
        Settings settings = recipe.settings();
        for (int i = 0; i < narrowed.size(); i++) {
            Setting setting = narrowed.get(i);
            if (setting.defaultValue() != declared.get(i).defaultValue())
                settings = settings.with(setting.key(), settings.get(setting));
        }
        return recipe.withSettings(settings).withSketch(biomes.withFixedCells(sketch));
    }

    public Recipe adapt(Recipe recipe) {
        Settings settings = Settings.DEFAULTS;
        for (Setting setting : narrowed) {
            Double value = recipe.settings().chosen().get(setting.key());
            if (value == null || value.isNaN() || (policy.isLocked(setting.key()) && value != setting.defaultValue()))
                continue;
            settings = settings.with(
                    setting.key(),
                    Math.max(setting.min(), Math.min(setting.max(), setting.whole() ? Math.rint(value) : value)));
        }
        Size size = policy.nearest(recipe.size());
        while (!biomes.fitIn(size) && !size.equals(policy.maxSize())) {
            size = new Size(
                    Math.min(policy.maxSize().width(), grown(size.width())),
                    Math.min(policy.maxSize().height(), grown(size.height())));
        }
        return edits.adapt(recipe)
                .withSettings(settings)
                .withSize(size)
                .withSeed(policy.seed().orElse(recipe.seed()))
                .withMarks(recipe.marks().stream()
                        .filter(mark -> withheldTool(mark).isEmpty() && !pinsForbiddenStructure(mark))
                        .toList())
                .withSketch(edits.withFamiliesOf(recipe.sketch(), biomes.adapt(recipe.sketch())));
    }

    private static int grown(int tiles) {
        return tiles + BiomeMap.CELL_SIZE;
    }
}

package dev.worldsketch.testing;

import static dev.worldsketch.testing.Recipes.any;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.FixedArea;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.PolicyBuilder;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * One case of the soak test, fixed by its seed: a stack of packs, often a policy, and a recipe that the policy accepts.
 *
 * @param packs the names of the stack's packs, with spaces between
 */
public record Trial(long seed, String packs, Generator generator, Recipe recipe) {
    /** Names that start with "pack-" are frozen fixtures, and the number is their format's version. */
    private static final List<String> STACKS = List.of(
            "alien",
            "storybook",
            "pack-1",
            "pack-1-whole",
            "alien pack-1-steered pack-2-land",
            "pack-2-graph pack-2-rooms",
            "pack-1 pack-2 pack-2-landmarks pack-2-loot",
            "storybook pack-1 pack-2-land");

    private static final Map<String, Generator> GENERATORS = new ConcurrentHashMap<>();

    public static Trial of(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        String packs = random.nextBoolean() ? "default" : any(STACKS, random);
        Generator open = GENERATORS.computeIfAbsent(packs, Trial::generatorFor);
        Recipe recipe = Recipes.random(seed, open, 257, 129, sketch -> recoloured(sketch, open.pack(), random));
        recipe = withPins(sometimesLarger(recipe, random), open.pack(), random);
        if (random.nextInt(3) == 0) recipe = character(random).applyTo(recipe);
        if (packs.contains("storybook") || packs.contains("rooms")) recipe = suitedToPrefabs(recipe);
        Generator generator = random.nextInt(4) == 0 ? open.withPolicy(policy(open, packs, random)) : open;
        return new Trial(seed, packs, generator, generator.adapt(recipe));
    }

    @Override
    public String toString() {
        return "seed " + seed + " (" + packs + ", " + recipe.size() + ")";
    }

    private static Generator generatorFor(String packs) {
        Pack pack = packs.equals("default")
                ? Pack.standard()
                : Pack.load(Stream.of(packs.split(" ")).map(Trial::source).toList());
        return Generator.standard().withPack(pack).withThreads(1);
    }

    private static PackSource source(String name) {
        if (Pack.shippedNames().contains(name)) return PackSource.shipped(name);
        return PackSource.of(
                name.startsWith("pack-") ? Checkout.frozen(name) : Checkout.file("assets/examples/" + name));
    }

    private static List<String> biomesOf(Pack pack) {
        return pack.legend().biomes().stream().map(Biome::name).toList();
    }

    /** Swaps each biome that the pack lacks, and some others, for any of the pack's. */
    private static Sketch recoloured(Sketch sketch, Pack pack, Random random) {
        List<String> biomes = biomesOf(pack);
        Map<String, String> swaps = new HashMap<>();
        for (String drawn : sketch.biomes())
            swaps.put(drawn, biomes.contains(drawn) && random.nextInt(6) > 0 ? drawn : any(biomes, random));
        return Sketch.of(sketch.width(), sketch.height(), (x, y) -> swaps.get(sketch.biomeAt(x, y)));
    }

    /** A dungeon or a large landmark needs more room than most cases have. */
    private static Recipe sometimesLarger(Recipe recipe, Random random) {
        int roll = random.nextInt(100);
        if (roll >= 20) return recipe;
        int least = roll == 0 ? 600 : 220;
        return recipe.withSize(new Size(random.nextInt(least, 2 * least), random.nextInt(least / 2, least)));
    }

    private static Recipe withPins(Recipe recipe, Pack pack, Random random) {
        List<Mark> marks = new ArrayList<>(recipe.marks());
        while (!pack.landmarks().isEmpty() && random.nextInt(5) < 2)
            marks.add(new Mark(Mark.LANDMARK + any(pack.landmarks(), random), List.of(Recipes.point(random))));
        while (!pack.structures().isEmpty() && random.nextInt(5) == 0)
            marks.add(new Mark(Mark.STRUCTURE + any(pack.structures(), random), List.of(Recipes.point(random))));
        if (!pack.objects().isEmpty() && random.nextInt(10) == 0)
            marks.add(new Mark(
                    Mark.OBJECT + any(pack.objects(), random), List.of(Recipes.point(random), Recipes.point(random))));
        return recipe.withMarks(marks);
    }

    /** One that a game might have. The settings' extremes come from {@link Recipes}. */
    private static Abilities character(Random random) {
        return new Abilities(
                random.nextInt(1, 4),
                random.nextInt(1, 5),
                random.nextInt(2, 9),
                random.nextInt(2, 8),
                random.nextBoolean() ? 0 : random.nextInt(3, 30),
                random.nextInt(3) > 0,
                random.nextInt(3) > 0,
                random.nextBoolean());
    }

    /** Nothing is added inside a prefab, so routes are promised only to a character that can do what it was drawn for. */
    private static Recipe suitedToPrefabs(Recipe recipe) {
        Abilities can = Abilities.of(recipe);
        Abilities usual = Abilities.of(Recipe.of(recipe.sketch()));
        return new Abilities(
                        Math.min(can.width(), usual.width()),
                        Math.min(can.height(), usual.height()),
                        Math.max(can.jumpHeight(), usual.jumpHeight()),
                        Math.max(can.jumpDistance(), usual.jumpDistance()),
                        usual.safeFall(),
                        usual.climbs(),
                        usual.swims(),
                        can.digs())
                .applyTo(recipe);
    }

    private static Policy policy(Generator open, String packs, Random random) {
        // The survival policy allows only large worlds, so it is rare.
        if (packs.equals("default") && random.nextInt(8) == 0)
            return Policy.shipped(random.nextInt(8) == 0 ? "survival" : "children");
        PolicyBuilder policy = Policy.builder();
        if (random.nextBoolean()) policy.holdCoupledSettings();
        for (Setting setting : open.settings()) {
            if (!setting.key().endsWith(".amount") || random.nextInt(4) > 0) continue;
            double one = Recipes.valueOf(setting, random);
            double other = Recipes.valueOf(setting, random);
            policy.range(setting.key(), Math.min(one, other), Math.max(one, other));
        }
        if (random.nextBoolean()) limitBiomes(policy, biomesOf(open.pack()), random);
        if (random.nextInt(3) == 0) policy.allowStructures(some(open.pack().structures(), random));
        if (random.nextInt(3) == 0) policy.allowLandmarks(some(open.pack().landmarks(), random));
        if (random.nextInt(4) == 0) policy.size(new Size(96, 80), new Size(320, 160));
        if (random.nextInt(8) == 0) policy.seed(random.nextInt(100));
        if (random.nextInt(8) == 0) policy.maxMarks(1).maxEdits(2);
        if (random.nextInt(4) == 0) policy.withhold(any(List.of(Feature.values()), random));
        return policy.build();
    }

    private static void limitBiomes(PolicyBuilder policy, List<String> biomes, Random random) {
        List<String> shuffled = new ArrayList<>(biomes);
        Collections.shuffle(shuffled, random);
        List<String> allowed = shuffled.subList(0, random.nextInt(2, biomes.size() + 1));
        policy.allow(allowed.toArray(String[]::new));
        // The first has no limit, so that there is always room.
        double least = random.nextBoolean() ? 0 : random.nextDouble(0.15);
        policy.share(allowed.get(1), least, least + random.nextDouble(0.1, 0.4));
        if (random.nextInt(4) == 0) policy.require(any(allowed, random));
        if (random.nextInt(3) == 0) policy.fix(new FixedArea(allowed.get(0), 0, 0, 1, random.nextDouble(0.02, 0.2)));
    }

    private static String[] some(List<String> names, Random random) {
        return names.stream().filter(name -> random.nextBoolean()).toArray(String[]::new);
    }
}

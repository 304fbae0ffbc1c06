package dev.worldsketch.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Random policies against random recipes. What is accepted is measured here, apart from the code that enforces it. */
class PolicyPropertyTest {
    private static final Generator OPEN = Generator.standard().withThreads(1);
    private static final List<String> BIOMES =
            Pack.standard().legend().biomes().stream().map(Biome::name).toList();
    private static final int ROUNDS = Integer.getInteger("rounds", 500);

    @Test
    void whateverIsAcceptedObeysAndWhateverIsAdaptedIsAccepted() {
        int acceptedAsDrawn = 0;
        int adapted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Random random = new Random(round * 7919L);
            Policy policy = policy(random);
            Generator generator = OPEN.withPolicy(policy);
            Recipe recipe = recipe(random, policy);
            if (generator.violations(recipe).isEmpty()) {
                acceptedAsDrawn++;
            } else {
                Recipe broken = recipe;
                assertThatThrownBy(() -> generator.solveBiomes(broken)).hasMessageContaining("policy rule");
                recipe = generator.adapt(recipe);
                adapted++;
            }
            assertThat(generator.violations(recipe)).as("round %d", round).isEmpty();
            assertThat(generator.adapt(generator.adapt(recipe))).isEqualTo(generator.adapt(recipe));
            assertThat(recipe.settings().get(generator.setting("caves.amount"))).isBetween(0.2, 0.5);
            assertThat(recipe.size().width()).isLessThanOrEqualTo(1024);
            assertThat(recipe.seed()).isEqualTo(policy.seed().orElse(recipe.seed()));
            BiomeMap map;
            try {
                map = generator.solveBiomes(recipe).map();
            } catch (BadInputException refused) {
                throw new AssertionError("round " + round, refused);
            }
            assertObeys(policy, map, "round " + round);
            assertKeepsContacts(generator.adapt(recipe).sketch(), map, "round " + round);
        }
        assertThat(acceptedAsDrawn).isGreaterThan(ROUNDS / 20);
        assertThat(adapted).isGreaterThan(ROUNDS / 4);
    }

    @Test
    void aSketchFinerThanTheMapIsObeyedOrRefusedButNeverBroken() {
        int made = 0;
        for (int round = 0; round < 100; round++) {
            Random random = new Random(round * 7919L);
            Policy policy = policy(random);
            Generator generator = OPEN.withPolicy(policy);
            Recipe recipe = generator.adapt(
                    recipe(random, policy).withSize(new Size(64 + random.nextInt(200), 64 + random.nextInt(64))));
            try {
                assertObeys(policy, generator.solveBiomes(recipe).map(), "round " + round);
                made++;
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining("policy rule");
            }
        }
        assertThat(made).isGreaterThanOrEqualTo(90);
    }

    private static void assertObeys(Policy policy, BiomeMap map, String round) {
        Map<String, Integer> counts = new HashMap<>();
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                String biome = map.biomeAt(x, y).name();
                counts.merge(biome, 1, Integer::sum);
                for (FixedArea floor : policy.fixedAreas()) {
                    if (y == 0 || y + 1 <= floor.top() * map.height())
                        assertThat(biome).as(round).isEqualTo(floor.biome());
                }
            }
        }
        for (String biome : BIOMES) {
            double share = counts.getOrDefault(biome, 0) / (double) (map.width() * map.height());
            assertThat(share)
                    .as(round + " " + biome)
                    .isBetween(
                            policy.share(biome).min() - 1e-9,
                            policy.share(biome).max() + 1e-9);
            if (policy.requires(biome))
                assertThat(share).as(round + " " + biome).isPositive();
        }
    }

    private static void assertKeepsContacts(Sketch sketch, BiomeMap map, String round) {
        Set<Set<String>> drawn = contacts(sketch.width(), sketch.height(), sketch::biomeAt);
        if (drawn.stream().anyMatch(pair -> pair.contains("null"))) return;
        assertThat(drawn)
                .as(round)
                .containsAll(contacts(
                        map.width(), map.height(), (x, y) -> map.biomeAt(x, y).name()));
    }

    private static Set<Set<String>> contacts(int width, int height, Sketch.Cells cells) {
        Set<Set<String>> pairs = new HashSet<>();
        for (int cell = 0; cell < width * height; cell++) {
            int x = cell % width;
            int y = cell / width;
            String own = String.valueOf(cells.biomeAt(x, y));
            pairs.add(Set.of(own));
            pairs.add(Set.copyOf(List.of(own, String.valueOf(cells.biomeAt(Math.max(0, x - 1), y)))));
            pairs.add(Set.copyOf(List.of(own, String.valueOf(cells.biomeAt(x, Math.max(0, y - 1))))));
        }
        return pairs;
    }

    private static Policy policy(Random random) {
        List<String> allowed = new ArrayList<>(BIOMES);
        Collections.shuffle(allowed, random);
        allowed = allowed.subList(0, 2 + random.nextInt(BIOMES.size() - 1));
        PolicyBuilder policy = Policy.builder()
                .range("caves.amount", 0.2, 0.5)
                .size(Size.MIN, new Size(1024, 512))
                .allow(allowed.toArray(String[]::new));
        // The first has no limit, so that there is always room.
        for (String biome : allowed.subList(1, Math.min(5, allowed.size()))) {
            double min = random.nextInt(3) == 0 ? random.nextDouble() * 0.15 : 0;
            if (random.nextBoolean()) policy.share(biome, min, min + 0.02 + random.nextDouble() * 0.3);
            if (random.nextInt(4) == 0) policy.require(biome);
        }
        if (random.nextBoolean()) policy.fix(new FixedArea(allowed.get(0), 0, 0, 1, 0.02 + random.nextDouble() * 0.2));
        if (random.nextInt(8) == 0) policy.seed(5);
        return policy.build();
    }

    /** Discs on a blank or painted page. */
    private static Recipe recipe(Random random, Policy policy) {
        boolean careful = random.nextBoolean();
        List<String> paints = BIOMES.stream()
                .filter(biome -> !careful || policy.allows(biome))
                .toList();
        int width = 8 + random.nextInt(25);
        int height = 6 + random.nextInt(11);
        String[] cells = new String[width * height];
        if (random.nextBoolean()) Arrays.fill(cells, paints.get(random.nextInt(paints.size())));
        for (int disc = random.nextInt(10); disc > 0; disc--) {
            String biome = paints.get(random.nextInt(paints.size()));
            int x = random.nextInt(width);
            int y = random.nextInt(height);
            int radius = 1 + random.nextInt(7);
            for (int cell = 0; cell < cells.length; cell++) {
                int row = cell / width;
                if (Math.hypot(cell % width - x, row - y) < radius) cells[cell] = biome;
            }
        }
        return Recipe.of(Sketch.of(width, height, (x, y) -> cells[y * width + x]))
                .withSize(new Size(512 + random.nextInt(careful ? 400 : 700), 256 + random.nextInt(200)))
                .withSeed(random.nextInt(100))
                .with("biomes.freedom", random.nextDouble())
                .with("caves.amount", careful ? 0.3 : random.nextDouble());
    }
}

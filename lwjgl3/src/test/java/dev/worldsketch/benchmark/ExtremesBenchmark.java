package dev.worldsketch.benchmark;

import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Each setting at each end of its range, and a sketch of static, against the default. One pass over them all takes
 * about a minute; what matters is the list that it prints, of the slowest.
 */
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
public class ExtremesBenchmark extends Timed {
    private static final int SHOWN = 8;

    private final Generator generator = Generator.standard();

    @Benchmark
    public void all() {
        Recipe usual = Importer.open(Checkout.file("assets/sketches/classic.png"), generator.pack())
                .recipe();
        for (int warming = 0; warming < 10; warming++) best(usual);
        Map<String, Recipe> cases = new LinkedHashMap<>();
        Random random = new Random(1);
        List<Biome> land = generator.pack().legend().biomes().stream()
                .filter(biome -> biome.kind() == Biome.Kind.LAND)
                .toList();
        cases.put(
                "static",
                Recipe.of(Sketch.of(
                        32, 16, (x, y) -> land.get(random.nextInt(land.size())).name())));
        for (Setting setting : generator.settings()) {
            for (double value : new double[] {setting.min(), setting.max()}) {
                if (value != setting.defaultValue() && !setting.key().endsWith(".seedOffset"))
                    cases.put(setting.key() + "=" + value, usual.with(setting.key(), value));
            }
        }
        Map<String, Double> times = new HashMap<>();
        // The default is timed beside each case, since the JIT is still making both faster.
        cases.forEach((name, recipe) -> times.put(name, best(recipe) / best(usual)));
        System.out.printf(Locale.ROOT, "%nstatic: %.1f times the default%n", times.get("static"));
        times.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(SHOWN)
                .forEach(slow ->
                        System.out.printf(Locale.ROOT, "%s: %.1f times the default%n", slow.getKey(), slow.getValue()));
    }

    private double best(Recipe recipe) {
        long best = Long.MAX_VALUE;
        for (int run = 0; run < 3; run++) {
            long start = System.nanoTime();
            generator.generate(recipe);
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}

package dev.worldsketch.gdx.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How many places, and how many kinds of them, the default pack gives a world of the default size. */
class PlacesTest {
    /** {@code -Dseeds=100} tries more. */
    private static final int SEEDS = Integer.getInteger("seeds", 5);

    private static final int LARGE = 200;

    /** Without the passes that only furnish. */
    private final Generator generator =
            Generator.standard().withoutPass("routes").withoutPass("decor").withoutPass("objects");

    private List<Region> places(Recipe recipe) {
        return generator.generate(recipe).regions().stream()
                .filter(region -> List.of(Region.LANDMARK, Region.STRUCTURE).contains(region.type()))
                .toList();
    }

    @Test
    void theClassicSketchIsFullOfDifferentPlaces() throws IOException {
        Recipe classic = Importer.open(Checkout.shared("sketches/classic.png"), Pack.standard())
                .recipe();
        Set<String> ofFiveSeeds = new HashSet<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            List<Region> places = places(classic.withSeed(seed));
            Set<String> kinds = places.stream().map(Region::name).collect(Collectors.toSet());
            assertThat(places)
                    .as("seed %d", seed)
                    .hasSizeGreaterThanOrEqualTo(40)
                    .anyMatch(place -> place.bounds().width() >= LARGE);
            assertThat(kinds).as("seed %d", seed).hasSizeGreaterThanOrEqualTo(14);
            List<String> landmarks = places.stream()
                    .filter(place -> place.type().equals(Region.LANDMARK))
                    .map(Region::name)
                    .toList();
            assertThat(Set.copyOf(landmarks))
                    .as("few repeats in seed %d", seed)
                    .hasSizeGreaterThan(landmarks.size() * 3 / 5);
            ofFiveSeeds.addAll(kinds);
            if (seed % 5 != 0) continue;
            assertThat(ofFiveSeeds).hasSizeGreaterThanOrEqualTo(22);
            ofFiveSeeds.clear();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".grr", ".dkk", ".fjl"})
    void soIsAPlainOne(String fromTheTop) {
        Sketch plain = Sketches.of(String.join("\n", fromTheTop.split("", 0)));
        for (int seed = 1; seed <= SEEDS; seed += 5)
            assertThat(places(Recipe.of(plain).withSeed(seed)))
                    .as("seed %d", seed)
                    .hasSizeGreaterThanOrEqualTo(20);
    }
}

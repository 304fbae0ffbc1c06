package dev.worldsketch.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Recipes;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of every recipe. {@code -Dsoak=1000} tries that many recipes instead of the usual few. */
class AnyRecipeTest {
    private final Generator generator = Generator.standard();

    static LongStream seeds() {
        // The last two have a body too wide for the stairs of a village.
        return LongStream.concat(LongStream.range(0, Long.getLong("soak", 150)), LongStream.of(262, 793))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyWorldCanBePlayed(long seed) {
        assertThat(new Playability(generator.generate(Recipes.random(seed, generator, 700, 400))).faults())
                .isEmpty();
    }

    @Test
    void aVillageThatIsPinnedInADeepSeaIsReachedAndFurnished() {
        Generation run = generator.run(Recipes.random(113, generator, 700, 400), Progress.NONE);
        assertThat(run.world().regionsOfType(Region.STRUCTURE))
                .extracting(Region::name)
                .contains("village");
        assertThat(run.notes()).noneMatch(note -> note.contains("left empty"));
    }

    @Property(tries = 8, seed = "1")
    void theNumberOfThreadsChangesNothing(@ForAll long seed) {
        Recipe recipe = Recipes.random(seed, generator, 200, 100).withSize(new Size(1100, 300));
        String hash = generator.withThreads(1).generate(recipe).hash();
        assertThat(generator.withThreads(2).generate(recipe).hash()).isEqualTo(hash);
        assertThat(generator.withThreads(7).generate(recipe).hash()).isEqualTo(hash);
    }

    @Test
    void aLiveRerunEqualsAFreshRunAfterAChangeToAnySetting() {
        Random random = new Random(1);
        LiveGenerator live = generator.live();
        Recipe usual = Recipe.of(Sketches.VALLEY).withSize(new Size(320, 200));
        for (Setting setting : generator.settings()) {
            // Whatever happens to one result must not reach the next.
            live.run(usual, Progress.NONE).world().setTile(TileLayer.BLOCKS, 0, 0, 0);
            Recipe recipe = usual.with(setting.key(), Recipes.valueOf(setting, random));
            assertThat(live.run(recipe, Progress.NONE).world().hash())
                    .as(setting.key())
                    .isEqualTo(generator.generate(recipe).hash());
        }
    }

    @Test
    void aLiveRerunEqualsAFreshRunAfterAnyChangeOrACancelledRun() {
        LiveGenerator live = generator.live();
        Recipe recipe = Recipes.random(0, generator, 300, 200);
        for (int seed = 1; seed < 25; seed++) {
            Recipe other = Recipes.random(seed, generator, 300, 200);
            recipe = switch (seed % 4) {
                case 0 -> recipe.withSketch(other.sketch());
                case 1 -> recipe.withMarks(other.marks());
                case 2 -> recipe.withSeed(other.seed());
                default -> recipe.withSize(other.size());
            };
            Recipe cancelled = recipe;
            Progress impatient = cancelAfter(seed % 9);
            assertThatThrownBy(() -> live.run(cancelled, impatient)).isInstanceOf(CancellationException.class);
            assertThat(live.run(recipe, Progress.NONE).world().hash())
                    .isEqualTo(generator.generate(recipe).hash());
        }
    }

    private static Progress cancelAfter(int checks) {
        AtomicInteger left = new AtomicInteger(checks);
        return new Progress() {
            @Override
            public void passStarted(String label, float done) {}

            @Override
            public boolean cancelled() {
                return left.getAndDecrement() <= 0;
            }
        };
    }
}

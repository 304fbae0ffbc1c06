package dev.worldsketch.generator;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Promises;
import dev.worldsketch.testing.Recipes;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.Trial;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties of every recipe. docs/soak.md tells how to run it as a soak test. */
class AnyRecipeTest {
    private static final int USUAL_TRIALS = 50;
    private static final int HANG_MINUTES = 2;

    /**
     * Each of these once broke a promise. In pairs: too few caves joined; a structure that a sea parts from the spawn; one under
     * the ground that was raised for its neighbour; a vine that is easier to catch than to leave; a prefab's door on the edge.
     * The last two have a chest in a part of a village that is cut off, and a terrace under the spawn.
     */
    private static final long[] HARD_SEEDS = {368, 994, 948, 1850, 4754, 6295, 834, 2221, 1091, 2875, 9500, 237};

    private final Generator generator = Generator.standard();

    static LongStream seeds() {
        String chosen = System.getProperty("soak.seeds");
        if (chosen != null) return Stream.of(chosen.split(",")).mapToLong(Long::parseLong);
        return LongStream.concat(LongStream.range(0, Long.getLong("soak", USUAL_TRIALS)), LongStream.of(HARD_SEEDS))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(value = HANG_MINUTES, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyWorldKeepsEveryPromise(long seed) throws IOException {
        Trial trial = Trial.of(seed);
        Promises.Outcome outcome = Promises.check(trial);
        String log = System.getProperty("soak.log");
        if (log != null) Files.writeString(Path.of(log), trial + " " + outcome.result() + "\n", CREATE, APPEND);
        assertThat(outcome.faults()).as(trial.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {262, 793})
    void aBodyTooWideForTheStairsOfAVillageGetsEverywhere(long seed) {
        assertThat(new Playability(generator.generate(Recipes.random(seed, generator, 700, 400))).faults())
                .isEmpty();
    }

    @Test
    void aVillageThatIsPinnedInADeepSeaIsReachedAndFurnished() {
        Sketch deepSea = Sketches.of("""
                ........
                g~~~~~~g
                g~~~~~~g
                r~~~~~~r
                rrrrrrrr
                """);
        Recipe recipe = Recipe.of(deepSea)
                .withSize(new Size(480, 240))
                .withMarks(List.of(Mark.pin("structure:village", 0.5, 0.3)));
        Generation run = generator.run(recipe, Progress.NONE);
        assertThat(run.world().regionsOfType(Region.STRUCTURE))
                .extracting(Region::name)
                .contains("village");
        assertThat(run.notes()).noneMatch(note -> note.contains("left empty"));
    }

    @Test
    void aCleftOfSkyThatIsRoofedOverGetsNoWallAtTheEdge() {
        Pass roof = Pass.builder("roof", "Roofing a cleft")
                .edits(Layers.GROUND, Layers.SOLID, Layers.BURIED)
                .build(context -> {
                    for (Layer<Mask> layer : List.of(Layers.GROUND, Layers.SOLID)) {
                        Masks.box(context.edit(layer), 20, 0, 30, 30, true);
                        Masks.box(context.edit(layer), 25, 0, 5, 10, false);
                        Masks.box(context.edit(layer), 35, 10, 5, 10, false);
                    }
                    context.edit(Layers.BURIED).set(35, 19, true);
                });
        World world = generator
                .withPassAfter("dots", roof)
                .generate(Recipe.of(Sketches.VALLEY).withSize(new Size(128, 96)));
        assertThat(world.tileId(TileLayer.WALLS, 27, 0)).isZero();
        assertThat(world.tileId(TileLayer.WALLS, 37, 12)).isNotZero();
    }

    @Property(tries = 3, seed = "1")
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
        Recipe usual = Recipe.of(Sketches.VALLEY).withSize(new Size(200, 128));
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

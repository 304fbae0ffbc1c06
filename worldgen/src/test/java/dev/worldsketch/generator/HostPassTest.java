package dev.worldsketch.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.testing.DrawnRoom;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostPassTest {
    private static final Recipe RECIPE = Recipe.of(Sketches.VALLEY).withSize(new Size(256, 128));
    private static final Setting FLAGS = Setting.integer("flags.count", "Flags", "How many flags.", 0, 9, 2);

    private static Pass pass(List<Layer<?>> reads, List<Layer<?>> writes, Consumer<PassContext> work) {
        return new Pass("flags", "Raising flags", List.of(FLAGS), reads, writes) {
            @Override
            public void run(PassContext context) {
                work.accept(context);
            }
        };
    }

    @Test
    void aHostsPassRunsWithItsOwnSettingAndLayer() {
        Layer<Mask> poles = Layer.mask("poles", "Poles");
        Generator generator = Generator.standard()
                .withPassAfter("decor", pass(List.of(Layers.OBJECTS), List.of(Layers.OBJECTS, poles), context -> {
                    for (int x = 0; x < context.whole(FLAGS); x++)
                        context.edit(Layers.OBJECTS).add(new WorldObject("flag", x, 1));
                    context.write(poles, new Mask(context.width(), context.height()));
                }));
        Generation made = generator.run(RECIPE.with("flags.count", 5), Progress.NONE);
        assertThat(made.world().objects())
                .filteredOn(object -> object.type().equals("flag"))
                .hasSize(5);
        assertThat(made.overlays()).containsKey(poles);
        assertThatThrownBy(() -> generator.generate(RECIPE.with("flags.count", 10)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 0 to 9");
    }

    @Test
    void aPassThatComesTooEarlyIsRefusedBeforeAnythingRuns() {
        Generator generator =
                Generator.standard().withPassAfter("ground", pass(List.of(Layers.BLOCKS), List.of(), context -> {}));
        List<String> started = new ArrayList<>();
        assertThatThrownBy(() -> generator.run(RECIPE, (label, done) -> started.add(label)))
                .hasMessageContainingAll("flags", "blocks");
        assertThat(started).isEmpty();
    }

    @Test
    void aPassCannotTouchWhatItDidNotDeclare() {
        Generator generator = Generator.standard()
                .withPassAfter(
                        "decor", pass(List.of(Layers.BLOCKS), List.of(), context -> context.edit(Layers.BLOCKS)));
        assertThatThrownBy(() -> generator.generate(RECIPE)).hasMessageContaining("writes()");
    }

    @Test
    void aFailureOnAnotherThreadReachesTheCaller() {
        Generator generator = Generator.standard()
                .withThreads(4)
                .withPassAfter(
                        "decor",
                        pass(
                                List.of(),
                                List.of(),
                                context -> context.forEach(50, job -> {
                                    if (job == 31) throw new IllegalStateException("job 31");
                                })));
        assertThatThrownBy(() -> generator.generate(RECIPE)).hasMessage("job 31");
    }

    @Test
    void anExecutorThatNeverRunsAnythingOnlySlowsTheWork() {
        Recipe wide = RECIPE.withSize(new Size(1100, 200));
        assertThat(Generator.standard()
                        .withExecutor(job -> {}, 4)
                        .generate(wide)
                        .hash())
                .isEqualTo(Generator.standard().generate(wide).hash());
    }

    @Test
    void jobsWithinJobsUseNoMoreThreadsThanWereAllowed() {
        AtomicInteger working = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Pass nested = pass(
                List.of(),
                List.of(),
                context -> context.forEach(
                        6,
                        outer -> context.forEach(6, inner -> {
                            most.accumulateAndGet(working.incrementAndGet(), Math::max);
                            LockSupport.parkNanos(1_000_000);
                            working.decrementAndGet();
                            done.incrementAndGet();
                        })));
        Generator.standard().withThreads(3).withPassAfter("decor", nested).generate(RECIPE);
        assertThat(done).hasValue(36);
        assertThat(most).hasValueBetween(1, 3);
    }

    @Test
    void aChangeRunsOnlyThePassesThatItAffects() {
        LiveGenerator live = Generator.standard().live();
        live.run(RECIPE, Progress.NONE);
        assertThat(live.run(RECIPE, Progress.NONE).passMillis()).isEmpty();
        assertThat(live.run(RECIPE.with("ores.amount", 0.9), Progress.NONE).passMillis())
                .containsKey("ores")
                .doesNotContainKeys("biomes", "caves", "liquids", "materials");
        assertThat(live.run(RECIPE.with("caves.amount", 0.9), Progress.NONE).passMillis())
                .containsKeys("caves", "liquids")
                .doesNotContainKeys("biomes", "ground", "dots");
    }

    @Test
    void everySettingChangesSomeWorld(@TempDir Path folder) throws IOException {
        Recipe noSky = Recipe.of(Sketches.of("ggggddjj\nrrrrkkjj\nrruurrrr\nllllllll"))
                .withSize(new Size(640, 320))
                .withMarks(List.of(new Mark(Mark.TUNNEL, List.of(new Mark.Point(0.2, 0.5), new Mark.Point(0.8, 0.5)))));
        List<Setting> idle = new ArrayList<>(Generator.standard().settings());
        idle.removeIf(changesTheWorldOf(Generator.standard(), noSky));
        idle.removeIf(changesTheWorldOf(Generator.standard(), noSky.withSketch(Sketches.VALLEY)));
        // A safe fall shapes routes when it is below the jump height, and the jump distance only shapes prefabs.
        idle.removeIf(changesTheWorldOf(Generator.standard(), noSky.with("routes.safeFall", 2)));
        idle.removeIf(changesTheWorldOf(Generator.standard().withPack(packWithALeap(folder)), noSky));
        assertThat(idle).isEmpty();
    }

    private static Predicate<Setting> changesTheWorldOf(Generator generator, Recipe recipe) {
        LiveGenerator live = generator.live();
        String usual = live.run(recipe, Progress.NONE).world().hash();
        return setting -> !live.run(recipe.with(setting.key(), farEnd(setting)), Progress.NONE)
                .world()
                .hash()
                .equals(usual);
    }

    /** Its room is left by a long leap between two ladders. For a player who cannot make it, the hatch gets planks. */
    private static Pack packWithALeap(Path folder) throws IOException {
        List<String> rows = new ArrayList<>(List.of("#H.#########"));
        rows.addAll(Collections.nCopies(14, "#H........H#"));
        rows.addAll(Collections.nCopies(10, "#.........H#"));
        rows.add("############");
        return Pack.load(new TestPacks(folder)
                .mod(
                        "mod",
                        "`name`: `mod`",
                        "structures.json",
                        "{`structures`: {`pit`: {`model`: `prefab`, `map`: `pit.tmx`, `exactly`: 1}}}",
                        "pit.tmx",
                        new DrawnRoom(rows).tmx("")));
    }

    private static double farEnd(Setting setting) {
        return setting.defaultValue() - setting.min() > setting.max() - setting.defaultValue()
                ? setting.min()
                : setting.max();
    }
}

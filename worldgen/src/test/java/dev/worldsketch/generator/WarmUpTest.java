package dev.worldsketch.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.GenerationException;
import dev.worldsketch.Size;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A pass of the test's own moves the clock or cancels, so nothing here depends on the machine's speed. */
class WarmUpTest {
    private static final Generator GENERATOR = Generator.standard();

    private final List<String> labels = new ArrayList<>();
    private final List<Float> shares = new ArrayList<>();

    private static Generator withProbeAfter(String id, Consumer<PassContext> probe) {
        return GENERATOR.withPassAfter(
                id,
                Pass.builder("probe", "Probing")
                        .reads(Layers.SKETCH)
                        .edits(Layers.BIOMES)
                        .build(probe));
    }

    private Progress until(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void passStarted(String label, float done) {
                labels.add(label);
                shares.add(done);
            }

            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    @Test
    void itRunsEveryPassAndChangesNoLaterWorld() {
        Recipe recipe = Recipe.of(Sketch.blank(8, 4)).withSize(new Size(192, 128));
        String before = GENERATOR.generate(recipe).hash();
        int passes = GENERATOR.passes().size();
        new WarmUp(GENERATOR, until(() -> labels.size() > passes), () -> 0).run();
        assertThat(labels)
                .startsWith(GENERATOR.passes().stream().map(Pass::label).toArray(String[]::new));
        assertThat(GENERATOR.generate(recipe).hash()).isEqualTo(before);
    }

    @Test
    void itGoesOnPastWorldsThatCannotBeMadeUntilItsTimeIsUp() {
        AtomicLong clock = new AtomicLong(-7);
        List<Integer> biomesDrawn = new ArrayList<>();
        Generator failing = withProbeAfter("expand", context -> {
            biomesDrawn.add(context.read(Layers.SKETCH).biomes().size());
            clock.addAndGet(WarmUp.NANOS / 2);
            throw new GenerationException("no room");
        });
        new WarmUp(failing, until(() -> false), clock::get).run();
        assertThat(biomesDrawn).hasSize(2).endsWith(0);
        assertThat(biomesDrawn.get(0)).isGreaterThan(10);
        assertThat(shares).isSorted().startsWith(0f).endsWith(0.5f);
    }

    @Test
    void itStopsInTheMiddleOfAWorldWhenItsTimeIsUp() {
        AtomicLong clock = new AtomicLong();
        new WarmUp(withProbeAfter("expand", context -> clock.set(WarmUp.NANOS)), until(() -> false), clock::get).run();
        assertThat(labels).endsWith("Probing");
    }

    @Test
    void cancellingEndsItQuietlyWhateverThePolicy() {
        AtomicBoolean cancelled = new AtomicBoolean();
        withProbeAfter("expand", context -> cancelled.set(true))
                .withPolicy(Policy.shipped("children"))
                .warmUp(until(cancelled::get));
        assertThat(labels).endsWith("Probing");
    }

    @Test
    void anInterruptEndsItAndIsKept() {
        Thread caller = Thread.currentThread();
        AtomicInteger runs = new AtomicInteger();
        withProbeAfter("expand", context -> {
                    runs.incrementAndGet();
                    caller.interrupt();
                })
                .warmUp();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(runs).hasValue(1);
    }

    @Test
    void aFaultInAHostsPassIsNotHidden() {
        Generator faulty = withProbeAfter("expand", context -> {
            throw new IllegalStateException("a bug");
        });
        assertThatThrownBy(() -> new WarmUp(faulty, Progress.NONE, () -> 0).run())
                .hasMessage("a bug");
    }
}

package dev.worldsketch.internal.passes.caves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.pass.Mask;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TunnelTest {
    @Test
    void theSwellIsTheSameHoweverManyStepsAreSkipped() {
        Random random = new Random(1);
        Rng changes = new Rng(5);
        Swell skipping = new Swell(new Rng(5));
        double plain = 0;
        for (int step = 0; step < 2_000_000; step++) {
            plain = Math.max(-0.15, Math.min(0.35, 0.92 * plain + changes.within(-0.12, 0.12)));
            if (random.nextInt(500) == 0)
                assertThat(skipping.at(step)).as("step %d", step).isEqualTo(plain);
        }
    }

    /** On an empty mask few discs can be skipped, and on a shared one most are. */
    @Test
    void tunnelsDugOverEachOtherEqualTheUnionOfEachDugAlone() {
        Random random = new Random(1);
        for (int thickness : new int[] {1, 2, 5, 8, 30}) {
            Mask together = new Mask(300, 150);
            Mask union = together.copy();
            for (int tunnel = 0; tunnel < 60; tunnel++) {
                Random shape = new Random(random.nextInt(4));
                List<Tunnel.Vertex> course = Stream.generate(
                                () -> new Tunnel.Vertex(shape.nextInt(300), shape.nextInt(150)))
                        .limit(3)
                        .toList();
                Mask alone = new Mask(300, 150);
                Tunnel.dig(alone, course, thickness, new Rng(tunnel));
                Tunnel.dig(together, course, thickness, new Rng(tunnel));
                assertThat(together).as("thickness %d", thickness).isEqualTo(union.or(alone));
            }
        }
    }
}

package dev.worldsketch.internal.passes.decor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.pass.Mask;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the sizes that a pack check demands to the way that trees are really drawn. */
class LeastTreeSizeTest {
    private static final int SIDE = 64;
    private static final short STEM = 1;
    private static final short CROWN = 2;

    private static boolean isAlwaysWhole(Decor.Shape shape, int size) {
        return IntStream.range(0, 20).allMatch(seed -> {
            short[] decor = new short[SIDE * SIDE];
            int foot = 8 * SIDE + SIDE / 2;
            new Plants(decor, new Mask(SIDE, SIDE).invert())
                    .grow(
                            new Decor(Decor.Place.SURFACE, shape, STEM, CROWN, 1, size, size),
                            SIDE / 2,
                            8,
                            new Rng(seed));
            boolean top = IntStream.range(0, decor.length)
                    .anyMatch(at -> decor[at] == CROWN || (decor[at] == STEM && at % SIDE != SIDE / 2));
            return decor[foot] == STEM && top;
        });
    }

    @ParameterizedTest
    @EnumSource(
            names = {"SINGLE", "COLUMN", "MOUND"},
            mode = EnumSource.Mode.EXCLUDE)
    void aTreeHasAStemAndATopFromItsLeastSizeOn(Decor.Shape shape) {
        int largestBroken = IntStream.rangeClosed(1, 20)
                .filter(size -> !isAlwaysWhole(shape, size))
                .max()
                .orElse(0);
        assertThat(shape.leastSize()).isEqualTo(largestBroken + 1);
    }
}

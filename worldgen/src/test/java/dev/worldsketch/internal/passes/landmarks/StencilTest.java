package dev.worldsketch.internal.passes.landmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the word-wide operations of stencils, and the shortcuts beside them, to their plain definitions. */
class StencilTest {
    private static final int CASES = 60;
    private static final TileRect PLANE = new TileRect(-20, -20, 300, 64);

    private final Rng rng = new Rng(1);

    private Stencil random(double share) {
        int width = rng.chance(0.3) ? 64 * rng.between(1, 2) : rng.between(1, 150);
        TileRect bounds = new TileRect(rng.below(100), rng.below(8), width, rng.between(1, 12));
        return Stencil.full(bounds).retain((x, y) -> rng.chance(share));
    }

    private static void assertHolds(Stencil stencil, Stencil.TileTest definition) {
        List<Integer> expected = new ArrayList<>();
        for (int y = PLANE.y(); y < PLANE.top(); y++) {
            for (int x = PLANE.x(); x < PLANE.right(); x++) {
                if (definition.at(x, y)) expected.add(y * 1000 + x);
            }
        }
        List<Integer> visited = new ArrayList<>();
        stencil.forEach((x, y) -> visited.add(y * 1000 + x));
        assertThat(visited).isEqualTo(expected);
    }

    @Test
    void setOperationsWorkAtAnyOffset() {
        for (int each = 0; each < CASES; each++) {
            Stencil one = random(0.6);
            Stencil other = random(0.6);
            assertHolds(
                    one.copy().add(other), (x, y) -> one.get(x, y) || (other.get(x, y) && one.bounds.contains(x, y)));
            assertHolds(one.copy().remove(other), (x, y) -> one.get(x, y) && !other.get(x, y));
            assertHolds(one.copy().retain(other).cropped(), (x, y) -> one.get(x, y) && other.get(x, y));
        }
    }

    @Test
    void whatIsWrittenToAMaskIsCutFromItAgain() {
        for (int each = 0; each < CASES; each++) {
            Stencil one = random(0.7);
            Stencil other = random(0.3);
            Mask world = new Mask(Math.max(one.bounds.right(), other.bounds.right()), 24);
            one.writeTo(world, true);
            other.writeTo(world, false);
            assertHolds(one.copy().remove(other), world::get);
            assertHolds(Stencil.cutFrom(world, one.bounds), world::get);
        }
    }

    @Test
    void growingAndThinningFollowAnOctagon() {
        for (int each = 0; each < CASES / 4; each++) {
            int radius = rng.between(1, 5);
            Stencil sparse = random(0.02);
            Stencil dense = random(0.99);
            assertHolds(sparse.grown(radius), (x, y) -> isNear(x, y, radius, sparse::get));
            assertHolds(dense.grown(-radius), (x, y) -> !isNear(x, y, radius, (u, v) -> !dense.get(u, v)));
        }
    }

    private static boolean isNear(int x, int y, int radius, Stencil.TileTest tiles) {
        for (int dy = -radius; dy <= radius; dy++) {
            for (int dx = -radius; dx <= radius; dx++) {
                if (Math.abs(dx) + Math.abs(dy) <= radius + radius * 2 / 5 && tiles.at(x + dx, y + dy)) return true;
            }
        }
        return false;
    }

    @Test
    void aGrainKeepsTheShareThatIsAskedFor() {
        Stencil square = Stencil.full(new TileRect(-100, -100, 200, 200));
        for (double share : new double[] {0, 0.1, 0.5, 0.8, 1}) {
            Stencil kept = new Grain(rng.below(1000), 6, 4).above(square, Grain.levelExceededBy(share));
            assertThat(kept.toMask().count() / 40_000.0).isCloseTo(share, within(share % 1 == 0 ? 0 : 0.04));
        }
    }

    @Test
    void sinesAgreeWithTheLibrarys() {
        for (double angle = -50; angle < 50; angle += 0.37) {
            assertThat(Trig.sin(angle)).isCloseTo(StrictMath.sin(angle), within(1e-10));
            assertThat(Trig.cos(angle)).isCloseTo(StrictMath.cos(angle), within(1e-10));
        }
    }
}

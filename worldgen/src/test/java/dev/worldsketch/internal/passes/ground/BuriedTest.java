package dev.worldsketch.internal.passes.ground;

import static dev.worldsketch.world.TileLayer.WALLS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.World;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuriedTest {
    private static boolean hasWall(World world, double acrossShare, double upShare) {
        return world.tileId(WALLS, (int) (acrossShare * world.width()), (int) (upShare * world.height())) != 0;
    }

    @ParameterizedTest
    @ValueSource(strings = {"r~~~~r", "r....r", "~~~~~~", "...rrr"})
    void everyTileOfABuriedSeaOrHollowHasAWall(String row) {
        for (int seed = 0; seed < 2; seed++) {
            World world = Drawings.make(
                    Sketches.of("......\n......\ngggggg\nrrrrrr\n" + row + "\n" + row + "\nrrrrrr"), 480, 350, seed);
            for (int x = 0; x < world.width(); x++) {
                for (int y = 0; y < 190; y++) {
                    if (world.tileId(WALLS, x, y) == 0) throw new AssertionError("no wall at " + x + ", " + y);
                }
                assertThat(world.tileId(WALLS, x, 330)).isZero();
            }
            assertThat(world.spawn().y()).isGreaterThan(200);
            assertThat(new Playability(world).faults()).isEmpty();
        }
    }

    @Test
    void aHollowWithAShaftToTheSkyIsStillUnderground() throws IOException {
        Sketch sketch = Drawings.read(Checkout.file("assets/sketches/hollow-earth.png"));
        for (int seed = 0; seed < 2; seed++) {
            World world = Drawings.make(sketch, 1024, 512, seed);
            for (double x = 0.2; x < 0.8; x += 0.01) {
                assertThat(hasWall(world, x, 0.5)).isTrue();
                assertThat(hasWall(world, x, 0.3)).isTrue();
            }
            assertThat(world.tileId(WALLS, world.spawn().x(), world.spawn().y() + 2))
                    .isZero();
        }
    }

    @Test
    void openSeaCanyonsAndTheAirUnderIslandsHaveNoWall() {
        World world = Drawings.make(Sketches.of("""
                ................
                ..gggg..........
                ................
                .........ggg.ggg
                ~~~~~~~ggggg.ggg
                ~~~~~~~ggggg.ggg
                rrrrrrrrrrrrrrrr
                """), 1024, 448, 1);
        assertThat(hasWall(world, 0.25, 0.57)).as("under the island").isFalse();
        assertThat(hasWall(world, 0.25, 0.3)).as("the sea").isFalse();
        assertThat(hasWall(world, 0.78, 0.3)).as("the canyon").isFalse();
    }
}

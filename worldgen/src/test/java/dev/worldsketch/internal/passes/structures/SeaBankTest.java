package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeaBankTest {
    private static final int THIN = 6;

    /** Rows are of the sketch's 16: the sea lies between two, under sky or under land. */
    @ParameterizedTest
    @CsvSource({
        "village, 0.9, 3, 16, sky",
        "ruin, 0.5, 3, 15, sky",
        "village, 0.6, 3, 13, grassland",
        "village, 0.12, 3, 13, grassland"
    })
    void noThinDamKeepsASeaOffAPinnedStructure(String name, double pinY, int bed, int top, String above) {
        Sketch sketch = Sketch.of(24, 16, (x, y) -> y >= top ? above : x < 4 || y < bed ? "grassland" : "ocean");
        List<Mask> open = new ArrayList<>();
        List<String> dams = new ArrayList<>();
        World world = Generator.standard()
                .withPassAfter("spawn", watch("before", open, new ArrayList<>()))
                .withPassAfter("structures", watch("after", open, dams))
                .generate(Recipe.of(sketch)
                        .withSize(new Size(384, 256))
                        .with("structures.amount", 0)
                        .with("landmarks.amount", 0)
                        .withMarks(List.of(Mark.pin(Mark.STRUCTURE + name, 0.58, pinY))));

        assertThat(world.objectsOfType(Mark.STRUCTURE + name)).hasSize(1);
        assertThat(dams).isEmpty();
        assertThat(new Playability(world).faults()).isEmpty();
    }

    /** Lists the air that has been opened since the first watch and has sea close beside it. */
    private static Pass watch(String id, List<Mask> open, List<String> dams) {
        return Pass.builder(id, "")
                .reads(Layers.SOLID, Layers.SETTLED_LIQUID, Layers.GROUND)
                .build(context -> {
                    Mask wet = context.read(Layers.SETTLED_LIQUID);
                    Mask air = context.read(Layers.SOLID).copy().or(wet).invert();
                    open.add(air.copy());
                    Mask sea = wet.copy().andNot(context.read(Layers.GROUND));
                    air.andNot(open.get(0)).and(sea.spread(THIN, THIN, 0, 0)).forEach((x, y) -> dams.add(x + ", " + y));
                });
    }
}

package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileRect;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A required room in a world that has little rock for it. */
class RequiredRoomTest {
    private static final String ROOM =
            "{`structures`: {`hall`: {`model`: `prefab`, `exactly`: 1, `place`: `underground`,"
                    + " `rows`: [`####################`, " + "`....................`, ".repeat(24)
                    + "`####################`]}}}";

    @TempDir
    Path folder;

    private Generation run(Sketch sketch, Size size, long seed) throws IOException {
        Pack pack = Pack.load(new TestPacks(folder).mod("hall", "`name`: `hall`", "structures.json", ROOM));
        return Generator.standard()
                .withPack(pack)
                .run(Recipe.of(sketch).withSize(size).withSeed(seed), Progress.NONE);
    }

    private static TileRect hall(Generation run) {
        return run.world().regions().stream()
                .filter(region -> region.name().equals("hall"))
                .findFirst()
                .orElseThrow()
                .bounds();
    }

    @Test
    void fillingTheSeaGetsANote() throws IOException {
        Sketch sea = Sketch.of(1, 4, (x, y) -> y < 3 ? "ocean" : "sky");
        Generation run = run(sea, new Size(96, 64), 1);
        assertThat(hall(run).width()).isEqualTo(20);
        assertThat(run.notes()).anyMatch(note -> note.contains("'hall'") && note.contains("sea was filled"));
    }
}

package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Structures of a single module, and other declarations that the manual allows. */
class SmallStructureTest {
    private static final String SHRINE = """
            {`structures`: {`shrine`: {`model`: `tiled`, `count`: 0, `width`: 13, `height`: 8, `place`: `%s`,
              `legend`: {`t`: {`wall`: `$wall`, `object`: `altar`}},
              `tiles`: {`s`: {`once`: %s, `rows`: [
                `   #######   `, `  ##.....##  `, ` ##..*.*..## `, `##.........##`,
                `.............`, `.............`, `......t......`, `#############`]}}}},
             `objects`: {`altar`: {`tile`: `table`}}}""";

    @TempDir
    Path folder;

    private Path pack(String tiles, String structures) throws IOException {
        Files.writeString(
                folder.resolve("pack.json"), ("{`extends`: `default`, `tiles`: {" + tiles + "}}").replace('`', '"'));
        Files.writeString(folder.resolve("structures.json"), structures.replace('`', '"'));
        return folder;
    }

    @ParameterizedTest
    @CsvSource({"underground, false, 1", "underground, true, 1", "underground, false, 2", "surface, false, 1"})
    void aStructureOfOneModuleIsBuiltOnce(String place, boolean once, double scale) throws IOException {
        Generation run = Generator.standard()
                .withPack(Pack.load(pack("", SHRINE.formatted(place, once))))
                .run(
                        Recipe.of(Sketch.of(1, 3, (x, y) -> y == 2 ? "sky" : "desert"))
                                .withSize(new Size(256, 192))
                                .with("structures.amount", 0)
                                .with("structures.size", scale)
                                .withMarks(List.of(Mark.pin(Mark.STRUCTURE + "shrine", 0.25, 0.3))),
                        Progress.NONE);
        assertThat(run.world().objects())
                .as("%s", run.notes())
                .filteredOn(object -> object.type().equals("altar"))
                .hasSize(1);
    }

    @Test
    void anObjectIsShownByTheTileOfItsName() throws IOException {
        Pack pack = Pack.load(pack(
                "`gold-chest`: {`like`: `chest`, `colour`: `#FFFF00`}", "{`objects`: {`gold-chest`: {`count`: 30}}}"));
        assertThat(pack.internals(PackData.class)
                        .plans()
                        .object("gold-chest")
                        .orElseThrow()
                        .tile())
                .isEqualTo((short) pack.legend().tileId("gold-chest"));
    }

    @Test
    void identicalLearnedTilesAreCalledIdentical() throws IOException {
        Path pack = pack("", """
                {`structures`: {`hut`: {`model`: `learned`, `width`: 8, `height`: 8, `layouts`: [[`c d`, `c d`]],
                  `tiles`: {`c`: {`rows`: [`..`, `##`]}, `d`: {`rows`: [`..`, `##`]}, `e`: {`rows`: [`##`, `##`]}}}}}""");
        assertThat(String.join("\n", Pack.problems(pack, read -> List.of())))
                .contains("tile 'd' is identical to tile 'c'", "tile 'e' is in no example")
                .doesNotContain("'d' is in no example");
    }
}

package dev.worldsketch.internal.passes.landmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws small landmarks into solid rock, and reads the tiles back as text. */
class VocabularyTest {
    private static final Size SIZE = new Size(192, 128);
    private static final Map<String, Character> LETTERS = Map.of(
            "gold",
            'G',
            "marble",
            'M',
            "water",
            '~',
            "lava",
            '!',
            "platform",
            '=',
            "chest",
            'c',
            "poppy",
            'p',
            "vine",
            'v');

    @TempDir
    Path folder;

    private Generator bare = Generator.standard();

    @BeforeEach
    void keepOnlyThePassesThatMatter() {
        for (String id : List.of(
                "caves",
                "surfaceTunnels",
                "verticalTunnels",
                "horizontalTunnels",
                "flatTunnels",
                "liquids",
                "structures",
                "passages",
                "ores",
                "treasure",
                "crystals",
                "decor",
                "objects",
                "routes",
                "largeClumps",
                "smallClumps",
                "dots")) bare = bare.withoutPass(id);
    }

    private Generation run(String keys, long seed, String... otherFiles) throws IOException {
        List<String> files = new ArrayList<>(List.of(otherFiles));
        files.addAll(List.of(
                "landmarks.json",
                "{`parts`: {`dot`: [{`box`: [`w`, 2], `block`: `gold`}]}, `landmarks`: {`it`: {`mirror`: false, " + keys
                        + "}}}"));
        Pack pack = Pack.load(new TestPacks(folder).mod("mod", "`version`: 2", files.toArray(String[]::new)));
        return bare.withPack(pack)
                .run(
                        Recipe.of(Sketches.of(".\nr\nr\nr\nr\nr\n"))
                                .withSize(SIZE)
                                .withSeed(seed)
                                .with("landmarks.amount", 0)
                                .withMarks(List.of(Mark.pin(Mark.LANDMARK + "it", 0.5, 0.35))),
                        Progress.NONE);
    }

    private String draw(String steps) throws IOException {
        return text(run("`steps`: [" + steps + "]", 1).world());
    }

    private static String text(World world) {
        TileRect box = world.regionsOfType(Region.LANDMARK).get(0).bounds();
        StringBuilder text = new StringBuilder();
        for (int y = box.top() - 1; y >= box.y(); y--) {
            for (int x = box.x(); x < box.right(); x++) {
                char letter = world.isSolid(x, y) ? '#' : '.';
                for (TileLayer layer : TileLayer.values())
                    letter = LETTERS.getOrDefault(world.tileAt(layer, x, y).name(), letter);
                text.append(letter);
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static long count(String text, char letter) {
        return text.chars().filter(other -> other == letter).count();
    }

    @Test
    void aShellSurroundsItsShapeAndLiquidFillsWhatIsBelowALevel() throws IOException {
        assertThat(draw("""
                {`name`: `room`, `box`: [6, 6], `fill`: `air`},
                {`shape`: `room`, `shell`: -1, `block`: `marble`},
                {`shape`: `room`, `below`: -1, `liquid`: `water`},
                {`box`: [2, 1], `at`: [1, -1.5], `block`: `gold`},
                {`shape`: `room`, `object`: `chest`, `needs`: `digging`}
                """)).isEqualTo("""
                MMMMMM
                M....M
                M....M
                M..c.M
                M~~GGM
                MMMMMM
                """);
    }

    @Test
    void liquidRisesOnlyToTheLowestRim() throws IOException {
        assertThat(draw("""
                {`box`: [8, 4], `fill`: `air`},
                {`box`: [1, 2], `at`: [0.5, -1], `block`: `gold`},
                {`box`: [4, 4], `at`: [-2, 0], `liquid`: `lava`}
                """)).isEqualTo("""
                ........
                ........
                !!!!G...
                !!!!G...
                """);
    }

    @Test
    void twoLiquidsNeverTouch() throws IOException {
        assertThat(draw("""
                {`box`: [6, 1], `at`: [0, 0.5], `fill`: `air`, `liquid`: `water`},
                {`box`: [3, 1], `at`: [1.5, 0.5], `liquid`: `lava`}
                """)).isEqualTo("~~#!!!\n");
    }

    @Test
    void copiesCountWithIAndPartsSeeVariables() throws IOException {
        assertThat(draw("{`use`: `dot`, `repeat`: 3, `vars`: {`w`: `2 * (i + 1)`}, `at`: [0, `i * 2`]}"))
                .isEqualTo("""
                GGGGGG
                GGGGGG
                #GGGG#
                #GGGG#
                ##GG##
                ##GG##
                """);
    }

    @Test
    void shapesTurnFlipAndSubtract() throws IOException {
        String corner = "`box`: [4, 4], `minus`: {`box`: [4, 2], `at`: [1, 1]}, `block`: `gold`";
        assertThat(draw("{" + corner + "}")).isEqualTo("G###\nG###\nGGGG\nGGGG\n");
        assertThat(draw("{" + corner + ", `flip`: true}")).isEqualTo("###G\n###G\nGGGG\nGGGG\n");
        assertThat(draw("{" + corner + ", `turn`: 90}")).isEqualTo("##GG\n##GG\n##GG\nGGGG\n");
    }

    @Test
    void scatteredCopiesStandOnTheFloorOrHangFromTheCeiling() throws IOException {
        assertThat(draw("""
                {`name`: `room`, `box`: [4, 4], `fill`: `air`},
                {`box`: 1, `at`: [0.5, 0.5], `repeat`: {`count`: 9, `in`: `room`, `on`: `floor`}, `block`: `gold`},
                {`box`: 1, `at`: [0.5, -0.5], `repeat`: {`count`: 9, `in`: `room`, `on`: `ceiling`}, `block`: `marble`}
                """)).isEqualTo("MMMM\n....\n....\nGGGG\n");
    }

    @Test
    void aBranchHasATipForEachLastLimb() throws IOException {
        assertThat(count(draw("""
                {`name`: `tree`, `branch`: {`length`: 14, `levels`: 3, `forks`: 2, `bend`: 0}, `block`: `marble`},
                {`box`: 1, `repeat`: {`tips`: `tree`}, `block`: `gold`}
                """), 'G')).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            `ellipse`: [80, 40]                                         | 2450 | 2560
            `polygon`: [[-40, -20], [40, -20], [0, 20]]                 | 1560 | 1640
            `stroke`: [[-30, 0], [30, 0]], `width`: 10                  |  650 |  700
            `box`: [80, 40], `grow`: -5                                 | 2100 | 2100
            `box`: [80, 40], `noise`: {`share`: 0.3, `size`: 4}         |  800 | 1120
            `box`: [80, 40], `veins`: {`share`: 0.2, `size`: 8}         |  500 |  800
            `box`: [80, 40], `cells`: {`size`: 10, `gap`: 2}            | 1900 | 2200
            `box`: [80, 40], `fade`: 8                                  | 2100 | 2550
            `box`: [80, 40], `warp`: 4                                  | 2900 | 3500
            """)
    void aShapeCoversTheAreaThatItShould(String shape, int least, int most) throws IOException {
        assertThat(count(draw("{" + shape + ", `block`: `gold`}"), 'G')).isBetween((long) least, (long) most);
    }

    @Test
    void aMixFollowsItsWeights() throws IOException {
        String mixed = draw("{`box`: [80, 40], `block`: {`mix`: {`gold`: 1, `marble`: 3}, `size`: 3}}");
        assertThat(count(mixed, 'G')).isBetween(650L, 950L);
        assertThat(count(mixed, 'G') + count(mixed, 'M')).isEqualTo(3200);
    }

    @Test
    void rangesChoicesAndPalettesVaryWithTheSeed() throws IOException {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < 24; seed++) seen.add(text(run("""
                    `palettes`: [{`x`: `gold`}, {`x`: `marble`}, {`biomes`: [`desert`], `x`: `platform`}],
                    `steps`: [{`oneOf`: [{`box`: [2, 1], `block`: `$x`}, {`box`: [1, 2], `block`: `$x`}]}]
                    """, seed).world()));
        assertThat(seen).containsExactlyInAnyOrder("GG\n", "MM\n", "G\nG\n", "M\nM\n");
    }

    @Test
    void plantsTakeTheirTileFromThePaletteOfTheBiome() throws IOException {
        World world = run("""
                `palettes`: [{`x`: `fern`, `y`: `vine`}, {`biomes`: [`rocky`], `x`: `poppy`, `y`: `empty`}],
                `steps`: [{`box`: [`4 + 9 % 7`, 4], `fill`: `air`,
                  `plants`: [{`on`: `floor`, `tile`: `$x`, `chance`: 1}, {`on`: `ceiling`, `tile`: `$y`, `chance`: 1}]}]
                """, 1).world();
        assertThat(text(world)).isEqualTo("......\n......\n......\npppppp\n");
    }

    @Test
    void aPrefabIsCopiedTileForTile() throws IOException {
        World world =
                run("`steps`: [{`prefab`: `niche`}]", 1, "structures.json", """
                {`structures`: {`niche`: {`model`: `prefab`, `count`: 0,
                  `legend`: {`G`: {`block`: `gold`}, `o`: {`wall`: `stone-wall`}},
                  `rows`: [`GGGG`, `oooG`, `oooG`, `oooG`, `GGGG`]}}}
                """).world();
        assertThat(text(world)).isEqualTo("GGGG\n...G\n...G\n...G\nGGGG\n");
    }

    @Test
    void theRegionAndTheObjectsCarryTheirProperties() throws IOException {
        World world = run("""
                `label`: `The <Den>`, `properties`: {`music`: `den`},
                `steps`: [{`box`: 8, `fill`: `air`, `object`: `chest`, `needs`: `flight`, `properties`: {`gold`: 5}}]
                """, 1).world();
        assertThat(world.regionsOfType(Region.LANDMARK).get(0).properties())
                .isEqualTo(CustomProperties.EMPTY.with("music", "den").with(Region.LABEL, "The <Den>"));
        CustomProperties chest = world.objectsOfType("chest").get(0).properties();
        assertThat(chest.getInt("gold", 0)).isEqualTo(5);
        assertThat(chest.getString("needs", "")).isEqualTo("flight");
        assertThat(chest.getString("landmark", "")).isEqualTo("it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {`box`: 2000, `fill`: `air`}                                                  | over 1024 tiles across
            {`repeat`: 500, `steps`: [{`repeat`: 500, `box`: 1, `fill`: `air`}]}          | over 20000 shapes
            {`branch`: {`length`: 9, `levels`: 8, `forks`: 6}, `fill`: `air`}             | over 200000 points
            {`repeat`: 500, `box`: 900, `fill`: `air`}                                    | over 60000000 tiles
            {`box`: 700, `fill`: `air`}                                                   | too small for it
            {`box`: 5, `chance`: 0, `fill`: `air`}                                        | draw nothing
            """)
    void whatCannotBeBuiltIsLeftOutWithTheReason(String step, String reason) throws IOException {
        Generation run = run("`steps`: [" + step + "]", 1);
        assertThat(run.world().regionsOfType(Region.LANDMARK)).isEmpty();
        assertThat(run.notes()).anyMatch(note -> note.contains("'it'") && note.contains(reason));
    }
}

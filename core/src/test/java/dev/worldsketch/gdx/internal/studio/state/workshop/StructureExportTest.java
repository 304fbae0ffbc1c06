package dev.worldsketch.gdx.internal.studio.state.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.wfc.Wfc;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is done on a Workshop's board is found again in the structures of a world. */
class StructureExportTest {
    private static final Generator GENERATOR = Generator.standard();
    private static final Legend LEGEND = GENERATOR.pack().legend();
    private static final Recipe RECIPE =
            Recipe.of(Sketch.of(4, 4, (x, y) -> y == 3 ? "sky" : "rocky")).withSize(new Size(512, 320));

    @TempDir
    Path folder;

    /** A block that the world has nowhere else shows what is built. */
    private static Design gilt(Design.Model model) {
        Design starter = StarterDesigns.of(model, LEGEND);
        return starter.withMaterial(starter.materials().keySet().iterator().next(), "gilt-brick");
    }

    private static Board solved(Design design) {
        Board board = design.newBoard();
        assertThat(board.solve(2)).isTrue();
        return board;
    }

    private Generator saved(StructureExport export) throws IOException {
        Files.writeString(folder.resolve("structures.json"), """
                // Mine.
                { "structures": { "village": null, "ruin": null, "mine": null, "dungeon": null, "labyrinth": null, "cellar": 1, } }""");
        return export.entries("cellar", false, 20).saveIn(folder, GENERATOR);
    }

    private static List<WorldObject> all(World world, String type) {
        return world.objects().stream()
                .filter(object -> object.type().equals(type))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Design.Model.class)
    void everyStructureHasTheKeptCellsAndTheObjectsInTheirRegion(Design.Model model) throws IOException {
        Design design = gilt(model);
        Board board = solved(design);
        int side = board.kit().face(0).width();
        int width = board.width() * side;
        int height = board.height() * side;
        Patch middle = board.box(board.width() / 3, board.height() / 3, board.width() / 3, board.height() / 3);
        board.apply(Edit.keep(board.contents(middle)));
        board.setProps(List.of(
                Prop.of("Egg", 3).inRegion(board.box(0, 0, board.width() / 2, board.height())),
                Prop.of("gold", 1).nearTo("Egg", 10 / side)));
        StructureExport export = new StructureExport(design, board, GENERATOR.pack());
        World world = saved(export).generate(RECIPE);
        Bitmap drawn = board.draw();

        assertThat(folder.resolve("structures.json")).content().startsWith("// Mine.");
        assertThat(export.losses()).anyMatch(loss -> loss.toString().contains("'gold' is saved as 'gold-object'"));
        List<WorldObject> built = all(world, "structure:cellar");
        assertThat(built).isNotEmpty().allSatisfy(centre -> {
            int left = centre.x() - width / 2;
            int bottom = centre.y() - height / 2;
            middle.forEach(width, height, (tile, value) -> {
                boolean brick = design.material(drawn.at(tile % width, tile / width), LEGEND)
                        .equals("gilt-brick");
                String block = world.tileAt(TileLayer.BLOCKS, left + tile % width, bottom + tile / width)
                        .name();
                assertThat(block.equals("gilt-brick"))
                        .as("%s at %d, %d", block, tile % width, tile / width)
                        .isEqualTo(brick);
            });
            assertThat(all(world, "egg").stream()
                            .filter(egg -> egg.x() >= left
                                    && egg.x() < left + width / 2
                                    && egg.y() >= bottom
                                    && egg.y() < bottom + height))
                    .hasSize(3);
        });
        assertThat(all(world, "egg")).hasSize(3 * built.size());
        assertThat(all(world, "gold-object"))
                .hasSize(built.size())
                .allMatch(gold -> all(world, "egg").stream()
                        .anyMatch(egg -> Math.hypot(egg.x() - gold.x(), egg.y() - gold.y()) <= 10));
    }

    @Test
    void anObjectStandsOnItsGroundAndLeavesThePacksLooseOnesAlone() throws IOException {
        Design design = gilt(Design.Model.TILED);
        Board board = solved(design);
        board.apply(Edit.weight("tile-5", 8));
        board.setProps(List.of(Prop.of("chest", 60).standingOn("tile-5"), Prop.of("urn", 1)));
        Generator modded = saved(new StructureExport(design, board, GENERATOR.pack()));
        World world = modded.generate(RECIPE.with("objects.amount", 0).with("landmarks.amount", 0));

        // Only that tile has coins, in the three tiles between its two bare ones.
        assertThat(all(world, "chest"))
                .isNotEmpty()
                .allMatch(chest -> Stream.of(-1, 1)
                        .anyMatch(step -> world.tileAt(TileLayer.DECOR, chest.x() + step, chest.y())
                                .name()
                                .equals("coins")));
        assertThat(all(world, "urn")).isNotEmpty();
        assertThat(modded.pack()
                        .internals(PackData.class)
                        .plans()
                        .object("chest")
                        .orElseThrow()
                        .count())
                .isEqualTo(GENERATOR
                        .pack()
                        .internals(PackData.class)
                        .plans()
                        .object("chest")
                        .orElseThrow()
                        .count());
    }

    private Blueprint.Modules modules(Design design, Board board) throws IOException {
        return (Blueprint.Modules) saved(new StructureExport(design, board, GENERATOR.pack()))
                .pack()
                .internals(PackData.class)
                .plans()
                .structure("cellar")
                .orElseThrow()
                .design();
    }

    private static int[] solve(Blueprint.Modules modules, Board like, long seed) {
        Solver solver = modules.model().solver(new Grid(like.width(), like.height(), false), modules.weights(), seed);
        assertThat(solver.solve(() -> {})).isEqualTo(Solver.Status.SOLVED);
        return solver.states();
    }

    @Test
    void tilesKeepTheirRulesPaintedWeightsPaintedFamiliesAndSwitches() throws IOException {
        Design design = gilt(Design.Model.TILED);
        Board board = solved(design);
        Kit kit = board.kit();
        board.apply(Edit.weigh(Patch.of(2, 1, List.of(), cell -> 255 * cell), "tile-5"));
        board.apply(Edit.weight("tile-8 0", 0));
        board.apply(Edit.paint(board.box(3, 4, 1, 1), "tile-8"));
        Blueprint.Modules modules = modules(design, board);
        int[] states = solve(modules, board, 1);
        int vault = kit.tiles().indexOf("tile-5");
        int half = board.width() / 2;

        assertThat(modules.model().rules().pairs())
                .isEqualTo(Wfc.tiled(design.tileSet()).rules());
        assertThat(states).doesNotContain(kit.tiles().indexOf("tile-8 0"));
        assertThat(kit.tiles().get(states[4 * board.width() + 3])).startsWith("tile-8 ");
        assertThat(IntStream.range(0, states.length)
                        .filter(cell -> states[cell] == vault && cell % board.width() < half)
                        .count())
                .isLessThan(3);
        assertThat(IntStream.range(0, states.length)
                        .filter(cell -> states[cell] == vault && cell % board.width() >= half)
                        .count())
                .isGreaterThan(30);
    }

    @Test
    void aPatternThatIsSwitchedOffIsLeftOutAndItsMirrorImageIsNot() throws IOException {
        Design design = gilt(Design.Model.OVERLAPPING);
        Board board = design.newBoard();
        Kit kit = board.kit();
        int[] usual = solve(modules(design, board), board, 1);
        int off = Arrays.stream(usual)
                .filter(tile -> !kit.picture(tile).equals(kit.picture(tile).transformed(Bitmap.MIRROR)))
                .findFirst()
                .orElseThrow();
        int mirrored = IntStream.range(0, kit.tiles().size())
                .filter(tile -> kit.picture(tile).equals(kit.picture(off).transformed(Bitmap.MIRROR)))
                .findFirst()
                .orElseThrow();
        assertThat(board.apply(Edit.weight(kit.tiles().get(off), 0)).refused()).isEmpty();
        Blueprint.Modules modules = modules(design, board);
        Solver fresh = modules.model().solver(new Grid(board.width(), board.height(), false), modules.weights(), 1);

        assertThat(IntStream.range(0, usual.length))
                .noneMatch(cell -> fresh.allows(cell, off))
                .anyMatch(cell -> fresh.allows(cell, mirrored));
    }

    @Test
    void whatAStructureCannotHoldIsSaidAndTheRestIsSaved() throws IOException {
        Design plain = gilt(Design.Model.OVERLAPPING);
        Design large = gilt(Design.Model.TILED).with(Design.Option.WIDTH, 128).with(Design.Option.SEAMLESS, 1);
        Board board = large.newBoard();
        board.apply(Edit.share("tile-8", "tile-8 0", 5));
        board.apply(Edit.paint(board.box(90, 3, 38, 1), "tile-2"));
        StructureExport export = new StructureExport(large, board, GENERATOR.pack());

        assertThat(new StructureExport(plain, plain.newBoard(), GENERATOR.pack()).losses())
                .isEmpty();
        assertThat(String.join("\n", export.losses())).contains("102x10 cells", "not seamless", "How much of each");
        assertThat(saved(export).pack().structures()).containsExactly("cellar");
    }

    @Test
    void aStructureThatThePackRefusesLeavesTheFolderAsItWas() throws IOException {
        Files.writeString(folder.resolve("structures.json"), "{}");

        assertThatThrownBy(() -> new PackEntries("x", Map.of("model", "none"), Map.of()).saveIn(folder, GENERATOR))
                .isInstanceOf(BadInputException.class);
        assertThat(folder.resolve("structures.json")).hasContent("{}");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aPackWhoseFilesAreInCapitalsKeepsWhatItHas() throws IOException {
        Design design = gilt(Design.Model.TILED);
        StructureExport export = new StructureExport(design, solved(design), GENERATOR.pack());
        saved(export);
        Path capitals = folder.resolve("Structures.JSON");
        Files.writeString(
                capitals, Files.readString(folder.resolve("structures.json")).replace("cellar", "vault"));
        Files.delete(folder.resolve("structures.json"));
        Files.move(folder.resolve("pack.json"), folder.resolve("Pack.json"));

        Generator again = export.entries("cellar", false, 20).saveIn(folder, GENERATOR);

        assertThat(again.pack().structures()).contains("vault", "cellar");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Pack.json", "Structures.JSON");
    }
}

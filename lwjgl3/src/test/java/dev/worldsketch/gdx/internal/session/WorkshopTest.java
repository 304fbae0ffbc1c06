package dev.worldsketch.gdx.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkshopTest {
    private final Generator generator = Generator.standard();
    private final Legend legend = generator.pack().legend();
    private final Recipe recipe =
            Recipe.of(Sketch.of(4, 4, (x, y) -> y == 3 ? "sky" : "rocky")).withSize(new Size(768, 384));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Design.Model.class)
    void everyModelSavesAStructureThatIsBuiltInTheWorld(Design.Model model) throws IOException {
        // A block that the world has nowhere else shows where the structure stands.
        Design starter = StarterDesigns.of(model, legend);
        Design design =
                starter.withMaterial(starter.materials().keySet().iterator().next(), "gilt-brick");
        Board board = design.newBoard();
        assertThat(board.solve(1)).isTrue();
        board.setProps(List.of(Prop.of("egg", 40), Prop.of("guard", 1).nearTo("egg", 6)));
        Files.writeString(folder.resolve("structures.json"), """
                // Mine.
                { "structures": { "village": null, "ruin": null, "mine": null, "dungeon": null, "labyrinth": null, "cellar": 1, } }""");
        Generator modded = new StructureExport(design, board, generator.pack())
                .entries("cellar", false, 6)
                .saveIn(folder, generator);
        assertThat(folder.resolve("structures.json")).content().startsWith("// Mine.");
        World world = modded.generate(recipe);

        assertThat(IntStream.range(0, 768 * 384)
                        .filter(at -> world.tileAt(TileLayer.BLOCKS, at % 768, at / 768)
                                .name()
                                .equals("gilt-brick"))
                        .count())
                .isGreaterThan(200);
        assertThat(world.objects()).extracting(WorldObject::type).contains("egg", "guard");
    }

    @Test
    void aStructureThatThePackRefusesLeavesTheFileAsItWas() throws IOException {
        Files.writeString(folder.resolve("structures.json"), "{}");
        assertThatThrownBy(() ->
                        new StructureExport.Entries("x", Map.of("model", "none"), Map.of()).saveIn(folder, generator))
                .isInstanceOf(BadInputException.class);
        assertThat(folder.resolve("structures.json")).hasContent("{}");
    }

    @Test
    void oneUndoGoesBackThroughEditsAndDesignsAndFilesOfTheFirstVersionOpen() throws IOException {
        Path file = Files.writeString(folder.resolve("old.board"), """
                {"version":1,"model":"overlapping","options":{"pattern_size":2,"width":8,"height":8},"materials":{"ff000000":"stone"},
                 "sample":{"width":2,"height":2,"names":["ff000000","ffffffff"],"runs":"0 1 0 0 1 1 0 2 1"},
                 "layers":[{"name":"all","colour":"#808080","overrides":false,"cells":{"width":1,"height":1,"runs":""},"context":{"width":1,"height":1,"runs":""}}],"board":""}""");
        Files.writeString(folder.resolve("templates.json"), """
                {"version":1,"templates":[{"width":1,"height":1,"names":["#000000"],"runs":"0 1 0"}]}""");
        try (Session session = new Session(generator, recipe.withSize(Size.MIN), () -> {});
                Workshop workshop = new Workshop(session)) {
            Design first = workshop.design();
            WorkshopFile.open(workshop, file);
            Templates templates = new Templates();
            templates.keepIn(folder);
            assertThat(templates.of(workshop.current().kit())).hasSize(1);
            Snapshot solved = workshop.current().snapshot();
            workshop.apply(Edit.erase(workshop.current().box(0, 0, 7, 7)));
            workshop.change(workshop.design().withMaterial(0xFF000000, "dirt"), false);
            workshop.change(workshop.design().with(Design.Option.SEAMLESS, 1), false);
            assertThat(workshop.current().width()).isEqualTo(8);
            workshop.undo();
            workshop.undo();
            assertThat(workshop.current().isSolved()).isFalse();
            workshop.undo();
            assertThat(workshop.current().snapshot()).isEqualTo(solved);
            workshop.undo();
            assertThat(workshop.design()).isEqualTo(first);
            for (int step = 0; step < 4; step++) workshop.redo();
            assertThat(workshop.canRedo()).isFalse();
            assertThat(workshop.design().has(Design.Option.SEAMLESS)).isTrue();
        }
    }
}

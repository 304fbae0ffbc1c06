package dev.worldsketch.gdx.internal.studio.state.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkshopTest {
    private final Generator generator = Generator.standard();

    private final Recipe recipe =
            Recipe.of(Sketch.of(4, 4, (x, y) -> y == 3 ? "sky" : "rocky")).withSize(Size.MIN);

    @TempDir
    Path folder;

    @Test
    void aSolveThatGetsNoNearerIsGivenUpLongBeforeItsStepsAreSpent() {
        // The example's storeys are five rows high, so they cannot close round 43.
        Model model = new OverlappingModel(
                StarterDesigns.of(Design.Model.OVERLAPPING, Pack.standard().legend())
                        .samples());
        Grid seamless = model.grid(61, 43, true);
        Solver solver = model.solver(seamless, model.weights(), 1);

        int steps = 0;
        while (solver.step() == Solver.Status.RUNNING) steps++;
        assertThat(solver.status()).isEqualTo(Solver.Status.OUT_OF_STEPS);
        assertThat(steps).isLessThan(seamless.cells());
    }

    @Test
    void solvingAgainGivesSomethingNewInEachRun() throws IOException {
        Path file = folder.resolve("kept.board");
        List<String> boards = new ArrayList<>();
        for (int run = 0; run < 3; run++) {
            try (Session session = new Session(generator, recipe, () -> {});
                    Workshop workshop = new Workshop(session)) {
                if (run > 0) WorkshopFile.open(workshop, file);
                workshop.another();
                boards.add(BoardFile.write(workshop.current()));
                WorkshopFile.save(workshop.design(), workshop.edited(), file);
            }
        }
        assertThat(boards).doesNotHaveDuplicates();
    }

    @Test
    void oneUndoGoesBackThroughEditsAndDesignsAndFilesOfTheFirstVersionOpen() throws IOException {
        Path file = Files.writeString(folder.resolve("old.board"), """
                {"version":1,"model":"overlapping","options":{"pattern_size":2,"width":8,"height":8},"materials":{"ff000000":"stone"},
                 "sample":{"width":2,"height":2,"names":["ff000000","ffffffff"],"runs":"0 1 0 0 1 1 0 2 1"},
                 "layers":[{"name":"all","colour":"#808080","overrides":false,"cells":{"width":1,"height":1,"runs":""},"context":{"width":1,"height":1,"runs":""}}],"board":""}""");
        Files.writeString(folder.resolve("templates.json"), """
                {"version":1,"templates":[{"width":1,"height":1,"names":["#000000"],"runs":"0 1 0"}]}""");
        try (Session session = new Session(generator, recipe, () -> {});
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

    @Test
    void objectsOutlastADesignWithNoOutputAndALookAtThePast() {
        try (Session session = new Session(generator, recipe, () -> {});
                Workshop workshop = new Workshop(session)) {
            Design tiled =
                    StarterDesigns.of(Design.Model.TILED, generator.pack().legend());
            workshop.change(tiled, false);
            List<Prop> props = List.of(new Prop("chest", 2, "", "", 4, Patch.EMPTY, 0));
            workshop.toChange().setProps(props);
            workshop.current().timeline().seek(0);
            workshop.change(tiled.with(Design.Option.TILE_SIZE, 32), false);
            assertThatThrownBy(workshop::current).hasMessageContaining("smaller than one tile");
            workshop.change(tiled.with(Design.Option.WIDTH, 9), false);
            assertThat(workshop.current().props()).isEqualTo(props);
        }
    }

    @Test
    void paintedLayersOutlastAVisitToAnotherModel() {
        Legend legend = generator.pack().legend();
        try (Session session = new Session(generator, recipe, () -> {});
                Workshop workshop = new Workshop(session)) {
            DesignEditor editor = new DesignEditor(workshop);
            editor.useModel(Design.Model.FAMILIES, legend);
            editor.addFamily("mine", true);
            Design painted = workshop.design();
            for (Design.Model model : List.of(Design.Model.FAMILIES, Design.Model.TILED, Design.Model.FAMILIES))
                editor.useModel(model, legend);
            assertThat(workshop.design()).isEqualTo(painted);
        }
    }

    @Test
    void aDamagedFileOfTemplatesIsNamedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("templates.json"), "{ damaged");
        Templates templates = new Templates();
        templates.keepIn(folder);

        assertThatThrownBy(() -> templates.save(Patch.named(1, 1, cell -> "first")))
                .hasMessageContainingAll("kept in templates-new.json", "templates.json: line 1");
        assertThat(file).hasContent("{ damaged");

        Files.delete(file);
        templates.save(Patch.named(1, 1, cell -> "second"));
        assertThat(file).content().contains("first", "second");
    }

    @Test
    void twoOpenStudiosKeepEachOthersTemplates() {
        Templates one = new Templates();
        Templates other = new Templates();
        one.keepIn(folder);
        other.keepIn(folder);
        List<Patch> pieces = Stream.of(1, 2, 3)
                .map(width -> Patch.named(width, 1, cell -> "tile-1"))
                .toList();
        one.save(pieces.get(0));
        other.save(pieces.get(1));
        one.save(pieces.get(2));
        other.delete(pieces.get(0));
        Templates later = new Templates();
        later.keepIn(folder);
        Kit kit = StarterDesigns.of(Design.Model.TILED, generator.pack().legend())
                .newBoard()
                .kit();
        assertThat(later.of(kit)).isEqualTo(pieces.subList(1, 3));
    }
}

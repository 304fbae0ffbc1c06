package dev.worldsketch.gdx.internal.studio.state.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignEditorTest {
    private final Generator generator = Generator.standard();
    private final Legend legend = generator.pack().legend();
    private final Recipe recipe =
            Recipe.of(Sketch.of(4, 4, (x, y) -> y == 3 ? "sky" : "rocky")).withSize(new Size(512, 256));
    private final Session session = new Session(generator, recipe.withSize(Size.MIN), () -> {});
    private final Workshop workshop = new Workshop(session);
    private final DesignEditor editor = new DesignEditor(workshop);

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        workshop.close();
        session.close();
    }

    private void draw(int x0, int y0, int x1, int y1) {
        editor.draw(x0, y0, x1, y1, false);
        editor.endStroke();
    }

    @Test
    void everyModelHasAnOutputAfterTheSampleIsEditedAndTheSampleOutlastsARestart() {
        editor.shelf.keepIn(folder);
        draw(5, 2, 6, 2);
        Bitmap edited = workshop.design().sample();
        for (Design.Model model : List.of(Design.Model.TILED, Design.Model.LEARNED, Design.Model.FAMILIES)) {
            editor.useModel(model, legend);
            assertThat(workshop.current().isSolved()).as(model.name()).isTrue();
        }

        DesignEditor restarted = new DesignEditor(workshop);
        restarted.shelf.keepIn(folder);
        restarted.useModel(Design.Model.OVERLAPPING, legend);
        assertThat(workshop.design().sample())
                .isEqualTo(edited)
                .isNotEqualTo(
                        StarterDesigns.of(Design.Model.OVERLAPPING, legend).sample());
    }

    @Test
    void aDamagedDesignIsNamedAndKeptAndItsModelStillWorks() throws IOException {
        Files.writeString(folder.resolve("workshop-tiled.board"), "{ damaged");
        editor.shelf.keepIn(folder);

        assertThatThrownBy(() -> editor.useModel(Design.Model.TILED, legend))
                .hasMessageContaining("workshop-tiled.board: line 1");
        editor.useModel(Design.Model.TILED, legend);

        assertThat(workshop.current().isSolved()).isTrue();
        assertThat(folder.resolve("workshop-tiled-damaged.board")).hasContent("{ damaged");
    }

    @Test
    void anImportedAtlasGoesOnToTheTileModelsButNeverReplacesAPictureOfTheirOwn() {
        editor.useModel(Design.Model.LEARNED, legend);
        editor.ink = editor.inks().get(4);
        draw(0, 0, 0, 0);
        Bitmap learned = workshop.design().sample();
        editor.useModel(Design.Model.OVERLAPPING, legend);
        Bitmap atlas = StarterDesigns.of(Design.Model.TILED, legend).sample().window(0, 5, 20, 5);
        editor.usePicture(atlas, legend);

        editor.useModel(Design.Model.TILED, legend);
        assertThat(workshop.design().sample()).isEqualTo(atlas);
        editor.useModel(Design.Model.LEARNED, legend);
        assertThat(workshop.design().sample()).isEqualTo(learned);
    }

    @Test
    void familiesStillGiveAnOutputWhenATileBecomesACopyOfAnotherOrIsCutOff() {
        Design families = StarterDesigns.of(Design.Model.FAMILIES, legend);
        Bitmap atlas = families.sample();
        // The seventh tile becomes a copy of the sixth, which lies to its left.
        Design merged =
                families.withSample(Bitmap.of(20, 10, (x, y) -> atlas.at(y < 5 && x >= 10 && x < 15 ? x - 5 : x, y)));
        Design cut = families.withSample(atlas.window(0, 0, 15, 10));

        for (Design design : List.of(merged, cut)) {
            assertThat(design.tiles()).doesNotContainKey("tile-7");
            assertThat(design.newBoard().solve(1)).isTrue();
        }
    }

    @Test
    void aStructureIsSavedUnderTheNameThatWasTyped() throws IOException {
        editor.useModel(Design.Model.TILED, legend);
        StructureExport export = new StructureExport(workshop.design(), workshop.current(), generator.pack());

        for (String name : List.of("Gem Vault", "Höhle \"7\" <&>")) {
            Generator modded = export.entries(name, false, 20).saveIn(folder, generator);
            assertThat(modded.generate(recipe).objects())
                    .extracting(WorldObject::type)
                    .contains(Mark.STRUCTURE + name);
        }
    }
}

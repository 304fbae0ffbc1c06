package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.LooseObjects;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.state.sketch.SpawnTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.TunnelTool;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The studio's tools under a policy that caps edits and marks. */
class RecipeLimitsTest {
    private static final Recipe RECIPE =
            Recipe.of(Sketch.of(16, 8, (x, y) -> y > 5 ? "sky" : "rocky")).withSize(new Size(256, 128));

    private final Generator generator = Generator.standard()
            .withPolicy(
                    Policy.builder().maxEdits(1).maxMarks(1).maxMarkPoints(4).build());
    private final Session session = new Session(generator, RECIPE, () -> {});

    @AfterEach
    void theRecipeStillKeepsThePolicy() {
        session.close();
        assertThat(generator.violations(session.recipe())).isEmpty();
    }

    @Test
    void aTunnelStopsAtTheCapOnPointsAndAFurtherPinIsRefused() {
        SketchEditor editor = new SketchEditor(session);
        editor.use(editor.tool(TunnelTool.class));
        editor.press(1, 2, false);
        for (int x = 2; x < 12; x++) {
            editor.drag(x, 2);
            editor.update();
        }
        assertThat(editor.release().orElseThrow()).contains("at most 4");
        assertThat(session.recipe().marks().get(0).points()).hasSize(4);

        editor.use(editor.tool(SpawnTool.class));
        editor.press(8, 7, false);
        assertThat(editor.release().orElseThrow()).contains("at most 1");
        assertThat(session.recipe().marks()).hasSize(1);
    }

    @Test
    void editsOfTheMapAndOfObjectsStopAtTheirCap() {
        try (BiomeMapSession map = new BiomeMapSession(session)) {
            map.prepareToPlay();
            Board board = map.board().orElseThrow();
            board.timeline().seek(board.timeline().length());
            BoardEditor editor = new BoardEditor(map, new Templates());
            editor.apply(Edit.paint(board.area(cell -> cell == 3), "lava"));

            assertThat(editor.apply(Edit.paint(board.area(cell -> cell == 9), "lava")))
                    .contains("at most 1");
            assertThat(new LooseObjects(session).change("chest", edit -> edit.withCount(3)))
                    .contains("at most 1");
            assertThat(session.recipe().edits()).hasSize(1);
        }
    }

    @Test
    void anAdaptationReportsWhatItDropped() {
        Recipe crowded = RECIPE.withMarks(List.of(Mark.pin(Mark.SPAWN, 0.5, 0.9), Mark.pin(Mark.TUNNEL, 0.5, 0.5)));

        Adaptation adapted = Adaptation.of(generator, crowded);

        assertThat(adapted.recipe().marks()).hasSize(1);
        assertThat(adapted.report().orElseThrow()).contains("mark");
        assertThat(Adaptation.of(generator, RECIPE).report()).isEmpty();
    }
}

package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.board.BoardTools;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchTool;
import dev.worldsketch.gdx.internal.studio.state.tool.Tool;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every registered tool must keep to, a new one included. */
class ToolsTest {
    private static final Recipe RECIPE =
            Recipe.of(Sketch.of(8, 4, (x, y) -> y == 3 ? "sky" : "rocky")).withSize(Size.MIN);

    private static Session session(Policy policy) {
        return new Session(Generator.standard().withPolicy(policy), RECIPE, () -> {});
    }

    @Test
    void noTwoToolsOfAPageShareAKeyALabelOrAnIconAndNoneTakesAKeyOfTheStudio() {
        try (Session session = session(Policy.builder().build())) {
            for (List<? extends Tool> tools : List.of(new SketchEditor(session).tools(), BoardTools.create())) {
                assertThat(tools.stream().map(tool -> tool.key))
                        .doesNotHaveDuplicates()
                        .doesNotContain('N', 'P', 'Q', 'W')
                        .allMatch(Character::isUpperCase);
                assertThat(tools.stream().map(tool -> tool.label)).doesNotHaveDuplicates();
                assertThat(tools.stream().map(tool -> tool.icon)).doesNotHaveDuplicates();
            }
        }
    }

    @Test
    void withholdingAFeatureTakesAwayExactlyItsSketchTools() {
        try (Session all = session(Policy.builder().build())) {
            List<SketchTool> tools = new SketchEditor(all).tools();
            for (SketchTool tool : tools) {
                try (Session limited =
                        session(Policy.builder().withhold(tool.feature).build())) {
                    SketchEditor editor = new SketchEditor(limited);
                    editor.use(tool);
                    assertThat(editor.tool()).isNotSameAs(tool);
                    // Pins of structures and of landmarks share a feature, so that older policies withhold both.
                    assertThat(editor.tools())
                            .isEqualTo(tools.stream()
                                    .filter(other -> other.feature != tool.feature)
                                    .toList());
                }
            }
        }
    }

    @Test
    void aPinStaysOnTheSketchWhenDraggedOffItAndTheMoveIsOneUndoStep() {
        try (Session session = session(Policy.builder().build())) {
            Recipe pinned = RECIPE.withMarks(List.of(Mark.pin(Mark.SPAWN, 0.5, 0.5)));
            session.change(pinned);
            SketchEditor editor = new SketchEditor(session);
            editor.grab(0, 4, 2);
            editor.drag(5, 2);
            editor.update();
            editor.drag(40, 1);
            editor.release();

            assertThat(session.recipe().marks()).containsExactly(Mark.pin(Mark.SPAWN, 1, 0.25));
            session.undo();
            assertThat(session.recipe()).isEqualTo(pinned);
        }
    }
}

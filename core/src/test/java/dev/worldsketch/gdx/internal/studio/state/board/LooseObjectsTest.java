package dev.worldsketch.gdx.internal.studio.state.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.List;
import org.junit.jupiter.api.Test;

class LooseObjectsTest {
    private static final Recipe SMALL =
            Recipe.of(Sketch.of(2, 2, (x, y) -> y == 1 ? "sky" : "rocky")).withSize(Size.MIN);

    @Test
    void aRightDragAcrossTheMiddleOfAStrokeTakesItAway() {
        try (Session session = new Session(Generator.standard(), SMALL, () -> {})) {
            LooseObjects objects = new LooseObjects(session);
            List<Mark.Point> across = List.of(new Mark.Point(0.1, 0.5), new Mark.Point(0.9, 0.5));
            objects.addStroke("chest", across);
            objects.addStroke("key", across);
            objects.removeStrokes("chest", Patch.box(32, 32, 15, 0, 2, 32));

            assertThat(session.recipe().marks()).map(Mark::kind).containsExactly("object:key");
        }
    }

    @Test
    void rulesAreOfferedUnlessThePolicyLimitsTheObjectsAndNeverForDoors() {
        Generator limited = Generator.standard()
                .withPolicy(Policy.builder().range("objects.amount", 0, 1).build());
        try (Session session = new Session(Generator.standard(), SMALL, () -> {})) {
            LooseObjects objects = new LooseObjects(session);
            assertThat(objects.mayEditRules()).isTrue();
            assertThat(objects.names()).containsExactly("chest", "lantern", "key");
            session.useGenerator(limited);
            assertThat(objects.mayEditRules()).isFalse();
        }
    }
}

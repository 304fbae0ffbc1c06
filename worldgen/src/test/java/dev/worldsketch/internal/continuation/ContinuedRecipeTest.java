package dev.worldsketch.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.FixedArea;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.PolicyBuilder;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What happens to the rest of a recipe, and under a policy. */
class ContinuedRecipeTest {
    private static final Generator GENERATOR = Generator.standard();
    private static final Recipe VALLEY = Recipe.of(Sketches.VALLEY).withSize(new Size(512, 256));
    private static final Margins LEFT_AND_UP = Margins.parse("left=16, UP=8");

    private static Recipe under(PolicyBuilder policy, String margins) {
        return GENERATOR.withPolicy(policy.build()).continued(VALLEY, Margins.parse(margins), 1);
    }

    @Test
    void theWorldGrowsInProportionAndMarksStayOnTheDrawing() {
        Recipe continued = GENERATOR.continued(
                VALLEY.withSeed(9).withMarks(List.of(Mark.pin(Mark.SPAWN, 0.5, 0.5))), LEFT_AND_UP, 1);
        assertThat(continued.size()).isEqualTo(new Size(1024, 512));
        assertThat(continued.seed()).isEqualTo(9);
        assertThat(continued.marks()).containsExactly(Mark.pin(Mark.SPAWN, 0.75, 0.25));
    }

    @Test
    void editsMoveWithTheDrawingAndARestoredMapIsDropped() {
        Recipe edited = VALLEY.with(Edit.restore(Patch.named(32, 16, cell -> "rocky"), VALLEY.basis()))
                .with(Edit.paint(Patch.box(32, 16, 2, 2, 4, 3), "lush"))
                .with(Edit.setWeight("swamp", 2))
                .with(ObjectEdit.of("chest").withCount(3));
        Recipe continued = GENERATOR.continued(edited, LEFT_AND_UP, 1);
        assertThat(continued.edits())
                .containsExactly(Edit.paint(Patch.box(64, 32, 34, 2, 4, 3), "lush"), Edit.setWeight("swamp", 2));
        assertThat(continued.objectEdits()).isEqualTo(edited.objectEdits());
        assertThat(GENERATOR.solveBiomes(continued).map().biomeAt(35, 3).name()).isEqualTo("lush");
    }

    @Test
    void newLandMakesUpForSharesAndTheDrawingDoesNot() {
        // The valley is 5% jungle and 3% desert, so only new land that is unlike it can meet these shares.
        Sketch whole = under(Policy.builder().share("jungle", 0, 0.02).share("desert", 0.15, 1), "right=48")
                .sketch();
        assertThat(SketchMeasures.part(whole, 0, 0, 16, 8)).isEqualTo(Sketches.VALLEY);
        assertThat(share(whole, "jungle")).isLessThanOrEqualTo(0.02);
        assertThat(share(whole, "desert")).isGreaterThanOrEqualTo(0.15);
        assertThat(SketchMeasures.contacts(whole)).isSubsetOf(SketchMeasures.contacts(Sketches.VALLEY));
    }

    private static double share(Sketch sketch, String biome) {
        return 1 - SketchMeasures.difference(sketch, Sketch.of(sketch.width(), sketch.height(), (x, y) -> biome));
    }

    @Test
    void fixedAreasArePaintedInNewLandAndNeverOverTheDrawing() {
        Sketch whole = under(Policy.builder().fix(new FixedArea("sharp-rock", 0.75, 0, 1, 0.25)), "right=16")
                .sketch();
        assertThat(SketchMeasures.part(whole, 24, 0, 8, 2).biomes()).containsExactly("sharp-rock");
        assertThat(SketchMeasures.contacts(whole)).isSubsetOf(SketchMeasures.contacts(Sketches.VALLEY));
        assertThatThrownBy(() -> under(Policy.builder().fix(new FixedArea("lava", 0, 0, 1, 0.125)), "up=8"))
                .hasMessageContainingAll("would cover the drawing", "canvas.fixed");
    }

    @Test
    void aPolicyLimitsTheWorldTheCanvasAndTheBiomesOrWithholdsItAll() {
        assertThat(under(Policy.builder().size(Size.MIN, new Size(600, 600)), "right=16")
                        .size())
                .isEqualTo(new Size(600, 256));
        assertThatThrownBy(() ->
                        under(Policy.builder().canvas(new CanvasSize(1, 1), new CanvasSize(20, 20)), "right=5"))
                .hasMessageContainingAll("21x8", "20x20", "canvas.max");
        assertThatThrownBy(() -> under(Policy.builder().allow("sky", "rocky"), "right=5"))
                .hasMessageContaining("biomes.allowed");
        assertThatThrownBy(() -> under(Policy.builder().withhold(Feature.CONTINUE), "right=5"))
                .hasMessageContaining("studio.tools");
    }

    @Test
    void badMarginsAreRefusedWithTheirCause() {
        Map.of(
                        "rigth=3",
                        "right",
                        "right",
                        "SIDE=CELLS",
                        "up=-1",
                        "whole number",
                        "up=1,up=2",
                        "twice",
                        "up=5000",
                        "1023",
                        "up=1020",
                        "16x1028")
                .forEach((text, cause) -> assertThatThrownBy(() -> under(Policy.builder(), text))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(cause));
    }
}

package dev.worldsketch.internal.continuation;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.passes.policy.NewLandShares;
import dev.worldsketch.internal.passes.policy.PolicyEnforcer;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Optional;

/** Continues a recipe's sketch within a policy, and moves the recipe's marks and edits to stay on the drawing. */
public final class ContinuedRecipe {
    /** How many continuations may miss the policy's shares before the borders of one are moved to meet them. */
    private static final int TRIES = 8;

    private final Recipe recipe;
    private final Margins margins;
    private final Sketch sketch;
    private final int width;
    private final int height;

    public ContinuedRecipe(Recipe recipe, Margins margins) {
        this.recipe = recipe;
        this.margins = margins;
        sketch = recipe.sketch();
        width = margins.left() + sketch.width() + margins.right();
        height = margins.down() + sketch.height() + margins.up();
    }

    /** See {@code Generator.continued}. */
    public Recipe make(Pack pack, PolicyEnforcer enforcer, long seed) {
        Policy policy = enforcer.policy();
        if (!policy.offers(Feature.CONTINUE))
            throw refusal(new Violation("studio.tools", message("policy.continue.forbidden")));
        if (margins.isEmpty()) return recipe;
        if (width > policy.maxCanvas().width() || height > policy.maxCanvas().height()) {
            Message problem = message("policy.continue.tooLarge", width, height, policy.maxCanvas());
            throw policy.maxCanvas().equals(Policy.OPEN.maxCanvas())
                    ? new BadInputException(problem)
                    : refusal(new Violation("canvas.max", problem));
        }
        Recipe moved = recipe.withSize(grownSize(policy))
                .withMarks(recipe.marks().stream().map(this::moved).toList())
                // A restored map belongs to the old sketch.
                .withEdits(recipe.edits().stream()
                        .filter(edit -> edit.kind() != Edit.Kind.RESTORE)
                        .map(this::moved)
                        .toList());
        requireFixedAreasClear(policy);
        ContinuedSketch continued = new ContinuedSketch(sketch, margins, pack, policy);
        Recipe result = moved;
        for (int tries = 0; tries < TRIES; tries++) {
            result = moved.withSketch(continued.draw(Hash.derive(seed, tries)));
            if (enforcer.violations(result).isEmpty()) return result;
        }
        result = moved.withSketch(
                NewLandShares.balance(result.sketch(), continued::isDrawn, policy, pack.legend(), seed));
        List<Violation> left = enforcer.violations(result);
        if (!left.isEmpty()) throw refusal(left.get(0));
        return result;
    }

    private static BadInputException refusal(Violation violation) {
        return new BadInputException(violation.refusal());
    }

    /** Fixed areas are shares of the canvas, so they move when it grows. */
    private void requireFixedAreasClear(Policy policy) {
        for (int y = 0; y < sketch.height(); y++) {
            for (int x = 0; x < sketch.width(); x++) {
                String drawn = sketch.biomeAt(x, y);
                Optional<String> fixed = policy.fixedBiome(x + margins.left(), y + margins.down(), width, height);
                if (drawn == null || fixed.isEmpty() || Text.same(drawn, fixed.get())) continue;
                throw refusal(new Violation(
                        "canvas.fixed", message("policy.continue.covered", Names.BIOME.plain(fixed.get()))));
            }
        }
    }

    private Size grownSize(Policy policy) {
        Size size = recipe.size();
        return policy.nearest(new Size(
                grown(size.width(), sketch.width(), width, Size.MAX.width()),
                grown(size.height(), sketch.height(), height, Size.MAX.height())));
    }

    private static int grown(int length, int before, int after, int most) {
        return (int) Math.min(most, Math.round((double) length * after / before));
    }

    private Mark moved(Mark mark) {
        return new Mark(
                mark.kind(),
                mark.points().stream()
                        .map(point -> new Mark.Point(
                                (margins.left() + point.x() * sketch.width()) / width,
                                (margins.down() + point.y() * sketch.height()) / height))
                        .toList());
    }

    /** An edit's grid covers the whole canvas at a resolution of its own, so it grows in proportion too. */
    private Edit moved(Edit edit) {
        Patch patch = edit.cells();
        if (patch.isEmpty()) return edit;
        int across = grown(patch.width(), sketch.width(), width, Patch.MAX_SIDE);
        int up = grown(patch.height(), sketch.height(), height, Patch.MAX_SIDE);
        int left = grown(margins.left(), width, across, across - 1);
        int bottom = grown(margins.down(), height, up, up - 1);
        int drawnAcross = Math.max(1, grown(sketch.width(), width, across, across - left));
        int drawnUp = Math.max(1, grown(sketch.height(), height, up, up - bottom));
        int[] values = patch.values(drawnAcross, drawnUp);
        return edit.withCells(Patch.of(drawnAcross, drawnUp, patch.names(), cell -> values[cell])
                .placed(across, up, left, bottom));
    }
}

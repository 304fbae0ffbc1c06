package dev.worldsketch.gdx.internal.studio.state;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.Optional;

/** A policy's caps on edits and marks, checked before a change is made, so that the world stays valid. */
public final class RecipeLimits {
    private RecipeLimits() {}

    /** Why a change must not be made, if it takes the recipe past a cap. */
    public static Optional<Message> refusal(Generator generator, Recipe before, Recipe after) {
        boolean unchanged = before.marks().equals(after.marks())
                && before.edits().size() == after.edits().size()
                && before.objectEdits().size() == after.objectEdits().size();
        // A recipe that is already past a cap may still be cut down.
        if (unchanged || exceeded(generator, before).isPresent()) return Optional.empty();
        return exceeded(generator, after).map(violation -> message("studio.sketch.overLimit", violation.message()));
    }

    private static Optional<Violation> exceeded(Generator generator, Recipe recipe) {
        return generator.violations(recipe).stream()
                .filter(violation -> violation.rule().startsWith("limits."))
                .findFirst();
    }
}

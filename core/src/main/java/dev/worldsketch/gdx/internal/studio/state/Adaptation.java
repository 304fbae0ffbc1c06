package dev.worldsketch.gdx.internal.studio.state;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Optional;

/**
 * A recipe brought within the policy.
 *
 * @param changes a sentence for each thing that had to change
 */
public record Adaptation(Recipe recipe, List<Message> changes) {
    public static final Message TITLE = message("studio.adapt.title");

    private static final int MOST_LISTED = 8;

    public static Adaptation of(Generator generator, Recipe recipe) {
        return new Adaptation(generator.adapt(recipe), generator.adaptationMessages(recipe));
    }

    /** The changes as lines for a dialog; empty if there were none. */
    public Optional<Message> report() {
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Messages.listed(changes.stream().map(Messages::sentence).toList(), MOST_LISTED));
    }
}

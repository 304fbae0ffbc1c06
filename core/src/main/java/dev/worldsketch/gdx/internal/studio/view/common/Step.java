package dev.worldsketch.gdx.internal.studio.view.common;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stages of making a world, each with a page of its own. */
public enum Step {
    SKETCH(message("studio.step.sketch"), null, message("studio.step.sketchTip")),
    BIOMES(message("studio.step.biomes"), Feature.BIOMES_PANEL, message("studio.step.biomesTip")),
    WORLD(message("studio.step.world"), Feature.WORLD_PANEL, message("studio.step.worldTip")),
    /** It is not part of making a world, so {@link #offeredBy} leaves it out. */
    WORKSHOP(message("studio.step.workshop"), Feature.WORKSHOP_PANEL, message("studio.step.workshopTip"));

    public final Message label;
    public final Message tip;

    private final @Nullable Feature feature;

    Step(Message label, @Nullable Feature feature, Message tip) {
        this.label = label;
        this.feature = feature;
        this.tip = tip;
    }

    public static List<Step> offeredBy(Policy policy) {
        return Stream.of(values())
                .filter(step -> step != WORKSHOP && (step.feature == null || policy.offers(step.feature)))
                .toList();
    }
}

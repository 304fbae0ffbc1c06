package dev.worldsketch.gdx.internal.studio.view.common;

import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stages of making a world, each with a page of its own. */
public enum Step {
    SKETCH("Sketch", null, "Draw where each biome goes"),
    BIOMES("Biomes", Feature.BIOMES_PANEL, "See the rules in your sketch, and watch the map being solved"),
    WORLD("World", Feature.WORLD_PANEL, "Look closely, and compare seeds"),
    /** It is not part of making a world, so {@link #offeredBy} leaves it out. */
    WORKSHOP("Workshop", Feature.WORKSHOP_PANEL, "For modders: draw a structure of your own, and save it into a pack");

    public final String label;
    public final String tip;

    private final @Nullable Feature feature;

    Step(String label, @Nullable Feature feature, String tip) {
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

package dev.worldsketch.internal.content;

import dev.worldsketch.internal.plan.Plans;
import dev.worldsketch.internal.text.Json;
import java.util.List;
import java.util.Optional;

/**
 * The inside of a pack.
 *
 * @param <P> the pack's class, which this package cannot name
 */
public interface PackParts<P> {
    Content content();

    Plans plans();

    List<SettingRule> settingRules();

    /** One of the JSON files that were read at load, merged over its parents' as pack.json is. */
    Optional<Json> json(String path);

    Optional<Art> art(String tile);

    /** The pack as a policy leaves it. */
    P narrowed(Content otherContent, Plans otherPlans);
}

package dev.worldsketch.pack;

import dev.worldsketch.internal.content.Art;
import dev.worldsketch.internal.content.Content;
import dev.worldsketch.internal.content.PackParts;
import dev.worldsketch.internal.content.SettingRule;
import dev.worldsketch.internal.plan.Plans;
import dev.worldsketch.internal.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that was read from a pack's files.
 *
 * @param otherFiles its JSON files besides pack.json by name, each merged over its parents'
 */
record Parts(
        Legend legend,
        Content content,
        Plans plans,
        List<SettingRule> settingRules,
        Lineage lineage,
        Map<String, Json> otherFiles)
        implements PackParts<Pack> {
    @Override
    public Optional<Json> json(String path) {
        return path.equals(PackFiles.MANIFEST)
                ? Optional.of(lineage.merged)
                : Optional.ofNullable(otherFiles.get(path));
    }

    /** The values of the other files without their comments and layout, for the fingerprint. */
    String otherValues() {
        StringBuilder sum = new StringBuilder();
        for (Json file : otherFiles.values())
            file.forEachValue(
                    (key, value) -> sum.append(key).append('=').append(value).append(' '));
        return sum.toString();
    }

    @Override
    public Optional<Art> art(String tile) {
        return lineage.art(tile);
    }

    @Override
    public Pack narrowed(Content otherContent, Plans otherPlans) {
        return new Pack(new Parts(legend, otherContent, otherPlans, settingRules, lineage, otherFiles));
    }
}

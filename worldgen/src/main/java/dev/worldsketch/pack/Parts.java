package dev.worldsketch.pack;

import dev.worldsketch.internal.content.Art;
import dev.worldsketch.internal.content.Content;
import dev.worldsketch.internal.content.PackParts;
import dev.worldsketch.internal.content.SettingRule;
import dev.worldsketch.internal.plan.Plans;
import dev.worldsketch.internal.text.Json;
import java.util.List;
import java.util.Optional;

/**
 * All that was read from a pack's files.
 *
 * @param otherFiles the values of its files besides pack.json, for the fingerprint
 */
record Parts(
        Legend legend, Content content, Plans plans, List<SettingRule> settingRules, Lineage lineage, String otherFiles)
        implements PackParts<Pack> {
    @Override
    public Optional<Json> json(String path) {
        return path.equals(PackFiles.MANIFEST) ? Optional.of(lineage.merged) : lineage.json(path);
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

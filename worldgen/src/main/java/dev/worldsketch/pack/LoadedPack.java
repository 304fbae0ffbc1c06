package dev.worldsketch.pack;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.pack.Art;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.internal.pack.SettingRule;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that was read from a pack's files.
 *
 * @param otherFiles its JSON files besides pack.json by name, each merged over its parents'
 */
record LoadedPack(
        Legend legend,
        Content content,
        Plans plans,
        List<SettingRule> settingRules,
        Lineage lineage,
        Map<String, Json> otherFiles)
        implements PackData {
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
    public <P> P narrowed(Class<P> packClass, Content otherContent, Plans otherPlans) {
        return packClass.cast(
                new Pack(new LoadedPack(legend, otherContent, otherPlans, settingRules, lineage, otherFiles)));
    }
}

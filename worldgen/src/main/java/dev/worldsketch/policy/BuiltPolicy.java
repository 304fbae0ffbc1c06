package dev.worldsketch.policy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.access.PolicyData;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.SettingRule;
import dev.worldsketch.pack.Pack;
import java.util.List;
import java.util.Set;

/** What only the generator asks of a policy's rules. */
record BuiltPolicy(PolicyBuilder rules) implements PolicyData {
    @Override
    public List<SettingRule> settingRules() {
        return List.copyOf(rules.settings.values());
    }

    @Override
    public boolean holdsCoupledSettings() {
        return rules.holdsCoupledSettings;
    }

    @Override
    public boolean listsLandmarks() {
        return rules.landmarks != null;
    }

    @Override
    public boolean lists(String biome) {
        return rules.allowed == null || rules.allowed.contains(Text.fold(biome));
    }

    @Override
    public int fewestCells(String biome, int cells) {
        String name = Text.fold(biome);
        return Math.max(rules.shareOf(name).fewest(cells), rules.requires(name) ? 1 : 0);
    }

    @Override
    public void checkAgainst(List<String> biomes, List<String> structures, List<String> landmarks) {
        rules.mentions.forEach((biome, where) -> {
            boolean known = biomes.stream().anyMatch(name -> Text.same(name, biome));
            if (!known && !isCapOnAnExtra(biome)) checkKnown(where, "biome", biome, biomes);
        });
        rules.checkRoom(biomes.stream().map(Text::fold).toList());
        for (String name : rules.structures == null ? Set.<String>of() : rules.structures)
            checkKnown(rules.file.isEmpty() ? "" : rules.file + ": ", "structure", name, structures);
        for (String name : rules.landmarks == null ? Set.<String>of() : rules.landmarks)
            checkKnown(rules.file.isEmpty() ? "" : rules.file + ": ", "landmark", name, landmarks);
    }

    /** A cap on one of the default pack's only-if-drawn biomes is met by a pack that lacks it, as older ones do. */
    private boolean isCapOnAnExtra(String name) {
        return rules.shareOf(name).min() == 0
                && !rules.requires(name)
                && rules.fixed.stream().noneMatch(area -> Text.same(area.biome(), name))
                && Pack.standard().legend().biomes().stream()
                        .anyMatch(biome -> biome.onlyIfDrawn() && Text.same(biome.name(), name));
    }

    private static void checkKnown(String where, String what, String name, List<String> known) {
        if (known.stream().noneMatch(other -> Text.same(other, name)))
            throw new BadInputException(where + Suggestions.unknown(what, name, known));
    }
}

package dev.worldsketch.internal.access;

import dev.worldsketch.internal.pack.SettingRule;
import java.util.List;

/** What {@code Policy.internals} gives: the rules that only the generator asks for. */
public interface PolicyData {
    List<SettingRule> settingRules();

    /** Whether a limit on a setting also holds the settings that could undo it, as it does from version 2 on. */
    boolean holdsCoupledSettings();

    /** Whether it has a list of allowed landmarks. */
    boolean listsLandmarks();

    /** Whether a biome is on the list of allowed ones, or there is no list. Its share may still be 0. */
    boolean lists(String biome);

    /** The fewest of so many cells that a biome must have, by its share and by being required. */
    int fewestCells(String biome, int cells);

    /** Refuses a policy that names what is not among these, or whose biomes could not fill a world. */
    void checkAgainst(List<String> biomes, List<String> structures, List<String> landmarks);
}

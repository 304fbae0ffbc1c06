package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.content.Art;
import dev.worldsketch.internal.content.Band;
import dev.worldsketch.internal.content.Content;
import dev.worldsketch.internal.content.SettingRule;
import dev.worldsketch.internal.noise.Hash;
import dev.worldsketch.internal.plan.Blueprint;
import dev.worldsketch.internal.plan.ObjectRule;
import dev.worldsketch.internal.plan.Plans;
import dev.worldsketch.internal.text.Json;
import dev.worldsketch.internal.text.Problems;
import dev.worldsketch.internal.text.Suggestions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The tiles and biomes that worlds are made of, with their art. Immutable, and safe to share between threads. */
public final class Pack {
    private final Legend legend;
    private final Content content;
    private final List<SettingRule> settingRules;
    private final Lineage lineage;
    private final String otherFiles;
    private final Plans plans;

    Pack(
            Legend legend,
            Content content,
            List<SettingRule> settingRules,
            Lineage lineage,
            String otherFiles,
            Plans plans) {
        this.plans = plans;
        this.legend = legend;
        this.content = content;
        this.settingRules = settingRules;
        this.lineage = lineage;
        this.otherFiles = otherFiles;
    }

    /** The default pack, which ships in the jar. */
    public static Pack standard() {
        return Standard.PACK;
    }

    /** The names of the packs in the jar. */
    public static List<String> shippedNames() {
        return PackFiles.SHIPPED;
    }

    /** A pack that ships in the jar: "default" or "alien". */
    public static Pack shipped(String name) {
        return PackReader.read(PackFiles.shipped(name)
                .orElseThrow(() -> new BadInputException(Suggestions.unknown("pack", name, PackFiles.SHIPPED))));
    }

    /**
     * Reads a pack's folder, and the packs that it extends. A {@link PackWatch} tells when to read it again.
     *
     * @throws BadInputException naming the file and line of the first error
     */
    public static Pack load(Path folder) {
        return PackReader.read(PackFiles.OnDisk.of(folder));
    }

    /** For {@code worldsketch pack check}, which adds checks of its own on what could be read; not API. */
    public static List<String> problems(Path folder, BiConsumer<Pack, Problems> further) {
        return PackReader.check(PackFiles.OnDisk.of(folder), further);
    }

    public String name() {
        return legend.pack();
    }

    /** Differs between packs that could give different worlds. */
    public String fingerprint() {
        return name() + "-" + Long.toHexString(Hash.ofText(legend + " " + content + settingRules + otherFiles));
    }

    public Legend legend() {
        return legend;
    }

    /** The picture file of a tile's art, if it has any. Art that it borrows is still in the lender's colours. */
    public Optional<byte[]> art(String tile) {
        return artOf(tile).map(art -> art.picture().array());
    }

    /** A file by its path inside the pack, with / between folders; if the pack has none, its nearest parent's. */
    public Optional<byte[]> file(String path) {
        return lineage.file(path);
    }

    /** For the built-in passes only, and not API: a JSON file merged over its parents' as pack.json is. */
    public Optional<Json> json(String path) {
        return path.equals(PackFiles.MANIFEST) ? Optional.of(lineage.merged) : lineage.json(path);
    }

    /** For the renderer only; what it returns is not API. */
    public Optional<Art> artOf(String tile) {
        return lineage.art(tile);
    }

    /** For the built-in passes only; what it returns is not API. */
    public Content content() {
        return content;
    }

    /** The names of its structures. A mark of the kind {@code "structure:" + name} pins one on a sketch. */
    public List<String> structures() {
        return plans.structures().stream().map(Blueprint::name).toList();
    }

    /** The names of its objects, which are their types in a world. */
    public List<String> objects() {
        return plans.objects().stream().map(ObjectRule::name).toList();
    }

    /** For the built-in passes only; what it returns is not API. */
    public Plans plans() {
        return plans;
    }

    /** For the generator only; what it returns is not API. */
    public List<SettingRule> settingRules() {
        return settingRules;
    }

    /** For the generator only, and not API: the same pack, with other biomes for a blank page. */
    public Pack withOrdinaryWorld(List<Band> bands) {
        if (bands.equals(content.ordinaryWorld())) return this;
        return new Pack(
                legend,
                new Content(content.styles(), bands, content.roles()),
                settingRules,
                lineage,
                otherFiles,
                plans);
    }

    /** For the generator only, and not API: the same pack, with only the structures whose names pass a test. */
    public Pack withStructures(Predicate<String> kept) {
        if (structures().stream().allMatch(kept)) return this;
        Plans fewer = new Plans(
                plans.structures().stream()
                        .filter(structure -> kept.test(structure.name()))
                        .toList(),
                plans.objects());
        return new Pack(legend, content, settingRules, lineage, otherFiles, fewer);
    }

    private static final class Standard {
        static final Pack PACK = shipped("default");
    }
}

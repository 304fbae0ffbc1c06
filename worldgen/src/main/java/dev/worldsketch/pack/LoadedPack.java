package dev.worldsketch.pack;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.pack.Art;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.internal.pack.SettingRule;
import dev.worldsketch.internal.pack.TiledArt;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * All that was read from a pack's files.
 *
 * @param files its JSON files by name, each merged over those of the layers below
 */
record LoadedPack(
        Legend legend,
        Content content,
        Lazy<Places> places,
        List<SettingRule> settingRules,
        Lineage lineage,
        Map<String, Json> files,
        Fingerprint sum,
        Stacked stack,
        PackArt packArt)
        implements PackData {
    /**
     * How a pack was put together.
     *
     * @param beneath the origins of all the chosen packs but the last
     */
    record Stacked(List<PackSource> sources, List<PackOrigin> beneath) {}

    /** What takes longest to read, and is not needed until the terrain has its shape. */
    record Places(Plans plans, LootReader.Read loot) {}

    @Override
    public Plans plans() {
        return places.get().plans;
    }

    LootReader.Read loot() {
        return places.get().loot;
    }

    @Override
    public Optional<Json> json(String path) {
        return Optional.ofNullable(files.get(path));
    }

    @Override
    public Rewards rewards() {
        return loot().rewards();
    }

    String fingerprint() {
        // Reading the places adds their files to the sum.
        places.get();
        return sum.of(legend, content, settingRules, Fingerprint.otherValues(lineage));
    }

    @Override
    public Optional<Art> art(String tile) {
        return packArt.of(tile).isPresent()
                ? Optional.empty()
                : new ArtReader(lineage)
                        .find(tile)
                        .filter(Art.class::isInstance)
                        .map(Art.class::cast);
    }

    @Override
    public Optional<TiledArt> tiledArt(String tile) {
        return packArt.of(tile);
    }

    @Override
    public Map<String, String> names(Locale language) {
        return Translations.of(lineage, language);
    }

    @Override
    public List<String> tiledNotes() {
        return TiledNotes.of(lineage);
    }

    @Override
    public <P> P narrowed(Class<P> packClass, Content otherContent, UnaryOperator<Plans> narrowing) {
        Lazy<Places> allowed = new Lazy<>(() -> new Places(narrowing.apply(plans()), loot()));
        return packClass.cast(new Pack(
                new LoadedPack(legend, otherContent, allowed, settingRules, lineage, files, sum, stack, packArt)));
    }
}

package dev.worldsketch.internal.access;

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

/** What {@code Pack.internals} gives: all that was read from a pack, as the passes need it. */
public interface PackData {
    Content content();

    Plans plans();

    Rewards rewards();

    List<SettingRule> settingRules();

    /** One of the JSON files that were read at load, merged over its parents' as pack.json is. */
    Optional<Json> json(String path);

    /** A tile's own picture, which is read now. It has none if its art is in a tile set, or is flat colour. */
    Optional<Art> art(String tile);

    /** A tile's art, if that is in a Tiled tile set. */
    Optional<TiledArt> tiledArt(String tile);

    /** A sentence for each of its Tiled files that is unused, or used only in part. */
    List<String> tiledNotes();

    /** The names in its {@code lang} folders that apply to a language, by their keys as {@code Text.fold} spells them. */
    Map<String, String> names(Locale language);

    /** The pack as a policy leaves it. The caller names the class Pack, since importing it here would make a cycle. */
    <P> P narrowed(Class<P> packClass, Content otherContent, UnaryOperator<Plans> narrowing);
}

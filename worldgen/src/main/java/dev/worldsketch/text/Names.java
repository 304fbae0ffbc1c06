package dev.worldsketch.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The kinds of name that a pack or a game translates. A name's key is its kind in lower case, a dot and the name, as in
 * {@code biome.grassland}.
 *
 * @since 0.2.0
 */
public enum Names {
    /** A biome, or a family of biomes. */
    BIOME,
    TILE,
    OBJECT,
    /** Something that a chest holds. */
    ITEM,
    STRUCTURE,
    LANDMARK,
    /** The role of a room. */
    ROLE,
    /** A group of settings: the part of their keys before the dot. */
    GROUP,
    /** A layer of tiles, or a layer that a pass writes, by its id. */
    LAYER;

    private static final Pattern WORD_JOINT = Pattern.compile("(?<=\\p{L})[-_](?=\\p{L})");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})\\p{Lu}(?=\\p{Ll})");

    /** A name for a label. Untranslated, "sharp-rock" and "surfaceTunnels" become "Sharp rock" and "Surface tunnels". */
    public Message title(String name) {
        StringBuilder words = new StringBuilder(WORD_JOINT.matcher(name).replaceAll(" "));
        Matcher hump = HUMP.matcher(words.toString());
        for (int inserted = 0; hump.find(); inserted++)
            words.replace(
                    hump.start() + inserted,
                    hump.end() + inserted,
                    " " + hump.group().toLowerCase(Locale.ROOT));
        return labelled(name, PatternFormat.capital(words.toString(), Locale.ROOT));
    }

    /** A name for a sentence. Untranslated, it stays as the pack spells it. */
    public Message plain(String name) {
        return labelled(name, name);
    }

    /** A name that has an English label of its own. */
    public Message labelled(String name, String english) {
        return Message.withEnglish(name().toLowerCase(Locale.ROOT) + "." + name, "{0}", english);
    }
}

package dev.worldsketch.internal.io;

import java.util.Map;

/** Lets the words of our formats, which are British, be typed the American way. */
public final class Spelling {
    private static final Map<String, String> BRITISH_BY_AMERICAN = Map.of(
            "color", "colour", "neighbor", "neighbour", "center", "centre", "gray", "grey", "behavior", "behaviour");

    private Spelling() {}

    /** The word in lower case and British spelling. */
    public static String british(String word) {
        String british = Text.fold(word);
        for (Map.Entry<String, String> spelling : BRITISH_BY_AMERICAN.entrySet())
            british = british.replace(spelling.getKey(), spelling.getValue());
        return british;
    }

    /** Whether two words differ at most in letter case and in being British or American. */
    public static boolean same(String one, String other) {
        return british(one).equals(british(other));
    }

    /** An object with its American keys respelled. Other keys keep their letter case, and other values are unchanged. */
    public static Json withBritishKeys(Json object) {
        if (!object.isObject()) return object;
        return object.withMembers(object.members().stream()
                .map(member -> Text.same(british(member.name()), member.name())
                        ? member
                        : renamed(member, british(member.name())))
                .toList());
    }

    /** The items of a list go by the name of the list. */
    private static Json renamed(Json value, String name) {
        Json named = value.named(name);
        return value.isList()
                ? named.withMembers(
                        value.items().stream().map(item -> renamed(item, name)).toList())
                : named;
    }
}

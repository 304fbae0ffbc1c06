package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.text.Message;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds what someone probably meant to type. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 100;
    private static final int MOST_LISTED = 30;
    /** One slip is forgiven for every so many letters. Beyond that, the nearest name is a coincidence. */
    private static final int LETTERS_PER_SLIP = 3;
    /** A shorter text is part of too many names to mean anything. */
    private static final int SHORTEST_PART = 3;

    private Suggestions() {}

    /** A sentence that refuses {@code typed}. It offers a known name that is close, or else lists the known names. */
    public static String unknown(String what, String typed, Collection<String> known) {
        return unknown(Message.of(what), typed, known).toString();
    }

    /** The same for a player, in any language. */
    public static Message unknown(Message what, String typed, Collection<String> known) {
        Message refusal = message("error.unknown.name", what, shortened(typed));
        Optional<String> nearest = nearest(typed, known);
        if (nearest.isPresent()) return message("error.unknown.nearest", refusal, nearest.get());
        return known.isEmpty()
                ? refusal
                : message("error.unknown.choices", refusal, Phrases.firstOf(List.copyOf(known), MOST_LISTED));
    }

    /** The same for a fixed vocabulary, which is always listed in full after {@code lead}. */
    static String unknownOf(String what, String typed, Collection<String> known, String lead) {
        Message refusal = message("error.unknown.name", what, shortened(typed));
        return nearest(typed, known)
                        .map(name ->
                                message("error.unknown.nearest", refusal, name).toString())
                        .orElse(refusal + ".")
                + " " + lead + " " + String.join(", ", known) + ".";
    }

    /** The known name that {@code typed} is most likely a slip for, if any is close. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String word = Spelling.british(shortened(typed));
        int forgiven = Math.max(1, word.length() / LETTERS_PER_SLIP);
        String best = null;
        int leastCost = Integer.MAX_VALUE;
        for (String name : known) {
            String other = Spelling.british(name);
            int edits = editDistance(word, other);
            boolean part = isPart(word, other);
            if (edits > forgiven && !part) continue;
            // A part counts as one slip, and of equally good names the one that differs least wins.
            int cost = (part ? Math.min(edits, 1) : edits) * LONGEST_COMPARED + edits;
            if (cost < leastCost) {
                leastCost = cost;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    /** As "freedom" is of "biomes.freedom", or as the word "mushroom" is of "giant-mushroom". */
    private static boolean isPart(String typed, String name) {
        return (typed.length() >= SHORTEST_PART && name.contains(typed))
                || (name.length() >= SHORTEST_PART
                        && List.of(typed.split("[-_ .]", -1)).contains(name));
    }

    private static String shortened(String typed) {
        return typed.length() > LONGEST_COMPARED ? typed.substring(0, LONGEST_COMPARED) : typed;
    }

    /** Optimal string alignment: Levenshtein distance in which swapping two adjacent letters is one edit. */
    private static int editDistance(String from, String to) {
        int[][] distance = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    distance[i][j] = i + j;
                    continue;
                }
                int least = Math.min(
                        distance[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1),
                        Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
                boolean swapped = i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1);
                distance[i][j] = swapped ? Math.min(least, distance[i - 2][j - 2] + 1) : least;
            }
        }
        return distance[from.length()][to.length()];
    }
}

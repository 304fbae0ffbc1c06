package dev.worldsketch.internal.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what someone probably meant to type. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 100;

    private Suggestions() {}

    /** A sentence that refuses {@code typed} and offers the nearest of the known names. */
    public static String unknown(String what, String typed, Collection<String> known) {
        String shown = typed.length() > LONGEST_COMPARED ? typed.substring(0, LONGEST_COMPARED) : typed;
        String lower = shown.toLowerCase(Locale.ROOT);
        return "unknown " + what + " '" + shown + "'"
                + known.stream()
                        .min(Comparator.comparingInt(name -> cost(lower, name.toLowerCase(Locale.ROOT))))
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse("");
    }

    /** A name that holds all that was typed, as "biomes.freedom" holds "freedom", is as good as one slip. */
    private static int cost(String typed, String name) {
        int edits = editDistance(typed, name);
        return typed.length() > 2 && name.contains(typed) ? Math.min(edits, 1) : edits;
    }

    private static int editDistance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}

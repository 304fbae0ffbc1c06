package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.io.InputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names and faults as a player should read them. */
public final class Messages {
    private Messages() {}

    /** "sharp-rock" and "surfaceTunnels" become "Sharp rock" and "Surface tunnels". */
    public static String title(String name) {
        Matcher humps = Pattern.compile("(?<=\\p{Ll})\\p{Lu}(?=\\p{Ll})")
                .matcher(name.replaceAll("(?<=\\p{L})[-_](?=\\p{L})", " "));
        StringBuffer words = new StringBuffer();
        while (humps.find()) humps.appendReplacement(words, " " + humps.group().toLowerCase(Locale.ROOT));
        return capital(humps.appendTail(words).toString());
    }

    public static String percent(double share) {
        return share > 0 && share < 0.005 ? "<1%" : Math.round(100 * share) + "%";
    }

    /** A whole sentence, with no class name in it unless the fault is ours. */
    public static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError)
            return "There is not enough memory for a world this large. Choose a smaller size.";
        if (failure instanceof UncheckedIOException wrapped)
            return sentence(wrapped.getMessage() + ": " + InputFile.cause(Objects.requireNonNull(wrapped.getCause())));
        if (failure instanceof BadInputException || failure instanceof GenerationException)
            return sentence(String.valueOf(failure.getMessage()));
        return "Something went wrong inside Worldsketch. Your work is still here. If you report this, include: "
                + failure;
    }

    /** The first few lines, and how many more there are. */
    public static String listed(List<String> lines, int most) {
        if (lines.size() <= most) return String.join("\n", lines);
        return String.join("\n", lines.subList(0, most)) + "\nAnd " + (lines.size() - most) + " more.";
    }

    public static String explainAutosave(Exception failure) {
        return "Autosave failed: " + (failure instanceof IOException cause ? InputFile.cause(cause) : explain(failure));
    }

    public static String sentence(String text) {
        // A file's name or a setting's key keeps its letter case.
        String begun = text.matches("(?s)\\p{L}+[ ,].*") ? capital(text) : text;
        return begun.matches("(?s).*[.?!]") ? begun : begun + ".";
    }

    private static String capital(String text) {
        if (text.isEmpty()) return text;
        int first = text.offsetByCodePoints(0, 1);
        return text.substring(0, first).toUpperCase(Locale.ROOT) + text.substring(first);
    }
}

package dev.worldsketch.gdx.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Finds English in the source that would reach a player without passing through a bundle. */
class UntranslatedTextTest {
    private static final Pattern SCREENS = Pattern.compile("gdx/(studio|play|internal/(studio|ui|play))/.*");
    /** Two words, or one with a capital letter. */
    private static final Pattern PROSE = Pattern.compile("\"([A-Z][a-z]+|.*[A-Za-z]{2}[,.:;]? [A-Za-z']{2}.*)\"");
    /** Actors' names, logs, and faults of the program or its host. */
    private static final Pattern NOT_FOR_PLAYERS = Pattern.compile(
            "\\b(named|setName|findActor|app\\.error|Illegal\\w+Exception|requireNonNull|SuppressWarnings)\\(");

    private static final Pattern NOTE =
            Pattern.compile("\\b(note|notes\\.add|failureNote|new Violation|new GenerationException)\\(");

    private static List<String> prose(String file, String code) {
        return Pattern.compile(Sources.LITERAL)
                .matcher(code)
                .results()
                .filter(literal -> PROSE.matcher(literal.group()).matches())
                .map(literal -> file + ": " + literal.group())
                .toList();
    }

    private static List<String> proseGivenTo(Pattern calls, String file, String source) {
        List<String> found = new ArrayList<>();
        for (Matcher call = calls.matcher(source); call.find(); )
            found.addAll(prose(file, Sources.restOfCall(source, call.end())));
        return found;
    }

    private static List<String> proseForPlayers(String file, String source) {
        List<String> found = new ArrayList<>(prose(file, source));
        proseGivenTo(NOT_FOR_PLAYERS, file, source).forEach(found::remove);
        return found;
    }

    @Test
    void theScreensHoldNoEnglish() {
        List<String> found = new ArrayList<>();
        Sources.ALL.forEach((file, source) -> {
            if (SCREENS.matcher(file).matches()) found.addAll(proseForPlayers(file, source));
        });
        assertThat(found).isEmpty();
    }

    @Test
    void noPassWritesANoteOrARefusalInEnglish() {
        List<String> found = new ArrayList<>();
        Sources.ALL.forEach((file, source) -> {
            if (file.matches("internal/(passes|continuation)/.*")) found.addAll(proseGivenTo(NOTE, file, source));
        });
        assertThat(found).isEmpty();
    }

    @Test
    void aLabelIsFoundAndANameIsNot() {
        assertThat(proseForPlayers(
                        "Page", "named(\"Save it\", ui.button(\"Save it\", () -> tell(n + \" were saved\")))"))
                .containsExactly("Page: \"Save it\"", "Page: \" were saved\"");
    }
}

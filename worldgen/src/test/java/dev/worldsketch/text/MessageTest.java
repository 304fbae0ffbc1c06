package dev.worldsketch.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.policy.Violation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static String in(String language, String pattern, Object... arguments) {
        return Message.withEnglish("game.text", "English", arguments)
                .format(Locale.forLanguageTag(language), key -> pattern);
    }

    private static List<String> counted(String language, String cases, int... counts) {
        return IntStream.of(counts)
                .mapToObj(count -> in(language, "{0,plural," + cases + "}", count))
                .toList();
    }

    @Test
    void argumentsAreNeverReadAsPatterns() {
        String typed = "{1} it's [RED]#1 {0,plural,one{x}} '' {{";
        assertThat(in("de", "'{0}' {1,plural,other{{0} #}}", typed, 2)).isEqualTo("'" + typed + "' " + typed + " 2");
        assertThat(Message.join(typed, typed, typed)).hasToString(typed + typed + typed);
        assertThat(Phrases.translatable("game.name", typed)).hasToString(typed);
        assertThat(new BadInputException(typed).in(typed)).hasMessage(typed + ": " + typed);
    }

    @Test
    void pluralsFollowTheLanguage() {
        String cases = "one{# one} few{# few} many{# many} other{# other}";
        assertThat(counted("de", cases, 0, 1, 2, 21)).containsExactly("0 other", "1 one", "2 other", "21 other");
        assertThat(counted("fr", cases, 0, 1, 2)).containsExactly("0 one", "1 one", "2 other");
        assertThat(counted("ru", cases, 1, 3, 5, 11, 12, 21, 22))
                .containsExactly("1 one", "3 few", "5 many", "11 many", "12 many", "21 one", "22 few");
        assertThat(counted("pl", cases, 1, 21, 22)).containsExactly("1 one", "21 many", "22 few");
        assertThat(counted("ja", cases, 1)).containsExactly("1 other");
        assertThat(counted("en", "=0{none} other{some}", 0, 1)).containsExactly("none", "some");
    }

    @Test
    void numbersAreWrittenAsTheLanguageWritesThem() {
        assertThat(in("de", "{0} {1} {2} {3}", 0.25, 3.0, 2048, Long.MIN_VALUE))
                .isEqualTo("0,25 3 2048 -9223372036854775808");
        assertThat(in("en", "{0} {1}", 0.25, 1e-5)).isEqualTo("0.25 0.00001");
        assertThat(in("de", "{0,number}", 1234.5)).isEqualTo("1.234,5");
    }

    @Test
    void theFormsOfLibgdxBundlesWork() {
        assertThat(in("en", "{{ {0,choice,0#it's none|1#one|1<{0} of them}", 0)).isEqualTo("{ it's none");
        assertThat(in("en", "{0,choice,0#none|1#one|1<{0} of them}", 7)).isEqualTo("7 of them");
    }

    @Test
    void aBrokenTranslationGivesWayToEnglish() {
        for (String broken : List.of("{0", "{1}", "{name}", "{0,plural,one{x}}", "{0,what}"))
            assertThat(in("de", broken, 2)).as(broken).isEqualTo("English");
    }

    @Test
    void anExceptionKeepsItsMessageWhenSerialised() throws Exception {
        BadInputException thrown = new BadInputException(Message.message("error.file.tooLarge", 16)).in("a.png");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(thrown);
        }
        BadInputException read =
                (BadInputException) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(read).hasMessage("a.png: the file is larger than the limit of 16 MiB");
        assertThat((Object) read.message()).isEqualTo(thrown.message());
    }

    @Test
    void aViolationEqualsOneMadeFromItsEnglish() {
        Violation made = new Violation("seed", Message.message("policy.seed", 1, 2));
        Violation typed = new Violation("seed", "the seed must be 1, not 2");
        assertThat(made).isEqualTo(typed).hasSameHashCodeAs(typed);
        assertThat(made).hasToString("the seed must be 1, not 2 (policy rule seed)");
    }
}

package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.text.Message;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class LanguageOptionTest {
    private static String play(String... arguments) {
        return CommandLine.populateCommand(new LanguageOption(), arguments)
                .language()
                .text(Message.message("studio.bar.play"));
    }

    @Test
    void theSystemsLanguageHoldsUnlessTheOptionIsGiven() {
        Locale system = Locale.getDefault(Locale.Category.DISPLAY);
        try {
            Locale.setDefault(Locale.Category.DISPLAY, Locale.GERMANY);
            assertThat(play()).isEqualTo("Spielen");
            assertThat(play("--language", "en")).isEqualTo("Play");
            Locale.setDefault(Locale.Category.DISPLAY, Locale.FRANCE);
            assertThat(play()).isEqualTo("Play");
            for (String german : List.of("de", "DE", "de-AT", "de_CH.UTF-8"))
                assertThat(play("--language", german)).as(german).isEqualTo("Spielen");
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, system);
        }
    }

    @Test
    void whatIsNoCodeIsRefused() {
        for (String typed : List.of("german", "", "xx", "1"))
            assertThatThrownBy(() -> play("--language", typed)).hasMessageContaining("en and de are built in");
    }
}

package dev.worldsketch.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of("lava", "water", "colour", "mushroom", "biomes.freedom", "rock");

    @ParameterizedTest
    @CsvSource({
        "lvaa, lava",
        "WATR, water",
        "color, colour",
        "giant-mushroom, mushroom",
        "freedom, biomes.freedom",
        "rok, rock"
    })
    void aSlipGetsTheNameThatWasMeant(String typed, String meant) {
        assertThat(Suggestions.unknown("key", typed, KNOWN)).endsWith("did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"liquid", "viscosity", "x", "", "wall"})
    void anotherWordGetsTheChoicesAndNoGuess(String typed) {
        assertThat(Suggestions.unknown("key", typed, KNOWN))
                .isEqualTo("unknown key '" + typed + "'; the choices are " + String.join(", ", KNOWN));
    }

    @Test
    void aLongListOfChoicesIsCutShort() {
        List<String> many =
                IntStream.range(0, 100).mapToObj(each -> "tile" + each).toList();
        assertThat(Suggestions.unknown("tile", "granite", many)).endsWith("tile29 and 70 more");
    }
}

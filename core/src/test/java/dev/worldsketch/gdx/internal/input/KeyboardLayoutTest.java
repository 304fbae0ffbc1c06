package dev.worldsketch.gdx.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyboardLayoutTest {
    /** A layout that differs from the US one in these keys. */
    private static KeyboardLayout layout(String positions, String typed) {
        return new KeyboardLayout(key -> positions.indexOf(key) < 0
                ? Character.toString(Character.toLowerCase(key))
                : Character.toString(typed.charAt(positions.indexOf(key))));
    }

    @Test
    void frenchKeysAreKnownByTheirLettersButDigitsAndBracketsByPosition() {
        KeyboardLayout french = layout("QWAZ;M[1", "azqwm,^&");

        assertThat(IntStream.of(Keys.W, Keys.SEMICOLON, Keys.M, Keys.LEFT_BRACKET, Keys.NUM_1, Keys.F5)
                        .map(french::labelled))
                .containsExactly(Keys.Z, Keys.M, Keys.COMMA, Keys.LEFT_BRACKET, Keys.NUM_1, Keys.F5);
        assertThat(french.label(Keys.A)).isEqualTo("Q");
    }

    @Test
    void cyrillicKeysKeepTheirUsPositions() {
        KeyboardLayout russian = layout("ZS", "яы");

        assertThat(russian.labelled(Keys.Z)).isEqualTo(Keys.Z);
        assertThat(russian.label(Keys.S)).isEqualTo("S");
    }

    @Test
    void punctuationAtALettersPositionIsNotThatLetter() {
        assertThat(layout("Z", ";").labelled(Keys.Z)).isEqualTo(Keys.UNKNOWN);
    }
}

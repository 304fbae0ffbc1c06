package dev.worldsketch.gdx.internal.input;

import com.badlogic.gdx.Input;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Maps key positions to the letters printed on them. On the desktop, libGDX's key codes are positions on a US keyboard,
 * so the key that a German keyboard labels Z arrives as {@code Keys.Y}.
 *
 * @param names gives what a key types, or null if that is unknown. The key is given as the capital letter or the
 *     punctuation that it has on a US keyboard, which is also its GLFW key code.
 */
public record KeyboardLayout(IntFunction<@Nullable String> names) {
    public static final KeyboardLayout US = new KeyboardLayout(key -> null);

    /** The keys that carry a letter on some layout. Digits are left out: they are shortcuts by position everywhere. */
    private static final String US_KEYS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ,./;'[]\\`-=";

    private static final Map<Integer, Character> US_CHARACTERS = US_KEYS.chars()
            .boxed()
            .collect(Collectors.toMap(character -> keyOf((char) (int) character), character -> (char) (int) character));

    /**
     * The key code of the Latin letter, comma or full stop that is printed on a key. Other keys keep their code, so that
     * Cyrillic and Greek layouts use the US positions. The exception is a letter's position that carries punctuation.
     */
    public int labelled(int position) {
        String name = nameOf(position);
        if (name.isEmpty()) return position;
        char typed = name.charAt(0);
        if (isLatin(typed) || typed == ',' || typed == '.') return keyOf(Character.toUpperCase(typed));
        boolean lettersPosition = position >= Input.Keys.A && position <= Input.Keys.Z;
        return lettersPosition && typed < 128 ? Input.Keys.UNKNOWN : position;
    }

    /** What to call the key at a position in a help text. */
    public String label(int position) {
        String name = nameOf(position);
        return name.isEmpty() || name.charAt(0) >= 128 ? Input.Keys.toString(position) : name.toUpperCase(Locale.ROOT);
    }

    private String nameOf(int position) {
        Character us = US_CHARACTERS.get(position);
        String name = us == null ? null : names.apply(us);
        return name == null ? "" : name;
    }

    private static boolean isLatin(char typed) {
        return typed < 128 && Character.isLetter(typed);
    }

    private static int keyOf(char character) {
        return Input.Keys.valueOf(String.valueOf(character));
    }
}

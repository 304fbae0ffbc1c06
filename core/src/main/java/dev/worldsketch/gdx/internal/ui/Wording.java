package dev.worldsketch.gdx.internal.ui;

import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Swaps messages for their twins, such as those that speak of fingers in place of a mouse. The twin of a key has a prefix
 * before that key, and takes the same arguments.
 */
final class Wording {
    private final String prefix;
    private final Map<String, Boolean> hasTwin = new HashMap<>();

    Wording(String prefix) {
        this.prefix = prefix;
    }

    CharSequence of(CharSequence text) {
        if (!(text instanceof Message message)) return text;
        List<Object> arguments = new ArrayList<>(message.arguments());
        arguments.replaceAll(argument -> argument instanceof Message inner ? of(inner) : argument);
        String twin = prefix + message.key();
        if (hasTwin.computeIfAbsent(
                twin, key -> !Message.message(key).toString().equals(key)))
            return Message.message(twin, arguments.toArray());
        if (arguments.equals(message.arguments())) return text;
        return message.key().isEmpty()
                ? Message.join("", arguments.toArray(new CharSequence[0]))
                : Message.message(message.key(), arguments.toArray());
    }
}

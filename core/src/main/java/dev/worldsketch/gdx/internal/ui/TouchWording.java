package dev.worldsketch.gdx.internal.ui;

import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Swaps messages that speak of a mouse or of keys for their twins that speak of fingers. The twin of the key {@code K} is
 * {@code controls.K}, and takes the same arguments.
 */
final class TouchWording {
    private static final String PREFIX = "controls.";

    private final Map<String, Boolean> hasTwin = new HashMap<>();

    CharSequence of(CharSequence text) {
        if (!(text instanceof Message message)) return text;
        List<Object> arguments = new ArrayList<>(message.arguments());
        arguments.replaceAll(argument -> argument instanceof Message inner ? of(inner) : argument);
        String twin = PREFIX + message.key();
        if (hasTwin.computeIfAbsent(
                twin, key -> !Message.message(key).toString().equals(key)))
            return Message.message(twin, arguments.toArray());
        if (arguments.equals(message.arguments())) return text;
        return message.key().isEmpty()
                ? Message.join("", arguments.toArray(new CharSequence[0]))
                : Message.message(message.key(), arguments.toArray());
    }
}

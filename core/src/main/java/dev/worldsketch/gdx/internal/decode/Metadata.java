package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a file says about how its pixels are to be shown. Its decoder fills it in. */
final class Metadata {
    Orientation orientation = Orientation.UPRIGHT;
    Optional<ColourProfile> profile = Optional.empty();
    /** Sentences for the user, on what a viewer may show differently. */
    final List<Message> notes = new ArrayList<>();

    void noteAnimation() {
        notes.add(message("generator.picture.animated"));
    }
}

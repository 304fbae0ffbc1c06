package dev.worldsketch.gdx.internal.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a file says about how its pixels are to be shown. Its decoder fills it in. */
final class Metadata {
    Orientation orientation = Orientation.UPRIGHT;
    Optional<ColourProfile> profile = Optional.empty();
    /** Sentences for the user, on what a viewer may show differently. */
    final List<String> notes = new ArrayList<>();

    void noteAnimation() {
        notes.add("The picture is animated; only its first frame was read.");
    }
}

package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.text.Message;

/** A file breaks its format's rules. The message says which, and {@link PictureFile} makes a refusal of it. */
final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the key of a message, so that a check in a hot loop makes no object. */
    Damage(String causeKey) {
        super(causeKey);
    }

    Message cause() {
        return message(String.valueOf(getMessage()));
    }

    static void require(boolean sound, String causeKey) {
        if (!sound) throw new Damage(causeKey);
    }

    /** The refusal of a file that is sound, but of a rare kind such as "an arithmetic-coded JPEG". */
    static BadInputException unsupported(Message kind) {
        return new BadInputException(message("error.picture.unsupported", kind));
    }
}

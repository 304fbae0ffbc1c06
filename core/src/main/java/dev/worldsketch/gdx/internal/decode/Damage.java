package dev.worldsketch.gdx.internal.decode;

import dev.worldsketch.BadInputException;

/** A file breaks its format's rules. The message says which, and {@link PictureFile} makes a refusal of it. */
final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Damage(String cause) {
        super(cause);
    }

    static void require(boolean sound, String cause) {
        if (!sound) throw new Damage(cause);
    }

    /** The refusal of a file that is sound, but of a rare kind such as "an arithmetic-coded JPEG". */
    static BadInputException unsupported(String kind) {
        return new BadInputException("this is " + kind + ", which cannot be read; save it again as an ordinary PNG");
    }
}

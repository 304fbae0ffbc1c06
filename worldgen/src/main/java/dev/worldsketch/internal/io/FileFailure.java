package dev.worldsketch.internal.io;

import dev.worldsketch.text.Message;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reading or writing failed, and a player can be told so in any language. */
public final class FileFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    private final Message failed;

    /** The activity is such as "Saving the templates". */
    public FileFailure(CharSequence activity, IOException cause) {
        super(cause);
        failed = Message.message("error.failed", activity);
    }

    public Message message() {
        return failed;
    }

    @Override
    public String getMessage() {
        return failed.toString();
    }
}

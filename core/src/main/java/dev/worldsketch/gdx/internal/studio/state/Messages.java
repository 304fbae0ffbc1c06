package dev.worldsketch.gdx.internal.studio.state;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.io.FileFailure;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.text.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Numbers, lists and faults as a player should read them. */
public final class Messages {
    private Messages() {}

    /** The title of an object's type or a mark's kind, such as "chest" or "structure:ruin". */
    public static Message titleOfType(String type) {
        return Phrases.kindIn(type).title(type.substring(type.indexOf(':') + 1));
    }

    public static Message percent(double share) {
        return share > 0 && share < 0.005
                ? message("studio.underOnePercent")
                : message("studio.percent", Math.round(100 * share));
    }

    /** A whole sentence, with no class name in it unless the fault is ours. */
    public static Message explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) return message("studio.problem.memory");
        if (failure instanceof UncheckedIOException wrapped)
            return sentence(Message.join(
                    ": ",
                    wrapped instanceof FileFailure ours ? ours.message() : String.valueOf(wrapped.getMessage()),
                    InputFile.cause(Objects.requireNonNull(wrapped.getCause()))));
        if (failure instanceof BadInputException bad) return sentence(bad.message());
        if (failure instanceof GenerationException unsolved) return sentence(unsolved.message());
        return message("studio.problem.internal", failure);
    }

    /** The first few lines, and how many more there are. */
    public static Message listed(List<? extends CharSequence> lines, int most) {
        if (lines.size() <= most) return Message.join("\n", lines);
        return message("studio.andMore", Message.join("\n", lines.subList(0, most)), lines.size() - most);
    }

    public static Message explainAutosave(Exception failure) {
        return message(
                "studio.problem.autosave",
                failure instanceof IOException cause ? InputFile.cause(cause) : explain(failure));
    }

    /** With a capital letter and a full stop. */
    public static Message sentence(CharSequence text) {
        return message("error.sentence", text);
    }

    /** Those that are not empty, with spaces between them. */
    public static Message paragraph(CharSequence... sentences) {
        return Message.join(
                " ",
                Stream.of(sentences).filter(sentence -> sentence.length() > 0).toList());
    }
}

package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.worldsketch.BadInputException;

/** Words what the JSON parser throws for a user. */
final class JsonFaults {
    /** Where the parser starts to advise a programmer. */
    private static final String ADVICE = "(?s)(\\R| \\(for |: enable | \\(consider | \\(not recognized).*";

    private JsonFaults() {}

    static BadInputException of(JsonProcessingException broken, int mostTokens, int deepest) {
        JsonLocation at = broken.getLocation();
        if (broken instanceof JsonEOFException)
            return new BadInputException(message("error.json.cutOff", at.getLineNr()), broken);
        if (broken instanceof StreamConstraintsException)
            return new BadInputException(message("error.json.tooLarge", mostTokens, deepest), broken);
        CharSequence line = at == null ? "" : message("error.json.line", at.getLineNr());
        return new BadInputException(
                message("error.json.invalid", line, broken.getOriginalMessage().replaceAll(ADVICE, "")), broken);
    }
}

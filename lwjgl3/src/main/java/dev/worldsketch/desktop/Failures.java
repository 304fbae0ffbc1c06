package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.io.Suggestions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.TreeSet;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one plain line and an exit code. */
final class Failures {
    private static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        err.println("worldsketch: " + describe(failure).replaceAll("\\p{Cntrl}+", " "));
        return failure instanceof BadInputException || failure instanceof ParameterException ? BAD_INPUT : FAILED;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof ParameterException mistake) return describeMistake(mistake);
        if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            return "out of memory; choose a smaller --size, or give Java more, as with JAVA_OPTS=-Xmx4g";
        }
        if (failure instanceof BadInputException
                || failure instanceof GenerationException
                || failure instanceof IOException) return String.valueOf(failure.getMessage());
        StackTraceElement[] trace = failure.getStackTrace();
        return "this is a bug, please report it: " + failure + (trace.length > 0 ? " in " + trace[0] : "");
    }

    private static String describeMistake(ParameterException mistake) {
        if (mistake.getCause() instanceof InvalidPathException
                || String.valueOf(mistake.getMessage()).contains("InvalidPathException"))
            return "'" + mistake.getValue()
                    + "' cannot be a file's name here; if it has letters beyond ASCII, use a UTF-8 locale, as with LC_ALL=C.UTF-8";
        if (mistake.getCause() instanceof BadInputException bad) return String.valueOf(bad.getMessage());
        String help = "; see '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
        if (mistake instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            return Suggestions.unknown(
                    "option",
                    typed,
                    new TreeSet<>(mistake.getCommandLine()
                            .getCommandSpec()
                            .optionsMap()
                            .keySet()));
        }
        return mistake.getMessage() + help;
    }
}

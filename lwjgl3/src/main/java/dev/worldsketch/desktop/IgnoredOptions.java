package dev.worldsketch.desktop;

import java.util.HashSet;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Refuses a command line on which a value would be silently ignored. */
final class IgnoredOptions {
    private IgnoredOptions() {}

    /** Picocli's own check would also refuse a flag that is given twice, which does no harm. */
    static void refuse(ParseResult parsed) {
        Set<OptionSpec> seen = new HashSet<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            if (option.arity().max() > 0 && !option.isMultiValue() && !seen.add(option))
                throw mistake(parsed, option.longestName() + " takes one value, but is given more than once");
        }
        if (!parsed.hasSubcommand()) return;
        String command = parsed.subcommand().commandSpec().name();
        for (ArgSpec early : parsed.matchedArgs()) {
            if (!(early instanceof OptionSpec option))
                throw mistake(parsed, "'" + command + "' must be the first argument");
            if (!option.usageHelp() && !option.versionHelp())
                throw mistake(parsed, option.longestName() + " must come after '" + command + "'");
        }
        refuse(parsed.subcommand());
    }

    private static ParameterException mistake(ParseResult parsed, String message) {
        return new ParameterException(parsed.commandSpec().commandLine(), message);
    }
}

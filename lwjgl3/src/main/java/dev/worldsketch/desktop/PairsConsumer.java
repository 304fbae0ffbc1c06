package dev.worldsketch.desktop;

import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Takes every KEY=VALUE after one option, and leaves a file name that follows them alone. */
abstract class PairsConsumer implements IParameterConsumer {
    private final String pattern;

    /** @param pattern what a further pair looks like; the first is taken whatever it is */
    PairsConsumer(String pattern) {
        this.pattern = pattern;
    }

    @Override
    @SuppressWarnings("JdkObsolete")
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
        List<String> pairs = option.getValue();
        do {
            pairs.add(args.isEmpty() ? "" : args.pop());
        } while (!args.isEmpty() && args.peek().matches(pattern));
    }
}

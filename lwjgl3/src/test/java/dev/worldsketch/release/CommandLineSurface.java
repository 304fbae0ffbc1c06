package dev.worldsketch.release;

import dev.worldsketch.desktop.Main;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.setting.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** All that a script may rely on, a line for each fact. Run it with a release's jar on the class path to freeze that release. */
public final class CommandLineSurface {
    private CommandLineSurface() {}

    public static void main(String[] arguments) {
        of(commands(), Generator.standard().settings()).forEach(System.out::println);
    }

    static CommandSpec commands() {
        return new CommandLine(Main.class).getCommandSpec();
    }

    static List<String> of(CommandSpec root, List<Setting> settings) {
        List<String> facts = new ArrayList<>();
        describe(root, root.name(), facts);
        for (Setting setting : settings) {
            facts.add("setting " + setting.key() + " " + setting.min() + " " + setting.max()
                    + (setting.whole() ? " integer" : " decimal"));
        }
        return facts;
    }

    private static void describe(CommandSpec command, String path, List<String> facts) {
        facts.add(path);
        for (OptionSpec option : command.options()) {
            for (String name : option.names()) describe(option, path + " " + name, facts);
        }
        for (PositionalParamSpec positional : command.positionalParameters())
            describe(positional, path + " argument-" + positional.index().min(), facts);
        command.subcommands().forEach((name, below) -> describe(below.getCommandSpec(), path + " " + name, facts));
    }

    private static void describe(ArgSpec argument, String path, List<String> facts) {
        facts.add(path + (argument.arity().max() == 0 ? " takes no value" : " takes a value"));
        if (argument.required()) facts.add(path + " is required");
        if (argument.isMultiValue()) facts.add(path + " may be repeated");
        for (Class<?> type : argument.auxiliaryTypes()) {
            if (!type.isEnum()) continue;
            for (Object choice : type.getEnumConstants())
                facts.add(path + " accepts " + ((Enum<?>) choice).name().toLowerCase(Locale.ROOT));
        }
    }
}

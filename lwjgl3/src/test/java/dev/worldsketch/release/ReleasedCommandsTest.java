package dev.worldsketch.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A script written for a release keeps working: its commands, flags and setting keys are all still there. */
class ReleasedCommandsTest {
    private static final String REQUIRED = " is required";

    private final CommandSpec commands = CommandLineSurface.commands();
    private final List<Setting> settings = new ArrayList<>(Generator.standard().settings());

    private List<String> breaks() throws IOException {
        List<String> today = CommandLineSurface.of(commands, settings);
        List<String> found = new ArrayList<>();
        try (Stream<Path> releases = Files.list(Checkout.file(".ci/releases"))) {
            for (Path release :
                    releases.filter(file -> file.toString().endsWith(".txt")).toList()) {
                List<String> released = Files.readAllLines(release);
                released.stream()
                        .filter(fact -> !fact.endsWith(REQUIRED) && !today.contains(fact) && !isWiderToday(fact))
                        .forEach(fact -> found.add("lost: " + fact));
                today.stream()
                        .filter(fact -> fact.endsWith(REQUIRED) && !released.contains(fact))
                        .filter(fact -> released.contains(fact.replaceFirst(" \\S+" + REQUIRED, "")))
                        .forEach(fact -> found.add("new: " + fact));
            }
        }
        return found;
    }

    private boolean isWiderToday(String fact) {
        String[] words = fact.split(" ");
        return words[0].equals("setting")
                && settings.stream()
                        .anyMatch(setting -> setting.key().equals(words[1])
                                && setting.min() <= Double.parseDouble(words[2])
                                && setting.max() >= Double.parseDouble(words[3])
                                && (!setting.isInteger() || words[4].equals("integer")));
    }

    private CommandSpec generate() {
        return commands.subcommands().get("generate").getCommandSpec();
    }

    @Test
    void nothingThatWasReleasedIsGone() throws IOException {
        assertThat(breaks()).as("see docs/compatibility.md").isEmpty();
    }

    @Test
    void aRemovedCommandIsNoticed() throws IOException {
        commands.removeSubcommand("wfc");
        assertThat(breaks()).contains("lost: worldsketch wfc");
    }

    @Test
    void aRemovedFlagIsNoticed() throws IOException {
        generate().remove(generate().findOption("--seed"));
        assertThat(breaks()).containsExactly("lost: worldsketch generate --seed takes a value");
    }

    @Test
    void aNewRequiredFlagIsNoticed() throws IOException {
        generate()
                .addOption(OptionSpec.builder("--title")
                        .type(String.class)
                        .required(true)
                        .build());
        assertThat(breaks()).containsExactly("new: worldsketch generate --title is required");
    }

    @Test
    void aRemovedOrNarrowedSettingIsNoticedAndAWiderOneIsNot() throws IOException {
        settings.removeIf(
                setting -> List.of("caves.amount", "ores.amount", "ores.size").contains(setting.key()));
        settings.add(Setting.decimal("ores.amount", "", "", 0, 0.9, 0.5));
        settings.add(Setting.decimal("ores.size", "", "", 0, 99, 6));
        assertThat(breaks())
                .containsExactly(
                        "lost: setting caves.amount 0.0 1.0 decimal", "lost: setting ores.amount 0.0 1.0 decimal");
    }
}

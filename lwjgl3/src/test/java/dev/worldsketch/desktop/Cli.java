package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.io.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line inside the test's JVM. */
public record Cli(int exit, String out, String err) {
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    public static Cli succeed(Object... arguments) {
        Cli run = run(arguments);
        assertThat(run.exit).as(run.err).isZero();
        return run;
    }

    /** The one line with which bad input was refused. */
    public static String refusal(Object... arguments) {
        Cli run = run(arguments);
        assertThat(run.exit).as(run.err).isEqualTo(2);
        assertThat(run.out).isEmpty();
        assertThat(run.err).hasLineCount(1).doesNotContain("Exception");
        return run.err;
    }

    public List<Json> jsonLines() {
        return out.lines()
                .map(line -> Json.parse(line.getBytes(StandardCharsets.UTF_8)))
                .toList();
    }

    public String hash() {
        return jsonLines().get(0).get("hash").text();
    }
}

package dev.worldsketch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.tools.ToolProvider;

/** Runs one of the shared checkers, which have no code in common with the product. */
public final class Checker {
    private Checker() {}

    /** Fails the test, with what the checker printed, unless it passes. */
    public static void assertPasses(String checker, Object... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                // The default collector makes the checkers half as slow again.
                "-XX:+UseParallelGC",
                "-cp",
                compile(checker).toString(),
                checker));
        for (Object argument : arguments) {
            if (argument instanceof Collection<?> many) many.forEach(one -> command.add(one.toString()));
            else command.add(argument.toString());
        }
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
    }

    private static synchronized Path compile(String checker) throws IOException {
        Path classes = Files.createDirectories(Checkout.file("worldgen/target/checkers"));
        Path source = Checkout.shared("check/" + checker + ".java");
        Path compiled = classes.resolve(checker + ".class");
        if (!Files.exists(compiled)
                || Files.getLastModifiedTime(compiled).compareTo(Files.getLastModifiedTime(source)) < 0) {
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
                    .isZero();
        }
        return classes;
    }
}

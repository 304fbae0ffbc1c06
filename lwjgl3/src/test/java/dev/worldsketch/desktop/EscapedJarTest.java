package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapedJarTest {
    /** Ends with a status that tells whether it found a resource of its own jar. */
    public static final class Program {
        private Program() {}

        public static void main(String[] args) {
            EscapedJar.relaunchIfNeeded(Program.class, args);
            System.exit(Program.class.getResourceAsStream("EscapedJar.class") == null ? 1 : Integer.parseInt(args[0]));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wow!", "a!/b %21 #+!"})
    void aJarFindsItsResourcesUnderAnyFolder(String name, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path jar = Files.createDirectories(folder.resolve(name)).resolve("game.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : List.of(Program.class, EscapedJar.class)) {
                String file = type.getName().replace('.', '/') + ".class";
                zip.putNextEntry(new ZipEntry(file));
                try (InputStream in = Objects.requireNonNull(type.getResourceAsStream("/" + file))) {
                    in.transferTo(zip);
                }
            }
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(java, "-cp", jar.toString(), Program.class.getName(), "42").start();
        assertThat(run.waitFor()).isEqualTo(42);
    }
}

package dev.worldsketch.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Another process is stopped in the middle of a write, or is still in one. */
@Timeout(60)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "there Process.destroy runs no shutdown hooks")
class InterruptedWriteTest {
    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    /** Writes "theirs" to a.tmx, and stops halfway until its input is closed. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] args) throws IOException {
            Path folder = Path.of(args[1]);
            if (args[0].equals("set")) {
                FileSet.replace(folder, staging -> {
                    Files.writeString(staging.resolve("a.tmx"), "theirs");
                    pause();
                });
            } else {
                AtomicFile.write(folder.resolve("a.tmx"), out -> {
                    out.write("theirs".getBytes(StandardCharsets.UTF_8));
                    out.flush();
                    pause();
                });
            }
        }

        private static void pause() throws IOException {
            System.out.println("halfway");
            System.in.readAllBytes();
        }
    }

    private Process halfwayThrough(String kind) throws IOException {
        Files.writeString(folder.resolve("a.tmx"), "old");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        kind,
                        folder.toString())
                .start();
        started.add(process);
        BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
        assertThat(output.readLine()).isEqualTo("halfway");
        return process;
    }

    @AfterEach
    void endTheWriters() {
        started.forEach(Process::destroyForcibly);
    }

    private void writeOurs() throws IOException {
        FileSet.replace(folder, staging -> Files.writeString(staging.resolve("a.tmx"), "ours"));
    }

    private void assertOnlyFileSays(String text) {
        assertThat(folder.toFile().list()).containsExactly("a.tmx");
        assertThat(folder.resolve("a.tmx")).hasContent(text);
    }

    @Test
    void aProcessThatIsToldToEndLeavesTheOldFileAndNothingElse() throws Exception {
        Process writer = halfwayThrough("set");
        // Unlike Process.destroy, this leaves its input open, so the write cannot finish.
        writer.toHandle().destroy();
        writer.waitFor();
        assertOnlyFileSays("old");
    }

    @Test
    void whatAKilledProcessLeftIsClearedByTheNext() throws Exception {
        Process writer = halfwayThrough("set");
        writer.toHandle().destroyForcibly();
        writer.waitFor();
        assertThat(folder.resolve("a.tmx")).hasContent("old");
        assertThat(folder.toFile().list()).hasSizeGreaterThan(1);
        writeOurs();
        assertOnlyFileSays("ours");
    }

    @Test
    void aDraftThatIsStillBeingWrittenIsLeftAlone() throws Exception {
        Process writer = halfwayThrough("file");
        writeOurs();
        writer.getOutputStream().close();
        assertThat(writer.waitFor()).isZero();
        assertOnlyFileSays("theirs");
    }
}

package dev.worldsketch.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileSetTest {
    private static final List<String> NAMES = List.of("a.worldsketch", "a-tiles.png", "a.tmx", "layers/b.png");

    @TempDir
    Path folder;

    private static FileSet.Content saying(String text) {
        return staging -> {
            Files.createDirectory(staging.resolve("layers"));
            for (String name : NAMES) Files.writeString(staging.resolve(name), text);
        };
    }

    /** Every file and folder, hidden ones too, with its text. */
    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.skip(1).toList())
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Files.isDirectory(file) ? "/" : Files.readString(file));
        }
        return contents;
    }

    private static Map<String, String> allSaying(String text) {
        Map<String, String> contents = new TreeMap<>(Map.of("layers", "/"));
        NAMES.forEach(name -> contents.put(name, text));
        return contents;
    }

    @Test
    void everyFileIsReplacedAndNothingElseIsTouched() throws IOException {
        FileSet.replace(folder, saying("old"));
        Files.writeString(folder.resolve("notes.part"), "mine");
        FileSet.replace(folder, saying("new"));
        Map<String, String> expected = allSaying("new");
        expected.put("notes.part", "mine");
        assertThat(contents()).isEqualTo(expected);
    }

    @Test
    void aFailedWriteLeavesTheOldFiles() throws IOException {
        FileSet.replace(folder, saying("old"));
        assertThatThrownBy(() -> FileSet.replace(folder, staging -> {
                    saying("new").writeInto(staging);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(contents()).isEqualTo(allSaying("old"));
    }

    @Test
    void aFolderInTheWayOfTheLastFileLeavesTheOthers() throws IOException {
        FileSet.replace(folder, saying("old"));
        Files.delete(folder.resolve("a.tmx"));
        Files.createDirectory(folder.resolve("a.tmx"));
        Map<String, String> before = contents();
        assertThatThrownBy(() -> FileSet.replace(folder, saying("new"))).hasMessageContainingAll("a.tmx", "in the way");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aRenameThatFailsHalfwayIsRolledBack() throws IOException {
        FileSet.replace(folder, saying("old"));
        // Nothing is wrong with a link to a name that is too long until a file is renamed to it.
        Path link = Files.createSymbolicLink(folder.resolve("z.tmx"), Path.of("z".repeat(300)));
        assertThatThrownBy(() -> FileSet.replace(folder, staging -> {
                    saying("new").writeInto(staging);
                    Files.writeString(staging.resolve("extra.png"), "new");
                    Files.writeString(staging.resolve("z.tmx"), "new");
                }))
                .isInstanceOf(IOException.class);
        Files.delete(link);
        assertThat(contents()).isEqualTo(allSaying("old"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void modesAreKeptAndReadOnlyFilesRefused() throws IOException {
        FileSet.replace(folder, saying("old"));
        Path map = folder.resolve("a.tmx");
        Files.setPosixFilePermissions(map, PosixFilePermissions.fromString("r--------"));
        assertThatThrownBy(() -> FileSet.replace(folder, saying("new"))).hasMessageContainingAll("a.tmx", "read-only");
        assertThatThrownBy(() -> AtomicFile.write(map, out -> out.write('x'))).hasMessageContaining("read-only");
        assertThat(contents()).isEqualTo(allSaying("old"));

        Files.setPosixFilePermissions(map, PosixFilePermissions.fromString("rw-rw----"));
        FileSet.replace(folder, saying("new"));
        assertThat(Files.getPosixFilePermissions(map)).isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
        AtomicFile.write(map, out -> out.write('x'));
        assertThat(Files.getPosixFilePermissions(map)).isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
        assertThat(map).hasContent("x");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsFollowedAndStaysALink(@TempDir Path elsewhere) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("a.tmx"), elsewhere.resolve("real.tmx"));
        for (String text : List.of("old", "new")) FileSet.replace(folder, saying(text));
        assertThat(link).isSymbolicLink().hasContent("new");
        assertThat(elsewhere.toFile().list()).containsExactly("real.tmx");
    }

    @Test
    void whatAKillLeftIsClearedByTheNextWrite() throws IOException {
        Files.writeString(folder.resolve(".worldsketch-1234.part"), "half");
        Files.writeString(folder.resolve(".worldsketch.lock"), "");
        saying("half").writeInto(Files.createDirectories(folder.resolve(".worldsketch-56-78.part/new")));
        FileSet.replace(folder, saying("new"));
        assertThat(contents()).isEqualTo(allSaying("new"));

        Files.writeString(folder.resolve(".worldsketch-1234.part"), "half");
        AtomicFile.write(folder.resolve("a.tmx"), out -> out.write(new byte[] {'n', 'e', 'w'}));
        assertThat(contents()).isEqualTo(allSaying("new"));
    }

    @Test
    void writersAtOnceLeaveOneWholeSet() throws Exception {
        List<Callable<Boolean>> writers = new ArrayList<>();
        for (int writer = 0; writer < 24; writer++) {
            String text = "writer " + writer;
            writers.add(() -> {
                FileSet.replace(folder, saying(text));
                return true;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Boolean> done : threads.invokeAll(writers)) done.get();
        } finally {
            threads.shutdown();
        }
        assertThat(contents()).isEqualTo(allSaying(Files.readString(folder.resolve("a.tmx"))));
    }
}

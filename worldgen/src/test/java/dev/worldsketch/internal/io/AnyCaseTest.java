package dev.worldsketch.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnyCaseTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsFoundInAnyCaseAndALaterOneByItsName() throws IOException {
        Path rock = Files.createFile(folder.resolve("Rock.PNG"));
        AnyCase names = new AnyCase();
        assertThat(names.child(folder, "rock.png")).contains(rock);
        assertThat(names.child(folder, "moss.png")).isEmpty();
        Path moss = Files.createFile(folder.resolve("moss.png"));
        assertThat(names.child(folder, "moss.png")).contains(moss);
    }

    @Test
    void noNameLeadsOutOfTheFolder() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        assertThat(List.of("", ".", "..", "../inner", inner.toString(), "nul\0"))
                .allMatch(name -> AnyCase.find(inner, name).isEmpty());
    }
}

package dev.worldsketch.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocationsTest {
    @TempDir
    Path folder;

    @Test
    void aNetworkPathIsKnownByItsTextAlone() {
        assertThat(List.of(
                        "//host/share",
                        "\\\\host\\share",
                        "/\\host/share",
                        "\\\\?\\UNC\\host\\share",
                        "\\??\\UNC\\host\\share",
                        "/net/host/share",
                        "/./Network/Servers/host",
                        "/home/../net/host",
                        "/proc/self/root/net/host"))
                .allMatch(Locations::mayBeRemote);
        assertThat(List.of("/home/me/net/moon", "/networks/moon", "C:\\mods\\moon..zip", "net/moon", "/", ""))
                .noneMatch(Locations::mayBeRemote);
    }

    @Test
    void aFolderWithNoManifestOfItsOwnIsNoPack() throws IOException {
        Path pack = Files.createDirectory(folder.resolve("moon"));
        Path manifest = Files.writeString(pack.resolve("Pack.JSON"), "{}");
        assertThat(List.of(pack, manifest)).allMatch(Locations::mayBePack);
        assertThat(List.of(folder, folder.resolve("gone"))).noneMatch(Locations::mayBePack);
    }
}

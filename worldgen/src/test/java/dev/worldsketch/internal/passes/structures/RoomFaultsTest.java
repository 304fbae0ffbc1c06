package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.DrawnRoom;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoomFaultsTest {
    @TempDir
    Path folder;

    private String faults(String keys, String... rows) throws IOException {
        return faults(keys, new DrawnRoom(List.of(rows)));
    }

    private String faults(String keys, DrawnRoom room) throws IOException {
        Pack pack = Pack.load(new TestPacks(folder)
                .mod(
                        "mod",
                        "`name`: `mod`",
                        "structures.json",
                        "{`structures`: {`hall`: {`model`: `prefab`, `map`: `hall.tmx`" + keys + "}}}",
                        "hall.tmx",
                        room.tmx("")));
        Blueprint hall =
                pack.internals(PackData.class).plans().structure("hall").orElseThrow();
        return String.join("\n", RoomFaults.of(hall, pack.legend(), new Body(2, 3)));
    }

    @Test
    void aSoundRoomHasNone() throws IOException {
        assertThat(faults("", DrawnRoom.HALL)).isEmpty();
        assertThat(faults(", `place`: `surface`", "######", "#    #", "     #", "     #", "   $ #", "######"))
                .as("a hut whose inside is left empty")
                .isEmpty();
    }

    @Test
    void aSealedRoomIsOneUnlessItSaysSo() throws IOException {
        String[] rows = {"#####", "#...#", "#...#", "#.$.#", "#####"};
        assertThat(faults("", rows)).contains("no usable entrance", "The chest at 2,3");
        assertThat(faults(", `sealed`: true", rows)).isEmpty();
    }

    @Test
    void aDoorOfOneTileIsNoEntrance() throws IOException {
        assertThat(faults("", "#####", "#...#", "#...#", "....#", "#####")).contains("no usable entrance");
    }

    @Test
    void aHatchWithNoLadderIsATrap() throws IOException {
        assertThat(faults("", "#..#", "#..#", "#..#", "#..#", "#..#", "#..#", "####"))
                .contains("can trap the player");
        assertThat(faults("", "#H.#", "#H.#", "#H.#", "#H.#", "#H.#", "#H.#", "####"))
                .isEmpty();
    }

    @Test
    void lavaCanBeLeaptIfItIsNarrow() throws IOException {
        assertThat(faults("", overLava(3))).isEmpty();
        assertThat(faults("", overLava(9))).contains("cannot be reached");
    }

    private static DrawnRoom overLava(int width) {
        List<String> rows = new ArrayList<>(Collections.nCopies(6, ".".repeat(width + 6) + "#"));
        rows.add(0, "#".repeat(width + 7));
        rows.add(".".repeat(width + 5) + "$#");
        rows.add("###" + "^".repeat(width) + "####");
        rows.add("#".repeat(width + 7));
        return new DrawnRoom(rows);
    }
}

package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.testing.DrawnRoom;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoomCommandsTest {
    @TempDir
    Path folder;

    private Path packWith(String keys, DrawnRoom room) throws IOException {
        return new TestPacks(folder)
                .mod(
                        "mod",
                        "`name`: `mod`",
                        "structures.json",
                        "{`structures`: {`hall`: {`model`: `prefab`, `map`: `hall.tmx`, " + keys + "}}}",
                        "hall.tmx",
                        room.tmx(""));
    }

    private String problems(String keys, DrawnRoom room) throws IOException {
        return String.join("\n", PackCheck.of(packWith(keys, room)));
    }

    @Test
    void theManualsFirstExampleWorksAsItIsWritten() throws IOException {
        Path pack = folder.resolve("mymod");
        Cli.succeed("pack", "new", pack);
        // Declaring the room before it exists must not stop the command that writes it.
        Files.writeString(pack.resolve("structures.json"), Examples.first("rooms.md", "jsonc"));
        Cli.succeed("pack", "tileset", pack);
        Cli.succeed("pack", "check", pack);
        World world = TestPacks.stripes(Pack.load(pack));
        WorldObject prize = world.objectsOfType("chest").stream()
                .filter(chest -> chest.name().equals("prize"))
                .findFirst()
                .orElseThrow();
        assertThat(world.regionsAt(prize.x(), prize.y())).map(Region::name).containsExactly("arena");
        assertThat(world.tileAt(TileLayer.DECOR, prize.x(), prize.y()).name()).isEqualTo("chest");
    }

    @Test
    void aSecondRunKeepsTheIdsAndTheRoom() throws IOException {
        Path pack = new TestPacks(folder).mod("mod", "`name`: `mod`");
        Cli.succeed("pack", "tileset", pack);
        List<String> before = names(pack);
        Path room = Files.writeString(pack.resolve("rooms/room.tmx"), "mine");
        new TestPacks(folder).mod("mod", "`tiles`: {`a <b> & c`: {`like`: `stone`, `colour`: `#123456`}}");
        Cli.succeed("pack", "tileset", pack);
        assertThat(before)
                .containsExactlyInAnyOrderElementsOf(Pack.standard().legend().tiles().stream()
                        .map(Tile::name)
                        .toList());
        assertThat(names(pack)).startsWith(before.toArray(String[]::new)).endsWith("a <b> & c");
        assertThat(room).hasContent("mine");
    }

    private static List<String> names(Path pack) {
        Tileset tiles = new TiledReader(TiledFiles.onDisk(pack)).tileset("rooms/tiles.tsx");
        return tiles.ids()
                .mapToObj(id -> tiles.tile(id).properties().getString("name", ""))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @Test
    void aTileSetOfTheUsersOwnIsNotOverwritten() throws IOException {
        Files.writeString(folder.resolve("tiles.tsx"), "<tileset name='mine' tilewidth='8' tileheight='8'/>");
        assertThatThrownBy(() -> new RoomTileset(Pack.standard(), folder)).hasMessageContaining("would be lost");
    }

    @Test
    void aCheckNamesAChestOutOfReach() throws IOException {
        assertThat(problems("`exactly`: 1", DrawnRoom.of("""
                        #########
                        #.......#
                        #.......#
                        #.....$.#
                        #....####
                        #.......#
                        #.......#
                        #.......#
                        ........#
                        ........#
                        ........#
                        #########
                        """)))
                .contains("structures.json: line 1", "The chest at 6,3 of 'hall' (hall.tmx) cannot be reached");
    }

    @Test
    void aCheckNamesARoomThatCanNeverFit() throws IOException {
        assertThat(problems("`count`: 2, `distance`: {`spawn`: {`min`: 5000}}", DrawnRoom.HALL))
                .contains("can never fit", "'hall'", "at least 5000 tiles from the spawn");
    }

    @Test
    void aCheckAcceptsARoomLargerThanItsSmallTrialWorld() throws IOException {
        assertThat(problems("`exactly`: 1", DrawnRoom.box(512, 260))).isEmpty();
    }
}

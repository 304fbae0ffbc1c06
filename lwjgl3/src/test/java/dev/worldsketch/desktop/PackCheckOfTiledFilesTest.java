package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackCheckOfTiledFilesTest {
    private static final String TILESET =
            "<tileset name=`set` tilewidth=`16` tileheight=`16` tilecount=`2` columns=`0`>"
                    + "<tile id=`0`><image source=`a.png` width=`16` height=`16`/></tile>"
                    + "<tile id=`1`><image source=`b.png` width=`16` height=`16`/></tile></tileset>";
    private static final String STRUCTURES =
            "{`structures`: {`slab`: {`model`: `prefab`, `map`: `slab.tmx`, `sealed`: true}}}";

    @TempDir
    Path folder;

    private static String map(String tileset, String more) {
        return "<map orientation=`orthogonal` width=`2` height=`1` tilewidth=`16` tileheight=`16`>\n"
                + "<tileset firstgid=`1` source=`" + tileset + "`/>\n"
                + "<layer name=`a` width=`2` height=`1`><data encoding=`csv`>1,1</data></layer>" + more + "</map>";
    }

    private Path pack(String... files) throws IOException {
        Path pack = new TestPacks(folder)
                .mod("mod", "`tiles`: {`stone`: {`art`: {`tileset`: `set.tsx`, `tile`: 0}}}", files);
        Files.writeString(pack.resolve("set.tsx"), TILESET.replace('`', '"'));
        Pictures.write(16, 16, (y, row) -> Arrays.fill(row, y << 12 | 0xFF), pack.resolve("a.png"));
        Files.copy(pack.resolve("a.png"), pack.resolve("b.png"));
        return pack;
    }

    @Test
    void everyPictureIsDecoded() throws IOException {
        Path pack = pack();
        byte[] whole = Files.readAllBytes(pack.resolve("b.png"));
        Files.write(pack.resolve("b.png"), Arrays.copyOf(whole, whole.length / 2));
        assertThat(Cli.refusal("pack", "check", pack)).contains("b.png", "damaged");
    }

    @Test
    void whatIsUnusedIsNotedOnceAndIsNoProblem() throws IOException {
        Path pack = pack(
                "structures.json", STRUCTURES,
                "slab.tmx", map("set.tsx", "<imagelayer name=`guide`><image source=`a.png`/></imagelayer>"),
                "draft.tmx", map("drafts.tsx", ""),
                "drafts.tsx", TILESET,
                "spare.tsx", TILESET);
        assertThat(Cli.succeed("pack", "check", pack).out())
                .hasLineCount(4)
                .contains("draft.tmx: no structure uses", "slab.tmx: its image layers", "spare.tsx: no tile or room");
    }

    @Test
    void anObjectFarOutsideItsMapIsReported() throws IOException {
        String objects = "<objectgroup><object id=`1` type=`boss` x=`-4000` y=`8`/>"
                + "<object id=`2` type=`bat` x=`-40` y=`8`/></objectgroup>";
        Path pack = pack("structures.json", STRUCTURES, "slab.tmx", map("set.tsx", objects));
        assertThat(Cli.refusal("pack", "check", pack)).contains("'boss'", "outside the map");
    }
}

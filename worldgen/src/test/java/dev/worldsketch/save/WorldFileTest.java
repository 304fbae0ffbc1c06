package dev.worldsketch.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The frozen files must never be written again: they are what players have on their disks. */
class WorldFileTest {
    private static final Recipe FROZEN = Recipe.of(
                    Sketch.of(2, 3, (x, y) -> y == 0 ? "lava" : y == 1 ? x == 0 ? "rocky" : "desert" : null))
            .withSize(new Size(96, 64))
            .withSeed(Long.MIN_VALUE + 1)
            .with("caves.amount", 0.25)
            .withMarks(List.of(Mark.pin(Mark.SPAWN, 0.25, 0.75)));

    @TempDir
    Path folder;

    @Test
    void aFrozenWorldOpensAsItWasSaved() throws IOException {
        World world =
                WorldFile.read(Saves.fixture("world-1.worldsketch")).world().orElseThrow();
        assertThat(world.recipe()).isEqualTo(FROZEN);
        assertThat(world.legend().pack()).isEqualTo("default");
        assertThat(world.biomeMap().biomeAt(0, 0).name()).isEqualTo("lava");
        assertThat(world.objects()).contains(new WorldObject("sign", 3, 60));
        assertThat(names(world).hashCode()).isEqualTo(-1551090485);
        assertThat(names(WorldFile.read(Saves.bytes(Saved.of(world))).world().orElseThrow()))
                .isEqualTo(names(world));
    }

    private static List<String> names(World world) {
        List<String> names = new ArrayList<>();
        for (int at = 0; at < world.width() * world.height(); at++) {
            names.add(world.biomeAt(at % world.width(), at / world.width()).name());
            for (TileLayer layer : TileLayer.values())
                names.add(world.tileAt(layer, at % world.width(), at / world.width())
                        .name());
        }
        return names;
    }

    @Test
    void earlierStagesComeBackAsTheyWere() throws IOException {
        for (Saved saved : List.of(
                Saved.of(FROZEN),
                Saved.of(FROZEN, Generator.standard().solveBiomes(FROZEN).map()))) {
            assertThat(WorldFile.read(Saves.bytes(saved))).isEqualTo(saved);
        }
    }

    @Test
    void aFrozenShareCodeOpensHoweverItIsPasted() throws IOException {
        String code = new String(Saves.fixture("share-code-1.txt"), StandardCharsets.UTF_8).strip();
        for (String pasted : List.of(
                code,
                '"' + code + '"',
                code.replaceAll("(.{40})", "$1\r\n"),
                "\uFEFFtry " + code + " a",
                code + " ab",
                code + " abc",
                code + " have fun")) {
            assertThat(ShareCode.parse(pasted).recipe()).isEqualTo(FROZEN);
        }
        assertThatThrownBy(() -> ShareCode.parse(code.substring(0, code.length() - 3)))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> ShareCode.parse(code.replace("WS1-", "WS3-"))).hasMessageContaining("newer");
    }

    @Test
    void aFileCutAnywhereIsReportedAsDamaged() throws IOException {
        byte[] save = Saves.fixture("world-1.worldsketch");
        for (int length = 2; length < save.length; length++) {
            byte[] cut = Arrays.copyOf(save, length);
            assertThatThrownBy(() -> WorldFile.read(cut)).hasMessageContaining("cut off");
        }
    }

    @Test
    void aFlippedBitIsReportedOrChangesNothing() throws IOException {
        byte[] save = Saves.fixture("world-1.worldsketch");
        String hash = WorldFile.read(save).world().orElseThrow().hash();
        for (int at = 2; at < save.length; at += 3) {
            byte[] flipped = save.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            try {
                assertThat(WorldFile.read(flipped).world().orElseThrow().hash()).isEqualTo(hash);
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void aNewerFileSaysSo() throws IOException {
        byte[] newer = Saves.withManifest(Saves.fixture("world-1.worldsketch"), "\"version\":1", "\"version\":3");
        assertThatThrownBy(() -> WorldFile.read(newer)).hasMessageContaining("newer Worldsketch");
    }

    @Test
    void aSaveThatStopsHalfWayLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("world.worldsketch"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    // What a kill at this moment would leave.
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private static World frozenWorld() throws IOException {
        return WorldFile.read(Saves.fixture("world-1.worldsketch")).world().orElseThrow();
    }

    /** Noisy pictures of weight on the largest biome map, each over 3 MiB as JSON. */
    private static Recipe weighed(int pictures) {
        Patch noise = Patch.of(1024, 512, List.of(), cell -> 100 + cell % 2);
        return FROZEN.withEdits(Collections.nCopies(pictures, Edit.weigh(noise, "lava")));
    }

    private void assertRefusedWithTheOldFileLeft(Saved saved, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("world.worldsketch"), "old");
        assertThatThrownBy(() -> WorldFile.save(saved, file))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void editsTooLargeToOpenAgainAreNeitherSavedNorShared() throws IOException {
        assertRefusedWithTheOldFileLeft(Saved.of(weighed(5)), "edits of the biome map");
        assertThatThrownBy(() -> new ShareCode(weighed(3), 1, "").toString())
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("8 MiB", "edits of the biome map");
    }

    @Test
    void theFullestWorldThatIsSavedOpensAndOneObjectMoreIsRefused() throws IOException {
        World world = frozenWorld();
        long[] tokens = {0};
        Saves.edited(Saves.bytes(Saved.of(world)), "world.json", json -> {
            // Each text, number, flag and bracket.
            tokens[0] = Pattern.compile("\"[^\"]*\"|[\\w.-]+|[\\[\\]{}]")
                    .matcher(new String(json, StandardCharsets.UTF_8))
                    .results()
                    .count();
            return json;
        });
        for (long room = (1_100_000 - tokens[0]) / 8; room > 0; room--) world.addObject(new WorldObject("key", 1, 1));
        assertThat(WorldFile.read(Saves.bytes(Saved.of(world)))
                        .world()
                        .orElseThrow()
                        .hash())
                .isEqualTo(world.hash());
        world.addObject(new WorldObject("key", 1, 1));
        assertRefusedWithTheOldFileLeft(Saved.of(world), "objects");
    }

    @Test
    void marksThatLeaveNoRoomForTheObjectsAreNamedAsTheCause() throws IOException {
        World world = frozenWorld();
        for (int i = 0; i < 7000; i++) world.addObject(new WorldObject("key", 1, 1));
        Mark longest = new Mark(Mark.TUNNEL, Collections.nCopies(Mark.MAX_POINTS, new Mark.Point(0, 1)));
        Recipe marked = FROZEN.withMarks(Collections.nCopies(Mark.MAX_MARKS, longest));
        assertRefusedWithTheOldFileLeft(
                new Saved(marked, Optional.of(world.biomeMap()), Optional.of(world)), "tunnels and pins");
    }

    private static Saved handMade(String tile, int wall, int biome, int objectX) {
        List<Biome> biomes = List.of(new Biome("lava", Biome.Kind.LAND, 0));
        Legend legend = new Legend(List.of(Tile.EMPTY, new Tile(tile, Tile.Kind.BLOCK, 0, 0, false, "", "")), biomes);
        List<short[]> layers =
                Stream.generate(() -> new short[64 * 64]).limit(4).toList();
        layers.get(TileLayer.WALLS.ordinal())[9] = (short) wall;
        byte[] cells = new byte[4 * 4];
        cells[9] = (byte) biome;
        return Saved.of(new World(
                FROZEN.withSize(Size.MIN),
                legend,
                new BiomeMap(4, 4, biomes, cells),
                layers,
                new byte[64 * 64],
                List.of(new WorldObject("key", objectX, 0))));
    }

    @Test
    void whatAHostMadeIsNotSavedIfItWouldNotOpen() throws IOException {
        assertThat(WorldFile.read(Saves.bytes(handMade("stone", 0, 0, 63))).world())
                .isPresent();
        assertRefusedWithTheOldFileLeft(handMade(" ", 0, 0, 0), "name");
        assertRefusedWithTheOldFileLeft(handMade("stone", 1, 0, 0), "walls");
        assertRefusedWithTheOldFileLeft(handMade("stone", 0, 1, 0), "biome map");
        assertRefusedWithTheOldFileLeft(handMade("stone", 0, 0, 64), "outside");
        assertRefusedWithTheOldFileLeft(Saved.of(FROZEN.with("caves.amount", Double.NaN)), "caves.amount");
    }

    @Test
    void partsThatDoNotBelongTogetherAreNoSave() throws IOException {
        World world = frozenWorld();
        Optional<BiomeMap> map = Optional.of(world.biomeMap());
        Optional<BiomeMap> other = Optional.of(new BiomeMap(6, 4, world.legend().biomes(), new byte[24]));
        for (ThrowingCallable mixed : List.<ThrowingCallable>of(
                () -> new Saved(FROZEN, Optional.empty(), Optional.of(world)),
                () -> new Saved(FROZEN, other, Optional.of(world)),
                () -> new Saved(FROZEN.withSize(new Size(95, 64)), map, Optional.of(world)),
                () -> Saved.of(FROZEN.withSize(new Size(64, 96)), world.biomeMap())))
            assertThatThrownBy(mixed).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void wordsThatLookLikeTheStartOfACodeDoNotHideIt() {
        String code = new ShareCode(FROZEN, 1, "").toString();
        for (String words : List.of("Made on Windows 11 - ", "WINDOWS 10 - ", "News 1 - ", "Codes start WS1-, so: "))
            assertThat(ShareCode.parse(words + code).recipe()).isEqualTo(FROZEN);
        assertThatThrownBy(() -> ShareCode.parse("Windows 11 - " + code.substring(0, 40)))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> ShareCode.parse("News 1 - WS3-abcws1-def")).hasMessageContaining("newer");
        assertThatThrownBy(() -> ShareCode.parse("Windows 11 - hello")).hasMessageContaining("not a share code");
    }

    @Test
    void aSavedMapIsKeptUnlessThePackLacksABiomeThatIsOnIt() {
        Generator generator = Generator.standard();
        Recipe recipe = FROZEN.withSize(new Size(512, 256));
        BiomeMap foreign = generator.solveBiomes(recipe.withSeed(7)).map();
        List<Biome> more = new ArrayList<>(foreign.biomes());
        more.add(new Biome("candy", Biome.Kind.LAND, 0xFF00FF));
        byte[] ids = foreign.ids();
        Recipe kept = Saved.of(recipe, new BiomeMap(32, 16, more, ids)).keepingMap(recipe, generator);
        assertThat(generator.solveBiomes(kept).map()).isEqualTo(foreign);
        ids[0] = (byte) (more.size() - 1);
        assertThat(Saved.of(recipe, new BiomeMap(32, 16, more, ids)).keepingMap(recipe, generator))
                .isEqualTo(recipe);
    }

    @Test
    void objectsMayBeRemovedInALoopOverThem() throws IOException {
        World world = frozenWorld();
        world.addObject(new WorldObject("key", 1, 1));
        List<WorldObject> before = world.objects();
        for (WorldObject object : before) world.removeObject(object);
        assertThat(world.objects()).isEmpty();
        assertThat(before).contains(new WorldObject("key", 1, 1));
        world.addObject(before.get(0));
        assertThat(world.objects()).hasSize(1).isSameAs(world.objects());
    }

    @Test
    void whatIsMissingKeepsItsOwnLists() {
        List<String> names = new ArrayList<>();
        Missing missing = new Missing("", names, names);
        names.add("candy");
        assertThat(missing.isEmpty()).isTrue();
    }
}

package dev.worldsketch.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.testing.HandMade;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class WorldSectionTest {
    private static final TileRect AREA = new TileRect(8, 10, 12, 14);
    private static final int PREFIX_BYTES = 5;

    private final World source = HandMade.furnished();
    private final byte[] section = WorldSection.of(source, AREA).toBytes();

    private static List<String> namesAt(World world, int x, int y) {
        List<String> names = new ArrayList<>(List.of(world.biomeAt(x, y).name()));
        for (TileLayer layer : TileLayer.values())
            names.add(world.tileAt(layer, x, y).name());
        return names;
    }

    @Test
    void aFrozenSectionChangesItsRectangleOnlyWhateverTheIds() throws IOException {
        List<Tile> tiles = new ArrayList<>(HandMade.LEGEND.tiles());
        Collections.reverse(tiles.subList(1, tiles.size()));
        List<Biome> biomes = new ArrayList<>(HandMade.LEGEND.biomes());
        Collections.reverse(biomes);
        World copy = HandMade.empty(new Legend(tiles, biomes));
        WorldObject outside = new WorldObject("key", 20, 10);
        List.of(outside, outside.at(19, 10)).forEach(copy::addObject);
        World before = copy.copy();

        WorldSection.read(Saves.fixture("section-1.bin")).applyTo(copy);

        for (int y = 0; y < copy.height(); y++) {
            for (int x = 0; x < copy.width(); x++)
                assertThat(namesAt(copy, x, y)).isEqualTo(namesAt(AREA.contains(x, y) ? source : before, x, y));
        }
        assertThat(copy.objects())
                .containsExactly(
                        outside, source.objects().get(1), source.objects().get(2));
    }

    @Test
    void listenersAreToldOfTheDifferencesAndOfNothingElse() {
        World copy = source.copy();
        List<String> heard = HandMade.changesOf(copy);
        WorldObject gate = source.objectWithId(7).orElseThrow();
        WorldObject key = new WorldObject("key", 9, 11);
        source.setTile(TileLayer.BLOCKS, 19, 23, "sand");
        source.setBiome(8, 10, 0);
        source.removeObject(gate);
        source.addObject(key);
        WorldSection changed = WorldSection.read(WorldSection.of(source, AREA).toBytes());
        changed.applyTo(copy);
        changed.applyTo(copy);
        assertThat(heard).containsExactly("blocks 19,23", "biome 8,10", "-" + gate, "+" + key);
        assertThat(copy.hash()).isEqualTo(source.hash());
    }

    @Test
    void aRectangleIsCutToTheWorld() {
        WorldSection whole = WorldSection.of(source, new TileRect(-5, -5, 500, 500));
        World copy = HandMade.empty(HandMade.LEGEND);
        whole.applyTo(copy);
        assertThat(whole.bounds()).isEqualTo(source.bounds());
        assertThat(copy.hash()).isEqualTo(source.hash());
        assertThatThrownBy(() -> WorldSection.of(source, new TileRect(96, 0, 4, 4)))
                .hasMessageContaining("no tile in the world");
    }

    private static void assertRefused(byte[] section, World world, String cause) {
        List<String> heard = HandMade.changesOf(world);
        assertThatThrownBy(() -> WorldSection.read(section).applyTo(world))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(heard).isEmpty();
    }

    /** The section with what it unpacks to changed, and its checksum right. */
    private byte[] repacked(UnaryOperator<byte[]> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(section, 0, PREFIX_BYTES);
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(section, PREFIX_BYTES, section.length));
                OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(edit.apply(in.readAllBytes()));
        }
        return bytes.toByteArray();
    }

    private byte[] replaced(String from, String to) throws IOException {
        return repacked(plain ->
                new String(plain, StandardCharsets.ISO_8859_1).replace(from, to).getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void whatCannotBeAppliedWholeChangesNothing() throws IOException {
        World world = HandMade.empty(HandMade.LEGEND);
        assertRefused(replaced("\"rocky\"", "\"candy\""), world, "candy");
        assertRefused(replaced("\"rope\"", "\"sand\""), world, "does not belong in decor");
        assertRefused(replaced("\"height\":14", "\"height\":99"), world, "outside the world");
        assertRefused(replaced("\"x\":14", "\"x\":94"), world, "'x' must be");
        assertRefused(repacked(plain -> Arrays.copyOf(plain, plain.length + 1)), world, "too long");
        assertRefused(
                repacked(plain ->
                        ByteBuffer.wrap(plain).putInt(Integer.MAX_VALUE).array()),
                world,
                "16 MiB");
        byte[] newer = section.clone();
        newer[PREFIX_BYTES - 1] = 2;
        assertRefused(newer, world, "newer");
        for (int length = 0; length < section.length; length += 3)
            assertRefused(Arrays.copyOf(section, length), world, "section");
    }

    @Test
    void mutatedBytesAreAppliedOrRefusedWithNothingChanged() throws IOException {
        Random random = new Random(1);
        UnaryOperator<byte[]> mutate = bytes -> {
            bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt(4) : random.nextInt());
            return bytes;
        };
        int applied = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] mutant = trial % 4 == 0 ? mutate.apply(section.clone()) : repacked(mutate);
            World world = HandMade.empty(HandMade.LEGEND);
            List<String> heard = HandMade.changesOf(world);
            try {
                WorldSection.read(mutant).applyTo(world);
                applied++;
            } catch (BadInputException refused) {
                assertThat(heard).isEmpty();
            }
        }
        assertThat(applied).isBetween(1, 599);
    }
}

package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Run-length encoding of a layer: runs along each row from the bottom left: an id and a length, each 16 bits with the high byte first. */
final class LayerCodec {

    private LayerCodec() {}

    private static boolean holds(Legend legend, TileLayer layer, int id) {
        return id < legend.tiles().size() && layer.holds(legend.tiles().get(id).kind());
    }

    /** Receives a run, from its first place to just past its last. */
    interface Fill {
        void run(int from, int to, int id);
    }

    /** Reads runs until they cover so many places. Returns false at one that is empty, too long or of an unknown id. */
    static boolean readRuns(DataInputStream in, int places, IntPredicate known, Fill fill) throws IOException {
        byte[] run = new byte[4];
        for (int at = 0; at < places; ) {
            in.readFully(run);
            int id = (run[0] & 0xFF) << 8 | (run[1] & 0xFF);
            int length = (run[2] & 0xFF) << 8 | (run[3] & 0xFF);
            if (length == 0 || length > places - at || !known.test(id)) return false;
            fill.run(at, at + length, id);
            at += length;
        }
        return true;
    }

    static final class Writer {
        private final World world;
        private final OutputStream out;
        private final byte[] runs;

        Writer(World world, OutputStream out) {
            this.world = world;
            this.out = out;
            runs = new byte[4 * world.width()];
        }

        void writeTiles(TileLayer layer) throws IOException {
            boolean[] known = new boolean[world.legend().tiles().size()];
            for (int id = 0; id < known.length; id++) known[id] = holds(world.legend(), layer, id);
            short[] row = new short[world.width()];
            for (int y = 0; y < world.height(); y++) {
                world.copyRow(layer, y, row);
                writeRow(layer.id(), known, x -> row[x], x -> Runs.endOfEqual(row, x, row.length));
            }
        }

        void writeBiomes() throws IOException {
            byte[] row = new byte[world.width()];
            boolean[] known = new boolean[world.legend().biomes().size()];
            Arrays.fill(known, true);
            for (int y = 0; y < world.height(); y++) {
                world.copyBiomeRow(y, row);
                writeRow("biomes", known, x -> row[x], x -> Runs.endOfEqual(row, x, row.length));
            }
        }

        private void writeRow(String name, boolean[] known, IntUnaryOperator idAt, IntUnaryOperator endOfRun)
                throws IOException {
            int size = 0;
            for (int start = 0, end; start < world.width(); start = end) {
                int id = idAt.applyAsInt(start);
                if (id < 0 || id >= known.length || !known[id])
                    throw new BadInputException(message("error.save.strayId", id, name));
                end = endOfRun.applyAsInt(start);
                runs[size++] = (byte) (id >> 8);
                runs[size++] = (byte) id;
                runs[size++] = (byte) ((end - start) >> 8);
                runs[size++] = (byte) (end - start);
            }
            out.write(runs, 0, size);
        }
    }

    record Reader(Archive archive, Legend legend, Size size) {
        /** Reads every layer and keeps nothing, so that a damaged file is refused before it takes up memory. */
        void check() {
            Fill nowhere = (from, to, id) -> {};
            for (TileLayer layer : TileLayer.values()) read(layer.id(), id -> holds(legend, layer, id), nowhere);
            read("biomes", id -> id < legend.biomes().size(), nowhere);
        }

        short[] readTiles(TileLayer layer) {
            short[] tiles = new short[size.tiles()];
            read(
                    layer.id(),
                    id -> holds(legend, layer, id),
                    (from, to, id) -> Arrays.fill(tiles, from, to, (short) id));
            return tiles;
        }

        byte[] readBiomes() {
            byte[] biomes = new byte[size.tiles()];
            read(
                    "biomes",
                    id -> id < legend.biomes().size(),
                    (from, to, id) -> Arrays.fill(biomes, from, to, (byte) id));
            return biomes;
        }

        private void read(String name, IntPredicate known, Fill fill) {
            archive.read(name, in -> {
                if (!readRuns(new DataInputStream(in), size.tiles(), known, fill))
                    throw Archive.damaged(message("error.save.layerSize", name));
                return name;
            });
        }
    }
}

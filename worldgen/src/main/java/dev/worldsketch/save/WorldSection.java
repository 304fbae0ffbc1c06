package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The tiles, biomes and objects in a rectangle of a world, as bytes that can be applied to another copy of that world.
 * Tiles and biomes go by name, so the two legends may differ. Immutable. docs/formats.md gives the layout.
 *
 * <pre>{@code
 * byte[] packet = WorldSection.of(server, new TileRect(64, 32, 32, 32)).toBytes();
 * WorldSection.read(packet).applyTo(client);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class WorldSection {
    private static final byte[] MAGIC = {'W', 'S', 'E', 'C'};
    private static final int VERSION = 1;
    private static final int PREFIX_BYTES = MAGIC.length + 1;
    private static final int MAX_HEADER_BYTES = 16 << 20;
    /** As many as a legend can have. */
    private static final int MAX_NAMES = 4096;

    private static final TileRect LARGEST_WORLD = new TileRect(0, 0, Size.MAX.width(), Size.MAX.height());
    private static final List<SectionGrid> GRIDS = SectionGrid.all();

    /** The runs stay compressed, so that a section takes little memory whatever size it claims. */
    private final byte[] bytes;

    private final TileRect bounds;
    /** For each grid, the names that its runs refer to by place. */
    private final List<List<String>> names;

    private final List<WorldObject> objects;

    private WorldSection(byte[] bytes, TileRect bounds, List<List<String>> names, List<WorldObject> objects) {
        this.bytes = bytes;
        this.bounds = bounds;
        this.names = names;
        this.objects = objects;
    }

    /**
     * Copies a rectangle as it is now. Any part of it that is outside the world is left out.
     *
     * @throws IllegalArgumentException if no tile of the rectangle is in the world
     * @throws BadInputException if its objects are past the limit of a section
     */
    public static WorldSection of(World world, TileRect area) {
        TileRect bounds = area.intersection(world.bounds());
        if (bounds.isEmpty()) throw new IllegalArgumentException(area + " has no tile in the world");
        Map<String, Object> header = ObjectsJson.write(bounds);
        List<List<String>> names = new ArrayList<>();
        List<WorldObject> objects = world.objectsIn(bounds);
        ByteArrayOutputStream runs = new ByteArrayOutputStream();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            for (SectionGrid grid : GRIDS) {
                List<String> used = writeRuns(world, bounds, grid, new DataOutputStream(runs));
                names.add(used);
                header.put(grid.key(), used);
            }
            header.put("objects", ObjectsJson.writeObjects(objects, bounds));
            byte[] json = SizeLimits.within(MAX_HEADER_BYTES, header, message("error.limit.section"));
            bytes.write(MAGIC);
            bytes.write(VERSION);
            try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(bytes))) {
                out.writeInt(json.length);
                out.write(json);
                runs.writeTo(out);
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return new WorldSection(bytes.toByteArray(), bounds, names, objects);
    }

    /** Returns the names in the order of their first use, which is how the runs number them. */
    private static List<String> writeRuns(World world, TileRect bounds, SectionGrid grid, DataOutputStream out)
            throws IOException {
        List<String> names = new ArrayList<>();
        int[] places = new int
                [Math.max(world.legend().tiles().size(), world.legend().biomes().size())];
        Arrays.fill(places, -1);
        for (int y = bounds.y(); y < bounds.top(); y++) {
            for (int start = bounds.x(), end; start < bounds.right(); start = end) {
                int id = grid.idAt(world, start, y);
                end = start + 1;
                while (end < bounds.right() && grid.idAt(world, end, y) == id) end++;
                if (places[id] < 0) {
                    places[id] = names.size();
                    names.add(grid.nameOf(world, id));
                }
                out.writeInt(places[id] << 16 | (end - start));
            }
        }
        return names;
    }

    /**
     * Reads what {@link #toBytes} gave. The tiles are not unpacked until they are applied, so a server can check
     * {@link #bounds} first.
     *
     * @throws BadInputException if it is not a section, is damaged, or comes from a newer version
     */
    public static WorldSection read(byte[] section) {
        byte[] bytes = section.clone();
        if (bytes.length < PREFIX_BYTES || !Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC))
            throw new BadInputException("this is not a world section");
        int version = bytes[MAGIC.length] & 0xFF;
        if (version > VERSION)
            throw new BadInputException("this world section comes from a newer Worldsketch (format " + version
                    + "; this one reads up to " + VERSION + ")");
        try (DataInputStream in = unpacking(bytes)) {
            Json header = Json.parse(readHeader(in));
            TileRect bounds = ObjectsJson.readRect(header, LARGEST_WORLD);
            return new WorldSection(
                    bytes,
                    bounds,
                    GRIDS.stream()
                            .map(grid -> readNames(header.get(grid.key())))
                            .toList(),
                    ObjectsJson.readObjects(header.list("objects"), bounds));
        } catch (IOException | BadInputException broken) {
            throw damaged(broken);
        }
    }

    private static List<String> readNames(Json names) {
        if (names.items().size() > MAX_NAMES) throw names.error("there are more than " + MAX_NAMES + " names");
        return names.items().stream().map(Json::text).toList();
    }

    private static DataInputStream unpacking(byte[] bytes) {
        return new DataInputStream(new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(bytes, PREFIX_BYTES, bytes.length - PREFIX_BYTES))));
    }

    private static byte[] readHeader(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > MAX_HEADER_BYTES)
            throw new BadInputException("its header is past the limit of " + (MAX_HEADER_BYTES >> 20) + " MiB");
        byte[] header = new byte[length];
        in.readFully(header);
        return header;
    }

    private static BadInputException damaged(Exception cause) {
        String how = cause instanceof BadInputException ? cause.getMessage() : "it is cut off, or fails its checksum";
        return new BadInputException("the world section is damaged: " + how, cause);
    }

    /** Where it was taken from, and where it is applied. */
    public TileRect bounds() {
        return bounds;
    }

    /** The section, compressed. */
    public byte[] toBytes() {
        return bytes.clone();
    }

    /**
     * Makes the same rectangle of a world equal to this section. The world's listeners are told of each difference.
     *
     * @throws BadInputException with the world unchanged, if the section is damaged, reaches outside the world, or names
     *     a tile or biome that the world lacks
     */
    public void applyTo(World world) {
        if (!world.bounds().contains(bounds))
            throw new BadInputException(
                    "the section, " + bounds.width() + "x" + bounds.height() + " at " + bounds.x() + "," + bounds.y()
                            + ", reaches outside the world of " + world.recipe().size());
        int[][] ids = new int[GRIDS.size()][];
        for (int index = 0; index < ids.length; index++) {
            SectionGrid grid = GRIDS.get(index);
            ids[index] = names.get(index).stream()
                    .mapToInt(name -> grid.idOf(world, name))
                    .toArray();
        }
        // The checksum stands at the very end, so everything is read once before anything is changed.
        readRuns((grid, from, to, place) -> {});
        readRuns((grid, from, to, place) -> {
            for (int at = from; at < to; at++)
                GRIDS.get(grid)
                        .set(
                                world,
                                bounds.x() + at % bounds.width(),
                                bounds.y() + at / bounds.width(),
                                ids[grid][place]);
        });
        replaceObjects(world);
    }

    private interface RunVisitor {
        void visit(int grid, int from, int to, int place);
    }

    private void readRuns(RunVisitor visitor) {
        try (DataInputStream in = unpacking(bytes)) {
            readHeader(in);
            for (int index = 0; index < GRIDS.size(); index++) {
                int grid = index;
                if (!LayerCodec.readRuns(
                        in,
                        bounds.width() * bounds.height(),
                        place -> place < names.get(grid).size(),
                        (from, to, place) -> visitor.visit(grid, from, to, place)))
                    throw damaged(new BadInputException("'" + GRIDS.get(grid).key() + "' does not fit its bounds"));
            }
            if (in.read() >= 0) throw damaged(new BadInputException("it is too long"));
        } catch (IOException broken) {
            throw damaged(broken);
        }
    }

    /** Keeps the objects that are already there in the section's order, so that both copies list them alike. */
    private void replaceObjects(World world) {
        int kept = 0;
        for (WorldObject old : world.objectsIn(bounds)) {
            if (kept < objects.size() && old.equals(objects.get(kept))) kept++;
            else world.removeObject(old);
        }
        objects.subList(kept, objects.size()).forEach(world::addObject);
    }
}

package dev.worldsketch.internal.pack;

import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.sample.Bitmap;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * One kind of structure. The pixels of its pictures are places in a list of glyphs.
 *
 * @param biomes whether it may stand in each, by id
 * @param depth how far down the world it may lie, in hundredths
 * @param glyphs for each biome by id, in that biome's materials
 */
public record Blueprint(
        String name,
        Place place,
        double count,
        Range width,
        Range height,
        List<Boolean> biomes,
        Range depth,
        Siting siting,
        Gates gates,
        Workings workings,
        List<List<Glyph>> glyphs,
        Design design) {
    /** In tiles. */
    public static final int MAX_SIDE = 512;

    /** For a model of so many states. It keeps the tries for one structure to seconds at the worst. */
    public static int mostModules(int states) {
        return (1 << 21) / Math.max(64, states);
    }

    /**
     * How many modules make up a side. A side that the pack declares as one module stays one at any scale, since a
     * second would repeat a room that was drawn whole.
     */
    private static int modulesAlong(int tiles, double scale, int moduleSide) {
        return Math.round((double) tiles / moduleSide) <= 1 ? 1 : severalAlong(tiles * scale, moduleSide);
    }

    /** How many units make up a side of about so many tiles, and at least two. */
    public static int severalAlong(double tiles, int unit) {
        return Math.max(2, (int) Math.round(tiles / unit));
    }

    /** The width in tiles, a whole number of modules, that a declared width gives at a scale. */
    public int widthOf(Modules modules, int tiles, double scale) {
        int side = modules.face(0).width();
        return side * modulesAlong(tiles, scale, side);
    }

    /** The same for a height. A base row, or a row that lies under the surface, needs another row on top of it. */
    public int heightOf(Modules modules, int tiles, double scale) {
        int side = modules.face(0).height();
        boolean needsTwo = !modules.base().isEmpty() || (place != Place.UNDERGROUND && !isOneRow(modules));
        return side * (needsTwo ? severalAlong(tiles * scale, side) : modulesAlong(tiles, scale, side));
    }

    /** How many rows of tiles lie under the surface: the bottom row of modules, or only the floor if that row is all. */
    public int sunkenRows() {
        return design instanceof Modules modules && !isOneRow(modules)
                ? modules.face(0).height()
                : 1;
    }

    private boolean isOneRow(Modules modules) {
        return modules.base().isEmpty()
                && modulesAlong(height.most(), 1, modules.face(0).height()) == 1;
    }

    public Blueprint withSiting(Siting other) {
        return new Blueprint(name, place, count, width, height, biomes, depth, other, gates, workings, glyphs, design);
    }

    public Blueprint withPlace(Place other) {
        return new Blueprint(name, other, count, width, height, biomes, depth, siting, gates, workings, glyphs, design);
    }

    public boolean isPrefab() {
        return design instanceof Prefabs;
    }

    /** Whether its height is that of the ground, on land or under the sea. */
    public boolean standsOnGround() {
        return place == Place.SURFACE || place == Place.SEAFLOOR;
    }

    /** Where it stands. */
    public enum Place {
        SURFACE,
        UNDERGROUND,
        SKY,
        SEAFLOOR
    }

    /** How many ways lead into a buried structure, and the glyphs of their lining, their inside and their lamp. */
    public record Gates(int count, int lining, int inside, int lamp) {}

    /** How it is laid out. */
    public sealed interface Design {}

    /**
     * Rooms drawn by hand, of which each site gets one.
     *
     * @param mirror whether half of them are mirrored
     * @param sunk how many rows lie under the ground that it stands on; if empty, its doors decide
     * @param sealed whether it is meant to be dug into, so that no way in is no fault
     */
    public record Prefabs(List<Prefab> choices, boolean mirror, OptionalInt sunk, boolean sealed) implements Design {}

    /**
     * A grid of modules, solved by any model.
     *
     * @param weights the model's, with the border's scaled
     * @param looks for each state, the pictures from which one is taken by chance
     * @param roomNames for each state the name of its module, if modules are whole rooms; otherwise empty
     * @param border the states of a ring round it; if empty there is no ring
     * @param base the states of the bottom row; if empty, any
     * @param once the states of each module that appears exactly once
     * @param fill the least share of the cells that are neither border nor base
     * @param variety how many layouts are compared, for the one with the most different modules
     * @param furnishings the objects that are scattered in it
     */
    public record Modules(
            Model model,
            Weights weights,
            List<List<Bitmap>> looks,
            List<String> roomNames,
            BitSet border,
            BitSet base,
            List<BitSet> once,
            double fill,
            int variety,
            List<Furnishing> furnishings)
            implements Design {
        /** A state's first look. All are of one size. */
        public Bitmap face(int state) {
            return looks.get(state).get(0);
        }
    }

    /**
     * Rooms that corridors join, and the glyphs that those are fitted with, beside the ones of the {@link Gates}.
     *
     * @param locks false if the pack has no doors or keys, so that every connection is open
     * @param worn masonry that stands in patches among the lining
     * @param rung a platform with a ladder through it
     */
    public record Graph(
            RoomGraph graph,
            boolean locks,
            int worn,
            int platform,
            int ladder,
            int rung,
            int pillar,
            int onFloors,
            int underCeilings)
            implements Design {}

    /**
     * Micro-blob modules on a Growing Grid.
     *
     * @param pitch about how many tiles lie between one corridor and the next
     * @param openness from 0 for few side passages to 1 for halls
     * @param worn masonry that stands in patches among the walls
     */
    public record Maze(
            Model blobs,
            int pitch,
            double openness,
            int wall,
            int worn,
            int inside,
            int lamp,
            int prize,
            int onFloors,
            int underCeilings)
            implements Design {}
}

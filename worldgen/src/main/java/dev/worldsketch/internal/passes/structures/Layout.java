package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One structure as a glyph for each tile of its site and of the margin round it. */
public final class Layout {
    /** Where a gate comes out: the lowest open tile past its end, and the way out (-1 or 1). */
    record Porch(int x, int y, int side) {
        Porch moved(int dx, int dy) {
            return new Porch(x + dx, y + dy, side);
        }

        Doorstep doorstep(Body body) {
            return new Doorstep(side > 0 ? x : x - body.width() + 1, y);
        }
    }

    /** A glyph at a tile of the world. */
    record Fitting(int x, int y, Glyph glyph) {}

    public final Site site;
    public final int width;
    public final int height;
    final List<Porch> porches = new ArrayList<>();
    /** In the layout's own tiles. */
    public final List<WorldObject> objects = new ArrayList<>();

    /** Where the first gate should be, if the design has a wish. */
    @Nullable
    Porch entrance;
    /** How many different modules it has. */
    int variety;

    /** The floors outside its locked doors, as {@code y * width + x}. All of it can be reached from any of them. */
    public int[] footholds = {};

    /** Outside a prefab: the shell and the inside of its porches in the open sea, and the planks over a hatch. */
    final Mask linings;

    final Mask vestibules;
    final Mask planks;

    /** The cells of a dungeon's prefab rooms, which replace every layer as those of any prefab do. */
    final Mask prefabCells;

    /** The tiles of its adit or shaft, which reach far outside its box. */
    final List<Fitting> wayIn = new ArrayList<>();

    private final List<Region> rooms = new ArrayList<>();
    private final int[] cells;
    private final Glyph[] glyphs;

    public Layout(Site site) {
        this.site = site;
        width = site.width() + 2 * SiteFinder.MARGIN;
        height = site.height() + 2 * SiteFinder.MARGIN;
        linings = new Mask(width, height);
        vestibules = new Mask(width, height);
        planks = new Mask(width, height);
        prefabCells = new Mask(width, height);
        cells = new int[width * height];
        glyphs = site.glyphs().toArray(new Glyph[0]);
    }

    /** Where in the world its bottom left lies. */
    public int left() {
        return site.x() - SiteFinder.MARGIN;
    }

    public int bottom() {
        return site.y() - SiteFinder.MARGIN;
    }

    public boolean isBlank(int x, int y) {
        return cells[y * width + x] == Glyph.BLANK;
    }

    public Glyph at(int x, int y) {
        return glyphs[cells[y * width + x]];
    }

    void set(int x, int y, int glyph) {
        if (x >= 0 && y >= 0 && x < width && y < height) cells[y * width + x] = glyph;
    }

    /** The tiles, blanks apart, whose glyph passes a test. */
    Mask where(Predicate<Glyph> test) {
        long[] passes = new long[glyphs.length];
        for (int glyph = Glyph.BLANK + 1; glyph < passes.length; glyph++)
            passes[glyph] = test.test(glyphs[glyph]) ? 1 : 0;
        Mask mask = new Mask(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x += 64) {
                long bits = 0;
                for (int i = Math.min(width, x + 64) - 1; i >= x; i--) bits = bits << 1 | passes[cells[y * width + i]];
                mask.setWord(x, y, bits);
            }
        }
        return mask;
    }

    /** Records a room, given in the layout's own tiles. */
    void addRoom(String name, TileRect box, CustomProperties properties) {
        TileRect inWorld = new TileRect(left() + box.x(), bottom() + box.y(), box.width(), box.height());
        rooms.add(new Region(Region.ROOM, name, inWorld, properties));
    }

    /** Gives its objects the ids after those in use, in its rooms' properties too. */
    ObjectIds renumber(int used) {
        ObjectIds ids = new ObjectIds(objects, used);
        objects.replaceAll(ids::renumbered);
        rooms.replaceAll(
                room -> new Region(room.type(), room.name(), room.bounds(), ids.renumbered(room.properties())));
        return ids;
    }

    /** The box round all that a solved structure has built, gates included, and then its rooms. */
    List<Region> regions() {
        int first = site.centreX() - left();
        int last = first;
        int lowest = site.centreY() - bottom();
        int highest = lowest;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (isBlank(x, y)) continue;
                first = Math.min(first, x);
                last = Math.max(last, x);
                lowest = Math.min(lowest, y);
                highest = Math.max(highest, y);
            }
        }
        TileRect bounds = new TileRect(left() + first, bottom() + lowest, last - first + 1, highest - lowest + 1);
        List<Region> regions = new ArrayList<>(
                List.of(new Region(Region.STRUCTURE, site.blueprint().name(), bounds)));
        for (Region room : rooms)
            regions.add(new Region(Region.ROOM, room.name(), room.bounds().intersection(bounds), room.properties()));
        return regions;
    }

    /** What stops a body. Underground a blank is rock; on the surface it is rock only below the ground. */
    Mask obstacles() {
        if (site.buried()) return where(glyph -> !glyph.solid()).invert();
        Mask earth = new Mask(width, height);
        Masks.box(earth, 0, 0, width, SiteFinder.MARGIN + Site.foundationDepth(site.blueprint()), true);
        return earth.andNot(where(glyph -> true)).or(where(Glyph::solid));
    }

    /** Whether a glyph's decor or object is there. */
    boolean shows(int x, int y) {
        return shows(at(x, y), x, y);
    }

    boolean shows(Glyph glyph, int x, int y) {
        return Hash.unit(site.seed(), x, y) < glyph.chance();
    }

    /** Whether it has a glyph at a tile of the world. */
    boolean covers(int x, int y) {
        return site.bounds(SiteFinder.MARGIN).contains(x, y) && !isBlank(x - left(), y - bottom());
    }
}

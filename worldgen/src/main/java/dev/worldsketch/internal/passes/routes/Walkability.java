package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.WorldObject;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Where a body fits, and what holds it there. A position is the tile of its left foot. */
public final class Walkability {
    private final Body body;
    private final int width;
    private final short[] liquids;
    private final short[] decor;
    private final boolean[] swimmable;
    private final boolean[] climbable;
    /** The solid tiles. */
    final Mask rock;

    final Mask platforms;
    final Mask decorated;
    /** No other tile holds a liquid. Masks spare most look-ups in the layers, which are too large for the cache. */
    private final Mask wet;

    private final Mask fits;
    /** The positions whose feet would be in rock, or in a platform: so those one higher stand on it. */
    private final Mask feetInRock;

    private final Mask feetInPlatform;

    public Walkability(
            Body body,
            Legend legend,
            short[] blocks,
            short[] liquids,
            short[] decor,
            Mask hazards,
            Consumer<PassContext.Block> inBlocks) {
        this(
                body,
                legend,
                new Tiles(
                        blocks,
                        liquids,
                        decor,
                        hazards,
                        new Mask(hazards.width(), hazards.height()).invert(),
                        new Mask(hazards.width(), hazards.height())),
                inBlocks);
    }

    /** @param rock tiles that are known to be solid, and so need no look; the rest of the rock is added to it */
    private record Tiles(short[] blocks, short[] liquids, short[] decor, Mask hazards, Mask wet, Mask rock) {}

    private Walkability(Body body, Legend legend, Tiles tiles, Consumer<PassContext.Block> inBlocks) {
        this.body = body;
        width = tiles.hazards.width();
        liquids = tiles.liquids;
        decor = tiles.decor;
        wet = tiles.wet;
        rock = tiles.rock;
        swimmable = table(legend, tile -> body.swims() && tile.liquidTraits().swimmable());
        climbable = table(legend, tile -> body.climbs() && tile.climbable());
        platforms = new Mask(width, rock.height());
        decorated = new Mask(width, rock.height());
        boolean[] isSolid = table(legend, Tile::solid);
        boolean[] isPlatform = table(legend, tile -> tile.kind() == Tile.Kind.PLATFORM);
        inBlocks.accept((x0, y0, x1, y1) -> {
            for (int y = y0; y < y1; y++) {
                for (int x = x0; x < x1; x += Long.SIZE) sort(tiles.blocks, isSolid, isPlatform, x, y);
            }
        });
        fits = body.positionsClearOf(rock.copy().or(tiles.hazards));
        feetInRock = rock.copy().spread(body.width() - 1, 0, 0, 0);
        feetInPlatform = platforms.copy().spread(body.width() - 1, 0, 0, 0);
    }

    /**
     * For a world in the making. The inside of what is marked as solid is taken on trust, unless a look at its surface or
     * at an object shows that a pass has cleared blocks there and left the mark.
     */
    static Walkability of(PassContext context) {
        Mask marked = context.read(Layers.SOLID).copy().andNot(context.read(Layers.STRUCTURES));
        Mask inside = marked.copy().invert().spreadToSides().invert();
        for (WorldObject object : context.read(Layers.OBJECTS)) inside.set(object.x(), object.y(), false);
        Walkability quick = trusting(context, inside);
        return marked.andNot(quick.rock).count() == 0
                ? quick
                : trusting(context, new Mask(context.width(), context.height()));
    }

    private static Walkability trusting(PassContext context, Mask rock) {
        Tiles tiles = new Tiles(
                context.read(Layers.BLOCKS),
                context.read(Layers.LIQUIDS),
                context.read(Layers.DECOR),
                context.read(Layers.HAZARDS),
                context.read(Layers.SETTLED_LIQUID),
                rock);
        return new Walkability(Body.of(context), context.pack().legend(), tiles, context::forEachBlock);
    }

    private static boolean[] table(Legend legend, Predicate<Tile> trait) {
        boolean[] table = new boolean[legend.tiles().size()];
        for (int id = 0; id < table.length; id++)
            table[id] = trait.test(legend.tiles().get(id));
        return table;
    }

    /** Adds one word's tiles to the masks. Most open words hold nothing at all, which is quick to see. */
    private void sort(short[] blocks, boolean[] isSolid, boolean[] isPlatform, int x, int y) {
        long unknown = ~rock.word(x, y) & Rows.span(0, Math.min(Long.SIZE, width - x));
        int first = y * width + x;
        if (unknown == 0 || (unknown == -1L && isBlank(blocks, first) && isBlank(decor, first))) return;
        long solid = 0;
        long platform = 0;
        long growing = 0;
        for (long rest = unknown; rest != 0; ) {
            // Adding the lowest bit carries through its run, and so clears the run.
            long after = rest & (rest + Long.lowestOneBit(rest));
            for (int bit = Bits.lowest(rest), end = bit + Long.bitCount(rest ^ after); bit < end; bit++) {
                if ((blocks[first + bit] | decor[first + bit]) == 0) continue;
                solid |= isSolid[blocks[first + bit]] ? 1L << bit : 0;
                platform |= isPlatform[blocks[first + bit]] ? 1L << bit : 0;
                growing |= decor[first + bit] != 0 ? 1L << bit : 0;
            }
            rest = after;
        }
        if (solid != 0) rock.setWord(x, y, rock.word(x, y) | solid);
        if (platform != 0) platforms.setWord(x, y, platform);
        if (growing != 0) decorated.setWord(x, y, growing);
    }

    private static boolean isBlank(short[] layer, int first) {
        int any = 0;
        for (int tile = first; tile < first + Long.SIZE; tile += 4)
            any |= layer[tile] | layer[tile + 1] | layer[tile + 2] | layer[tile + 3];
        return any == 0;
    }

    public Body body() {
        return body;
    }

    public int width() {
        return width;
    }

    public int height() {
        return fits.height();
    }

    /** Whether the body touches neither rock nor a hazard. */
    public boolean fits(int x, int y) {
        return fits.get(x, y);
    }

    /** The 64 positions from {@code x} that are the lowest of a vertical run, or on a platform. */
    long floors(int x, int y) {
        return fits.word(x, y) & (y == 0 ? -1L : ~fits.word(x, y - 1) | feetInPlatform.word(x, y - 1));
    }

    /** Those of the 64 positions from {@code x} where the body fits. */
    long fitting(int x, int y) {
        return fits.word(x, y);
    }

    /** Those that have rock or a platform under them. */
    long standing(int x, int y) {
        return y == 0 ? -1L : feetInRock.word(x, y - 1) | feetInPlatform.word(x, y - 1);
    }

    // The rest is asked only of positions where the body fits.

    public boolean standsOnRock(int x, int y) {
        return y == 0 || feetInRock.get(x, y - 1);
    }

    public boolean stands(int x, int y) {
        return standsOnRock(x, y) || feetInPlatform.get(x, y - 1);
    }

    public boolean swims(int x, int y) {
        return anyInRow(swimmable, liquids, wet, x, y + Moves.chestRow(body.height()));
    }

    public boolean climbs(int x, int y) {
        for (int row = y; row < y + body.height(); row++) {
            if (anyInRow(climbable, decor, decorated, x, row)) return true;
        }
        return false;
    }

    /** Whether the body can stay here. */
    public boolean holds(int x, int y) {
        return stands(x, y) || swims(x, y) || climbs(x, y);
    }

    /** The height at which a fall from here can end, or -1 if it ends in a hazard or is too long. Water breaks any fall. */
    public int landing(int x, int y) {
        for (int row = y; fits(x, row); row--) {
            if (holds(x, row)) return body.survives(y - row) || swims(x, row) ? row : -1;
        }
        return -1;
    }

    private boolean anyInRow(boolean[] wanted, short[] layer, Mask filled, int x, int y) {
        for (long rest = Rows.bits(filled, x, y) & Rows.span(0, body.width()); rest != 0; rest &= rest - 1) {
            if (wanted[layer[y * width + x + Bits.lowest(rest)]]) return true;
        }
        return false;
    }
}

package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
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
    private final Mask rock;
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
        this.body = body;
        this.width = hazards.width();
        this.liquids = liquids;
        this.decor = decor;
        swimmable = table(legend, tile -> body.swims() && tile.liquidTraits().swimmable());
        climbable = table(legend, tile -> body.climbs() && tile.climbable());
        feetInRock = new Mask(width, hazards.height());
        feetInPlatform = new Mask(width, hazards.height());
        inBlocks.accept(sorter(legend, blocks));
        rock = feetInRock.copy();
        fits = body.positionsClearOf(feetInRock.copy().or(hazards));
        feetInRock.spread(body.width() - 1, 0, 0, 0);
        feetInPlatform.spread(body.width() - 1, 0, 0, 0);
    }

    private static boolean[] table(Legend legend, Predicate<Tile> trait) {
        boolean[] table = new boolean[legend.tiles().size()];
        for (int id = 0; id < table.length; id++)
            table[id] = trait.test(legend.tiles().get(id));
        return table;
    }

    /** One look-up a tile fills both masks: rock gathers in the low half of a long, and platforms in the high half. */
    private PassContext.Block sorter(Legend legend, short[] blocks) {
        long[] bits = legend.tiles().stream()
                .mapToLong(tile -> tile.solid() ? 1 : tile.kind() == Tile.Kind.PLATFORM ? 1L << 32 : 0)
                .toArray();
        return (x0, y0, x1, y1) -> {
            for (int y = y0; y < y1; y++) {
                for (int x = x0; x < x1; x += 64) {
                    long first = gather(bits, blocks, y * width + x, Math.min(32, width - x));
                    long second = gather(bits, blocks, y * width + x + 32, Math.min(32, width - x - 32));
                    feetInRock.setWord(x, y, (first & 0xFFFFFFFFL) | (second << 32));
                    feetInPlatform.setWord(x, y, (first >>> 32) | (second & -1L << 32));
                }
            }
        };
    }

    private static long gather(long[] bits, short[] blocks, int from, int count) {
        long gathered = 0;
        for (int tile = from + count - 1; tile >= from; tile--) gathered = 2 * gathered + bits[blocks[tile]];
        return gathered;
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

    /** The solid tiles. */
    Mask rock() {
        return rock;
    }

    /** Whether the body touches neither rock nor a hazard. */
    public boolean fits(int x, int y) {
        return fits.get(x, y);
    }

    /** The 64 positions from {@code x} that are the lowest of a vertical run, or on a platform. */
    long floors(int x, int y) {
        return fits.word(x, y) & (y == 0 ? -1L : ~fits.word(x, y - 1) | feetInPlatform.word(x, y - 1));
    }

    // The rest is asked only of positions where the body fits.

    public boolean standsOnRock(int x, int y) {
        return y == 0 || feetInRock.get(x, y - 1);
    }

    public boolean stands(int x, int y) {
        return standsOnRock(x, y) || feetInPlatform.get(x, y - 1);
    }

    public boolean swims(int x, int y) {
        return anyInRow(swimmable, liquids, x, y + Moves.chestRow(body.height()));
    }

    public boolean climbs(int x, int y) {
        for (int row = y; row < y + body.height(); row++) {
            if (anyInRow(climbable, decor, x, row)) return true;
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

    private boolean anyInRow(boolean[] wanted, short[] layer, int x, int y) {
        for (int tile = y * width + x; tile < y * width + x + body.width(); tile++) {
            if (wanted[layer[tile]]) return true;
        }
        return false;
    }
}

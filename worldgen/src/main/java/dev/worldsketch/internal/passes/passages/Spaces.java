package dev.worldsketch.internal.passes.passages;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The connected components (spaces) of the positions where a body fits. A space's id is that of its first piece. */
final class Spaces {
    /** Is told of a row of positions, from {@code start} up to {@code end}. */
    interface RunVisitor {
        void visit(int space, int start, int end, int y);
    }

    /** A space with so many positions is always worth a passage. */
    private static final int ROOMY = 48;

    /** A space with more than one in so many of all cave positions gets a chimney if liquid cuts it off. */
    private static final long CHIMNEY_SHARE_DIVISOR = 25;

    /** The space that the spawn is in. */
    final int home;

    private final Terrain terrain;
    private final Band[] bands;
    /** Pieces are numbered through the bands, from the bottom up. */
    private final int[] firstPiece;

    private final int[] spaceOf;
    /** How many underground positions each space has. */
    private final int[] caveArea;

    private final boolean[] outdoors;
    private final boolean[] wanted;
    private long totalCaveArea;

    private Spaces(Terrain terrain, Band[] bands) {
        this.terrain = terrain;
        this.bands = bands;
        firstPiece = new int[bands.length + 1];
        for (int band = 0; band < bands.length; band++) firstPiece[band + 1] = firstPiece[band] + bands[band].pieces();
        UnionFind pieces = new UnionFind(firstPiece[bands.length]);
        for (int band = 1; band < bands.length; band++) joinToBandBelow(band, pieces);
        spaceOf = pieces.roots();
        caveArea = new int[spaceOf.length];
        outdoors = new boolean[spaceOf.length];
        wanted = new boolean[spaceOf.length];
        for (int band = 0; band < bands.length; band++) {
            for (int piece = 0; piece < bands[band].pieces(); piece++) {
                int space = spaceOf[firstPiece[band] + piece];
                caveArea[space] += bands[band].caveArea[piece];
                totalCaveArea += bands[band].caveArea[piece];
                outdoors[space] |= bands[band].outdoors[piece];
                wanted[space] |= bands[band].wanted[piece];
            }
        }
        home = at(terrain.spawn.x(), terrain.spawn.y());
        if (home < 0) throw new GenerationException(message("generator.passages.cramped"));
    }

    static Spaces of(Terrain terrain) {
        Band[] bands = new Band[(terrain.height + Band.HEIGHT - 1) / Band.HEIGHT];
        terrain.context.forEach(bands.length, band -> bands[band] = new Band(terrain, band * Band.HEIGHT));
        return new Spaces(terrain, bands);
    }

    /** The spaces of the terrain as it is now. */
    Spaces updated() {
        Band[] now = bands.clone();
        terrain.context.forEach(now.length, band -> {
            if (!now[band].holdsFor(terrain)) now[band] = new Band(terrain, now[band].bottom);
        });
        return new Spaces(terrain, now);
    }

    private void joinToBandBelow(int band, UnionFind pieces) {
        Runs upper = bands[band].runs;
        Runs lower = bands[band - 1].runs;
        for (int run = 0, below = lower.first(Band.HEIGHT - 1); run < upper.first(1) && below < lower.count(); ) {
            if (upper.start(run) < lower.end(below) && lower.start(below) < upper.end(run))
                pieces.join(pieceOf(band, run), pieceOf(band - 1, below));
            if (upper.end(run) < lower.end(below)) run++;
            else below++;
        }
    }

    private int pieceOf(int band, int run) {
        return firstPiece[band] + bands[band].pieceOf[run];
    }

    /** One more than the highest id. */
    int ids() {
        return spaceOf.length;
    }

    /** The space that holds a position, or -1. */
    int at(int x, int y) {
        if (y < 0 || y >= terrain.height) return -1;
        int run = bands[y / Band.HEIGHT].runs.at(x, y % Band.HEIGHT);
        return run < 0 ? -1 : spaceOf[pieceOf(y / Band.HEIGHT, run)];
    }

    /** Visits the runs of the chosen spaces in the rows from {@code y0} up to {@code y1}, from the bottom left. */
    void forEachRun(int y0, int y1, IntPredicate chosen, RunVisitor visitor) {
        for (int index = Math.max(0, y0) / Band.HEIGHT; index < bands.length && bands[index].bottom < y1; index++) {
            Band band = bands[index];
            boolean[] isChosen = new boolean[band.pieces()];
            boolean any = false;
            for (int piece = 0; piece < isChosen.length; piece++) {
                isChosen[piece] = chosen.test(spaceOf[firstPiece[index] + piece]);
                any |= isChosen[piece];
            }
            Runs runs = band.runs;
            int end = any ? runs.first(Math.min(band.rows(), y1 - band.bottom)) : 0;
            for (int run = runs.first(Math.min(band.rows(), Math.max(0, y0 - band.bottom))); run < end; run++) {
                if (isChosen[band.pieceOf[run]])
                    visitor.visit(
                            spaceOf[pieceOf(index, run)], runs.start(run), runs.end(run), band.bottom + runs.y(run));
            }
        }
    }

    /** A space's runs from the bottom left, as rectangles one row high. */
    List<TileRect> runsOf(int space) {
        List<TileRect> runs = new ArrayList<>();
        forEachRun(
                0,
                terrain.height,
                other -> other == space,
                (same, start, end, y) -> runs.add(new TileRect(start, y, end - start, 1)));
        return runs;
    }

    /** The positions of the chosen spaces. */
    Mask positionsOf(IntPredicate chosen) {
        Mask positions = new Mask(terrain.width, terrain.height);
        forEachRun(0, terrain.height, chosen, (space, start, end, y) -> positions.setRun(start, end, y, true));
        return positions;
    }

    /** Whether a space is cut off, and was drawn or is too much to lose. */
    boolean isWorthAChimney(int space) {
        return space != home && (wanted[space] || caveArea[space] * CHIMNEY_SHARE_DIVISOR > totalCaveArea);
    }

    int[] worthAChimney() {
        return IntStream.range(0, ids()).filter(this::isWorthAChimney).toArray();
    }

    boolean isWanted(int space) {
        return wanted[space];
    }

    double joinedShare() {
        return totalCaveArea == 0 ? 1 : (double) caveArea[home] / totalCaveArea;
    }

    /** The spawn's space, the open air, drawn spaces, and then the largest caves until {@code share} of all are joined. */
    IntPredicate worthJoining(double share) {
        boolean[] worth = new boolean[ids()];
        for (int space = 0; space < worth.length; space++) worth[space] = outdoors[space] || wanted[space];
        worth[home] = true;
        long sum = caveArea[home];
        int[] others = othersBySize();
        // Roomy caves are always joined. By share alone, an edit would change which caves are joined far away.
        for (int i = others.length - 1; i >= 0 && (sum < share * totalCaveArea || caveArea[others[i]] >= ROOMY); i--) {
            worth[others[i]] = true;
            sum += caveArea[others[i]];
        }
        return space -> worth[space];
    }

    /** The tiles of the smallest caves, which are filled until the spawn's space is {@code share} of all that remain. */
    Mask pocketsToFill(double share) {
        boolean[] filled = new boolean[ids()];
        long left = totalCaveArea;
        for (int space : othersBySize()) {
            if (caveArea[home] >= share * left) break;
            filled[space] = true;
            left -= caveArea[space];
        }
        Mask pockets = terrain.body.covering(positionsOf(space -> filled[space]));
        return pockets.andNot(terrain.body.covering(positionsOf(space -> space == home)));
    }

    /** Smallest first, and those that were drawn last. */
    private int[] othersBySize() {
        return IntStream.range(0, caveArea.length)
                .filter(space -> caveArea[space] > 0 && space != home)
                .mapToLong(space -> (wanted[space] ? 1L << 62 : 0) | (long) caveArea[space] << 32 | space)
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray();
    }
}

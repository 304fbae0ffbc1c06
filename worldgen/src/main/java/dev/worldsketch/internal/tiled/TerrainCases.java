package dev.worldsketch.internal.tiled;

import dev.worldsketch.sample.Bitmap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Autotiling with one colour of a Wang set: the tiles to draw for each set of joined neighbours. Neighbours, and the
 * parts of a tile that have the colour, are both masks with these bits:
 *
 * <pre>
 * 128  1  2
 *  64  .  4
 *  32 16  8
 * </pre>
 */
public final class TerrainCases {
    /** How many masks there are. */
    public static final int MASKS = 1 << WangSet.WangTile.PARTS;

    private static final int EDGES = 0x55;

    /** A tile, Tiled's flip flags for it, and its relative chance, which is above 0. */
    public record Choice(int tile, int flips, double weight) {}

    /** {@code foreign} counts the parts that have neither the terrain's colour nor that of its background. */
    private record Candidate(int tile, int flips, int parts, int foreign) {}

    private final Tileset tileset;
    private final WangSet set;
    private final List<Candidate> candidates = new ArrayList<>();

    /** @param colour counted from 1 */
    public TerrainCases(Tileset tileset, WangSet set, int colour) {
        this.tileset = tileset;
        this.set = set;
        List<WangSet.WangTile> tiles =
                set.tiles().stream().filter(tile -> tileset.has(tile.tile())).toList();
        int background = backgroundOf(tiles, colour);
        for (WangSet.WangTile tile : tiles) {
            Bitmap colours = set.coloursOf(tile);
            int own = set.partsOf(colours, colour);
            int foreign = Integer.bitCount(set.labelledParts() & ~own & ~set.partsOf(colours, background));
            if (own == 0 && foreign > 0) continue;
            for (int flips : Flips.ALL) {
                if (Flips.areAllowed(flips, tileset))
                    candidates.add(new Candidate(
                            tile.tile(), flips, set.partsOf(Flips.apply(colours, flips), colour), foreign));
            }
        }
    }

    /** The colour that the terrain borders on in the most ways, or 0, which is no colour. */
    private int backgroundOf(List<WangSet.WangTile> tiles, int colour) {
        List<Bitmap> borders = tiles.stream()
                .map(set::coloursOf)
                .filter(colours -> set.partsOf(colours, colour) != 0)
                .distinct()
                .toList();
        int background = 0;
        long most = 0;
        for (int other = 0; other <= set.colours().size(); other++) {
            long count = other == colour ? 0 : countWithOnly(borders, colour, other);
            if (count > most) {
                most = count;
                background = other;
            }
        }
        return background;
    }

    private long countWithOnly(List<Bitmap> tiles, int colour, int other) {
        return tiles.stream()
                .filter(colours -> (set.partsOf(colours, colour) | set.partsOf(colours, other)) == set.labelledParts())
                .count();
    }

    /** How many of the cases have a tile that fits exactly. It is 0 if no tile has the colour. */
    public int exactCases() {
        if (candidates.stream().allMatch(candidate -> candidate.parts == 0)) return 0;
        return (int) candidates.stream()
                .mapToInt(Candidate::parts)
                .filter(parts -> parts == wantedParts(parts) || set.type() == WangSet.Type.CORNER)
                .distinct()
                .count();
    }

    /** For each tile of the terrain, how many of its parts have the colour. */
    public Map<Integer, Integer> sharesByTile() {
        Map<Integer, Integer> shares = new HashMap<>();
        for (Candidate candidate : candidates) shares.put(candidate.tile, Integer.bitCount(candidate.parts));
        return shares;
    }

    /** An edge joins its neighbour. A corner joins if the two edges beside it and the diagonal do. */
    public int wantedParts(int neighbours) {
        int before = neighbours << 1;
        int after = neighbours >> 1 | neighbours << (WangSet.WangTile.PARTS - 1);
        return neighbours & (EDGES | (before & after)) & set.labelledParts();
    }

    /** The variants for each mask of neighbours. Masks that need the same tile share one list. */
    public List<List<Choice>> byNeighbours() {
        Map<Integer, List<Choice>> byParts = new HashMap<>();
        return IntStream.range(0, MASKS)
                .mapToObj(neighbours -> byParts.computeIfAbsent(wantedParts(neighbours), this::closest))
                .toList();
    }

    /** The tiles that differ in the fewest parts. Among those, a wrong edge is worse than a wrong corner. */
    private List<Choice> closest(int wanted) {
        boolean avoidFlips = tileset.transformations().preferUntransformed();
        Comparator<Candidate> fit = Comparator.<Candidate>comparingInt(tile -> Integer.bitCount(tile.parts ^ wanted))
                .thenComparingInt(tile -> Integer.bitCount((tile.parts ^ wanted) & EDGES))
                .thenComparingInt(Candidate::foreign)
                .thenComparing(tile -> probability(tile) == 0)
                .thenComparing(tile -> avoidFlips && tile.flips != 0)
                .thenComparingInt(Candidate::parts);
        // A tile without the colour would hide a block, so it never stands in for another case.
        List<Candidate> usable = candidates.stream()
                .filter(tile -> tile.parts != 0 || wanted == 0)
                .toList();
        Candidate best = usable.stream().min(fit).orElseThrow();
        return usable.stream()
                .filter(tile -> fit.compare(tile, best) == 0)
                .map(tile -> new Choice(tile.tile, tile.flips, probability(tile) == 0 ? 1 : probability(tile)))
                .toList();
    }

    private double probability(Candidate candidate) {
        return tileset.tile(candidate.tile).probability();
    }
}

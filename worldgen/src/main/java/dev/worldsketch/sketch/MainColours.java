package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the colours that were painted from those that only soft edges and noise made. Like colours are grouped, the
 * commonest first. A group was painted if it covers a flat patch or is no mix of the painted colours round it.
 */
final class MainColours {
    /** In RGB: colours nearer than this are grouped. */
    private static final double SAME_PAINT = 22;
    /** In RGB: how much the cells of a flat patch may differ. */
    private static final double FLAT = 8;
    /** In RGB: how far compression may move a blend from the line between its two paints. */
    private static final double MAX_MIX_ERROR = 26;
    /** In cells: how far a soft edge may be from the paints that it blends. */
    private static final int REACH = 3;
    /** In a blended picture, a colour with fewer cells is taken for a JPEG artefact. */
    private static final int MIN_SOFT_CELLS = 6;

    private static final int MAX_PAINTS = 128;
    /** A picture with more colours than this was blended or compressed. */
    private static final int MAX_CRISP_COLOURS = 32;

    private static final int UNDECIDED = -1;

    private final Raster cells;
    private final boolean soft;
    /** The painted colour of each cell, as far as it is known. */
    private final int[] paint;

    private final List<Integer> paints = new ArrayList<>();

    private MainColours(Raster cells, ColourMatcher matcher) {
        this.cells = cells;
        paint = new int[cells.colours().length];
        Arrays.fill(paint, UNDECIDED);
        Map<Integer, List<Integer>> cellsByColour = new TreeMap<>();
        for (int cell = 0; cell < paint.length; cell++)
            cellsByColour
                    .computeIfAbsent(cells.colours()[cell], unseen -> new ArrayList<>())
                    .add(cell);
        soft = isSoft(cells, matcher);
        List<Group> groups = groups(cellsByColour, matcher);
        // Flat patches go first: a thin line cannot be judged until what lies on both sides of it is known.
        for (Group group : groups) {
            if ((matcher.isNamed(group.colour) && !soft) || group.cells.stream().anyMatch(this::isFlat)) accept(group);
        }
        for (Group group : groups) {
            if (paint[group.cells.get(0)] == UNDECIDED && isPainted(group, matcher)) accept(group);
        }
        // If no colour passed for paint, none can be an artefact of another, so all are kept.
        if (paints.isEmpty()) groups.forEach(this::accept);
    }

    /** The same picture in its painted colours alone. */
    static Raster of(Raster cells, ColourMatcher matcher) {
        MainColours found = new MainColours(cells, matcher);
        return new Raster(
                cells.width(),
                cells.height(),
                IntStream.range(0, cells.colours().length).map(found::paintOf).toArray());
    }

    /** Whether a picture was blended or compressed, so that a colour in it may be no paint. */
    static boolean isSoft(Raster cells, ColourMatcher matcher) {
        return Arrays.stream(cells.colours())
                        .distinct()
                        .filter(colour -> !matcher.isExact(colour))
                        .count()
                > MAX_CRISP_COLOURS;
    }

    private record Group(int colour, List<Integer> cells) {}

    private List<Group> groups(Map<Integer, List<Integer>> cellsByColour, ColourMatcher matcher) {
        List<Map.Entry<Integer, List<Integer>>> commonestFirst = new ArrayList<>(cellsByColour.entrySet());
        commonestFirst.sort(Comparator.comparingInt(entry -> -entry.getValue().size()));
        List<Group> groups = new ArrayList<>();
        for (Map.Entry<Integer, List<Integer>> entry : commonestFirst) {
            int colour = entry.getKey();
            Group similar = null;
            for (int i = 0; i < groups.size() && similar == null; i++) {
                if (Rgb.distance(colour, groups.get(i).colour) < SAME_PAINT) similar = groups.get(i);
            }
            // Two biomes of a pack stay apart however alike they look.
            if (similar == null || (matcher.isNamed(colour) && matcher.isNamed(similar.colour)))
                groups.add(new Group(colour, entry.getValue()));
            else similar.cells.addAll(entry.getValue());
        }
        groups.sort(Comparator.comparingInt(group -> -group.cells.size()));
        return groups;
    }

    /** A 3 x 3 patch near a biome's colour is paint even if noise makes it uneven: a blend is seldom that wide. */
    private boolean isPatchOfBiomeColour(Group group, ColourMatcher matcher) {
        if (!matcher.isNearBiome(group.colour, SAME_PAINT)) return false;
        return group.cells.stream().anyMatch(cell -> isWithin(cell, group.colour, SAME_PAINT));
    }

    private boolean isPainted(Group group, ColourMatcher matcher) {
        if (isPatchOfBiomeColour(group, matcher)) return true;
        // A few stray cells of a compressed picture are JPEG ringing, unless they are a biome's own colour.
        if (soft && group.cells.size() < MIN_SOFT_CELLS && !matcher.isNearBiome(group.colour, FLAT)) return false;
        boolean stroke = group.cells.stream()
                        .filter(cell -> isCorner(cell, group.colour))
                        .count()
                > 1;
        return 2 * group.cells.stream().filter(cell -> !isMix(cell, stroke)).count() > group.cells.size();
    }

    /** Whether a colour continues both left and up from a cell: a sign of a stroke, as a blend varies across its edge. */
    private boolean isCorner(int cell, int colour) {
        int x = cell % cells.width();
        int y = cell / cells.width();
        return x > 0
                && y > 0
                && cells.at(x, y) == colour
                && cells.at(x - 1, y) == colour
                && cells.at(x, y - 1) == colour;
    }

    private void accept(Group group) {
        if (paints.size() >= MAX_PAINTS) return;
        paints.add(group.colour);
        for (int cell : group.cells) paint[cell] = group.colour;
    }

    private boolean isFlat(int cell) {
        return cells.isEven(cell, FLAT);
    }

    /** Whether a cell and its eight neighbours are all near a colour. */
    private boolean isWithin(int cell, int colour, double distance) {
        return cells.allAround(cell, other -> Rgb.distance(colour, other) <= distance);
    }

    private int[] paintsNear(int cell, int reach) {
        return new Raster(cells.width(), cells.height(), paint).distinctNear(cell, reach, UNDECIDED);
    }

    private boolean isMix(int cell, boolean inStroke) {
        int colour = cells.colours()[cell];
        int[] near = paintsNear(cell, soft ? REACH : 1);
        if (near.length == 0) return false;
        if (!soft) return Rgb.distanceToMixes(colour, near) < FLAT;
        return Rgb.distanceToMixes(colour, near) < MAX_MIX_ERROR || (!inStroke && isInBoundingBox(colour, near));
    }

    /**
     * Where three paints meet a mix still lies between them in each channel. JPEG blurs hue further than brightness, so
     * its mixes do that only in its own channels.
     */
    private static boolean isInBoundingBox(int colour, int[] near) {
        return Stream.of(Rgb.PLAIN_CHANNELS, Rgb.JPEG_CHANNELS)
                .anyMatch(channels -> channels.stream().allMatch(channel -> {
                    IntSummaryStatistics range = IntStream.of(near).map(channel).summaryStatistics();
                    int value = channel.applyAsInt(colour);
                    return value >= range.getMin() - SAME_PAINT && value <= range.getMax() + SAME_PAINT;
                }));
    }

    private int paintOf(int cell) {
        int colour = cells.colours()[cell];
        int own = paint[cell];
        if (own == colour || (own != UNDECIDED && isFlat(cell))) return own;
        int[] near = IntStream.of(paintsNear(cell, own == UNDECIDED ? REACH : 2))
                .filter(other -> other != own)
                .toArray();
        // Green mixed with red looks like the brown that is painted elsewhere; it is a mix if that explains it better.
        if (own != UNDECIDED
                && (hasFlatPatchNear(cell) || Rgb.distance(colour, own) <= Rgb.distanceToMixes(colour, near)))
            return own;
        return Channels.nearerEnd(
                colour,
                near.length > 0
                        ? near
                        : paints.stream().mapToInt(Integer::intValue).toArray());
    }

    private boolean hasFlatPatchNear(int cell) {
        for (int i = 0; i < 25; i++) {
            int x = cell % cells.width() + i % 5 - 2;
            int y = cell / cells.width() + i / 5 - 2;
            int other = y * cells.width() + x;
            if (x >= 0
                    && y >= 0
                    && x < cells.width()
                    && y < cells.height()
                    && paint[other] == paint[cell]
                    && isFlat(other)) return true;
        }
        return false;
    }
}

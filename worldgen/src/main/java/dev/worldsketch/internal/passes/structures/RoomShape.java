package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One room of a dungeon as it was drawn or solved, with where a body can go in it and where corridors may join it. A prefab
 * with openings is joined only at those. In any other room, doorways are cut where its floor suits them.
 */
final class RoomShape {
    /** The share of a solved room that must be one space. */
    private static final double JOINED_SHARE = 0.9;
    /** What a hatch costs more than a door in a side. */
    private static final int HATCH_COST = 3;

    /** What it costs more from a raised floor, and for each tile of furniture that it displaces. */
    private static final int DAIS_COST = 30;

    private static final int DECOR_COST = 3;
    private static final int[] SIDES = {-1, 1};

    final Prefab drawing;
    final boolean isPrefab;
    /** Whether its doorways are cut, rather than drawn. */
    final boolean isCut;
    /** The positions of its largest space. */
    final Mask space;
    /** The most positions that the body can step, jump and climb between, both ways. */
    final Mask floor;

    final List<Doorway> doorways = new ArrayList<>();

    private final List<Glyph> glyphs;
    private final Body body;
    private final Bore bore;
    private final int width;
    private final int height;
    /** Blocks, and the blanks that will be. */
    private final Mask solid;

    private final Mask fits;

    RoomShape(Prefab drawing, boolean isPrefab, List<Glyph> glyphs, Legend legend, Body body) {
        this.drawing = drawing;
        this.isPrefab = isPrefab;
        this.glyphs = glyphs;
        this.body = body;
        bore = Bore.of(body);
        width = drawing.width();
        height = drawing.height();
        solid = new Mask(width, height);
        Mask obstacles = new Mask(width, height);
        Mask footing = new Mask(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                Glyph glyph = at(x, y);
                solid.set(x, y, isBlank(x, y) || glyph.solid());
                footing.set(x, y, solid.get(x, y) || glyph.block() != 0);
                if (glyph.liquid() != 0)
                    obstacles.set(
                            x,
                            y,
                            legend.tiles().get(glyph.liquid()).liquidTraits().harmful());
            }
        }
        fits = body.positionsClearOf(obstacles.or(solid));
        // Lava may part a prefab's floor, but not the air above it.
        space = Reach.largest(fits);
        Mask stands = Masks.restingOn(space, footing.spread(body.width() - 1, 0, 0, 0));
        for (int x = 0; x < width; x++) stands.set(x, 0, space.get(x, 0));
        floor = largestFloor(stands);
        if (isPrefab) findOpenings();
        isCut = doorways.isEmpty() && !(isPrefab && hasOpening());
        if (isCut) findCuts();
    }

    Glyph at(int x, int y) {
        return glyphs.get(drawing.cells().at(x, y));
    }

    boolean isBlank(int x, int y) {
        return drawing.cells().at(x, y) == Glyph.BLANK;
    }

    /** Whether the body has a floor in it and, unless an author drew it so, no part of it is walled off. */
    boolean isUsable() {
        return floor.count() > 0 && (isPrefab || space.count() >= JOINED_SHARE * fits.count());
    }

    /** Whether a tile is open, with a block or the room's lining under it. */
    boolean isOnGround(int x, int y) {
        return !solid.get(x, y) && (y == 0 || solid.get(x, y - 1));
    }

    private Mask largestFloor(Mask stands) {
        Mask best = new Mask(width, height);
        Mask left = stands.copy();
        stands.forEach((x, y) -> {
            if (!left.get(x, y)) return;
            Mask part = walk(x, y, left);
            if (part.count() > best.count()) best.and(part).or(part);
        });
        return best;
    }

    /** Takes from {@code left} the floors that steps no higher than the body's rise lead to. */
    private Mask walk(int startX, int startY, Mask left) {
        Mask part = new Mask(width, height);
        Deque<Bore.At> waiting = new ArrayDeque<>(List.of(new Bore.At(startX, startY)));
        left.set(startX, startY, false);
        while (!waiting.isEmpty()) {
            Bore.At at = waiting.remove();
            part.set(at.x(), at.y(), true);
            for (int x = at.x() - 1; x <= at.x() + 1; x++) {
                for (int y = Math.max(0, at.y() - body.rise()); y <= at.y() + body.rise(); y++) {
                    if (!left.get(x, y)) continue;
                    int rows = Math.abs(y - at.y()) + 1;
                    if (Masks.count(fits, y < at.y() ? x : at.x(), Math.min(y, at.y()), 1, rows) < rows) continue;
                    left.set(x, y, false);
                    waiting.add(new Bore.At(x, y));
                }
            }
        }
        return part;
    }

    /** The outermost drawn cell of a row or column as seen from one side, if it is open and dry; otherwise -1. */
    private int openingAt(int along, int dx, int dy) {
        int depth = dx != 0 ? width : height;
        for (int step = 0; step < depth; step++) {
            int across = dx + dy > 0 ? depth - 1 - step : step;
            int x = dx != 0 ? across : along;
            int y = dx != 0 ? along : across;
            if (!isBlank(x, y)) return solid.get(x, y) || at(x, y).liquid() != 0 ? -1 : across;
        }
        return -1;
    }

    private boolean hasOpening() {
        return Arrays.stream(SIDES)
                .anyMatch(side -> IntStream.range(0, height).anyMatch(y -> openingAt(y, side, 0) >= 0)
                        || IntStream.range(0, width).anyMatch(x -> openingAt(x, 0, side) >= 0));
    }

    private void findOpenings() {
        for (int side : SIDES) {
            addOpenings(side, 0);
            addOpenings(0, side);
        }
    }

    private void addOpenings(int dx, int dy) {
        int length = dx != 0 ? height : width;
        for (int start = 0, end; start < length; start = end) {
            int across = openingAt(start, dx, dy);
            end = start + 1;
            while (end < length && openingAt(end, dx, dy) == across) end++;
            if (across < 0 || end - start < (dx != 0 ? body.height() : body.width())) continue;
            if (dx != 0 && space.get(dx > 0 ? across - body.width() + 1 : across, start))
                add(dx, 0, dx > 0 ? across + 1 : across - bore.width(), start, 0);
            int left = Math.floorDiv(start + end - bore.width(), 2);
            // Over a hatch in the roof, one row is left for the platform at the foot of the shaft.
            if (dy != 0 && space.get(Math.max(start, left), dy > 0 ? across - body.height() + 1 : across))
                add(0, dy, left, dy > 0 ? across + 2 : across, 0);
        }
    }

    private void add(int dx, int dy, int x, int y, int cost) {
        doorways.add(Doorway.of(dx, dy, new Bore.At(x, y), cost, drawing, bore));
    }

    private void findCuts() {
        for (int side : SIDES) {
            for (int y = 0; y < height; y++) {
                int end = side > 0 ? width - 1 : 0;
                while (end >= 0 && end < width && !floor.get(end, y)) end -= side;
                int first = side > 0 ? end + body.width() : end - 1;
                if (floor.get(end, y) && isWall(first, y, side))
                    add(side, 0, side > 0 ? first : first - bore.width() + 1, y, 0);
            }
            for (int x = 1; x + bore.width() < width; x++) addHatch(x, side);
        }
    }

    /** Whether a doorway can be cut from a tile to the room's edge without opening another space or leaving a hole. */
    private boolean isWall(int from, int y, int side) {
        for (int x = from; x >= 0 && x < width; x += side) {
            if (y > 0 && !solid.get(x, y - 1)) return false;
            for (int row = y; row <= Math.min(height - 1, y + bore.height()); row++) {
                boolean roofed = row > y && solid.get(x, row - 1);
                if (!solid.get(x, row) && (roofed || at(x, row).liquid() != 0)) return false;
            }
        }
        return true;
    }

    /** A shaft from the lowest floor of some columns, which must be level and hold nothing that matters. */
    private void addHatch(int left, int dy) {
        int y = 0;
        while (y < height && solid.get(left, y)) y++;
        int columns = bore.width();
        if (!floor.get(left, y)
                || y + bore.height() > height
                || Masks.count(solid, left, y, columns, bore.height()) > 0
                || Masks.count(solid, left, 0, columns, y) < columns * y) return;
        int top = dy > 0 ? height : y + 1;
        // A raised floor is a dais or a tomb, and is better left alone.
        int cost = HATCH_COST + (Masks.count(floor, 0, 0, width, y) > 0 ? DAIS_COST : 0);
        for (int x = left; x < left + columns; x++) {
            for (int row = y; row < top; row++) {
                Glyph glyph = at(x, row);
                if (!glyph.object().isEmpty() || glyph.liquid() != 0) return;
                if (row > y && solid.get(x, row - 1) && !solid.get(x, row)) return;
                if (glyph.decor() != 0) cost += DECOR_COST;
            }
        }
        TileRect cleared = new TileRect(left, y, columns, top - y);
        if (drawing.items().stream().noneMatch(item -> cleared.contains(item.x(), item.y()))) add(0, dy, left, y, cost);
    }
}

package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Gives a solved layout its gates, its objects, and a key on the near side of each door. */
final class GatesAndKeys {
    private static final int SHELL = 2;
    private static final int LONGEST_GATE = 14;

    /** The same share as must be joined of the caves, or a small world could fall short for its structures alone. */
    private static final double JOINED_SHARE = 0.9;

    private final Layout layout;
    private final Body body;
    private final Mask obstacles;
    /** The positions that a body can reach with every door shut. */
    private final Mask outer;
    /** The tiles that it can reach only through a door. */
    private final Mask locked;

    private final Mask joined;
    private final List<WorldObject> doors = new ArrayList<>();

    private GatesAndKeys(Layout layout, Body body) {
        this.layout = layout;
        this.body = body;
        obstacles = layout.obstacles();
        Mask shut = obstacles.copy();
        layout.where(glyph -> !glyph.object().isEmpty()).forEach((x, y) -> {
            if (!layout.shows(x, y)) return;
            WorldObject object = new WorldObject(layout.at(x, y).object(), x, y);
            layout.objects.add(object);
            if (!object.type().equals(WorldObject.DOOR)) return;
            doors.add(object);
            Masks.box(shut, x, y, 1, Reach.doorHeight(obstacles, x, y), true);
        });
        joined = Reach.largest(body.positionsClearOf(obstacles));
        outer = Reach.largest(body.positionsClearOf(shut).and(joined));
        locked = body.covering(joined).andNot(body.covering(outer));
    }

    /** False if it cannot be entered, has rooms that the body cannot get to, or has no place for a key. */
    static boolean fit(Layout layout, Body body, Rng rng) {
        GatesAndKeys fittings = new GatesAndKeys(layout, body);
        Mask rooms = body.positionsClearOf(fittings.obstacles).and(layout.where(glyph -> glyph.wall() != 0));
        int indoors = rooms.count();
        if (rooms.and(fittings.joined).count() < JOINED_SHARE * indoors) return false;
        layout.objects.removeIf(object ->
                !Reach.touches(fittings.joined, object.x(), object.y()) || !fittings.hasFloor(object.x(), object.y()));
        int[] positions = Surface.tilesOf(Masks.restingOn(fittings.outer, fittings.obstacles)
                .and(layout.where(glyph -> true).spread(0, 0, 0, 1)));
        if (positions.length == 0) return false;
        layout.footholds = positions;
        return (!layout.site.buried() || fittings.openGates(rng)) && fittings.hideKeys();
    }

    private boolean hasFloor(int x, int y) {
        return obstacles.get(x, y - 1) || layout.at(x, y - 1).block() != 0;
    }

    private boolean openGates(Rng rng) {
        Layout.Porch entrance = layout.entrance;
        int first = entrance == null ? rng.sign() : entrance.side();
        int[] floors = Surface.tilesOf(Masks.restingOn(outer, obstacles));
        Mask open = obstacles.copy().invert();
        for (int side : new int[] {first, -first}) {
            if (layout.porches.size() == layout.site.blueprint().gates().count()) break;
            // The first gate is high up and the second low down, so that the way through crosses every storey.
            int rise = layout.porches.isEmpty() ? 1 : -1;
            IntUnaryOperator cost = entrance != null && rise > 0
                    ? floor -> Math.abs(floor % layout.width - entrance.x() - 3 * side)
                            + Math.abs(floor / layout.width - entrance.y())
                    : floor -> -2 * side * (floor % layout.width) - rise * (floor / layout.width);
            for (long entry : Arrays.stream(floors)
                    .mapToLong(floor -> (long) cost.applyAsInt(floor) << 32 | floor)
                    .sorted()
                    .toArray()) {
                if (dig((int) entry % layout.width, (int) entry / layout.width, side, open)) break;
            }
        }
        return !layout.porches.isEmpty();
    }

    /** Straight out from a floor at the end of a room, unless that would meet another room or take too long. */
    private boolean dig(int fromX, int y, int side, Mask open) {
        if (outer.get(fromX + side, y)) return false;
        int headroom = body.height() + 1;
        int start = side > 0 ? fromX + body.width() : fromX - 1;
        int length = 0;
        for (int step = 0, x = start; x >= 0 && x < layout.width; step++, x += side) {
            for (int row = y - SHELL - 1; row <= y + headroom + SHELL; row++) {
                if (!layout.isBlank(x, row) && step <= length + SiteFinder.MARGIN / 2) length = step + 1;
                boolean inGate = row >= y - 1 && row <= y + headroom;
                if (step <= length && inGate && (locked.get(x, row) || (step > SHELL && open.get(x, row))))
                    return false;
            }
        }
        length += SHELL + 1;
        int end = start + side * length;
        if (length > LONGEST_GATE || end < SiteFinder.MARGIN / 2 || end >= layout.width - SiteFinder.MARGIN / 2)
            return false;
        Blueprint.Gates gates = layout.site.blueprint().gates();
        for (int step = 0; step < length; step++) {
            for (int row = y - 1; row <= y + headroom; row++) {
                int x = start + side * step;
                if (!open.get(x, row))
                    layout.set(x, row, row < y || row == y + headroom ? gates.lining() : gates.inside());
            }
        }
        layout.set(end - 2 * side, y + headroom - 2, gates.lamp());
        layout.porches.add(new Layout.Porch(end, y, side));
        return true;
    }

    /** Each key lies on the bare floor that is farthest from the doors, the gates and the other keys. */
    private boolean hideKeys() {
        List<WorldObject> avoided = new ArrayList<>(doors);
        for (Layout.Porch porch : layout.porches) avoided.add(new WorldObject("", porch.x(), porch.y()));
        long missing = layout.objects.stream().filter(doors::contains).count()
                - layout.objects.stream()
                        .filter(object ->
                                object.type().equals(WorldObject.KEY) && Reach.touches(outer, object.x(), object.y()))
                        .count();
        if (missing <= 0) return true;
        Mask spots = Masks.restingOn(outer, obstacles)
                .and(layout.where(glyph -> glyph.decor() == 0
                        && glyph.block() == 0
                        && glyph.object().isEmpty()));
        for (; missing > 0; missing--) {
            Optional<WorldObject> key = Arrays.stream(Surface.tilesOf(spots))
                    .mapToObj(tile -> new WorldObject(WorldObject.KEY, tile % layout.width, tile / layout.width))
                    .max(Comparator.comparingInt(spot -> nearest(spot, avoided)));
            if (key.isEmpty()) return false;
            spots.set(key.get().x(), key.get().y(), false);
            avoided.add(key.get());
            layout.objects.add(key.get());
        }
        return true;
    }

    private static int nearest(WorldObject spot, List<WorldObject> others) {
        int least = Integer.MAX_VALUE;
        for (WorldObject other : others)
            least = Math.min(least, Math.abs(other.x() - spot.x()) + 2 * Math.abs(other.y() - spot.y()));
        return least;
    }
}

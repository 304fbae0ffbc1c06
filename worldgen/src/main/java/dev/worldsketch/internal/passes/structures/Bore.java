package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;

/**
 * The cross-section of a dungeon's corridors. A corridor is this box swept along a path of positions, each its bottom left.
 *
 * @param width of a shaft
 * @param height of a level corridor
 */
record Bore(int width, int height) {
    /** The least masonry between two spaces. */
    static final int WALL = 2;

    private static final int LEAST_WIDTH = 3;
    private static final int LEAST_HEIGHT = 4;

    /** One position of the box. */
    record At(int x, int y) {
        At plus(int dx, int dy) {
            return new At(x + dx, y + dy);
        }

        int distanceTo(At other) {
            return Math.abs(x - other.x) + Math.abs(y - other.y);
        }
    }

    static Bore of(Body body) {
        return new Bore(
                Math.max(LEAST_WIDTH, body.width() + 1),
                Math.min(WorldObject.MAX_DOOR_HEIGHT, Math.max(LEAST_HEIGHT, body.height() + 1)));
    }

    /** The boxes that a path opens. Its points are joined by level, upright or diagonal lines. */
    List<TileRect> sweep(List<At> path) {
        List<TileRect> boxes = new ArrayList<>();
        for (int step = 1; step < path.size(); step++) {
            At from = path.get(step - 1);
            At to = path.get(step);
            int dx = Integer.signum(to.x - from.x);
            int dy = Integer.signum(to.y - from.y);
            if (dx == 0 || dy == 0) {
                boxes.add(between(from, to));
                continue;
            }
            // On a stair the body rises and then steps over, so the box is a row higher at the lower end of each step.
            for (At at = from; at.distanceTo(to) > 0; at = at.plus(dx, dy)) {
                At lower = dy > 0 ? at : at.plus(dx, dy);
                boxes.add(between(lower, lower.plus(0, 1)));
                boxes.add(between(lower.plus(dx * dy, 1), lower.plus(0, 1)));
            }
        }
        return boxes;
    }

    TileRect between(At one, At other) {
        return new TileRect(
                Math.min(one.x, other.x),
                Math.min(one.y, other.y),
                Math.abs(one.x - other.x) + width,
                Math.abs(one.y - other.y) + height);
    }
}

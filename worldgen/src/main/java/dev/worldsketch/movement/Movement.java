package dev.worldsketch.movement;

import dev.worldsketch.internal.passes.routes.Walkability;
import dev.worldsketch.internal.passes.routes.WorldMoves;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds a character's paths through a world, with A*. A path never digs or touches lava, and takes doors to be open.
 * A position is the tile of the character's left foot.
 *
 * <p>It holds a copy of the tiles, so make a new one after the world changes. It is safe to share between threads.
 *
 * @since 0.2.0
 */
public final class Movement {
    /**
     * A position where the character can stay: on a floor, on a rope or in water. The move to it goes straight up from
     * the last one to the height {@code via}, across to x, and straight down to y.
     */
    public record Step(int x, int y, int via) {}

    /** Walking is preferred to a jump or a fall of the same length. */
    private static final int AIRBORNE_COST = 3;

    private record Visit(Step step, @Nullable Visit before, int cost, int estimate) {}

    private final Walkability walkability;

    private Movement(Walkability walkability) {
        this.walkability = walkability;
    }

    /** For the character that the world was made for. */
    public static Movement of(World world) {
        return of(world, Abilities.of(world.recipe()));
    }

    /** For any character, such as an enemy, or the player with better boots. */
    public static Movement of(World world, Abilities abilities) {
        return new Movement(WorldMoves.walkability(world, abilities.body()));
    }

    /** Whether {@link #path} finds a way. The way back is another question, since a drop goes only one way. */
    public boolean canReach(int fromX, int fromY, int toX, int toY) {
        return path(fromX, fromY, toX, toY).isPresent();
    }

    /**
     * The steps from a position to one with a foot in the target tile. The first step is the start, or where a fall from
     * it ends. Empty if there is no way, if the character does not fit at the start, or if either is outside the world.
     */
    public Optional<List<Step>> path(int fromX, int fromY, int toX, int toY) {
        int startY = walkability.landing(fromX, fromY);
        if (startY < 0 || !canStayIn(toX, toY)) return Optional.empty();
        int width = walkability.width();
        BitSet done = new BitSet();
        PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingInt(Visit::estimate));
        open.add(new Visit(new Step(fromX, startY, startY), null, 0, 0));
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            Step at = visit.step;
            if (done.get(at.y * width + at.x)) continue;
            done.set(at.y * width + at.x);
            if (at.y == toY && at.x <= toX && toX < at.x + walkability.body().width()) return Optional.of(steps(visit));
            WorldMoves.from(walkability, at.x, at.y, (x, y, via) -> {
                if (done.get(y * width + x)) return;
                int length = Math.abs(x - at.x) + (via - at.y) + (via - y);
                int cost = visit.cost + length + (length > 2 ? AIRBORNE_COST : 0);
                open.add(new Visit(new Step(x, y, via), visit, cost, cost + Math.abs(x - toX) + Math.abs(y - toY)));
            });
        }
        return Optional.empty();
    }

    private boolean canStayIn(int x, int y) {
        for (int foot = 0; foot < walkability.body().width(); foot++) {
            if (walkability.fits(x - foot, y) && walkability.holds(x - foot, y)) return true;
        }
        return false;
    }

    private static List<Step> steps(Visit last) {
        List<Step> steps = new ArrayList<>();
        for (Visit visit = last; visit != null; visit = visit.before) steps.add(visit.step);
        Collections.reverse(steps);
        return Collections.unmodifiableList(steps);
    }
}

package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses one structure's way in: the cheapest adit or shaft to the surface, or failing that an adit to a cave. */
final class CourseSurvey {
    private static final int[] SLOPES = {0, 1, 2, -1, -2};
    /** How far from the porch a shaft may be sunk, and the columns between the places that are tried. */
    private static final int LONGEST_DRIFT = 120;

    private static final int DRIFT_STEP = 6;
    /** The most that the ground round a shaft's mouth is cut or filled. */
    static final int MOST_LEVELLING = 6;
    /** The tiles kept between a way in and a sea, or the world's edge. */
    private static final int BERTH = 8;
    /** A cave is worth leading to if half of a square of this side is open. */
    private static final int CAVE_SIDE = 14;
    /** The longest drop at an adit's mouth. */
    private static final int MOUTH_DROP = 2;
    /** Costs are in tiles of length. A way is walled off from the caves that it crosses, which spoils them. */
    private static final double CROSSING_COST = 3;

    private static final double CAVE_COST = 10_000;

    private final Terrain terrain;
    private final Body body;
    private final Layout layout;
    private final Workings.WayIn plan;
    private final Predicate<TileRect> isTaken;
    private final Mask own;
    private @Nullable Course best;
    private double least = Double.MAX_VALUE;

    CourseSurvey(Terrain terrain, Body body, Layout layout, Workings.WayIn plan, Predicate<TileRect> isTaken) {
        this.terrain = terrain;
        this.body = body;
        this.layout = layout;
        this.plan = plan;
        this.isTaken = isTaken;
        own = layout.where(glyph -> true);
    }

    Optional<Course> choose() {
        for (Layout.Porch porch : layout.porches) {
            Layout.Porch gate = porch.moved(layout.left(), layout.bottom());
            for (int slope : SLOPES) follow(new Course(gate, body, slope, 0, 0));
        }
        return Optional.ofNullable(best);
    }

    /** Drives a tunnel on until it is stopped, and weighs each place where it could end. */
    private void follow(Course start) {
        double cost = 0;
        for (int length = 1; length <= plan.reach() && cost < least; length++) {
            Course course = start.withLength(length);
            TileRect column = course.column(length - 1);
            if (!isFree(column, 0) || isNearSea(column)) return;
            int pastPorch = length - Course.porchLength(body);
            cost += 1 + (pastPorch > 0 ? CROSSING_COST * (1 - share(terrain.solid, column)) : 0);
            if (pastPorch <= 0) continue;
            if (course.slope() >= 0 && pastPorch <= LONGEST_DRIFT && pastPorch % DRIFT_STEP == 1)
                sinkShaft(course, cost);
            boolean outside = !terrain.ground.get(course.x(length), column.y());
            if (opensOntoFloor(course) && (outside || isCave(course))) offer(course, outside ? cost : cost + CAVE_COST);
            if (outside && !terrain.ground.get(course.x(length), column.y() - 1)) return;
        }
    }

    private boolean opensOntoFloor(Course course) {
        TileRect mouth = course.past(body.width() + 2, body.height() + 1);
        TileRect below = new TileRect(mouth.x(), mouth.y() - MOUTH_DROP - 1, mouth.width(), MOUTH_DROP + 1);
        return share(terrain.solid, mouth) == 0
                && share(terrain.solid, below) >= 1.0 / below.height()
                && isDry(WayInDigger.grown(mouth, WayInDigger.SHELL + 1, MOUTH_DROP + 1))
                && isFree(mouth, 0);
    }

    private boolean isCave(Course course) {
        TileRect cave = course.past(CAVE_SIDE, CAVE_SIDE);
        return share(terrain.solid, cave) <= 0.5 && isDry(cave);
    }

    private void sinkShaft(Course drift, double driftCost) {
        TileRect foot = drift.shaft();
        int middle = foot.x() + foot.width() / 2;
        // In a shallow pond the yard is banked up to the water's level.
        int level = terrain.aboveLiquid(middle, Surface.above(terrain.ground, middle, foot.y()));
        int height = level - foot.y();
        if (height > plan.reach() || height < MOST_LEVELLING + BERTH + 1) return;
        Course course = new Course(drift.gate(), body, drift.slope(), drift.length(), height);
        TileRect yard = WayInDigger.yard(course, plan);
        TileRect worked = WayInDigger.grown(yard, MOST_LEVELLING, MOST_LEVELLING);
        TileRect air = new TileRect(worked.x(), level, worked.width(), yard.height());
        if (!isFree(course.shaft(), 1) || !isFree(worked, 0) || !isDry(air) || share(terrain.hazards, worked) > 0)
            return;
        if (isNearSea(new TileRect(foot.x(), foot.y(), foot.width(), height - MOST_LEVELLING - BERTH))) return;
        double cost = driftCost + height * (1 + CROSSING_COST * (1 - share(terrain.solid, course.shaft())));
        for (int x = yard.x(); x < yard.right(); x++) {
            int work = Math.abs(terrain.surfaceNear(x, level) - level);
            if (work > MOST_LEVELLING) return;
            cost += work;
        }
        if (share(terrain.ground, new TileRect(yard.x(), level + MOST_LEVELLING, yard.width(), yard.height())) == 0)
            offer(course, cost);
    }

    private void offer(Course course, double cost) {
        if (cost >= least) return;
        least = cost;
        best = course;
    }

    /** Whether some tiles may be dug, with so many columns between them and the structure itself. */
    private boolean isFree(TileRect dug, int gap) {
        if (!new TileRect(0, 0, terrain.width, terrain.height).contains(WayInDigger.grown(dug, BERTH, BERTH)))
            return false;
        TileRect near = WayInDigger.grown(dug, gap, 1);
        return Masks.count(own, near.x() - layout.left(), near.y() - layout.bottom(), near.width(), near.height()) == 0
                && !isTaken.test(WayInDigger.grown(dug, WayInDigger.SHELL, WayInDigger.SHELL));
    }

    private boolean isNearSea(TileRect dug) {
        TileRect area = WayInDigger.grown(dug, BERTH, BERTH);
        if (share(terrain.ground, area) == 1) return false;
        for (int y = area.y(); y < area.top(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                if (terrain.wet.get(x, y) && !terrain.ground.get(x, y)) return true;
            }
        }
        return false;
    }

    private boolean isDry(TileRect area) {
        return share(terrain.wet, area) == 0 && share(terrain.hazards, area) == 0;
    }

    private static double share(Mask mask, TileRect area) {
        return SiteSurvey.share(mask, area);
    }
}

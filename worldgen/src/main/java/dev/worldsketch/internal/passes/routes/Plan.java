package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.landmarks.LandmarkPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The routes from the spawn to all that is promised: which links they take, and which part of each floor. */
final class Plan {
    /** The positions of a floor that routes use, from {@code first} to {@code last}. */
    record Stretch(int first, int last, int y) {}

    private static final Set<String> REWARDS = Set.of(WorldObject.CHEST, WorldObject.KEY);

    final Walkability walkability;
    final List<Climb> climbs = new ArrayList<>();
    /** The stretches that lie over a hazard. */
    final List<Stretch> crossings = new ArrayList<>();
    /** The chests and keys to which no route can lead. */
    final List<WorldObject> walledIn = new ArrayList<>();
    /** The positions that the routes stand in. */
    final Mask standing;
    /** Those that they rise through unaided. */
    final Mask rising;

    private final Floors floors;
    private final RouteTree tree;
    /** For each floor, the first position that is used, and one past the last, or 0 if none is. */
    private final int[] usedFrom;

    private final int[] usedTo;

    private Plan(PassContext context, Walkability walkability, RouteBuilder builder) {
        this.walkability = walkability;
        floors = new Floors(walkability);
        context.checkCancelled();
        tree = new RouteTree(walkability, floors, builder, context);
        standing = new Mask(context.width(), context.height());
        rising = new Mask(context.width(), context.height());
        usedFrom = new int[floors.count()];
        usedTo = new int[floors.count()];
    }

    /**
     * Empty if there is no spawn with room to stand.
     *
     * @param share how much of the floors to lead to, whether anything is there or not
     */
    static Optional<Plan> of(PassContext context, RouteBuilder builder, double share) {
        Optional<WorldObject> spawn = SpawnPass.placed(context);
        if (spawn.isEmpty()) return Optional.empty();
        Walkability walkability = Walkability.of(context);
        OptionalInt x = columnsAt(walkability, spawn.get()).findFirst();
        if (x.isEmpty()) return Optional.empty();
        Plan plan = new Plan(context, walkability, builder);
        int home = plan.want(x.getAsInt(), spawn.get().y());
        plan.wantFloors(context, home, share);
        plan.wantEntrances(context);
        plan.wantRewards(context.read(Layers.OBJECTS), context.read(Layers.PROTECTED), home);
        plan.follow(plan.tree.linksFrom(home));
        return Optional.of(plan);
    }

    /** Whether every pit must have a way out. */
    static boolean leavesNoPit(Body body, double share) {
        return share > 0 || !body.digs();
    }

    /** The columns in which the body fits with a foot in an object's tile. */
    private static IntStream columnsAt(Walkability walkability, WorldObject object) {
        return IntStream.range(0, walkability.body().width())
                .map(foot -> object.x() - foot)
                .filter(x -> walkability.fits(x, object.y()));
    }

    /** Wants the place where a fall from a position ends, and returns its floor. */
    private int want(int x, int y) {
        int floor = floors.under(x, y);
        tree.want(floor);
        use(floor, x);
        return floor;
    }

    private void use(int floor, int x) {
        usedFrom[floor] = usedTo[floor] == 0 ? x : Math.min(usedFrom[floor], x);
        usedTo[floor] = Math.max(usedTo[floor], x + 1);
    }

    private void wantFloors(PassContext context, int home, double share) {
        if (leavesNoPit(walkability.body(), share)) tree.wantPits();
        if (share == 0) return;
        Mask ground = context.read(Layers.GROUND);
        IntUnaryOperator inCave =
                floor -> Masks.countInRow(ground, floors.start(floor), floors.end(floor), floors.y(floor));
        // Counted apart, or the long and easy surface would use up the share of the caves.
        tree.wantShare(home, share, inCave);
        tree.wantShare(home, share, floor -> floors.end(floor) - floors.start(floor) - inCave.applyAsInt(floor));
    }

    /** Wants the entrances, and every floor of a prefab. */
    private void wantEntrances(PassContext context) {
        for (Doorstep doorstep : context.read(Doorstep.ALL)) {
            if (walkability.fits(doorstep.x(), doorstep.y())) want(doorstep.x(), doorstep.y());
        }
        context.read(Layers.PROTECTED).copy().or(context.read(Layers.ENTRANCES)).forEach((x, y) -> {
            if (walkability.fits(x, y) && walkability.stands(x, y)) want(x, y);
        });
    }

    private void wantRewards(List<WorldObject> objects, Mask drawn, int home) {
        for (WorldObject object : objects) {
            // The floors of a prefab are all wanted, and what cannot be reached in one has been noted already.
            if (drawn.get(object.x(), object.y())
                    || object.properties().find(LandmarkPass.NEEDS).isPresent()) continue;
            boolean promised = REWARDS.contains(object.type());
            if (!promised && !standsInLandmark(object)) continue;
            OptionalInt column = columnsAt(walkability, object)
                    .filter(x -> tree.canJoin(floors.under(x, object.y()), home))
                    .findFirst();
            if (column.isPresent()) want(column.getAsInt(), object.y());
            else if (promised) walledIn.add(object);
        }
    }

    /** A pack's landmark may hold a reward of any type. */
    private boolean standsInLandmark(WorldObject object) {
        return object.properties().find(Region.LANDMARK).isPresent()
                && columnsAt(walkability, object).anyMatch(x -> walkability.stands(x, object.y()));
    }

    private void follow(BitSet links) {
        BitSet onRoute = new BitSet();
        for (int link = links.nextSetBit(0); link >= 0; link = links.nextSetBit(link + 1)) {
            int x = floors.x(link);
            int bottom = floors.y(floors.lower(link));
            int top = floors.y(floors.upper(link));
            use(floors.lower(link), x);
            use(floors.upper(link), x + floors.side(link));
            onRoute.set(floors.lower(link));
            onRoute.set(floors.upper(link));
            int hold = Moves.riseUnaided(walkability, x, bottom, top);
            for (int y = bottom + 1; y <= hold; y++) rising.set(x, y, true);
            if (hold < top) climbs.add(new Climb(x, hold, top, floors.side(link)));
        }
        for (int floor = 0; floor < floors.count(); floor++) {
            if (usedTo[floor] == 0) continue;
            standing.setRun(usedFrom[floor], usedTo[floor], floors.y(floor), true);
            if (floors.isOverHazard(floor) && onRoute.get(floor))
                crossings.add(new Stretch(usedFrom[floor], usedTo[floor] - 1, floors.y(floor)));
        }
    }
}

package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.passes.landmarks.LandmarkPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.shared.Unseeded;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Makes sure that the character can get from the spawn to every entrance, chest and key, and back, without digging. It
 * uses what is already there to climb, then shapes the terrain with {@link Stairs}, and hangs a rope only where that fails.
 */
public final class RoutePass extends Pass implements Unseeded {
    private static final Setting SHARE = Setting.decimal(
            "routes.share",
            "Reachable floors",
            "The least share of the joined floors that routes lead to. Above 0, every pit gets a way out too.",
            0,
            1,
            0);
    private static final Layer<Mask> ROUTES = Layer.mask("routes", "Routes");
    private static final Set<String> TARGETS = Set.of(WorldObject.CHEST, WorldObject.KEY);

    /** A climb up to this high is made in one piece. */
    private static final int SHORT_CLIMB = 24;

    public RoutePass() {
        super(builder("routes", "Shaping routes")
                .settings(SHARE, Body.JUMP_HEIGHT, Body.JUMP_DISTANCE, Body.SAFE_FALL, Body.CLIMB, Body.SWIM, Body.DIG)
                .reads(Doorstep.ALL, Layers.ENTRANCES, Layers.STRUCTURES, Layers.PROTECTED, Layers.OBJECTS)
                .reads(Layers.BIOMES, Layers.GROUND, Layers.WALLS, Layers.LIQUIDS, Layers.HAZARDS)
                .reads(Layers.DRAWN_TUNNELS)
                .edits(Layers.SOLID, Layers.BLOCKS, Layers.DECOR)
                .writes(ROUTES));
    }

    @Override
    public void run(PassContext context) {
        Mask built = new Mask(context.width(), context.height());
        context.write(ROUTES, built);
        RouteBuilder builder = new RouteBuilder(context, built);
        Optional<Plan> plan = plan(context, builder, context::note);
        if (plan.isEmpty()) {
            context.note("No routes were made, for there is no spawn with room to stand.");
            return;
        }
        shape(context, plan.get(), builder, built);
        if (!leavesNoPit(context)) return;
        // New rock may have made a pit or cut off a floor. Ropes and shelves block nothing, so this round is the last.
        plan(context, builder, repeated -> {}).ifPresent(rest -> rest.climbs.forEach(builder::climb));
    }

    private static boolean leavesNoPit(PassContext context) {
        return context.get(SHARE) > 0 || !Body.of(context).digs();
    }

    /** The links that the routes take, and the climbs among them. */
    private record Plan(Walkability walkability, Floors floors, int[] links, List<Climb> climbs) {}

    /** Chooses the routes and lays their bridges. Empty if there is no spawn to start from. */
    private static Optional<Plan> plan(PassContext context, RouteBuilder builder, Consumer<String> notes) {
        Walkability walkability = new Walkability(
                Body.of(context),
                context.pack().legend(),
                context.read(Layers.BLOCKS),
                context.read(Layers.LIQUIDS),
                context.read(Layers.DECOR),
                context.read(Layers.HAZARDS),
                context::forEachBlock);
        Floors floors = new Floors(walkability);
        OptionalInt spawn = SpawnPass.placed(context).stream()
                .flatMapToInt(placed -> floorsAt(walkability, floors, placed))
                .findFirst();
        if (spawn.isEmpty()) return Optional.empty();
        int home = spawn.getAsInt();
        context.checkCancelled();
        RouteTree tree = new RouteTree(walkability, floors, builder, context);
        wantFloors(context, walkability, floors, tree, home);
        Mask drawn = context.read(Layers.PROTECTED);
        for (WorldObject object : context.read(Layers.OBJECTS)) {
            // The floors of a prefab are all wanted, and what cannot be reached in one has been noted already.
            if (!TARGETS.contains(object.type()) || drawn.get(object.x(), object.y())) continue;
            if (object.properties().find(LandmarkPass.NEEDS).isPresent()) continue;
            floorsAt(walkability, floors, object)
                    .filter(floor -> tree.canJoin(floor, home))
                    .findFirst()
                    .ifPresentOrElse(
                            tree::want,
                            () -> notes.accept("The " + object.type() + " at " + object.x() + ", " + object.y()
                                    + " is walled in, and can be reached only by digging."));
        }
        int[] links = tree.linksFrom(home);
        List<Climb> climbs = new ArrayList<>();
        for (int link : links) {
            int lower = floors.lower(link);
            int upper = floors.upper(link);
            int x = floors.x(lower);
            if (tree.isOverHazard(lower)) builder.floor(x, floors.y(lower));
            if (tree.isOverHazard(upper)) builder.floor(floors.x(upper), floors.y(upper));
            int hold = Moves.riseUnaided(walkability, x, floors.y(lower), floors.y(upper));
            if (hold < floors.y(upper)) climbs.add(new Climb(x, hold, floors.y(upper), floors.x(upper) - x));
        }
        return Optional.of(new Plan(walkability, floors, links, climbs));
    }

    /** Wants the entrances, the floors of prefabs, and as many other floors as the settings ask for. */
    private static void wantFloors(
            PassContext context, Walkability walkability, Floors floors, RouteTree tree, int home) {
        if (leavesNoPit(context)) tree.wantPits();
        if (context.get(SHARE) > 0) {
            Mask ground = context.read(Layers.GROUND);
            IntPredicate inCave = floor -> ground.get(floors.x(floor), floors.y(floor));
            // Counted apart, or the long and easy surface would use up the share of the caves.
            tree.wantShare(home, context.get(SHARE), inCave);
            tree.wantShare(home, context.get(SHARE), inCave.negate());
        }
        for (Doorstep doorstep : context.read(Doorstep.ALL)) {
            if (walkability.fits(doorstep.x(), doorstep.y())) tree.want(floors.under(doorstep.x(), doorstep.y()));
        }
        Mask drawn = context.read(Layers.PROTECTED);
        Mask entrances = context.read(Layers.ENTRANCES);
        for (int floor = 0; floor < floors.count(); floor++) {
            int x = floors.x(floor);
            int y = floors.y(floor);
            if ((drawn.get(x, y) || entrances.get(x, y)) && !tree.isOverHazard(floor)) tree.want(floor);
        }
    }

    /** Every route's room and footing is reserved first, so that no stair spoils another route. */
    private static void shape(PassContext context, Plan plan, RouteBuilder builder, Mask built) {
        Rock rock = new Rock(context, plan.walkability);
        Floors floors = plan.floors;
        for (int link : plan.links) {
            int lower = floors.lower(link);
            int upper = floors.upper(link);
            rock.keepFloor(floors.x(lower), floors.y(lower));
            rock.keepFloor(floors.x(upper), floors.y(upper));
            rock.keepOpen(floors.x(lower), floors.y(lower), floors.y(upper), 1);
        }
        for (WorldObject object : context.read(Layers.OBJECTS)) rock.keepFloor(object.x(), object.y());
        Stairs stairs = new Stairs(context, rock, built);
        for (Climb climb : plan.climbs) {
            context.checkCancelled();
            ascend(climb, stairs, builder);
        }
        stairs.weather();
    }

    /** A high climb that has no stair is halved, so that only its awkward part gets a rope. */
    private static void ascend(Climb climb, Stairs stairs, RouteBuilder builder) {
        if (stairs.build(climb)) return;
        int middle = climb.from() + climb.height() / 2;
        if (climb.height() <= SHORT_CLIMB || !stairs.isInTheOpen(climb.x(), middle)) {
            builder.climb(climb);
            return;
        }
        ascend(climb.below(middle), stairs, builder);
        if (!stairs.hasFooting(climb.x(), middle)) builder.floor(climb.x(), middle);
        ascend(climb.above(middle), stairs, builder);
    }

    /** The floors under the positions in which the body has a foot in an object's tile. */
    private static IntStream floorsAt(Walkability walkability, Floors floors, WorldObject object) {
        return IntStream.range(0, walkability.body().width())
                .map(foot -> object.x() - foot)
                .filter(x -> walkability.fits(x, object.y()))
                .map(x -> floors.under(x, object.y()));
    }
}

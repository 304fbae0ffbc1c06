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
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Adds ropes, shelves and bridges, so that by the {@link Moves} of a player the joined caves, and every chest and key in
 * them, can be reached from the spawn and left again. It digs nothing, and uses what is already there to climb.
 */
public final class RoutePass extends Pass implements Unseeded {
    private static final Setting SHARE = Setting.decimal(
            "routes.share",
            "Reachable floors",
            "The least share of the joined floors that ropes and shelves lead to; the smallest ledges go without.",
            0.5,
            1,
            0.98);
    private static final Layer<Mask> ROUTES = Layer.mask("routes", "Ropes and platforms");
    private static final Set<String> TARGETS = Set.of(WorldObject.CHEST, WorldObject.KEY);

    public RoutePass() {
        super(builder("routes", "Hanging ropes")
                .settings(SHARE)
                .reads(Doorstep.ALL, Layers.PROTECTED, Layers.GROUND, Layers.LIQUIDS, Layers.HAZARDS, Layers.OBJECTS)
                .edits(Layers.BLOCKS, Layers.DECOR)
                .writes(ROUTES));
    }

    @Override
    public void run(PassContext context) {
        Mask built = new Mask(context.width(), context.height());
        context.write(ROUTES, built);
        RouteBuilder routeBuilder = new RouteBuilder(context, built);
        Walkability walkability = new Walkability(
                Body.of(context),
                context.pack().legend(),
                context.read(Layers.BLOCKS),
                context.read(Layers.LIQUIDS),
                context.read(Layers.DECOR),
                context.read(Layers.HAZARDS),
                context::forEachBlock);
        Floors floors = new Floors(walkability);
        List<WorldObject> objects = context.read(Layers.OBJECTS);
        OptionalInt home = SpawnPass.placed(context).stream()
                .flatMapToInt(spawn -> floorsAt(walkability, floors, spawn))
                .findFirst();
        if (home.isEmpty()) {
            context.note("No ropes were hung, for there is no spawn with room to stand.");
            return;
        }
        context.checkCancelled();
        RouteTree tree = new RouteTree(walkability, floors, routeBuilder, context);
        Mask ground = context.read(Layers.GROUND);
        IntPredicate inCave = floor -> ground.get(floors.x(floor), floors.y(floor));
        // Counted apart, or the long and easy surface would use up the share of the caves.
        tree.wantShare(home.getAsInt(), context.get(SHARE), inCave);
        tree.wantShare(home.getAsInt(), context.get(SHARE), inCave.negate());
        for (Doorstep doorstep : context.read(Doorstep.ALL)) {
            if (walkability.fits(doorstep.x(), doorstep.y())) tree.want(floors.under(doorstep.x(), doorstep.y()));
        }
        Mask drawn = context.read(Layers.PROTECTED);
        for (int floor = 0; floor < floors.count(); floor++) {
            if (drawn.get(floors.x(floor), floors.y(floor)) && !tree.isOverHazard(floor)) tree.want(floor);
        }
        for (WorldObject object : objects) {
            // The floors of a prefab are all wanted, and what cannot be reached in one has been noted already.
            if (!TARGETS.contains(object.type()) || drawn.get(object.x(), object.y())) continue;
            if (object.properties().find(LandmarkPass.NEEDS).isPresent()) continue;
            floorsAt(walkability, floors, object)
                    .filter(floor -> tree.canJoin(floor, home.getAsInt()))
                    .findFirst()
                    .ifPresentOrElse(
                            tree::want,
                            () -> context.note("The " + object.type() + " at " + object.x() + ", " + object.y()
                                    + " is walled in, and can be reached only by digging."));
        }
        for (int link : tree.linksFrom(home.getAsInt())) {
            int lower = floors.lower(link);
            int upper = floors.upper(link);
            if (tree.isOverHazard(lower)) routeBuilder.floor(floors.x(lower), floors.y(lower));
            if (tree.isOverHazard(upper)) routeBuilder.floor(floors.x(upper), floors.y(upper));
            int hold = Moves.riseUnaided(walkability, floors.x(lower), floors.y(lower), floors.y(upper));
            if (hold < floors.y(upper))
                routeBuilder.climb(floors.x(lower), hold, floors.y(upper), floors.x(upper) - floors.x(lower));
        }
    }

    /** The floors under the positions in which the body has a foot in an object's tile. */
    private static IntStream floorsAt(Walkability walkability, Floors floors, WorldObject object) {
        return IntStream.range(0, walkability.body().width())
                .map(foot -> object.x() - foot)
                .filter(x -> walkability.fits(x, object.y()))
                .map(x -> floors.under(x, object.y()));
    }
}

package dev.worldsketch.internal.passes.routes;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.passes.landmarks.LandmarkPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.shared.JoinedShare;
import dev.worldsketch.internal.passes.shared.Unseeded;
import dev.worldsketch.internal.passes.shared.UpdatesLiquidMasks;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Makes sure that the character can get from the spawn to every entrance, chest and key, and back, without digging. It
 * uses what is already there to climb, then shapes the terrain with {@link Stairs}, and hangs a rope only where that fails.
 */
public final class RoutePass extends Pass implements Unseeded, UpdatesLiquidMasks {
    private static final Setting SHARE = Setting.decimal(
            "routes.share",
            "Reachable floors",
            "The least share of the joined floors that routes lead to. Above 0, every pit gets a way out too.",
            0,
            1,
            0);
    private static final Layer<Mask> ROUTES = Layer.mask("routes", "Routes");

    /** A climb up to this high is made in one piece. */
    private static final int SHORT_CLIMB = 24;

    /** Stairs are built in strips of this width, every other one at a time. None reaches half way across the next strip. */
    private static final int STRIP = 256;

    public RoutePass() {
        super(builder("routes", "Shaping routes")
                .settings(SHARE, Body.JUMP_HEIGHT, Body.JUMP_DISTANCE, Body.SAFE_FALL, Body.CLIMB, Body.SWIM, Body.DIG)
                .reads(Doorstep.ALL, JoinedShare.PROMISED, Layers.ENTRANCES, Layers.STRUCTURES, Layers.PROTECTED)
                .reads(Layers.BIOMES, Layers.GROUND, Layers.WALLS, Layers.DRAWN_TUNNELS)
                .edits(Layers.SOLID, Layers.BLOCKS, Layers.DECOR, Layers.OBJECTS)
                .edits(Layers.LIQUIDS, Layers.SETTLED_LIQUID, Layers.HAZARDS)
                .writes(ROUTES));
    }

    @Override
    public void run(PassContext context) {
        Mask built = new Mask(context.width(), context.height());
        context.write(ROUTES, built);
        RouteBuilder builder = new RouteBuilder(context, built);
        double share = context.get(SHARE);
        Optional<Plan> plan = Plan.of(context, builder, share);
        if (plan.isEmpty()) {
            context.note(message("generator.noRoutes"));
            return;
        }
        markWalledIn(context, plan.get().walledIn);
        Rock shaped = bridged(context, plan.get(), builder, built);
        shape(context, plan.get().climbs, shaped, builder, built);
        Pockets.fillExcess(context, shaped, built);
        if (!Plan.leavesNoPit(Body.of(context), share)) return;
        builder.lengthenVines(context, shaped);
        // New rock may have made a pit or cut off a floor. Ropes and shelves block nothing, so this round is the last.
        Plan.of(context, builder, share).ifPresent(rest -> {
            Rock rock = bridged(context, rest, builder, built);
            for (Climb climb : rest.climbs) builder.climb(rock, climb);
        });
    }

    private static void markWalledIn(PassContext context, List<WorldObject> walledIn) {
        if (walledIn.isEmpty()) return;
        List<WorldObject> objects = new ArrayList<>(context.read(Layers.OBJECTS));
        for (WorldObject object : walledIn) {
            objects.set(
                    objects.indexOf(object),
                    object.withProperties(object.properties().with(LandmarkPass.NEEDS, "digging")));
            context.note(
                    message("generator.objects.walledIn", Names.OBJECT.plain(object.type()), object.x(), object.y()));
        }
        context.write(Layers.OBJECTS, objects);
    }

    /** The terrain, with a plan's ways across hazards laid. */
    private static Rock bridged(PassContext context, Plan plan, RouteBuilder builder, Mask built) {
        Rock rock = new Rock(context, plan);
        plan.crossings.forEach(new Causeways(context, rock, builder, built)::lay);
        return rock;
    }

    private static void shape(PassContext context, List<Climb> climbs, Rock rock, RouteBuilder builder, Mask built) {
        List<List<Climb>> strips = new ArrayList<>();
        List<Stairs> stairs = new ArrayList<>();
        for (int x = 0; x < context.width(); x += STRIP) {
            strips.add(new ArrayList<>());
            stairs.add(new Stairs(context, rock, built));
        }
        for (Climb climb : climbs) strips.get(climb.x() / STRIP).add(climb);
        inAlternateStrips(context, strips.size(), strip -> {
            for (Climb climb : strips.get(strip)) ascend(climb, stairs.get(strip), rock, builder);
        });
        inAlternateStrips(context, strips.size(), strip -> stairs.get(strip).weather());
    }

    /** The even strips and then the odd ones, so that no two threads touch the same tiles. */
    private static void inAlternateStrips(PassContext context, int count, IntConsumer work) {
        context.forEach((count + 1) / 2, half -> work.accept(2 * half));
        context.forEach(count / 2, half -> work.accept(2 * half + 1));
    }

    /** A high climb that has no stair is halved, so that only its awkward part gets a rope. */
    private static void ascend(Climb climb, Stairs stairs, Rock rock, RouteBuilder builder) {
        if (stairs.build(climb)) return;
        int middle = climb.from() + climb.height() / 2;
        if (climb.height() <= SHORT_CLIMB || !stairs.isInTheOpen(climb.x(), middle)) {
            builder.climb(rock, climb);
            return;
        }
        ascend(climb.below(middle), stairs, rock, builder);
        if (!stairs.hasFooting(climb.x(), middle)) builder.floor(rock, climb.x(), middle);
        ascend(climb.above(middle), stairs, rock, builder);
    }
}

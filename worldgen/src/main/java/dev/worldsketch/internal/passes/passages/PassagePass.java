package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.shared.UpdatesLiquidMasks;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.function.Supplier;

/**
 * Joins the caves to the spawn by winding passages, shortest first, without breaching a pool. Small pockets are left for
 * the player to dig to. If too much is still cut off, large caves get a chimney and the smallest are filled in.
 */
public final class PassagePass extends Pass implements UpdatesLiquidMasks {

    private static final Setting SHARE = Setting.decimal(
            "passages.share",
            "Joined caves",
            "The least share of the cave space that can be reached from the spawn.",
            0.9,
            1,
            0.95);

    private static final Layer<Mask> PASSAGES = Layer.mask("passages", "Passages");
    private static final int LINING = 3;
    private static final int CHIMNEY_ROUNDS = 4;

    public PassagePass() {
        super(builder("passages", "Joining the caves")
                .settings(SHARE, Body.WIDTH, Body.HEIGHT)
                .reads(
                        Doorstep.ALL,
                        Layers.DRAWN_TUNNELS,
                        Layers.STRUCTURES,
                        Layers.ENTRANCES,
                        Layers.GROUND,
                        Layers.OBJECTS)
                .edits(Layers.SOLID, Layers.SETTLED_LIQUID, Layers.HAZARDS, Layers.LIQUIDS)
                .writes(PASSAGES));
    }

    @Override
    public void run(PassContext context) {
        Body body = Body.of(context);
        WorldObject spawn = SpawnPass.placed(context)
                .orElseThrow(() -> new GenerationException("passages need a spawn to lead to"));
        Mask solid = context.edit(Layers.SOLID);
        Mask ground = context.read(Layers.GROUND);
        // Structures count as rock here, so passages lead to their entrances and never through them.
        Mask structures = context.read(Layers.STRUCTURES);
        Mask wanted = context.read(Layers.DRAWN_TUNNELS).copy().or(context.read(Layers.ENTRANCES));
        Supplier<Spaces> findSpaces = () ->
                new Spaces(body, solid.copy().or(context.read(Layers.HAZARDS)).or(structures), ground, wanted, spawn);
        Mask untouchable = Masks.rim(context.width(), context.height(), FeatherPass.RIM);
        Masks.box(untouchable, spawn.x() - 4, spawn.y() - 3, body.width() + 8, 3, true);
        untouchable.and(solid).or(structures);
        Mask kept = banks(context, untouchable);
        double share = context.get(SHARE);
        Corridors corridors = new Corridors(body, kept, context.seed());
        // Digging opens new pockets as well, so it aims a little high.
        new Waypoints(findSpaces.get(), Math.min(1, share + 0.015), corridors).join(context);
        Mask passages = corridors.dug().and(solid);
        solid.andNot(passages);
        context.write(PASSAGES, passages);

        Spaces spaces = findSpaces.get();
        // A lining may wall off the very pocket of air that its chimney led to; the next round leads on from there.
        for (int round = 0; round < CHIMNEY_ROUNDS && spaces.anyWorthAChimney(); round++) {
            Mask wet = context.read(Layers.SETTLED_LIQUID);
            Mask cleared = Chimneys.dig(
                    spaces,
                    body.positionsClearOf(solid.copy().or(wet).or(structures)),
                    new Corridors(body, untouchable, context.seed()));
            if (cleared.count() == 0) break;
            digThroughLiquid(context, cleared);
            passages.or(cleared.and(ground));
            spaces = findSpaces.get();
        }
        List<Doorstep> doorsteps = context.read(Doorstep.ALL);
        for (int round = 0; round < CHIMNEY_ROUNDS && Approaches.anyMissed(doorsteps, spaces); round++) {
            Mask dry = body.positionsClearOf(context.read(Layers.SETTLED_LIQUID));
            // The first round breaches no pool.
            Mask avoided = round == 0 ? banks(context, untouchable) : untouchable;
            Mask cleared = Approaches.dig(doorsteps, spaces, dry, new Corridors(body, avoided, context.seed()));
            if (round == 0) solid.andNot(cleared);
            else digThroughLiquid(context, cleared);
            passages.or(cleared.and(ground));
            spaces = findSpaces.get();
        }
        if (spaces.joinedShare() < share) {
            Mask pockets = spaces.pocketsToFill(share).and(ground);
            solid.or(pockets);
            LiquidPass.drain(context, pockets);
        }
    }

    /** What a passage goes round: the rock that holds liquid, hazards, and all that is untouchable. */
    private static Mask banks(PassContext context, Mask untouchable) {
        return context.read(Layers.SETTLED_LIQUID)
                .copy()
                .spread(1, 1, 1, 0)
                .and(context.read(Layers.SOLID))
                .or(untouchable)
                .or(context.read(Layers.HAZARDS).copy().spread(0, 0, 0, 1));
    }

    /** Clears tiles, and turns the liquid round them to rock. A room's own pool stays, and so does the rock that holds it. */
    private static void digThroughLiquid(PassContext context, Mask cleared) {
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        Mask structures = context.read(Layers.STRUCTURES);
        cleared.andNot(wet.copy().and(structures).spread(1, 1, 1, 0));
        Mask lining = cleared.copy().spread(LINING).and(wet).andNot(structures);
        context.edit(Layers.SOLID).or(lining).andNot(cleared);
        LiquidPass.drain(context, lining);
    }
}

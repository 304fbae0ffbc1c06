package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.shared.Sealed;
import dev.worldsketch.internal.passes.shared.Underground;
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
 * the player to dig to. If too much is still cut off, large caves get a sump or a chimney, and the smallest are filled in.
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
    /** The part of the allowance for unjoined caves that is left unused, since the ledges of routes later take up some space. */
    private static final double LEDGE_MARGIN = 0.1;

    private static final int LINING = 3;
    private static final int CHIMNEY_ROUNDS = 4;

    /** How much rock a passage leaves beside and under a sea. */
    private static final int SEA_WALL = 6;

    public PassagePass() {
        super(builder("passages", "Joining the caves")
                .settings(SHARE, Body.WIDTH, Body.HEIGHT)
                .reads(
                        Doorstep.ALL,
                        Sealed.TILES,
                        Layers.DRAWN_TUNNELS,
                        Layers.STRUCTURES,
                        Layers.ENTRANCES,
                        Layers.GROUND,
                        Layers.BURIED,
                        Layers.SEA,
                        Layers.OBJECTS)
                .edits(Layers.SOLID, Layers.SETTLED_LIQUID, Layers.HAZARDS, Layers.LIQUIDS)
                .writes(PASSAGES));
    }

    @Override
    public void run(PassContext context) {
        // Structures count as rock here, so passages lead to their entrances and never through them.
        Mask structures = context.read(Layers.STRUCTURES);
        Mask sealed = context.read(Sealed.TILES);
        double share = 1 - (1 - context.get(SHARE)) * (1 - LEDGE_MARGIN);
        Mask passages = new Mask(context.width(), context.height());
        Mask sumps = new Mask(context.width(), context.height());
        Spaces spaces = dig(context, structures.copy().or(sealed), passages, sumps);
        if (sealed.count() > 0) {
            spaces = spaces(context, structures);
            if (spaces.joinedShare() < share
                    || spaces.anyWorthAChimney()
                    || Approaches.anyMissed(context.read(Doorstep.ALL), spaces))
                spaces = dig(context, structures, passages, sumps);
        }
        context.write(PASSAGES, passages);
        if (spaces.joinedShare() < share) {
            Mask pockets = spaces.pocketsToFill(share).and(Underground.of(context));
            context.edit(Layers.SOLID).or(pockets);
            LiquidPass.drain(context, pockets);
        }
    }

    private static WorldObject spawn(PassContext context) {
        return SpawnPass.placed(context).orElseThrow(() -> new GenerationException("passages need a spawn to lead to"));
    }

    private static Spaces spaces(PassContext context, Mask closed) {
        return new Spaces(
                Body.of(context),
                context.read(Layers.SOLID)
                        .copy()
                        .or(context.read(Layers.HAZARDS))
                        .or(closed),
                Underground.of(context),
                wanted(context),
                spawn(context));
    }

    private static Mask wanted(PassContext context) {
        return context.read(Layers.DRAWN_TUNNELS).copy().or(context.read(Layers.ENTRANCES));
    }

    /** Joins what it can without entering the closed tiles, adds what it digs to the passages, and returns the spaces then. */
    private static Spaces dig(PassContext context, Mask closed, Mask passages, Mask sumps) {
        Body body = Body.of(context);
        WorldObject spawn = spawn(context);
        Mask solid = context.edit(Layers.SOLID);
        Mask ground = Underground.of(context);
        Mask wanted = wanted(context);
        Supplier<Spaces> findSpaces = () -> spaces(context, closed);
        Mask untouchable = Masks.rim(context.width(), context.height(), FeatherPass.RIM);
        Masks.box(untouchable, spawn.x() - 4, spawn.y() - 3, body.width() + 8, 3, true);
        untouchable.and(solid).or(closed);
        passages.or(join(context, findSpaces.get(), untouchable));

        Spaces spaces = findSpaces.get();
        for (int round = 0; round < CHIMNEY_ROUNDS && spaces.anyWorthAChimney(); round++) {
            Mask kept = banks(context, untouchable.copy().or(context.read(Layers.SETTLED_LIQUID)));
            Corridors trials = new Corridors(body, kept, context.seed());
            if (!new Sumps(context, spaces, untouchable.copy().or(wanted), sumps, trials).dig()) break;
            // A sump's lining may have cut a cave in two. Passages start from the air over its pool, and not from its
            // water.
            passages.or(join(context, findSpaces.get(), untouchable.copy().or(context.read(Layers.SETTLED_LIQUID))));
            spaces = findSpaces.get();
        }
        // The lining of a way through liquid would plug a sump beside it.
        Mask clearOfSumps = sumps.copy().spread(LINING).or(untouchable);
        // A lining may wall off the very pocket of air that its chimney led to; the next round leads on from there.
        for (int round = 0; round < CHIMNEY_ROUNDS && spaces.anyWorthAChimney(); round++) {
            Mask cleared = chimneys(context, spaces, closed, clearOfSumps);
            if (cleared.count() == 0) break;
            digThroughLiquid(context, cleared);
            passages.or(cleared.and(ground));
            spaces = findSpaces.get();
        }
        List<Doorstep> doorsteps = context.read(Doorstep.ALL);
        for (int round = 0; round < CHIMNEY_ROUNDS && Approaches.anyMissed(doorsteps, spaces); round++) {
            Mask dry = body.positionsClearOf(context.read(Layers.SETTLED_LIQUID));
            // The first round breaches no pool.
            Mask avoided = round == 0 ? banks(context, untouchable) : clearOfSumps;
            Mask cleared = Approaches.dig(doorsteps, spaces, dry, new Corridors(body, avoided, context.seed()));
            if (round == 0) solid.andNot(cleared);
            else digThroughLiquid(context, cleared);
            passages.or(cleared.and(ground));
            spaces = findSpaces.get();
        }
        return spaces;
    }

    /** Digs passages between the spaces, and returns their tiles. */
    private static Mask join(PassContext context, Spaces spaces, Mask untouchable) {
        Corridors corridors = new Corridors(Body.of(context), banks(context, untouchable), context.seed());
        // Digging opens new pockets as well, so it aims a little high.
        new Waypoints(spaces, Math.min(1, context.get(SHARE) + 0.015), corridors).join(context);
        Mask solid = context.edit(Layers.SOLID);
        Mask passages = corridors.dug().and(solid);
        solid.andNot(passages);
        return passages;
    }

    /** The tiles of one round of chimneys. One stands in a sea of water only to reach what the player drew or pinned. */
    private static Mask chimneys(PassContext context, Spaces spaces, Mask closed, Mask untouchable) {
        Body body = Body.of(context);
        Mask dry = body.positionsClearOf(context.read(Layers.SOLID)
                .copy()
                .or(context.read(Layers.SETTLED_LIQUID))
                .or(closed));
        Mask seas = context.read(Layers.SEA).copy().spread(SEA_WALL, SEA_WALL, SEA_WALL, 0);
        Mask water = context.read(Layers.SEA)
                .copy()
                .andNot(context.read(Layers.HAZARDS))
                .spread(SEA_WALL, SEA_WALL, SEA_WALL, 0);
        for (Mask avoided : List.of(seas, water)) {
            Mask cleared = Chimneys.dig(
                    spaces, spaces::isWorthAChimney, dry, new Corridors(body, avoided.or(untouchable), context.seed()));
            if (cleared.count() > 0) return cleared;
        }
        return Chimneys.dig(
                spaces,
                space -> spaces.isWorthAChimney(space) && spaces.isWanted(space),
                dry,
                new Corridors(body, untouchable, context.seed()));
    }

    /** What a passage goes round: the rock that holds liquid, hazards, and all that is untouchable. */
    private static Mask banks(PassContext context, Mask untouchable) {
        return context.read(Layers.SETTLED_LIQUID)
                .copy()
                .spread(1, 1, 1, 0)
                .or(context.read(Layers.SEA).copy().spread(SEA_WALL, SEA_WALL, SEA_WALL, 0))
                .and(context.read(Layers.SOLID))
                .or(untouchable)
                .or(context.read(Layers.HAZARDS).copy().spread(0, 0, 0, 1));
    }

    /** Clears tiles, and turns the liquid round them to rock. A room's own pool stays, and so does the rock that holds it. */
    private static void digThroughLiquid(PassContext context, Mask cleared) {
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        Mask structures = context.read(Layers.STRUCTURES);
        cleared.andNot(wet.copy().and(structures).spread(1, 1, 1, 0));
        // In a sea the lining is a stack of rock, and not a pipe.
        Mask stack = Masks.grown(cleared, 2 * SEA_WALL).and(context.read(Layers.SEA));
        Mask lining = cleared.copy().spread(LINING).or(stack).and(wet).andNot(structures);
        context.edit(Layers.SOLID).or(lining).andNot(cleared);
        LiquidPass.drain(context, lining);
    }
}

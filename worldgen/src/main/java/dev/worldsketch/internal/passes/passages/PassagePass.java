package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.shared.JoinedShare;
import dev.worldsketch.internal.passes.shared.Sealed;
import dev.worldsketch.internal.passes.shared.UpdatesLiquidMasks;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.List;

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
                .writes(PASSAGES, JoinedShare.PROMISED));
    }

    @Override
    public void run(PassContext context) {
        Terrain terrain = new Terrain(context);
        Digging digging = new Digging(terrain, context.get(SHARE));
        List<Doorstep> doorsteps = context.read(Doorstep.ALL);
        Mask sealed = context.read(Sealed.TILES);
        Mask kept = terrain.untouchable.copy().or(sealed);
        digging.joinAll(kept);
        digging.sumps(kept);
        digging.chimneys(kept);
        digging.approaches(doorsteps, kept);
        double share = 1 - (1 - context.get(SHARE)) * (1 - LEDGE_MARGIN);
        if (sealed.count() > 0) {
            // The seals give way, but only to what is still cut off.
            if (digging.spaces().joinedShare() < share) digging.joinAll(terrain.untouchable);
            else digging.joinCutOff(terrain.untouchable);
            digging.chimneys(terrain.untouchable);
            digging.approaches(doorsteps, terrain.untouchable);
        }
        context.write(PASSAGES, digging.passages);
        context.write(JoinedShare.PROMISED, context.get(SHARE));
        if (digging.spaces().joinedShare() < share) {
            Mask pockets = digging.spaces().pocketsToFill(share).and(terrain.underground);
            terrain.solid.or(pockets);
            LiquidPass.drain(context, pockets);
        }
    }
}

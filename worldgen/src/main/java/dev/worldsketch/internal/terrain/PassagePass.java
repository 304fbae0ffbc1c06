package dev.worldsketch.internal.terrain;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.WorldObject;
import java.util.List;

/**
 * Joins the caves to the spawn by winding passages, shortest first, without breaching a pool. Small pockets are left for
 * the player to dig to. If too much is still cut off, as behind a lake of lava, the smallest of it is filled in.
 */
public final class PassagePass extends Pass {
    private static final Setting SHARE = Setting.decimal(
            "passages.share",
            "Joined caves",
            "The least share of the cave space that can be reached from the spawn.",
            0.9,
            1,
            0.95);

    private static final Layer<Mask> PASSAGES = Layer.mask("passages", "Passages");

    public PassagePass() {
        super(
                "passages",
                "Joining the caves",
                List.of(SHARE, Body.WIDTH, Body.HEIGHT),
                List.of(
                        Layers.GROUND,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        LiquidPass.LAVA,
                        Layers.LIQUIDS,
                        Layers.OBJECTS),
                List.of(PASSAGES, Layers.SOLID, Layers.SETTLED_LIQUID, LiquidPass.LAVA, Layers.LIQUIDS));
    }

    @Override
    public void run(PassContext context) {
        Body body = Body.of(context);
        WorldObject spawn = context.read(Layers.OBJECTS).stream()
                .filter(object -> object.type().equals(WorldObject.SPAWN))
                .findFirst()
                .orElseThrow(() -> new GenerationException("passages need a spawn to lead to"));
        Mask solid = context.edit(Layers.SOLID);
        Mask lava = context.read(LiquidPass.LAVA);
        Mask ground = context.read(Layers.GROUND);
        Mask kept = context.read(Layers.SETTLED_LIQUID)
                .copy()
                .spread(1, 1, 1, 0)
                .or(Masks.rim(context.width(), context.height(), FeatherPass.RIM));
        Masks.box(kept, spawn.x() - 4, spawn.y() - 3, body.width() + 8, 3, true);
        kept.and(solid).or(lava.copy().spread(0, 0, 0, 1));

        double share = context.get(SHARE);
        Corridors corridors = new Corridors(body, kept, context.seed());
        // Digging opens new pockets as well, so it aims a little high.
        new Waypoints(new Spaces(body, solid.copy().or(lava), ground, spawn), Math.min(1, share + 0.015), corridors)
                .join(context);
        Mask passages = corridors.dug().and(solid);
        solid.andNot(passages);
        context.write(PASSAGES, passages);

        Spaces spaces = new Spaces(body, solid.copy().or(lava), ground, spawn);
        if (spaces.joinedShare() < share)
            fill(context, spaces.pocketsToFill(share).and(ground));
    }

    private static void fill(PassContext context, Mask pockets) {
        short[] liquids = context.edit(Layers.LIQUIDS);
        pockets.forEach((x, y) -> liquids[y * context.width() + x] = 0);
        context.edit(Layers.SOLID).or(pockets);
        context.edit(Layers.SETTLED_LIQUID).andNot(pockets);
    }
}

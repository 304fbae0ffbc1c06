package dev.worldsketch.internal.passes.passages;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.shared.Underground;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;

/** The layers that passages are dug in, and the masks of what they must go round. */
final class Terrain {
    /** The rock round a way that leads through liquid, in tiles. */
    static final int LINING = 3;

    /** How much rock a passage leaves beside and under a sea. */
    private static final int SEA_WALL = 6;

    /** How far the ground under the spawn is kept to each side, and how deep. */
    private static final int SPAWN_MARGIN = 4;

    private static final int SPAWN_DEPTH = 3;

    final PassContext context;
    final Body body;
    final int width;
    final int height;
    final WorldObject spawn;
    final Mask solid;
    final Mask wet;
    final Mask hazards;
    final Mask sea;
    final Mask underground;
    /** What the player drew, the entrances and the doorsteps. */
    final Mask wanted;
    /** The seas and the rock that holds them. */
    final Mask seaWalls;
    /** What is never dug: structures, the world's rim and the ground under the spawn. */
    final Mask untouchable;

    private final Mask structures;

    Terrain(PassContext context) {
        this.context = context;
        body = Body.of(context);
        width = context.width();
        height = context.height();
        spawn = SpawnPass.placed(context)
                .orElseThrow(() -> new GenerationException(message("generator.passages.noSpawn")));
        solid = context.edit(Layers.SOLID);
        wet = context.edit(Layers.SETTLED_LIQUID);
        hazards = context.edit(Layers.HAZARDS);
        sea = context.read(Layers.SEA);
        structures = context.read(Layers.STRUCTURES);
        underground = Underground.of(context);
        wanted = context.read(Layers.DRAWN_TUNNELS).copy().or(context.read(Layers.ENTRANCES));
        for (Doorstep doorstep : context.read(Doorstep.ALL)) wanted.set(doorstep.x(), doorstep.y(), true);
        seaWalls = sea.copy().spread(SEA_WALL, SEA_WALL, SEA_WALL, 0);
        untouchable = Masks.rim(width, height, FeatherPass.RIM);
        Masks.box(
                untouchable,
                spawn.x() - SPAWN_MARGIN,
                spawn.y() - SPAWN_DEPTH,
                body.width() + 2 * SPAWN_MARGIN,
                SPAWN_DEPTH,
                true);
        untouchable.and(solid).or(structures);
    }

    /** A word of what stops a body. Structures count as rock, so passages lead to their entrances and never through them. */
    long obstacles(int x, int y) {
        return solid.word(x, y) | hazards.word(x, y) | structures.word(x, y);
    }

    /** Adds to a mask what a dry passage goes round: the rock that holds liquid, and hazards. */
    Mask withBanks(Mask avoided) {
        return avoided.or(wet.copy().spread(1, 1, 1, 0).or(seaWalls).and(solid))
                .or(hazards.copy().spread(0, 0, 0, 1));
    }

    /** The seas that do no harm, and the rock that holds them. */
    Mask harmlessSeaWalls() {
        return sea.copy().andNot(hazards).spread(SEA_WALL, SEA_WALL, SEA_WALL, 0);
    }

    /**
     * Clears the corridors' tiles, and turns the liquid round them to rock. A room's own pool stays, and so does the rock
     * that holds it. Returns the tiles.
     */
    Mask digThroughLiquid(Corridors corridors) {
        Mask cleared = corridors.dug().andNot(wet.copy().and(structures).spread(1, 1, 1, 0));
        for (TileRect bounds : corridors.bounds()) {
            Window window = new Window(bounds, 2 * SEA_WALL, width, height);
            Mask all = window.cut(cleared);
            Mask own = window.boxOf(bounds).and(all);
            // In a sea the lining is a stack of rock, and not a pipe.
            Mask stack = Masks.grown(own, 2 * SEA_WALL).and(window.cut(sea));
            Mask lining =
                    own.copy().spread(LINING).or(stack).and(window.cut(wet)).andNot(window.cut(structures));
            drain(window, lining);
            window.paste(window.cut(solid).or(lining.andNot(all)).andNot(own), solid);
        }
        return cleared;
    }

    /** Takes the liquid out of some tiles of a window. */
    void drain(Window window, Mask tiles) {
        tiles.forEach((x, y) -> LiquidPass.drain(context, window.left + x, window.bottom + y));
    }
}

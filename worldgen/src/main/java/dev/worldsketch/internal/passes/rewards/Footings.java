package dev.worldsketch.internal.passes.rewards;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;

/** Finds the tiles where a marker has room and the right footing, clear of the spawn and of other objects. */
final class Footings {
    static final int NONE = -1;

    /** In tiles: about half a screen. */
    private static final int SPAWN_CLEARANCE = 32;
    /** The open tiles that a marker needs above its floor or below its ceiling. */
    private static final int HEADROOM = 3;

    private final Mask solid;
    private final Mask wet;
    private final Mask hazards;
    private final Mask structures;
    private final Mask taken;

    Footings(PassContext context) {
        solid = context.read(Layers.SOLID);
        wet = context.read(Layers.SETTLED_LIQUID);
        hazards = context.read(Layers.HAZARDS);
        structures = context.read(Layers.STRUCTURES);
        taken = new Mask(context.width(), context.height());
        for (WorldObject object : context.read(Layers.OBJECTS)) {
            switch (object.type()) {
                case WorldObject.SPAWN ->
                    Masks.disc(taken, object.x() + 0.5, object.y() + 0.5, SPAWN_CLEARANCE + 1, true);
                case WorldObject.DOOR -> Masks.box(taken, object.x(), object.y(), 1, WorldObject.MAX_DOOR_HEIGHT, true);
                default -> take(object.x(), object.y());
            }
        }
    }

    /** Keeps later markers off a tile and those beside it. */
    void take(int x, int y) {
        Masks.box(taken, x - 1, y, 3, 1, true);
    }

    boolean isBuiltOn(int x, int y) {
        return structures.get(x, y) || structures.get(x, y - 1);
    }

    /** The row where a marker comes to rest if it is let go at a tile and stays in a box, or {@link #NONE}. */
    int settle(Rewards.Marker marker, int x, int from, TileRect box) {
        if (solid.get(x, from)) return NONE;
        int y = from;
        boolean fits = switch (marker.on()) {
            case FLOOR -> {
                while (y > box.y() && !solid.get(x, y - 1)) y--;
                yield solid.get(x, y - 1) && !hazards.get(x, y - 1) && isDryAir(x, y, 1, HEADROOM);
            }
            case CEILING -> {
                while (y < box.top() - 1 && !solid.get(x, y + 1)) y++;
                yield solid.get(x, y + 1) && isDryAir(x, y - HEADROOM + 1, 1, HEADROOM);
            }
            case AIR -> isDryAir(x - 1, y - 1, 3, 3);
            case LIQUID -> {
                while (y > box.y() && !wet.get(x, y + 1) && !solid.get(x, y - 1)) y--;
                yield wet.get(x, y) && wet.get(x, y + 1) && hazards.get(x, y) == marker.harmful();
            }
        };
        return fits && !taken.get(x, y) ? y : NONE;
    }

    private boolean isDryAir(int left, int bottom, int width, int height) {
        for (int y = bottom; y < bottom + height; y++) {
            for (int x = left; x < left + width; x++) {
                if (solid.get(x, y) || wet.get(x, y) || hazards.get(x, y)) return false;
            }
        }
        return true;
    }
}

package dev.worldsketch.internal.passes.materials;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.passes.landmarks.LandmarkPass;
import dev.worldsketch.internal.passes.shared.Counts;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.WorldObject;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Buries treasure straight below a marker on the surface. */
public final class TreasurePass extends Pass {
    private static final Setting COUNT = Setting.integer(
            "treasure.count", "Treasure", "How many treasures are buried in a world of the default width.", 0, 100, 8);
    private static final Setting DEPTH =
            Setting.integer("treasure.depth", "Depth", "How many tiles below its marker a treasure lies.", 2, 60, 9);

    private static final int SPACING = 5;
    private static final CustomProperties NEEDS_DIGGING = CustomProperties.EMPTY.with(LandmarkPass.NEEDS, "digging");

    public TreasurePass() {
        super(builder("treasure", "Burying treasure")
                .settings(COUNT, DEPTH)
                .reads(
                        Layers.GROUND,
                        Layers.BURIED,
                        Layers.SOLID,
                        Layers.STRUCTURES,
                        Layers.SETTLED_LIQUID,
                        Layers.HAZARDS)
                .edits(Layers.BLOCKS, Layers.DECOR, Layers.OBJECTS));
    }

    @Override
    public void run(PassContext context) {
        int width = context.width();
        int depth = context.getInt(DEPTH);
        Mask solid = context.read(Layers.SOLID)
                .copy()
                .andNot(context.read(Layers.STRUCTURES))
                .andNot(context.read(Layers.SETTLED_LIQUID));
        Mask surface = Masks.restingOn(Surface.dry(context).andNot(context.read(Layers.BURIED)), solid);
        context.read(Layers.OBJECTS).forEach(object -> Masks.disc(surface, object.x(), object.y(), SPACING, false));
        // In the order of each column's hash, so that a change elsewhere moves no treasure here.

        long[] spots = Arrays.stream(Surface.tilesOf(surface))
                .mapToLong(tile -> context.hash(tile % width, 0) << 32 | tile)
                .sorted()
                .toArray();
        Content.Roles roles = context.pack().internals(PackData.class).content().roles();
        short[] blocks = context.edit(Layers.BLOCKS);
        short[] decor = context.edit(Layers.DECOR);

        int wanted = Counts.forWidth(context, COUNT);
        int buried = 0;
        for (int next = 0; next < spots.length && buried < wanted; next++) {
            int spot = (int) spots[next];
            int x = spot % width;
            int y = spot / width;
            if (!surface.get(x, y) || decor[spot] != 0 || !isBuried(solid, x, y - depth)) continue;
            Masks.disc(surface, x + 0.5, y + 0.5, SPACING, false);
            int chest = spot - depth * width;
            for (int around = 0; around < 9; around++)
                blocks[chest + (around / 3 - 1) * width + around % 3 - 1] = roles.treasureBed();
            blocks[chest] = roles.treasure();
            decor[spot] = roles.treasureMarker();
            context.edit(Layers.OBJECTS).add(new WorldObject(WorldObject.TREASURE, x, y - depth, "", NEEDS_DIGGING));
            buried++;
        }
        if (buried < wanted) context.note(message("generator.treasures", wanted - buried, wanted));
    }

    private static boolean isBuried(Mask solid, int x, int y) {
        return IntStream.range(0, 9).allMatch(around -> solid.get(x + around % 3 - 1, y + around / 3 - 1));
    }
}

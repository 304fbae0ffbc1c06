package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import java.util.List;

/** Sets a prefab into the terrain, clears a porch outside each entrance, and keeps liquids on their own side. */
final class PrefabCarver {
    private static final int LINING = 2;
    /** The dry floor between a door on the sea floor and its sump. */
    private static final int LEDGE = 2;

    private static final int HIGHEST_RISER = 12;

    private final Terrain terrain;
    private final Body body;
    private final Mask untouchable;
    private final Mask porches;
    private final List<Doorstep> doorsteps;

    PrefabCarver(PassContext context, Terrain terrain, List<Doorstep> doorsteps) {
        this.terrain = terrain;
        this.doorsteps = doorsteps;
        body = Body.of(context);
        untouchable = context.edit(Layers.PROTECTED);
        porches = context.edit(Layers.ENTRANCES);
    }

    /** Sets the drawn cells. All prefabs are stamped before any gets its porches, which may lie close to another. */
    void stamp(Layout layout) {
        layout.where(glyph -> true).forEach((x, y) -> {
            int worldX = layout.left() + x;
            int worldY = layout.bottom() + y;
            terrain.structures.set(worldX, worldY, false);
            terrain.set(worldX, worldY, layout.at(x, y).solid(), layout.at(x, y).liquid());
            terrain.structures.set(worldX, worldY, true);
            untouchable.set(worldX, worldY, true);
        });
    }

    void connect(Layout layout, RoomPlan plan) {
        List<Opening> entrances = plan.entrances.stream()
                .filter(entrance -> !opensIntoWater(layout, entrance))
                .toList();
        Mask cleared = new Mask(layout.width, layout.height);
        for (Opening entrance : entrances) cleared.or(porch(plan, entrance));
        cleared.copy().spread(LINING).forEach((x, y) -> {
            if (!isLiquid(layout, x, y)) return;
            if (!cleared.get(x, y)) line(layout, x, y);
            else if (!terrain.ground.get(layout.left() + x, layout.bottom() + y)) layout.vestibules.set(x, y, true);
        });
        Masks.hangingFrom(cleared.copy().invert(), cleared).forEach((x, y) -> {
            if (terrain.ground.get(layout.left() + x, layout.bottom() + y))
                terrain.fill(layout.left() + x, layout.bottom() + y);
        });
        cleared.forEach((x, y) -> terrain.hollow(layout.left() + x, layout.bottom() + y, (short) 0));
        for (Opening entrance : plan.entrances) {
            if (entrances.contains(entrance)) furnish(layout, plan, entrance);
            else addDoorstep(layout, plan.porchOf(entrance));
        }
        terrain.dam(layout.site.bounds(SiteFinder.MARGIN));
        if (!plan.isBuried())
            entrances.stream().filter(Opening::isSide).forEach(door -> pave(layout, plan.porchOf(door)));
        plan.exterior
                .copy()
                .invert()
                .forEach((x, y) -> terrain.structures.set(layout.left() + x, layout.bottom() + y, true));
    }

    /** Makes a porch's floor part of the structure and not of the ground, so that no shaft opens and no tree grows there. */
    private void pave(Layout layout, TileRect porch) {
        int y = layout.bottom() + porch.y() - 1;
        for (int x = layout.left() + porch.x(); x < layout.left() + porch.right(); x++) {
            if (!terrain.solid.get(x, y) || terrain.ground.get(x, y + 1)) continue;
            terrain.structures.set(x, y, true);
            terrain.ground.set(x, y, false);
        }
    }

    /** Whether a flooded entrance meets water, so that one swims in. */
    private boolean opensIntoWater(Layout layout, Opening entrance) {
        int x = entrance.cells().right() - 1;
        int y = entrance.cells().top() - 1;
        int outsideX = layout.left() + x + entrance.dx();
        int outsideY = layout.bottom() + y + entrance.dy();
        return layout.at(x, y).liquid() != 0
                && terrain.wet.get(outsideX, outsideY)
                && !terrain.hazards.get(outsideX, outsideY);
    }

    private boolean isLiquid(Layout layout, int x, int y) {
        return layout.isBlank(x, y)
                && (terrain.wet.get(layout.left() + x, layout.bottom() + y)
                        || terrain.hazards.get(layout.left() + x, layout.bottom() + y));
    }

    /** In the open sea a lining is built of the room's own blocks, and in the ground it is rock. */
    private void line(Layout layout, int x, int y) {
        terrain.fill(layout.left() + x, layout.bottom() + y);
        if (!terrain.ground.get(layout.left() + x, layout.bottom() + y)) layout.linings.set(x, y, true);
    }

    /** The porch's tiles, with its outer top corners rounded off. */
    private static Mask porch(RoomPlan plan, Opening entrance) {
        TileRect porch = plan.porchOf(entrance);
        Mask tiles = new Mask(plan.drawing.width, plan.drawing.height);
        Masks.box(tiles, porch.x(), porch.y(), porch.width(), porch.height(), true);
        if (entrance.dy() > 0 || entrance.dx() < 0) tiles.set(porch.x(), porch.top() - 1, false);
        if (entrance.dy() > 0 || entrance.dx() > 0) tiles.set(porch.right() - 1, porch.top() - 1, false);
        return tiles.and(plan.exterior);
    }

    private void furnish(Layout layout, RoomPlan plan, Opening entrance) {
        TileRect porch = plan.porchOf(entrance);
        int flooded = plan.floodedRows(entrance);
        porch(plan, entrance).forEach((x, y) -> {
            if (y < porch.y() + flooded)
                terrain.hollow(
                        layout.left() + x,
                        layout.bottom() + y,
                        layout.at(entrance.cells().x(), y).liquid());
            porches.set(layout.left() + x, layout.bottom() + y, true);
        });
        if (entrance.isSide() && flooded == 0 && layout.site.blueprint().place() == Blueprint.Place.SEAFLOOR)
            digSump(layout, porch, entrance.dx());
        // A passage may cross this porch, and the player should not have to fall into a room that has no way back.
        if (entrance.dy() > 0
                && entrance.admits(body)
                && plan.isFramed(entrance)
                && new RoomWalk(plan, terrain.legend, body).isOneWay(entrance)) {
            TileRect hatch = entrance.threshold();
            Masks.box(layout.planks, hatch.x(), hatch.y(), hatch.width(), 1, true);
        }
        addDoorstep(layout, porch);
    }

    /** The lowest position of a porch where the body fits, if there is one. */
    private void addDoorstep(Layout layout, TileRect porch) {
        for (int y = layout.bottom() + porch.y(); y < layout.bottom() + porch.top(); y++) {
            for (int x = layout.left() + porch.x(); x + body.width() <= layout.left() + porch.right(); x++) {
                if (Masks.count(terrain.solid, x, y, body.width(), body.height()) > 0
                        || Masks.count(terrain.structures, x, y, body.width(), body.height()) > 0
                        || !terrain.contains(x, y)
                        || !terrain.contains(x + body.width() - 1, y + body.height() - 1)) continue;
                doorsteps.add(new Doorstep(x, y));
                return;
            }
        }
    }

    /**
     * Leads from a dry porch under its wall and up into the sea, as in a diving bell.
     *
     * <pre>
     *   room ......##~~~
     *   door ......##~~~
     *        ##~~~~##~~~##
     *        ##~~~~~~~~~##
     * </pre>
     */
    private void digSump(Layout layout, TileRect porch, int side) {
        int door = layout.left() + (side > 0 ? porch.x() : porch.right() - 1);
        int floor = layout.bottom() + porch.y();
        int riser = porch.width() + LINING;
        int end = riser + body.width() + 1;
        int roof = floor - LINING;
        int bottom = roof - body.height() - 1;
        int mouth = floor;
        while (mouth < floor + HIGHEST_RISER && !terrain.wet.get(door + side * (end - 1), mouth)) mouth++;
        short water = terrain.liquidAt(door + side * (end - 1), mouth);
        if (!terrain.legend.tiles().get(water).liquidTraits().safeToSwim()) return;
        for (int step = LEDGE; step < end; step++) {
            int top = step < porch.width() ? floor : step < riser ? roof : mouth;
            for (int y = bottom; y < top; y++) terrain.hollow(door + side * step, y, water);
        }
        terrain.dam(new TileRect(door - end, bottom, 2 * end, mouth - bottom));
    }
}

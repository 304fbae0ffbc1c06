package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;

/** Extends one gate of each structure that asks for it to the surface or a cave, once all structures stand. */
final class WaysIn {
    private final PassContext context;
    private final Body body;
    private final Terrain terrain;
    private final List<Layout> layouts;
    private final List<Doorstep> doorsteps;
    /** What earlier passes built, the player's places, and the ways that have been dug. */
    private final Mask taken;

    /** @param taken what to keep clear of, besides the layouts. The ways are added to it */
    WaysIn(PassContext context, List<Layout> layouts, List<Doorstep> doorsteps, Mask taken) {
        this.context = context;
        this.layouts = layouts;
        this.doorsteps = doorsteps;
        this.taken = taken;
        body = Body.of(context);
        terrain = new Terrain(context);
    }

    void dig() {
        for (Layout layout : layouts) {
            context.checkCancelled();
            layout.site.blueprint().workings().wayIn().ifPresent(plan -> dig(layout, plan));
        }
    }

    private void dig(Layout layout, Workings.WayIn plan) {
        TileRect range = layout.site.bounds(2 * (plan.reach() + SiteFinder.MARGIN));
        List<TileRect> neighbours = new ArrayList<>();
        for (Layout other : layouts) {
            TileRect box = Earthworks.extent(other.site, SiteFinder.MARGIN);
            if (!other.equals(layout) && box.overlaps(range)) neighbours.add(box);
        }
        new CourseSurvey(terrain, body, layout, plan, area -> isTaken(area, neighbours))
                .choose()
                .ifPresent(course -> follow(layout, course, plan));
    }

    private boolean isTaken(TileRect area, List<TileRect> neighbours) {
        return neighbours.stream().anyMatch(area::overlaps) || SiteSurvey.share(taken, area) > 0;
    }

    /** Passages and routes then lead to its mouth, in place of the gate. */
    private void follow(Layout layout, Course course, Workings.WayIn plan) {
        WayInDigger digger = new WayInDigger(terrain, layout, course, plan);
        Doorstep mouth = digger.dig();
        Mask entrances = context.edit(Layers.ENTRANCES);
        for (TileRect part : digger.claimed) {
            mark(taken, part, true);
            mark(terrain.structures, part, true);
            mark(entrances, part, false);
        }
        doorsteps.remove(course.gate().doorstep(body));
        doorsteps.add(mouth);
        TileRect porch = new TileRect(mouth.x(), mouth.y(), body.width(), body.height());
        mark(entrances, porch, true);
        mark(taken, WayInDigger.grown(porch, body.width(), body.height()), true);
    }

    private static void mark(Mask mask, TileRect area, boolean value) {
        Masks.box(mask, area.x(), area.y(), area.width(), area.height(), value);
    }
}

package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.List;

/** Draws a floor plan: the rooms, the corridors with their ladders, platforms and lamps, and the masonry round it all. */
final class DungeonMasonry {
    private static final int MARGIN = SiteFinder.MARGIN;
    private static final int LAMP_SPACING = 9;
    /** Platforms are no farther apart than this, even for a body that jumps higher. */
    private static final int HIGHEST_STEP = 5;
    /** A landing parts a longer ladder, which may be a pack's rope. */
    private static final int LONGEST_LADDER = 20;
    /** Gaps in the masonry of up to twice this many tiles are filled with it. */
    private static final int FILLED_GAP = 2;

    private static final double WORN_SHARE = 0.1;
    private static final double CLUTTER_SHARE = 0.07;

    private final Layout layout;
    private final Blueprint.Graph design;
    private final Blueprint.Gates trim;
    private final Body body;
    private final Bore bore;
    private final boolean ladders;
    /** The cells of prefabs with doorways of their own, which nothing may change. */
    private final Mask fixed;
    /** The tiles that corridors have opened. */
    private final Mask dug;

    private DungeonMasonry(Site site, Blueprint.Graph design, Legend legend, Body body) {
        layout = new Layout(site);
        this.design = design;
        this.body = body;
        trim = site.blueprint().gates();
        bore = Bore.of(body);
        ladders = body.climbs()
                && legend.tiles()
                        .get(site.glyphs().get(design.ladder()).decor())
                        .climbable();
        fixed = new Mask(layout.width, layout.height);
        dug = new Mask(layout.width, layout.height);
    }

    static Layout draw(FloorPlan plan, Site site, Blueprint.Graph design, Legend legend, Body body) {
        DungeonMasonry masonry = new DungeonMasonry(site, design, legend, body);
        plan.rooms.values().forEach(masonry::stamp);
        List<List<Bore.At>> paths = plan.corridors.stream()
                .map(corridor -> corridor.path().stream()
                        .map(at -> at.plus(MARGIN, MARGIN))
                        .toList())
                .toList();
        paths.forEach(masonry::dig);
        masonry.line();
        paths.forEach(masonry::equip);
        plan.rooms.values().forEach(masonry::frame);
        masonry.clutter();
        return masonry.layout;
    }

    private void stamp(FloorPlan.Room room) {
        RoomShape shape = room.shape();
        for (int row = 0; row < room.box().height(); row++) {
            for (int column = 0; column < room.box().width(); column++) {
                if (shape.isBlank(column, row)) continue;
                int x = MARGIN + room.box().x() + column;
                int y = MARGIN + room.box().y() + row;
                layout.set(x, y, shape.drawing.cells().at(column, row));
                layout.prefabCells.set(x, y, shape.isPrefab);
                fixed.set(x, y, !shape.isCut);
            }
        }
    }

    private void dig(List<Bore.At> path) {
        for (TileRect box : bore.sweep(path)) {
            for (int y = box.y(); y < box.top(); y++) {
                for (int x = box.x(); x < box.right(); x++) {
                    if (fixed.get(x, y)
                            || !(layout.isBlank(x, y) || layout.at(x, y).solid())) continue;
                    put(x, y, trim.inside());
                    dug.set(x, y, true);
                }
            }
        }
    }

    private void put(int x, int y, int glyph) {
        if (fixed.get(x, y)) return;
        layout.set(x, y, glyph);
        layout.prefabCells.set(x, y, false);
    }

    /** Only the site is lined, so the gate stays open where it ends at the site's edge. */
    private void line() {
        Mask site = new Mask(layout.width, layout.height);
        Masks.box(site, MARGIN, MARGIN, layout.site.width(), layout.site.height(), true);
        Mask drawn = layout.where(glyph -> true);
        layout.where(glyph -> !glyph.solid())
                .spread(Bore.WALL)
                .or(drawn)
                .spread(FILLED_GAP)
                .invert()
                .spread(FILLED_GAP)
                .invert()
                .and(site)
                .andNot(drawn)
                .forEach((x, y) -> layout.set(
                        x,
                        y,
                        Hash.unit(layout.site.seed() + 1, (x + y) / 3, y / 2) < WORN_SHARE
                                ? design.worn()
                                : trim.lining()));
    }

    private void equip(List<Bore.At> path) {
        int unlit = LAMP_SPACING / 2;
        for (int step = 1; step < path.size(); step++) {
            Bore.At from = path.get(step - 1);
            Bore.At to = path.get(step);
            int dx = Integer.signum(to.x() - from.x());
            int dy = Integer.signum(to.y() - from.y());
            if (dx == 0 && dy != 0) shaft(from.x(), Math.min(from.y(), to.y()), Math.max(from.y(), to.y()));
            for (Bore.At at = from; at.distanceTo(to) > 0; at = at.plus(dx, dy)) {
                int x = dx == 0 ? at.x() : at.x() + bore.width() / 2;
                int y = at.y() + bore.height() - 2;
                if (++unlit < LAMP_SPACING || !isBare(x, y)) continue;
                put(x, y, trim.lamp());
                unlit = 0;
            }
        }
    }

    /** Leads from one floor up to another: by a ladder, or else by evenly spaced platforms. */
    private void shaft(int left, int foot, int head) {
        int middle = left + bore.width() / 2;
        int rise = ladders ? LONGEST_LADDER : Math.min(body.rise(), HIGHEST_STEP);
        int flights = (head - foot + rise - 1) / rise;
        boolean climbed = ladders && head - foot > 1;
        for (int y = foot; y < head && climbed; y++)
            put(middle, y, layout.at(middle, y).block() != 0 ? design.rung() : design.ladder());
        for (int flight = 0; flight <= flights; flight++) {
            int y = foot - 1 + (head - foot) * flight / flights;
            for (int x = left; x < left + bore.width(); x++) {
                if (flight == 0 ? isBare(x, y) : !layout.at(x, y).solid())
                    put(x, y, climbed && x == middle && flight == flights ? design.rung() : design.platform());
            }
        }
    }

    /** Stands a pillar in each level doorway, just outside the room, so that the room ends visibly. */
    private void frame(FloorPlan.Room room) {
        TileRect box = room.box();
        for (int x : new int[] {MARGIN + box.x() - 1, MARGIN + box.right()}) {
            for (int y = MARGIN + box.y(); y < MARGIN + box.top(); y++) {
                if (!dug.get(x, y)
                        || !layout.at(x, y - 1).solid()
                        || !layout.at(x, y + bore.height()).solid()) continue;
                for (int row = y; row < y + bore.height(); row++) put(x, row, design.pillar());
            }
        }
    }

    private boolean isBare(int x, int y) {
        Glyph glyph = layout.at(x, y);
        return dug.get(x, y) && glyph.block() == 0 && glyph.decor() == 0;
    }

    private void clutter() {
        dug.forEach((x, y) -> {
            if (!isBare(x, y)) return;
            double luck = Hash.unit(layout.site.seed() + 2, x, y);
            boolean corner = layout.at(x - 1, y).solid() || layout.at(x + 1, y).solid();
            if (layout.at(x, y - 1).solid() && luck < CLUTTER_SHARE) put(x, y, design.onFloors());
            else if (layout.at(x, y + 1).solid() && corner && luck < 3 * CLUTTER_SHARE)
                put(x, y, design.underCeilings());
        });
    }
}

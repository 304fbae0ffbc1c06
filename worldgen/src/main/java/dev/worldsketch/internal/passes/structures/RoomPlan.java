package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** What follows from a prefab's drawing, wherever it stands: its outline, its entrances and its ground level. */
final class RoomPlan {
    private static final int[][] OUTWARD = {{-1, 0}, {1, 0}, {0, 1}, {0, -1}};

    final Blueprint blueprint;
    final Prefab prefab;
    /** The drawing on a site at the world's origin. All positions here are in its tiles. */
    final Layout drawing;
    /** The empty cells that lead out of the map. Any others are enclosed by the drawing. */
    final Mask exterior;

    final List<Opening> entrances;
    /** How many rows lie under the ground that it stands on. */
    final int sunk;

    private final Legend legend;
    private final Body body;
    private final Mask solid;
    private final Mask open;

    RoomPlan(Blueprint blueprint, Prefab prefab, Legend legend, Body body) {
        this.blueprint = blueprint;
        this.prefab = prefab;
        this.legend = legend;
        this.body = body;
        drawing = layOut(new Site(blueprint, 0, 0, prefab.width(), prefab.height(), 0, 0, Optional.empty()));
        exterior = Reach.from(drawing.where(glyph -> true).invert(), 0, 0);
        solid = drawing.where(Glyph::solid);
        open = drawing.where(glyph -> !glyph.solid() && !harms(glyph));
        entrances = findEntrances();
        sunk = ((Blueprint.Prefabs) blueprint.design())
                .sunk().stream()
                        .map(rows -> Math.min(rows, prefab.height()))
                        .findFirst()
                        .orElseGet(this::levelOfLowestDoor);
    }

    boolean isBuried() {
        return drawing.site.buried();
    }

    boolean harms(Glyph glyph) {
        return legend.tiles().get(glyph.liquid()).liquidTraits().harmful();
    }

    /** The drawing on a site, with its objects. Their ids are still the map's. */
    Layout layOut(Site site) {
        Layout layout = new Layout(site);
        for (int y = SiteFinder.MARGIN; y < SiteFinder.MARGIN + prefab.height(); y++) {
            for (int x = SiteFinder.MARGIN; x < SiteFinder.MARGIN + prefab.width(); x++) {
                layout.set(x, y, prefab.cells().at(x - SiteFinder.MARGIN, y - SiteFinder.MARGIN));
                String type = layout.at(x, y).object();
                if (!type.isEmpty() && layout.shows(x, y)) layout.objects.add(new WorldObject(type, x, y));
            }
        }
        for (Prefab.Item item : prefab.items()) {
            layout.objects.add(new WorldObject(
                    item.type(),
                    SiteFinder.MARGIN + item.x(),
                    SiteFinder.MARGIN + item.y(),
                    item.name(),
                    item.properties(),
                    item.id()));
        }
        return layout;
    }

    /** How many cells of a side door, from the bottom, hold water. */
    int floodedRows(Opening door) {
        int rows = 0;
        while (door.isSide()
                && rows < door.length()
                && drawing.at(door.cells().x(), door.cells().y() + rows).liquid() != 0) rows++;
        return rows;
    }

    TileRect porchOf(Opening entrance) {
        return entrance.porch(body, floodedRows(entrance));
    }

    /**
     * Every opening on the map's edge is an entrance. Where the outline lies inside the map, only one that is framed like
     * a door counts, as the rest merely meets the terrain; but a room with no other way in takes them all.
     */
    private List<Opening> findEntrances() {
        List<Opening> all = new ArrayList<>();
        for (int[] step : OUTWARD) addOpenings(step[0], step[1], all);
        all.removeIf(this::isUnderside);
        TileRect map = new TileRect(SiteFinder.MARGIN, SiteFinder.MARGIN, prefab.width(), prefab.height());
        List<Opening> doors = all.stream()
                .filter(opening -> !map.overlaps(opening.threshold()) || (isFramed(opening) && opening.admits(body)))
                .toList();
        if (!doors.isEmpty()) return doors;
        return all.stream()
                .filter(opening -> isBuried() || opening.admits(body))
                .toList();
    }

    private void addOpenings(int dx, int dy, List<Opening> found) {
        int alongX = Math.abs(dy);
        int alongY = Math.abs(dx);
        BiPredicate<Integer, Integer> leadsOut = (x, y) -> open.get(x, y) && exterior.get(x + dx, y + dy);
        open.forEach((x, y) -> {
            if (!exterior.get(x + dx, y + dy) || leadsOut.test(x - alongX, y - alongY)) return;
            int more = 0;
            while (leadsOut.test(x + (more + 1) * alongX, y + (more + 1) * alongY)) more++;
            found.add(new Opening(new TileRect(x, y, 1 + more * alongX, 1 + more * alongY), dx, dy));
        });
    }

    /** Whether the terrain is to be the floor here: under water, or under a tent that was drawn without one. */
    private boolean isUnderside(Opening opening) {
        if (opening.dy() >= 0) return false;
        return drawing.at(opening.cells().x(), opening.cells().y()).liquid() != 0
                || (!isBuried() && (!isFramed(opening) || 2 * opening.length() > prefab.width()));
    }

    /** Whether it has a block at each end. */
    boolean isFramed(Opening opening) {
        TileRect cells = opening.cells();
        return opening.isSide()
                ? solid.get(cells.x(), cells.y() - 1) && solid.get(cells.x(), cells.top())
                : solid.get(cells.x() - 1, cells.y()) && solid.get(cells.right(), cells.y());
    }

    /** The ground is level with the lowest door in the lower half, or else with the top of the lowest drawn row. */
    private int levelOfLowestDoor() {
        Mask drawn = drawing.where(glyph -> true);
        int lowest = 0;
        while (drawn.next(0, SiteFinder.MARGIN + lowest, true) == drawn.width()) lowest++;
        int middle = (lowest + prefab.height()) / 2;
        return entrances.stream()
                .filter(door -> door.isSide() && door.admits(body))
                .mapToInt(door -> door.cells().y() - SiteFinder.MARGIN)
                .filter(row -> row <= middle)
                .min()
                .orElse(lowest + 1);
    }
}

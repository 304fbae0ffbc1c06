package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.pack.RoomGraph;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Gives a drawn dungeon its gate, its doors and keys, the objects of its rooms, and a region for each room. */
final class DungeonFittings {
    private static final int MARGIN = SiteFinder.MARGIN;
    private static final String LOCK = "lock";

    private final Layout layout;
    private final FloorPlan plan;
    private final RoomGraph graph;
    private final boolean locks;
    private final Bore bore;
    private final Body body;
    private int lastId;

    private DungeonFittings(Layout layout, FloorPlan plan, Blueprint.Graph design, Body body) {
        this.layout = layout;
        this.plan = plan;
        this.body = body;
        graph = design.graph();
        locks = design.locks();
        bore = Bore.of(body);
    }

    /** The room that has no place for its keys and objects, if there is one. */
    static OptionalInt fit(Layout layout, FloorPlan plan, Blueprint.Graph design, Body body) {
        DungeonFittings fittings = new DungeonFittings(layout, plan, design, body);
        plan.corridors.forEach(fittings::fitCorridor);
        int[] depths = fittings.graph.distances(
                each -> !fittings.graph.connections().get(each).shortcut());
        int deepest = Math.max(1, Arrays.stream(depths).max().orElse(0));
        for (Map.Entry<Integer, FloorPlan.Room> room : plan.rooms.entrySet()) {
            int index = room.getKey();
            CustomProperties place = CustomProperties.EMPTY
                    .with("role", fittings.graph.rooms().get(index).role())
                    .with("depth", depths[index])
                    .with("progress", (double) depths[index] / deepest)
                    .with("structure", layout.site.blueprint().name());
            if (!fittings.fitRoom(fittings.graph.rooms().get(index), room.getValue(), place))
                return OptionalInt.of(index);
        }
        return OptionalInt.empty();
    }

    /** The last tile of a corridor that has masonry under it and a lintel over it, where a door bars the whole way. */
    static Optional<Bore.At> doorIn(List<Bore.At> path, Bore bore, FloorPlan plan) {
        List<TileRect> boxes = bore.sweep(path);
        plan.rooms.values().forEach(room -> boxes.add(room.box()));
        for (int step = path.size() - 1; step > 0; step--) {
            Bore.At from = path.get(step - 1);
            Bore.At to = path.get(step);
            if (from.y() != to.y()) continue;
            TileRect run = bore.between(from, to);
            for (int inset = 1; inset < run.width() - 1; inset++) {
                int x = to.x() > from.x() ? run.right() - 1 - inset : run.x() + inset;
                if (boxes.stream()
                        .noneMatch(box -> box.contains(x, run.y() - 1)
                                || box.contains(x, run.top())
                                || (!box.equals(run) && box.contains(x, run.y()))))
                    return Optional.of(new Bore.At(x, run.y()));
            }
        }
        return Optional.empty();
    }

    private void fitCorridor(FloorPlan.Corridor corridor) {
        if (corridor.connection() == FloorPlan.GATE) {
            Bore.At mouth = corridor.path().get(0).plus(MARGIN, MARGIN);
            boolean left = mouth.x() == MARGIN;
            layout.porches.add(
                    new Layout.Porch(left ? mouth.x() - 1 : mouth.x() + bore.width(), mouth.y(), left ? -1 : 1));
            layout.footholds = new int[] {mouth.y() * layout.width + mouth.x()};
            return;
        }
        RoomGraph.Connection connection = graph.connections().get(corridor.connection());
        if (connection.lock().isEmpty() || !locks) return;
        Bore.At door = doorIn(corridor.path(), bore, plan).orElseThrow().plus(MARGIN, MARGIN);
        layout.objects.add(keyed(new WorldObject(WorldObject.DOOR, door.x(), door.y()), connection.lock()));
    }

    /** The site's corner makes the lock's name unique in the world. */
    private WorldObject keyed(WorldObject object, String lock) {
        CustomProperties properties =
                object.properties().with(LOCK, lock + "@" + layout.site.x() + "," + layout.site.y());
        if (graph.connections().stream()
                .anyMatch(each -> each.shortcut() && each.lock().equals(lock)))
            properties = properties.with("shortcut", true);
        return new WorldObject(
                object.type(),
                object.x(),
                object.y(),
                object.name().isEmpty() ? lock : object.name(),
                properties,
                object.id());
    }

    private boolean fitRoom(RoomGraph.Room room, FloorPlan.Room placed, CustomProperties place) {
        Prefab drawing = placed.shape().drawing;
        int left = MARGIN + placed.box().x();
        int bottom = MARGIN + placed.box().y();
        List<WorldObject> objects = new ArrayList<>();
        for (Prefab.Item item : drawing.items())
            objects.add(new WorldObject(
                    item.type(),
                    left + Math.max(0, Math.min(drawing.width() - 1, item.x())),
                    bottom + Math.max(0, Math.min(drawing.height() - 1, item.y())),
                    item.name(),
                    item.properties(),
                    item.id()));
        ObjectIds ids = new ObjectIds(objects, lastId);
        lastId = ids.last;
        objects.replaceAll(ids::renumbered);
        List<WorldObject> keyPlaces = new ArrayList<>();
        addLegendObjects(placed, objects, keyPlaces);
        for (String lock : locks ? room.keys() : List.<String>of()) {
            Optional<WorldObject> key = Stream.concat(objects.stream(), keyPlaces.stream())
                    .filter(object -> object.type().equals(WorldObject.KEY)
                            && object.properties().find(LOCK).isEmpty())
                    .findFirst()
                    .or(() -> spot(WorldObject.KEY, placed, objects));
            if (key.isEmpty()) return false;
            keyPlaces.remove(key.get());
            objects.remove(key.get());
            objects.add(keyed(key.get(), lock));
        }
        for (String type : room.objects()) {
            Optional<WorldObject> object = spot(type, placed, objects);
            if (object.isEmpty()) return false;
            objects.add(object.get());
        }
        layout.objects.addAll(objects);
        CustomProperties properties = drawing.properties();
        for (Prefab.Room marked : drawing.rooms()) properties = properties.withAll(marked.properties());
        layout.addRoom(
                room.name(),
                new TileRect(left, bottom, drawing.width(), drawing.height()),
                ids.renumbered(properties).withAll(room.properties()).withAll(place));
        return true;
    }

    /** Doors come only from the graph, and a key of the legend only marks where a key would lie. */
    private void addLegendObjects(FloorPlan.Room room, List<WorldObject> objects, List<WorldObject> keyPlaces) {
        Mask within = body.covering(room.shape().space);
        within.forEach((column, row) -> {
            int x = MARGIN + room.box().x() + column;
            int y = MARGIN + room.box().y() + row;
            String type = layout.at(x, y).object();
            if (type.isEmpty() || type.equals(WorldObject.DOOR) || !layout.shows(x, y)) return;
            boolean stands = layout.at(x, y - 1).solid() || layout.at(x, y - 1).block() != 0;
            if (stands && Reach.touches(room.shape().space, column, row))
                (type.equals(WorldObject.KEY) ? keyPlaces : objects).add(new WorldObject(type, x, y));
        });
    }

    /** The bare floor that is farthest from the ways in and the other objects. */
    private Optional<WorldObject> spot(String type, FloorPlan.Room room, List<WorldObject> objects) {
        int left = MARGIN + room.box().x();
        int bottom = MARGIN + room.box().y();
        List<Bore.At> avoided = new ArrayList<>();
        objects.forEach(object -> avoided.add(new Bore.At(object.x(), object.y())));
        for (FloorPlan.Corridor corridor : plan.corridors) {
            avoided.add(corridor.path().get(0).plus(MARGIN, MARGIN));
            avoided.add(corridor.path().get(corridor.path().size() - 1).plus(MARGIN, MARGIN));
        }
        List<Bore.At> spots = new ArrayList<>();
        room.shape().floor.forEach((column, row) -> {
            Bore.At at = new Bore.At(left + column, bottom + row);
            Glyph glyph = layout.at(at.x(), at.y());
            if (glyph.block() == 0
                    && glyph.liquid() == 0
                    && (glyph.decor() == 0 || !layout.shows(at.x(), at.y()))
                    && layout.at(at.x(), at.y() - 1).solid()
                    && distanceFrom(avoided, at) > 0) spots.add(at);
        });
        return spots.stream()
                .max(Comparator.comparingInt(at -> distanceFrom(avoided, at)))
                .map(at -> new WorldObject(type, at.x(), at.y()));
    }

    private static int distanceFrom(List<Bore.At> others, Bore.At at) {
        int least = Integer.MAX_VALUE;
        for (Bore.At other : others) least = Math.min(least, at.distanceTo(other));
        return least;
    }
}

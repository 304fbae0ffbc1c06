package dev.worldsketch.pack;

import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.RoomGraph;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the rooms and connections of one structure whose model is "graph". */
final class GraphReader {
    static final List<String> KEYS = List.of("rooms", "connections", FormerModels.KEY);
    static final List<String> ROOM_KEYS = List.of("role", "template", "key", "objects", PropertiesJson.KEY);
    static final List<String> CONNECTION_KEYS = List.of("from", "to", "lock", "shortcut");

    private static final String ENTRANCE = "entrance";
    private static final int MAX_ROOMS = 40;
    private static final int MAX_CONNECTIONS = 80;
    private static final int MAX_OBJECTS = 16;
    /** The tiles that a room needs on each axis for its walls and corridors. */
    private static final int ROOM_MARGIN = 8;
    /** How many times the area of its rooms a site is given, if the pack names no size. */
    private static final double SLACK = 2.6;

    private static final double SITE_ASPECT = 1.8;

    private final Json structure;
    private final GlyphReader glyphs;
    private final RoomTemplateReader templates;
    private final List<String> objects;
    private final Problems problems;
    private final List<Json> rooms;

    GraphReader(
            Json structure, GlyphReader glyphs, RoomTemplateReader templates, List<String> objects, Problems problems) {
        this.structure = structure;
        this.glyphs = glyphs;
        this.templates = templates;
        this.objects = objects;
        this.problems = problems;
        rooms = structure.get("rooms").members();
    }

    /** Empty if another pack has removed a tile from every map of one of its rooms. */
    Optional<Blueprint.Graph> read() {
        if (rooms.isEmpty() || rooms.size() > MAX_ROOMS)
            throw structure.get("rooms").error("'rooms' must name from 1 to " + MAX_ROOMS + " rooms");
        List<RoomGraph.Connection> connections = connections();
        List<RoomGraph.Room> read = IntStream.range(0, rooms.size())
                .mapToObj(room -> room(room, connections))
                .toList();
        if (read.stream().anyMatch(room -> room.templates().isEmpty())) return Optional.empty();
        int[] entrances = IntStream.range(0, read.size())
                .filter(room -> read.get(room).role().equals(ENTRANCE))
                .toArray();
        if (entrances.length != 1)
            throw structure
                    .get("rooms")
                    .error("exactly one room must have the role '" + ENTRANCE + "', but " + entrances.length + " do");
        RoomGraph graph = new RoomGraph(read, connections, entrances[0]);
        GraphRules.check(graph, structure);
        return Optional.of(new Blueprint.Graph(
                graph,
                hasObject(WorldObject.DOOR) && hasObject(WorldObject.KEY),
                glyphs.worn(),
                glyphs.role('=', false),
                glyphs.role('h', false),
                glyphs.role('+', false),
                glyphs.role('|', false),
                glyphs.role('u', false),
                glyphs.role('w', false)));
    }

    private boolean hasObject(String type) {
        return objects.stream().anyMatch(name -> Text.same(name, type));
    }

    /** A width or a height for the site that leaves its rooms space enough. */
    static int side(RoomGraph graph, boolean across) {
        double area = 0;
        int longest = 0;
        for (RoomGraph.Room room : graph.rooms()) {
            double sum = 0;
            for (RoomGraph.Template template : room.templates()) {
                int width = template.width().most() + ROOM_MARGIN;
                int height = template.height().most() + ROOM_MARGIN;
                sum += width * height;
                longest = Math.max(longest, across ? width : height);
            }
            area += sum / room.templates().size();
        }
        double side = Math.sqrt(SLACK * area * (across ? SITE_ASPECT : 1 / SITE_ASPECT));
        return Math.min(Blueprint.MAX_SIDE, Math.max((int) side, longest + 3 * ROOM_MARGIN));
    }

    private RoomGraph.Room room(int index, List<RoomGraph.Connection> connections) {
        Json json = rooms.get(index);
        problems.allow(json, ROOM_KEYS);
        String role = Text.fold(json.find("role").map(GraphReader::word).orElse(json.printableName()));
        List<String> keys = new ArrayList<>();
        RoomTemplateReader.oneOrMore(json, "key").forEach(key -> keys.add(Text.fold(word(key))));
        for (RoomGraph.Connection connection : connections) {
            if (connection.shortcut() && connection.from() == index) keys.add(connection.lock());
        }
        List<String> placed = new ArrayList<>();
        for (Json object : json.list("objects")) {
            if (!hasObject(object.text())) throw object.error(Suggestions.unknown("object", object.text(), objects));
            if (Text.same(object.text(), WorldObject.DOOR) || Text.same(object.text(), WorldObject.KEY))
                throw object.error("doors and keys come from a connection's 'lock' and a room's 'key'");
            placed.add(Text.fold(object.text()));
        }
        if (placed.size() > MAX_OBJECTS) throw json.error("a room may list at most " + MAX_OBJECTS + " objects");
        return new RoomGraph.Room(
                json.printableName(),
                role,
                templates.of(json, role),
                List.copyOf(keys),
                List.copyOf(placed),
                PropertiesJson.readFrom(json));
    }

    private static String word(Json value) {
        if (value.text().isBlank()) throw value.error("this name is empty");
        return value.locating(() -> Text.printableName(value.text()));
    }

    private List<RoomGraph.Connection> connections() {
        List<Json> items = structure.list("connections");
        if (items.size() > MAX_CONNECTIONS)
            throw structure.get("connections").error("there may be at most " + MAX_CONNECTIONS + " connections");
        List<RoomGraph.Connection> all = new ArrayList<>();
        for (Json item : items) {
            RoomGraph.Connection connection = connection(item);
            int from = connection.from();
            if (from == connection.to())
                throw item.error("the room '" + rooms.get(from).name() + "' cannot connect to itself");
            if (all.stream().anyMatch(other -> other.touches(from) && other.touches(connection.to())))
                throw item.error("'" + rooms.get(from).name() + "' and '"
                        + rooms.get(connection.to()).name() + "' are connected twice");
            all.add(connection);
        }
        return List.copyOf(all);
    }

    private RoomGraph.Connection connection(Json json) {
        if (json.isList()) {
            if (json.items().size() != 2) throw json.error("a connection is a list of two rooms' names, or an object");
            return new RoomGraph.Connection(
                    indexOf(json.items().get(0)), indexOf(json.items().get(1)), "", false);
        }
        json.allowing(CONNECTION_KEYS.toArray(new String[0]));
        int from = indexOf(json.get("from"));
        int to = indexOf(json.get("to"));
        boolean shortcut = json.find("shortcut").map(Json::flag).orElse(false);
        if (shortcut && json.find("lock").isPresent())
            throw json.error("a short cut has a lock and a key of its own, so leave out 'lock'");
        String lock = shortcut
                ? rooms.get(from).name() + " to " + rooms.get(to).name()
                : json.find("lock").map(GraphReader::word).orElse("");
        if (!lock.isEmpty() && !json.isBuiltIn() && !(hasObject(WorldObject.DOOR) && hasObject(WorldObject.KEY)))
            throw json.error("a lock needs the objects 'door' and 'key'; declare them under 'objects'");
        return new RoomGraph.Connection(from, to, Text.fold(lock), shortcut);
    }

    private int indexOf(Json name) {
        return IntStream.range(0, rooms.size())
                .filter(room -> Text.same(rooms.get(room).name(), name.text()))
                .findFirst()
                .orElseThrow(() -> name.error(Suggestions.unknown(
                        "room", name.text(), rooms.stream().map(Json::name).toList())));
    }
}

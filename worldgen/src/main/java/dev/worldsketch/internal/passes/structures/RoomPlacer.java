package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.RoomGraph;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Realises a graph by a randomised depth-first search. Each room is tried at the best of some sampled places next to an
 * earlier one, and all its corridors to earlier rooms are routed at once. The search has a budget, so it never hangs.
 */
final class RoomPlacer {
    private static final int SAMPLES = 32;
    /** How often a room's doorway is drawn again if it does not face the one that it is to be joined to. */
    private static final int FACING_TRIES = 4;
    /** What a corridor round a corner adds to the cost of a place, in tiles. */
    private static final int CORNER_COST = 4;
    /** How many places are tried for a room before the search goes back to the one before. */
    private static final int BRANCHES = 3;

    private static final int TRIALS_PER_ROOM = 8;
    /** How many pairs of doorways are tried for a corridor that closes a loop. */
    private static final int PAIRS = 3;
    /** The tiles that a room on the way round a loop is counted on to span. */
    private static final int ROOM_SPAN = 14;

    private static final int LONGEST_CORRIDOR = 44;
    private static final int DETOUR_PER_SPREAD = 6;
    private static final int HIGHEST_STAIR = 9;
    /** How much chance adds to the cost of a place, in tiles, and how much each tile from the site's middle does. */
    private static final int JITTER = 14;

    private static final double CENTRING = 0.12;

    /** A place for a room, the doorway of the earlier room that leads there, and its own. */
    private record Place(TileRect box, Doorway exit, Doorway entry, double cost) {}

    private record Pair(Doorway from, Doorway to) {}

    private final RoomGraph graph;
    private final List<EarOrder.Step> order;
    private final List<RoomShape> shapes;
    private final Site site;
    private final Bore bore;
    private final Rng rng;
    private final int spread;
    private int trials;

    /** @param spread how many tiles longer than usual the corridors may be */
    RoomPlacer(
            RoomGraph graph,
            List<EarOrder.Step> order,
            List<RoomShape> shapes,
            Site site,
            Bore bore,
            Rng rng,
            int spread) {
        this.graph = graph;
        this.order = order;
        this.shapes = shapes;
        this.site = site;
        this.bore = bore;
        this.rng = rng;
        this.spread = spread;
        trials = TRIALS_PER_ROOM * shapes.size();
    }

    /** The entrance lies at one side of the site, with its gate leading out. */
    Optional<FloorPlan> place() {
        RoomShape shape = shapes.get(graph.entrance());
        Doorway gate = anyOf(shape.doorways.stream().filter(Doorway::isSide).toList(), List.of());
        int width = shape.drawing.width();
        int height = shape.drawing.height();
        // An entrance with many connections needs space on every side, so later attempts move it in.
        int inset = 2 * Bore.WALL + bore.width() + rng.below(1 + Math.min(3 * spread, site.width() / 3));
        int highest = site.height() - height - Bore.WALL - bore.height();
        TileRect box = new TileRect(
                gate.dx() < 0 ? inset : site.width() - inset - width,
                highest - rng.below(1 + Math.max(0, highest - Bore.WALL - bore.height())),
                width,
                height);
        FloorPlan plan = new FloorPlan(site.width(), site.height(), bore);
        if (!plan.hasSpaceFor(box)) return Optional.empty();
        plan.add(graph.entrance(), shape, box);
        gate = gate.moved(box.x(), box.y());
        plan.use(graph.entrance(), gate);
        Bore.At mouth = new Bore.At(
                gate.dx() < 0 ? 0 : site.width() - bore.width(), gate.inner().y());
        plan.add(new FloorPlan.Corridor(FloorPlan.GATE, List.of(mouth, gate.inner())));
        return extend(plan, 0);
    }

    private Optional<FloorPlan> extend(FloorPlan plan, int index) {
        if (index == order.size()) return Optional.of(plan);
        EarOrder.Step step = order.get(index);
        List<Place> places = sample(plan, step);
        int branches = 0;
        for (Place place : places.subList(0, Math.min(places.size(), 2 * BRANCHES))) {
            if (branches == BRANCHES || trials-- <= 0) break;
            FloorPlan next = new FloorPlan(plan);
            if (!join(next, step, place) || !leavesExits(next)) continue;
            branches++;
            Optional<FloorPlan> whole = extend(next, index + 1);
            if (whole.isPresent()) return whole;
        }
        return Optional.empty();
    }

    private List<Place> sample(FloorPlan plan, EarOrder.Step step) {
        RoomShape shape = shapes.get(step.room());
        List<Doorway> exits = plan.exitsOf(parentOf(step));
        List<Doorway> sides = exits.stream().filter(Doorway::isSide).toList();
        List<Doorway> entries = shape.doorways.stream().filter(Doorway::isSide).toList();
        List<Place> places = new ArrayList<>();
        for (int sample = 0; sample < SAMPLES && !exits.isEmpty(); sample++) {
            Doorway exit = anyOf(exits, sides);
            Doorway entry = anyOf(shape.doorways, entries);
            for (int again = 0; again < FACING_TRIES && !entry.faces(exit); again++)
                entry = anyOf(shape.doorways, entries);
            Bore.At arrival = arrival(exit, entry);
            TileRect box = new TileRect(
                    arrival.x() - entry.outer().x(),
                    arrival.y() - entry.outer().y(),
                    shape.drawing.width(),
                    shape.drawing.height());
            if (!plan.hasSpaceFor(box)) continue;
            entry = entry.moved(box.x(), box.y());
            double cost = exit.cost() + entry.cost() + rng.below(JITTER) + (entry.faces(exit) ? 0 : CORNER_COST);
            cost += CENTRING * gap(box, new TileRect(site.width() / 2, site.height() / 2, 0, 0));
            if (step.target() >= 0) {
                int left = gap(box, plan.boxOf(step.target())) - ROOM_SPAN * step.between();
                if (left > longestCorridor() * 2 / 3) continue;
                cost += Math.max(0, left);
            }
            places.add(new Place(box, exit, entry, cost));
        }
        places.sort(Comparator.comparingDouble(Place::cost));
        return places;
    }

    /** A door in a side is as likely as a hatch, though a room has many more places for hatches. */
    private Doorway anyOf(List<Doorway> doorways, List<Doorway> sides) {
        List<Doorway> choices = sides.isEmpty() || rng.chance(0.5) ? doorways : sides;
        return choices.get(rng.below(choices.size()));
    }

    /** Where the outer position of an entry may lie: straight ahead, up or down a stair, or round a corner. */
    private Bore.At arrival(Doorway exit, Doorway entry) {
        int run = rng.below(4 + spread);
        if (!exit.faces(entry)) {
            int back = rng.below(4 + spread) + bore.height();
            run += bore.width();
            return exit.outer().plus(exit.dx() * run - entry.dx() * back, exit.dy() * run - entry.dy() * back);
        }
        if (exit.isSide() && rng.chance(0.5)) {
            int rise = rng.between(2, HIGHEST_STAIR);
            return exit.outer().plus(exit.dx() * (rise + run), rng.sign() * rise);
        }
        // The two rooms then share one thick wall or floor.
        int nearest = exit.isSide() ? -2 * Bore.WALL : 1 - Bore.WALL - bore.height();
        return exit.outer().plus(exit.dx() * (nearest + run), exit.dy() * (nearest + run));
    }

    private static int gap(TileRect one, TileRect other) {
        return Math.max(0, Math.max(one.x() - other.right(), other.x() - one.right()))
                + Math.max(0, Math.max(one.y() - other.top(), other.y() - one.top()));
    }

    /** In a dense graph a corridor may have to go round much of the dungeon. */
    private int longestCorridor() {
        return LONGEST_CORRIDOR + DETOUR_PER_SPREAD * spread;
    }

    private int parentOf(EarOrder.Step step) {
        return graph.connections().get(step.connection()).other(step.room());
    }

    private boolean join(FloorPlan plan, EarOrder.Step step, Place place) {
        int room = step.room();
        plan.add(room, shapes.get(room), place.box);
        if (!connect(plan, step.connection(), parentOf(step), new Pair(place.exit, place.entry))) return false;
        for (int connection : graph.connectionsOf(room)) {
            int other = graph.connections().get(connection).other(room);
            if (connection != step.connection() && plan.rooms.containsKey(other) && !close(plan, connection, room))
                return false;
        }
        return true;
    }

    private boolean close(FloorPlan plan, int connection, int room) {
        List<Doorway> targets = plan.exitsOf(graph.connections().get(connection).other(room));
        List<Doorway> exits = plan.exitsOf(room);
        List<Pair> failed = new ArrayList<>();
        while (failed.size() < PAIRS) {
            Pair best = nearest(exits, targets, failed);
            if (best == null) break;
            // A flood is far cheaper than a search that fails, and rules out every pair between the same two spaces.
            Mask space = Reach.from(
                    plan.free, best.from.outer().x(), best.from.outer().y());
            Predicate<Doorway> inSpace =
                    doorway -> space.get(doorway.outer().x(), doorway.outer().y());
            if (targets.stream().noneMatch(inSpace)) {
                exits.removeIf(inSpace);
                continue;
            }
            if (inSpace.test(best.to) && connect(plan, connection, room, best)) return true;
            failed.add(best);
        }
        return false;
    }

    /** The cheapest pair that is in reach, and not much the same as one that has failed. */
    private @Nullable Pair nearest(List<Doorway> exits, List<Doorway> targets, List<Pair> failed) {
        Pair best = null;
        int least = longestCorridor();
        for (Doorway from : exits) {
            for (Doorway to : targets) {
                int cost = from.outer().distanceTo(to.outer()) + from.cost() + to.cost();
                // Two hatches that are not in line make a shaft with a kink.
                if (!from.isSide()
                        && !to.isSide()
                        && from.outer().x() != to.outer().x()) cost += 2 * CORNER_COST;
                for (Pair other : failed) {
                    if (cost < least && from.crowds(other.from, bore) && to.crowds(other.to, bore)) cost = least;
                }
                if (cost >= least) continue;
                least = cost;
                best = new Pair(from, to);
            }
        }
        return best;
    }

    /** Adds a corridor from a doorway of one room, or changes nothing. */
    private boolean connect(FloorPlan plan, int index, int room, Pair pair) {
        RoomGraph.Connection connection = graph.connections().get(index);
        List<Bore.At> path = new ArrayList<>(route(plan, pair, plan.boxOf(room), plan.boxOf(connection.other(room))));
        if (path.isEmpty()) return false;
        if (connection.to() == room) Collections.reverse(path);
        if (!connection.lock().isEmpty()
                && DungeonFittings.doorIn(path, bore, plan).isEmpty()) return false;
        plan.use(room, pair.from);
        plan.use(connection.other(room), pair.to);
        plan.add(new FloorPlan.Corridor(index, path));
        return true;
    }

    /** Empty if there is no way. */
    private List<Bore.At> route(FloorPlan plan, Pair pair, TileRect one, TileRect other) {
        Bore.At from = pair.from.outer();
        Bore.At to = pair.to.outer();
        if (pair.from.faces(pair.to)) {
            boolean level = pair.from.isSide();
            int start = level ? Math.min(one.right(), other.right()) : Math.min(one.top(), other.top());
            int length = (level ? Math.max(one.x(), other.x()) : Math.max(one.y(), other.y())) - start;
            boolean ahead = (other.x() - one.x()) * pair.from.dx() + (other.y() - one.y()) * pair.from.dy() > 0;
            int walls = 2 * Bore.WALL;
            if (ahead
                    && (level
                            ? from.y() == to.y()
                                    && length >= bore.width()
                                    && plan.isClear(start, from.y() - Bore.WALL, length, bore.height() + walls)
                            : from.x() == to.x()
                                    && length > Bore.WALL
                                    && plan.isClear(from.x() - Bore.WALL, start, bore.width() + walls, length)))
                return List.of(pair.from.inner(), pair.to.inner());
        }
        if (!plan.free.get(from.x(), from.y()) || !plan.free.get(to.x(), to.y())) return List.of();
        return CorridorSearch.between(pair.from, pair.to, plan.free, longestCorridor())
                .orElse(List.of());
    }

    /** Whether each room still has a way out for each connection that is to come. */
    private boolean leavesExits(FloorPlan plan) {
        int[] open = new int[shapes.size()];
        for (RoomGraph.Connection connection : graph.connections()) {
            if (!plan.rooms.containsKey(connection.to())) open[connection.from()]++;
            if (!plan.rooms.containsKey(connection.from())) open[connection.to()]++;
        }
        return plan.rooms.keySet().stream()
                .allMatch(room -> open[room] == 0 || Doorway.offer(plan.exitsOf(room), open[room], bore));
    }
}

package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what keeps a player from the inside of a prefab, or from its chests and keys. */
public final class RoomFaults {
    private static final Set<String> PRIZES = Set.of(WorldObject.CHEST, WorldObject.KEY);

    private RoomFaults() {}

    /** A sentence for each fault of each of a structure's maps. */
    public static List<String> of(Blueprint blueprint, Legend legend, Body body) {
        if (!(blueprint.design() instanceof Blueprint.Prefabs prefabs)) return List.of();
        return prefabs.choices().stream()
                .flatMap(prefab -> Stream.concat(
                        of(new RoomPlan(blueprint, prefab, legend, body), legend, body).stream(),
                        strays(blueprint, prefab)))
                .toList();
    }

    /** Objects so far outside their map that they end up in rock, or at the world's edge. */
    private static Stream<String> strays(Blueprint blueprint, Prefab prefab) {
        int margin = SiteFinder.MARGIN;
        TileRect near = new TileRect(-margin, -margin, prefab.width() + 2 * margin, prefab.height() + 2 * margin);
        return prefab.items().stream()
                .filter(item -> !PRIZES.contains(item.type()) && !near.contains(item.x(), item.y()))
                .map(item -> "The object '" + (item.name().isEmpty() ? item.type() : item.name()) + "' of '"
                        + blueprint.name() + "' (" + prefab.source() + ") lies more than " + margin
                        + " tiles outside the map. Move it in, or delete it.");
    }

    /** Tiles are counted from the top left, as Tiled's status bar does. */
    static List<String> of(RoomPlan plan, Legend legend, Body body) {
        if (((Blueprint.Prefabs) plan.blueprint.design()).sealed()) return List.of();
        String room = "'" + plan.blueprint.name() + "' (" + plan.prefab.source() + ")";
        String player = "a body of " + body.width() + "x" + body.height() + " tiles";
        RoomWalk walk = new RoomWalk(plan, legend, body);
        BitSet reached = walk.reached();
        BitSet safe = walk.withWayOut(reached);
        BitSet indoors = walk.floorsIndoors();
        List<String> faults = new ArrayList<>();
        if (!indoors.isEmpty() && !indoors.intersects(reached))
            faults.add(room + " has no usable entrance for " + player + ". Open " + body.height()
                    + " cells of a side or " + body.width() + " of the roof, with a wall tile behind them, or mark it"
                    + " \"sealed\": true if it is to be dug into.");
        else if (!safe.equals(reached))
            faults.add(
                    room + " can trap the player: " + player + " gets in, but cannot always climb out. Draw a ladder,"
                            + " or platforms at most " + body.rise() + " tiles apart.");
        for (WorldObject object : plan.drawing.objects) {
            if (!PRIZES.contains(object.type()) || walk.touches(reached, object.x(), object.y())) continue;
            faults.add("The " + object.type() + " at " + (object.x() - SiteFinder.MARGIN) + ","
                    + (plan.prefab.height() - 1 - object.y() + SiteFinder.MARGIN) + " of " + room
                    + " cannot be reached by " + player + ": " + whyUnreached(plan, object, body));
        }
        return faults;
    }

    private static String whyUnreached(RoomPlan plan, WorldObject object, Body body) {
        Layout drawing = plan.drawing;
        if (!new TileRect(0, 0, drawing.width, drawing.height).contains(object.x(), object.y()))
            return "it lies outside the map.";
        if (drawing.at(object.x(), object.y()).solid()) return "it is inside a block.";
        if (plan.isBuried() && drawing.isBlank(object.x(), object.y()))
            return "its cell is empty, so the rock stays there. Paint a wall tile wherever the room is hollow.";
        return "no way leads to it. Nothing is added inside a prefab, so draw a ladder or platforms at most "
                + body.rise() + " tiles apart.";
    }
}

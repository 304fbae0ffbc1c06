package toadking;

import com.badlogic.gdx.math.Vector2;
import dev.worldsketch.movement.Movement;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;

/** Uses Worldsketch's path finder to show the hare where to go. */
final class Ways {
    private static final int TILES_PER_PENNY = 3;
    private static final int WELCOME_REACH = 10;

    private Ways() {}

    /** The places of the hare's feet along its way, a tile apart. Empty if there is no way. */
    static List<Vector2> between(Movement movement, int fromX, int fromY, WorldObject goal) {
        List<Vector2> way = new ArrayList<>();
        for (Movement.Step step :
                movement.path(fromX, fromY, goal.x(), goal.y()).orElse(List.of())) {
            float x = step.x() + 0.5f;
            if (way.isEmpty()) way.add(new Vector2(x, (float) step.y()));
            extend(way, way.get(way.size() - 1).x, (float) step.via());
            extend(way, x, (float) step.via());
            extend(way, x, (float) step.y());
        }
        return way;
    }

    private static void extend(List<Vector2> way, float x, float y) {
        for (Vector2 at = way.get(way.size() - 1); !at.epsilonEquals(x, y); way.add(at))
            at = new Vector2(at.x + Math.signum(x - at.x), at.y + Math.signum(y - at.y));
    }

    /** Lays a trail of pennies from one object to another. They are the world's objects, so they are saved with it. */
    static void layTrail(World world, WorldObject from, WorldObject to) {
        List<Vector2> way = between(Movement.of(world), from.x(), from.y(), to);
        for (int i = TILES_PER_PENNY; i < way.size() - TILES_PER_PENNY; i += TILES_PER_PENNY)
            layPenny(world, (int) way.get(i).x, (int) way.get(i).y);
    }

    /** Lays a few on the ground on each side of the spawn, whichever way the trail leads. */
    static void layWelcome(World world) {
        WorldObject spawn = world.spawn();
        for (int x = spawn.x() - WELCOME_REACH; x <= spawn.x() + WELCOME_REACH; x += 2) {
            int y = spawn.y() + WELCOME_REACH / 2;
            while (y > spawn.y() - WELCOME_REACH && !world.isSolid(x, y - 1)) y--;
            if (x != spawn.x() && world.isSolid(x, y - 1) && !world.isSolid(x, y)) layPenny(world, x, y);
        }
    }

    private static void layPenny(World world, int x, int y) {
        boolean crowded = !world.objectsIn(new TileRect(x - 1, y - 1, 3, 3)).isEmpty();
        if (world.contains(x, y) && !crowded) world.addObject(new WorldObject(Satchel.PENNY, x, y));
    }
}

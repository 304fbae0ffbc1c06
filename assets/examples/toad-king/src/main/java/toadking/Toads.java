package toadking;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;

/** A hopping toad for each of the world's {@code enemy} markers. Jumping on one removes its marker for good. */
final class Toads {
    private record Toad(WorldObject marker, Body body) {}

    private static final float RADIUS = 0.4f;
    private static final float SIGHT = 9;
    private static final int STEPS_PER_HOP = 80;
    private static final float HOP_ACROSS = 4;
    private static final float HOP_UP = 12;

    private final World world;
    private final Physics physics;
    private final List<Toad> toads = new ArrayList<>();
    private int steps;

    Toads(World world, Physics physics) {
        this.world = world;
        this.physics = physics;
        for (WorldObject marker : world.objectsOfType("enemy")) {
            Body body = physics.ball(marker.x() + 0.5f, (float) marker.y(), RADIUS, 0, Physics.ROCK | Physics.PLANK);
            toads.add(new Toad(marker, body));
        }
    }

    /** Returns whether one has bumped the hare. */
    boolean step(Hare hare) {
        steps++;
        for (Toad toad : List.copyOf(toads)) {
            Vector2 at = toad.body.getPosition();
            boolean ready = (steps + 7 * toad.marker.x()) % STEPS_PER_HOP == 0;
            if (ready && at.dst(hare.x(), hare.y()) < SIGHT)
                toad.body.setLinearVelocity(Math.signum(hare.x() - at.x) * HOP_ACROSS, HOP_UP);
            if (!hare.touches(at.x, at.y + RADIUS, RADIUS)) continue;
            if (!hare.isFalling()) return hare.bumpFrom(at.x);
            hare.bounce();
            world.removeObject(toad.marker);
            physics.remove(toad.body);
            toads.remove(toad);
        }
        return false;
    }

    void draw(Batch batch, Sprites sprites, Hare hare) {
        for (Toad toad : toads) {
            Vector2 at = toad.body.getPosition();
            Sprites.stand(batch, sprites.toad, at.x, at.y, hare.x() < at.x);
        }
    }
}

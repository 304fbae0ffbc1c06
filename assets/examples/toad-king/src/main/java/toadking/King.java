package toadking;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.physics.box2d.Body;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/**
 * The boss fight. His health, speed, aura, temper, taunt and hoard, and whether the room locks, are all set in Tiled, in
 * the storybook pack's {@code rooms/throne-room.tmx}. He himself is decor of that room, 3x3 tiles.
 */
final class King {
    private static final int STOMP_DAMAGE = 100;
    private static final float HALF_SIDE = 1.5f;
    private static final int DOORWAY_DEPTH = 3;
    private static final float SECONDS_PER_BUBBLE = 1.8f;
    private static final float BUBBLE_RADIUS = 0.4f;
    private static final int MAX_BUBBLES = 6;

    final WorldObject object;
    final Color aura = new Color();
    private final CustomProperties data;
    private final World world;
    private final Physics physics;
    private final Satchel satchel;
    private final Region room;
    private final Deque<Body> bubbles = new ArrayDeque<>();
    private boolean awake;
    private float breath;

    King(World world, Physics physics, Satchel satchel) {
        this.world = world;
        this.physics = physics;
        this.satchel = satchel;
        object = world.objectsOfType("boss").get(0);
        data = object.properties();
        Color.argb8888ToColor(aura, data.getColour("aura", 0xFFFFFFFF));
        room = world.regionsAt(object.x(), object.y()).stream()
                .filter(region -> region.type().equals(Region.ROOM))
                .findFirst()
                .orElseThrow();
    }

    int fullHealth() {
        return data.getInt("health", STOMP_DAMAGE);
    }

    int health() {
        return Math.max(0, fullHealth() - satchel.damageToKing);
    }

    String taunt(Locale locale) {
        return data.getString("taunt." + locale.getLanguage(), data.getString("taunt", ""));
    }

    boolean isFighting() {
        return awake && health() > 0;
    }

    boolean isEnraged() {
        return data.getBoolean("enrages", false) && isFighting() && health() <= fullHealth() / 2;
    }

    WorldObject hoard() {
        return world.objectWithId(data.getInt("guards", 0)).orElse(object);
    }

    /** A place on the floor before the throne, on the side away from his hoard. */
    WorldObject audience() {
        int side = hoard().x() > object.x() ? -1 : 1;
        return object.at(
                object.x() + side * room.bounds().width() / 4, room.bounds().y() + 1);
    }

    /** Returns whether he or one of his bubbles touches the hare. */
    boolean step(Hare hare) {
        if (health() == 0) return false;
        if (!awake && isWellInside(hare)) {
            awake = true;
            setLocked(true);
        }
        if (!awake) return false;
        float x = object.x() + 0.5f;
        breath += Physics.STEP * (float) data.getDouble("speed", 1) * (isEnraged() ? 2 : 1);
        if (breath > SECONDS_PER_BUBBLE) blowBubble(x, Math.signum(hare.x() - x));

        float middle = object.y() + HALF_SIDE;
        if (hare.touches(x, middle, HALF_SIDE - 0.3f)) {
            if (hare.y() < middle) return hare.bumpFrom(x);
            if (hare.isFalling()) takeStomp(hare, x);
        }
        for (Body bubble : bubbles) {
            if (hare.touches(bubble.getWorldCenter().x, bubble.getWorldCenter().y, BUBBLE_RADIUS))
                return hare.bumpFrom(bubble.getPosition().x);
        }
        return false;
    }

    private boolean isWellInside(Hare hare) {
        return room.bounds().contains(hare.column() - DOORWAY_DEPTH, hare.row())
                && room.bounds().contains(hare.column() + DOORWAY_DEPTH, hare.row() + DOORWAY_DEPTH);
    }

    private void setLocked(boolean locked) {
        if (room.properties().getBoolean("locksDoors", false)) Seals.setRoomClosed(world, room.bounds(), locked);
    }

    /** A bubble bounces off rock, and floats through planks. */
    private void blowBubble(float x, float direction) {
        breath = 0;
        if (bubbles.size() == MAX_BUBBLES) physics.remove(bubbles.remove());
        Body bubble = physics.ball(x + direction, object.y() + HALF_SIDE, BUBBLE_RADIUS, 0.95f, Physics.ROCK);
        bubble.setGravityScale(0.2f);
        bubble.setLinearVelocity(direction * MathUtils.random(3f, 5f), MathUtils.random(4f, 8f));
        bubbles.add(bubble);
    }

    private void takeStomp(Hare hare, float x) {
        satchel.damageToKing += STOMP_DAMAGE;
        hare.flingFrom(x);
        ToadKing.LOG.info("stomped, health " + health());
        if (health() > 0) return;
        setLocked(false);
        while (!bubbles.isEmpty()) physics.remove(bubbles.remove());
    }

    void drawBubbles(Batch batch, Sprites sprites) {
        batch.setColor(aura);
        for (Body bubble : bubbles)
            Sprites.stand(batch, sprites.bubble, bubble.getPosition().x, bubble.getPosition().y, false);
        batch.setColor(Color.WHITE);
    }
}

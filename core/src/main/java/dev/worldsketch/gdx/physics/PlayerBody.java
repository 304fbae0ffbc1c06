package dev.worldsketch.gdx.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import java.util.function.IntPredicate;

/**
 * The character's Box2D body, measured in tiles. Box2D has two lengths that are fixed in metres, and this makes up for
 * both, so that the character moves alike at every scale:
 *
 * <ul>
 *   <li>Shapes rest a skin apart, which is a third of a small tile. The polygon is inset by as much.
 *   <li>A body moves at most 2 metres in a step, which is a sliver of a large tile. The rest of the way is swept
 *       through the tile grid here, before the step.
 * </ul>
 */
final class PlayerBody {
    /** In tiles. The body is a little smaller than its tiles, to slip into gaps of exactly that size. */
    static final float SLIM = 0.2f;

    /** In tiles. Cut-off bottom corners do not catch on the ground. */
    static final float BEVEL = 0.06f;

    /** In metres: how far apart Box2D keeps shapes at rest, and how far apart they must be not to touch. */
    private static final float SKIN = 0.015f;

    private static final float CLEARANCE = 0.025f;

    /** In tiles. A skin up to this thick needs no inset. */
    private static final float HARMLESS_SKIN = 0.03f;

    /** In tiles: half the side of the smallest polygon. */
    private static final float MIN_HALF_SIDE = 0.15f;

    /** In tiles. More than the rounding of a float at the far end of the largest world. */
    private static final float SWEEP_MARGIN = 0.004f;

    /** In metres a second, just under Box2D's limit. */
    private static final float MAX_SPEED = 0.99f * TileColliders.MAX_TRAVEL / Player.STEP;

    final float halfWidth;
    final float tall;

    /** How far the polygon lies inside the character's outline. */
    final float inset;

    private final TileColliders ground;
    private final float scale;
    private final Body body;
    private final Vector2 lastPosition = new Vector2();
    private boolean destroyed;

    /** The fraction of the character's speed that the Box2D body has: under 1 only past Box2D's limit. */
    private float simulated = 1;

    PlayerBody(TileColliders ground, int width, int height) {
        this.ground = ground;
        scale = ground.tileSize();
        halfWidth = width / 2f - SLIM;
        tall = height - SLIM;
        inset = Math.max(0, skin() - HARMLESS_SKIN);
        BodyDef definition = new BodyDef();
        definition.type = BodyDef.BodyType.DynamicBody;
        definition.fixedRotation = true;
        definition.allowSleep = false;
        definition.gravityScale = 0;
        body = ground.physics().createBody(definition);
        PolygonShape shape = inset > 0 ? insetBox() : bevelledBox();
        body.createFixture(shape, 1).setFriction(0);
        shape.dispose();
    }

    private PolygonShape bevelledBox() {
        float side = halfWidth * scale;
        float top = tall * scale;
        float bevel = BEVEL * scale;
        PolygonShape shape = new PolygonShape();
        shape.set(new float[] {bevel - side, 0, side - bevel, 0, side, bevel, side, top, -side, top, -side, bevel});
        return shape;
    }

    /** Box2D would weld the corners of a polygon this small, and the skin rounds them anyway. */
    private PolygonShape insetBox() {
        float halfHeight = Math.max(MIN_HALF_SIDE, tall / 2 - inset);
        PolygonShape shape = new PolygonShape();
        shape.setAsBox(
                Math.max(MIN_HALF_SIDE, halfWidth - inset) * scale,
                halfHeight * scale,
                new Vector2(0, (inset + halfHeight) * scale),
                0);
        return shape;
    }

    /** In tiles. */
    float skin() {
        return SKIN / scale;
    }

    /** The height of the soles over a floor at which they do not touch it. */
    float clearance() {
        return Math.max(SWEEP_MARGIN, CLEARANCE / scale - inset);
    }

    Body body() {
        return body;
    }

    float x() {
        return position().x / scale;
    }

    float y() {
        return position().y / scale;
    }

    private Vector2 position() {
        return destroyed ? lastPosition : body.getPosition();
    }

    float speedX() {
        return destroyed ? 0 : body.getLinearVelocity().x / scale / simulated;
    }

    float speedY() {
        return destroyed ? 0 : body.getLinearVelocity().y / scale / simulated;
    }

    /** Puts it at rest on a floor at height {@code y}. */
    void placeAt(float x, float y) {
        living().setTransform(x * scale, (y - inset) * scale + SKIN, 0);
        body.setLinearVelocity(0, 0);
        simulated = 1;
    }

    void setSolid(boolean solid) {
        living().getFixtureList().first().setSensor(!solid);
    }

    /** Sets the speed for the coming step. */
    void move(float speedX, float speedY, boolean dropping) {
        ground.setDropping(living(), dropping);
        simulated = Math.min(1, MAX_SPEED / (Vector2.len(speedX, speedY) * scale));
        if (simulated < 1) {
            float seconds = (1 - simulated) * Player.STEP;
            boolean solid = !body.getFixtureList().first().isSensor();
            float y = y() + (solid ? sweepY(speedY * seconds, dropping) : speedY * seconds);
            float x = x() + (solid ? sweepX(speedX * seconds, y) : speedX * seconds);
            body.setTransform(x * scale, y * scale, 0);
        }
        body.setLinearVelocity(speedX * scale * simulated, speedY * scale * simulated);
    }

    /** As much of a sideways move as is free of rock. */
    private float sweepX(float distance, float y) {
        int direction = distance > 0 ? 1 : -1;
        return sweep(x() + direction * halfWidth, distance, column -> {
            for (int row = floor(y + SWEEP_MARGIN); row <= floor(y + tall - SWEEP_MARGIN); row++) {
                if (ground.isRock(column, row)) return true;
            }
            return false;
        });
    }

    /** As much of a move up or down as is free of rock, and of platforms that would hold the body. */
    private float sweepY(float distance, boolean dropping) {
        boolean lands = distance < 0 && !dropping;
        float reach = halfWidth - SWEEP_MARGIN;
        return sweep(distance > 0 ? y() + tall : y(), distance, row -> {
            for (int column = floor(x() - reach); column <= floor(x() + reach); column++) {
                if (ground.isRock(column, row) || (lands && ground.isPlatform(column, row))) return true;
            }
            return false;
        });
    }

    /** Moves an edge along one axis, up to the skin of the first blocked row or column that lies ahead of it. */
    private float sweep(float edge, float distance, IntPredicate blocked) {
        int direction = distance > 0 ? 1 : -1;
        for (int line = floor(edge - direction * SWEEP_MARGIN) + direction; ; line += direction) {
            float room = (direction > 0 ? line - edge : edge - line - 1) - skin();
            if (room >= Math.abs(distance)) return distance;
            if (blocked.test(line)) return direction * Math.max(0, room);
        }
    }

    static int floor(float value) {
        return (int) Math.floor(value);
    }

    /** libGDX hands the object of a destroyed body to the next one that is made, which must not be steered from here. */
    private Body living() {
        if (destroyed) throw new IllegalStateException("this player has been disposed of");
        return body;
    }

    void destroy() {
        // Box2D ends the process if a body is destroyed twice.
        if (destroyed) return;
        lastPosition.set(body.getPosition());
        destroyed = true;
        ground.setDropping(body, false);
        ground.physics().destroyBody(body);
    }
}

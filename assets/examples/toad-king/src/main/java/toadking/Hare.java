package toadking;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;

/**
 * The character controller. Its size and its jump come from the abilities that the world was made for, with a little to
 * spare. Its position is between its feet, in tiles.
 */
final class Hare {
    /** The buttons that are down. {@code run} is -1, 0 or 1. */
    record Buttons(int run, boolean jump, boolean drop) {}

    private static final float SLACK = 0.2f;
    private static final float SOLE_INSET = 0.03f;
    private static final float SOLE_DEPTH = 0.01f;
    private static final float SPARE_RISE = 0.7f;
    private static final float STEP_RISE = 1.3f;
    private static final float BOUNCE_RISE = 3;
    private static final float SPEED_PER_JUMP_TILE = 1.8f;
    private static final float ACCELERATION = 130;
    private static final float AIR_DRAG = 0.88f;
    private static final float SWIM_SPEED = 6;
    private static final float MAX_FALL_SPEED = 28;
    private static final float LATE_JUMP_SECONDS = 0.1f;
    private static final float FLUNG_SECONDS = 0.5f;
    private static final float FLUNG_SPEED = 12;
    private static final float DAZED_SECONDS = 1.5f;

    private final World world;
    private final Physics physics;
    private final Abilities abilities;
    private final Body body;
    private final Fixture soles;
    private float airborne;
    private float dazed;
    private float flung;
    private boolean rising;
    private boolean facesLeft;

    Hare(World world, Physics physics, Vector2 start) {
        this.world = world;
        this.physics = physics;
        abilities = Abilities.of(world.recipe());
        body = physics.body(start.x, start.y);
        box(halfWidth(), 0, abilities.height() - SLACK, 0);
        soles = box(halfWidth() - SOLE_INSET, -SOLE_DEPTH, SLACK, 1);
    }

    private Fixture box(float halfWidth, float bottom, float top, float friction) {
        PolygonShape box = new PolygonShape();
        box.setAsBox(halfWidth, (top - bottom) / 2, new Vector2(0, (top + bottom) / 2), 0);
        return Physics.attach(body, box, friction, 0, Physics.ROCK | Physics.PLANK);
    }

    private float halfWidth() {
        return (abilities.width() - SLACK) / 2;
    }

    float x() {
        return body.getPosition().x;
    }

    float y() {
        return body.getPosition().y;
    }

    int column() {
        return MathUtils.floor(x());
    }

    int row() {
        return MathUtils.floor(y() + SLACK);
    }

    boolean isFalling() {
        return body.getLinearVelocity().y < -1;
    }

    /** Whether it overlaps a square round a point. */
    boolean touches(float pointX, float pointY, float reach) {
        return Math.abs(pointX - x()) < halfWidth() + reach
                && pointY > y() - reach
                && pointY < y() + abilities.height() - SLACK + reach;
    }

    /** Call it before each step of the physics. */
    void control(Buttons buttons) {
        dazed = Math.max(0, dazed - Physics.STEP);
        flung = Math.max(0, flung - Physics.STEP);
        airborne = isOnGround() ? 0 : airborne + Physics.STEP;
        if (buttons.run != 0) facesLeft = buttons.run < 0;
        // Its soles grip only while it brakes, or it would cling to walls.
        soles.setSensor(buttons.run != 0 || airborne > 0);
        physics.ground.setDropping(body, buttons.drop);
        body.setLinearVelocity(speedAcross(buttons), speedUp(buttons));
    }

    /** On the ground with no button down, the tile's friction stops it. */
    private float speedAcross(Buttons buttons) {
        float speed = body.getLinearVelocity().x;
        if (flung > 0) return speed;
        if (buttons.run == 0) return airborne > 0 ? speed * AIR_DRAG : speed;
        float most = SPEED_PER_JUMP_TILE * abilities.jumpDistance();
        return MathUtils.clamp(speed + buttons.run * ACCELERATION * Physics.STEP, -most, most);
    }

    private float speedUp(Buttons buttons) {
        float speed = body.getLinearVelocity().y;
        boolean afloat = world.liquidAt(column(), row()).liquid();
        boolean under = afloat && world.liquidAt(column(), row() + 1).liquid();
        if (under) return buttons.jump ? SWIM_SPEED : Math.max(speed, buttons.drop ? -SWIM_SPEED : -1);
        if (buttons.jump && (afloat || airborne < LATE_JUMP_SECONDS)) {
            airborne = LATE_JUMP_SECONDS;
            rising = true;
            return speedToRise(abilities.jumpHeight() + SPARE_RISE + (afloat ? 1 : 0));
        }
        if (airborne == 0 && isAtStep(buttons.run)) return speedToRise(STEP_RISE);
        // Letting go cuts a jump short.
        boolean cut = rising && !buttons.jump && speed > 0;
        rising &= buttons.jump && speed > 0;
        return cut ? speed / 2 : Math.max(speed, -MAX_FALL_SPEED);
    }

    private static float speedToRise(float tiles) {
        return (float) Math.sqrt(2 * Physics.GRAVITY * tiles);
    }

    private boolean isOnGround() {
        if (Math.abs(body.getLinearVelocity().y) > 0.5f || y() - row() > 0.1f) return false;
        return isFloor(x() - halfWidth()) || isFloor(x() + halfWidth());
    }

    private boolean isFloor(float x) {
        return world.tileId(TileLayer.BLOCKS, MathUtils.floor(x), row() - 1) != 0;
    }

    /** It hops up single tiles by itself. */
    private boolean isAtStep(int direction) {
        int ahead = MathUtils.floor(x() + direction * (halfWidth() + 0.5f));
        return direction != 0 && world.isSolid(ahead, row()) && !world.isSolid(ahead, row() + 1);
    }

    /** Springs off someone's head. */
    void bounce() {
        rising = false;
        body.setLinearVelocity(body.getLinearVelocity().x, speedToRise(BOUNCE_RISE));
    }

    /** Throws it away from a point, too fast to steer for a moment. */
    void flingFrom(float fromX) {
        flung = FLUNG_SECONDS;
        rising = false;
        body.setLinearVelocity(x() < fromX ? -FLUNG_SPEED : FLUNG_SPEED, speedToRise(STEP_RISE));
    }

    /** Knocks it away from a point, unless it is still dazed from the last time. Returns whether it did. */
    boolean bumpFrom(float fromX) {
        if (dazed > 0) return false;
        dazed = DAZED_SECONDS;
        flingFrom(fromX);
        return true;
    }

    /** Holds it at a point, out of the physics, until {@link #setDown}. */
    void carryTo(Vector2 point) {
        if (Math.abs(point.x - x()) > 0.01f) facesLeft = point.x < x();
        airborne = LATE_JUMP_SECONDS;
        body.setActive(false);
        body.setTransform(point, 0);
    }

    void setDown() {
        body.setActive(true);
        body.setLinearVelocity(0, 0);
    }

    void draw(Batch batch, Sprites sprites) {
        if (MathUtils.floor(dazed * 12) % 3 == 1) return;
        boolean striding = Math.abs(body.getLinearVelocity().x) > 1 && MathUtils.floor(x()) % 2 == 0;
        Texture pose = airborne > 0 ? sprites.hareLeaping : striding ? sprites.hareStriding : sprites.hareStanding;
        Sprites.stand(batch, pose, x(), y(), facesLeft);
    }
}

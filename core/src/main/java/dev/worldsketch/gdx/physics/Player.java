package dev.worldsketch.gdx.physics;

import static dev.worldsketch.gdx.physics.PlayerBody.floor;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.internal.passes.routes.Moves;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.pack.LiquidTraits;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.function.Predicate;

/**
 * A Box2D character that can make every move that the routes of a world rely on. It has the {@link Abilities} that the world was made
 * for, with a margin for error, and gravity of its own. Positions and speeds here are in tiles, and it
 * moves alike at every scale that {@link TileColliders} allows.
 *
 * <p>Every {@link #STEP} seconds: {@link #control}, then {@link TileColliders#update}, then Box2D's step.
 */
public final class Player implements Disposable {
    /** The length in seconds of the step that the character is tuned for. */
    public static final float STEP = 1 / 60f;

    /** What the character is doing. */
    public enum State {
        STANDING,
        AIRBORNE,
        CLIMBING,
        SWIMMING,
        FLYING
    }

    private static final float GRAVITY = 66;
    /** A full jump rises this many tiles more than routes ask for, which leaves room for error. */
    private static final float JUMP_MARGIN = 1.4f;

    private static final float JUMP_CUT = 0.45f;
    private static final float TOP_FALL_SPEED = 48;
    /** The running speed is this, and {@link #RUN_SPEED_PER_TILE} for each tile of the jump distance. */
    private static final float BASE_RUN_SPEED = 6;

    private static final float RUN_SPEED_PER_TILE = 1.5f;
    private static final float ACCELERATION = 90;
    private static final float CLIMB_SPEED = 9;
    private static final float SWIM_SPEED = 8;
    /** How fast an idle swimmer would sink with no buoyancy. */
    private static final float SINK_SPEED = 7.5f;

    private static final float FLY_SPEED = 60;
    private static final float STEP_UP_SPEED = 21;
    /** How many steps a jump may come after leaving a ledge, or before landing. */
    private static final int GRACE_STEPS = 6;
    /** How far ahead a step is noticed, so that a runner is on top of it without slowing. */
    private static final float LOOK_AHEAD = 0.8f;
    /** How far the body may have sunk into a tile without being in it. */
    private static final float OVERLAP = 0.005f;

    /** How near the ground counts as touching it. */
    private static final float TOUCH = 0.06f;

    private final TileColliders ground;
    private final World world;
    private final PlayerBody body;
    private final Abilities abilities;
    private final float jumpSpeed;
    private final float runSpeed;
    private final int width;
    private final int height;
    private final float halfWidth;
    private final float tall;
    private State state = State.AIRBORNE;
    /** The height at which something last held the character. */
    private float heldAt = Float.NEGATIVE_INFINITY;

    private boolean fellTooFar;
    private boolean leaping;
    private boolean steppingUp;
    private boolean jumpHeld;
    private int sinceSupport = GRACE_STEPS;
    private int sinceJumpPress = GRACE_STEPS;

    /** Stands the character at the spawn of the colliders' world. */
    public Player(TileColliders ground) {
        this.ground = ground;
        world = ground.world();
        abilities = Abilities.of(world.recipe());
        width = abilities.width();
        height = abilities.height();
        // Less half a step of gravity, which the first step of a jump does not feel.
        jumpSpeed = (float) Math.sqrt(2 * GRAVITY * (abilities.jumpHeight() + JUMP_MARGIN)) - GRAVITY * STEP / 2;
        runSpeed = BASE_RUN_SPEED + RUN_SPEED_PER_TILE * abilities.jumpDistance();
        WorldObject spawn = world.spawn();
        body = new PlayerBody(ground, width, height);
        halfWidth = body.halfWidth;
        tall = body.tall;
        placeAt(spawn.x(), spawn.y());
    }

    /** Puts the character, at rest, with its left foot in a tile. */
    public void placeAt(int x, int y) {
        body.placeAt(x + width / 2f, y);
        forgetFall();
        leaping = false;
        steppingUp = false;
        if (state != State.FLYING) state = State.AIRBORNE;
    }

    /** A flying character passes through everything. */
    public void setFlying(boolean flying) {
        state = flying ? State.FLYING : State.AIRBORNE;
        body.setSolid(!flying);
        forgetFall();
    }

    private void forgetFall() {
        heldAt = Float.NEGATIVE_INFINITY;
        fellTooFar = false;
    }

    /** Sets the character's speed for the coming step. */
    public void control(Controls controls) {
        float x = x();
        float y = y();
        if (state == State.FLYING) {
            fly(controls, x, y);
            return;
        }
        float speedY = steppingUp ? 0 : speedY();
        leaping &= speedY > 0;
        LiquidTraits liquid = swumAt(x, y);
        float drag = (float) liquid.drag();
        float swimSpeed = SWIM_SPEED / drag;
        float drift = (float) (liquid.buoyancy() - 1) * SINK_SPEED;
        state = sense(controls, x, y, speedY);
        State sensed = state;
        float topSpeed = state == State.SWIMMING || state == State.CLIMBING ? SWIM_SPEED : runSpeed;
        float speedX = approach(speedX(), controls.across() * topSpeed / drag, ACCELERATION);
        speedY = switch (state) {
            case CLIMBING -> controls.upward() * CLIMB_SPEED / drag;
            case SWIMMING ->
                approach(
                        speedY,
                        controls.jump()
                                ? swimSpeed
                                : controls.upward() == 0 ? drift / drag : controls.upward() * swimSpeed,
                        speedY < -swimSpeed ? 3 * ACCELERATION * drag : ACCELERATION);
            // Hovering for a moment bridges the gap to a step that the feet are not yet over.
            case STANDING -> steppingUp ? 0 : -GRAVITY * STEP;
            default -> Math.max(-TOP_FALL_SPEED, speedY - GRAVITY * STEP);
        };
        speedY = jump(controls, x, y, speedY);
        body.move(speedX, stepUp(controls, x, y, speedY), controls.down());
        if (state == State.STANDING) sensed = state;
        fellTooFar = sensed == State.STANDING
                && abilities.safeFall() > 0
                && heldAt - y > abilities.safeFall() + JUMP_MARGIN
                && !liquid.swimmable();
        if (sensed != State.AIRBORNE) heldAt = y;
    }

    private State sense(Controls controls, float x, float y, float speedY) {
        if (leaping) return State.AIRBORNE;
        int row = Math.round(y);
        float ahead = steppingUp ? controls.across() * LOOK_AHEAD : 0;
        boolean supported = false;
        for (int column = floor(x - halfWidth + Math.min(0, ahead));
                column <= floor(x + halfWidth + Math.max(0, ahead));
                column++) {
            supported |= (ground.isRock(column, row - 1) && !ground.isRock(column, row))
                    || (!controls.down() && ground.isPlatform(column, row - 1));
        }
        supported &= Math.abs(y - row) < TOUCH + body.skin() && speedY < 1;
        boolean grips = controls.up() || (!supported && (controls.down() || state == State.CLIMBING));
        if (grips && abilities.climbs() && touches(TileLayer.DECOR, Tile::climbable, x, y, y + tall))
            return State.CLIMBING;
        LiquidTraits liquid = swumAt(x, y);
        boolean lifted = controls.up() || controls.jump() || (liquid.buoyancy() > 1 && !controls.down());
        if (liquid.swimmable() && (!supported || lifted)) return State.SWIMMING;
        return supported ? State.STANDING : State.AIRBORNE;
    }

    private float jump(Controls controls, float x, float y, float speedY) {
        sinceSupport = state == State.STANDING || state == State.CLIMBING ? 0 : Math.min(GRACE_STEPS, sinceSupport + 1);
        sinceJumpPress = controls.jump() && !jumpHeld ? 0 : Math.min(GRACE_STEPS, sinceJumpPress + 1);
        jumpHeld = controls.jump();
        boolean surfacing = state == State.SWIMMING
                && controls.jump()
                && !swumAt(x, y + 0.5f).swimmable();
        // There is no kicking off the bed of a thick liquid.
        if (state == State.SWIMMING && swumAt(x, y).drag() > 1) sinceSupport = GRACE_STEPS;
        if (surfacing || (sinceSupport < GRACE_STEPS && sinceJumpPress < GRACE_STEPS)) {
            sinceSupport = GRACE_STEPS;
            sinceJumpPress = GRACE_STEPS;
            leaping = true;
            state = State.AIRBORNE;
            return jumpSpeed;
        }
        if (!leaping || controls.jump()) return speedY;
        leaping = false;
        return speedY * JUMP_CUT;
    }

    /** Lifts the feet over a block in the way, if there is room above it. It works in the air too, as a ledge grab. */
    private float stepUp(Controls controls, float x, float y, float speedY) {
        boolean wasStepping = steppingUp;
        steppingUp = false;
        if (controls.across() == 0 || leaping) return speedY;
        float reach = TOUCH + body.inset / 2 + LOOK_AHEAD * Math.max(0, speedX() * controls.across()) / runSpeed;
        int ahead = floor(x + controls.across() * (halfWidth + reach));
        int behind = floor(x - controls.across() * (halfWidth - body.inset - 2 * OVERLAP));
        int row = floor(y + OVERLAP);
        if (!ground.isRock(ahead, row)) {
            steppingUp = wasStepping
                    && state == State.STANDING
                    && !ground.isRock(floor(x + controls.across() * (halfWidth - PlayerBody.BEVEL)), row - 1);
            return speedY;
        }
        for (int column = Math.min(ahead, behind); column <= Math.max(ahead, behind); column++) {
            for (int above = 1; above <= height; above++) {
                if (ground.isRock(column, row + above)) return speedY;
            }
        }
        steppingUp = true;
        if (state == State.AIRBORNE) state = State.STANDING;
        return Math.min(STEP_UP_SPEED, (row + 1 + body.clearance() - y) / STEP);
    }

    private void fly(Controls controls, float x, float y) {
        float speedX = approach(speedX(), controls.across() * FLY_SPEED, 3 * ACCELERATION);
        float speedY = approach(speedY(), (controls.jump() ? 1 : controls.upward()) * FLY_SPEED, 3 * ACCELERATION);
        body.move(
                MathUtils.clamp(speedX, (width / 2f - x) / STEP, (world.width() - width / 2f - x) / STEP),
                MathUtils.clamp(speedY, -y / STEP, Math.max(0, (world.height() - height - y) / STEP)),
                false);
    }

    private static float approach(float speed, float wanted, float acceleration) {
        return speed + MathUtils.clamp(wanted - speed, -acceleration * STEP, acceleration * STEP);
    }

    /** The thickest liquid to swim in at chest height, or {@link LiquidTraits#NONE}. */
    private LiquidTraits swumAt(float x, float y) {
        if (!abilities.swims()) return LiquidTraits.NONE;
        int chest = floor(y + Moves.chestRow(height) + 0.5f);
        LiquidTraits thickest = LiquidTraits.NONE;
        for (int column = floor(x - halfWidth); column <= floor(x + halfWidth); column++) {
            LiquidTraits liquid = world.liquidAt(column, chest).liquidTraits();
            if (liquid.swimmable() && liquid.drag() >= thickest.drag()) thickest = liquid;
        }
        return thickest;
    }

    private boolean touches(TileLayer layer, Predicate<Tile> wanted, float x, float low, float high) {
        for (int row = floor(low); row <= floor(high); row++) {
            for (int column = floor(x - halfWidth); column <= floor(x + halfWidth); column++) {
                if (wanted.test(world.tileAt(layer, column, row))) return true;
            }
        }
        return false;
    }

    /** Whether it touches lava or any other harmful liquid. What that does is up to the game. */
    public boolean inLava() {
        return hazard().liquid();
    }

    /**
     * The most harmful liquid that the character touches, or {@link Tile#EMPTY} if none harms it.
     *
     * @since 0.2.0
     */
    public Tile hazard() {
        Tile worst = Tile.EMPTY;
        if (state == State.FLYING) return worst;
        for (int row = floor(y() + PlayerBody.SLIM); row <= floor(y() + tall); row++) {
            for (int column = floor(x() - halfWidth); column <= floor(x() + halfWidth); column++) {
                Tile liquid = world.liquidAt(column, row);
                if (liquid.liquidTraits().harm() > worst.liquidTraits().harm()) worst = liquid;
            }
        }
        return worst;
    }

    /**
     * Whether the last {@link #control} found it landed from more than its safe fall, measured from where it took off.
     * What that does is up to the game.
     *
     * @since 0.2.0
     */
    public boolean fellTooFar() {
        return fellTooFar;
    }

    /** Whether any of the character is in a tile. */
    public boolean covers(int x, int y) {
        return Math.abs(x + 0.5f - x()) < halfWidth + 0.5f && y + 1 > y() + TOUCH && y < y() + tall;
    }

    /** As of the last {@link #control}. */
    public State state() {
        return state;
    }

    /** The middle of the character. */
    public float x() {
        return body.x();
    }

    /** The soles of the character's feet. */
    public float y() {
        return body.y();
    }

    /** In tiles a second, to the right. */
    public float speedX() {
        return body.speedX();
    }

    /** In tiles a second, upward. */
    public float speedY() {
        return body.speedY();
    }

    /** In tiles. */
    public int width() {
        return width;
    }

    /** In tiles. */
    public int height() {
        return height;
    }

    /** For joints, contacts and user data. Its units are Box2D's metres, and its velocity stays within Box2D's limit. */
    public Body body() {
        return body.body();
    }

    /** Takes the character out of the Box2D world, so call it before disposing of that. */
    @Override
    public void dispose() {
        body.destroy();
    }
}

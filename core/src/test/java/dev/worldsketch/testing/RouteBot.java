package dev.worldsketch.testing;

import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.internal.passes.routes.Walkability;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.movement.Movement;
import dev.worldsketch.movement.Movement.Step;
import dev.worldsketch.world.World;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Follows planned routes with the real Box2D character. It only presses the buttons that a player has, and sees only
 * the map and where the character is. If it slips it plans again, a few times; if it touches lava or falls too far it has failed.
 */
public final class RouteBot implements AutoCloseable {
    private static final int MAX_PLANS = 6;
    private static final int PATIENCE_STEPS = 150;
    private static final int LOOK_AHEAD = 6;
    /** In tiles a second squared: how hard the bot expects the character to stop. */
    private static final float BRAKING = 90;

    private final Walkability walkability;
    private final Supplier<Movement> movement;
    private final Adventure adventure;
    private final Player player;
    private final Consumer<Controls> hands;
    private boolean jumpHeld;
    private long steps;
    private int slips;
    private String trouble = "";

    /** Starts at the spawn, and goes round the doors that it has no key to. */
    public RouteBot(World world, Walkability walkability) {
        this(world, walkability, new Adventure(world));
    }

    private RouteBot(World world, Walkability walkability, Adventure adventure) {
        this(
                new LockedDoors(world, door -> !adventure.holdsKeyTo(door))::movement,
                walkability,
                adventure,
                adventure::step);
    }

    /** Plays a game that another runs, and need not be closed. {@code hands} holds the buttons for one step of it. */
    public RouteBot(Movement movement, Walkability walkability, Adventure adventure, Consumer<Controls> hands) {
        this(() -> movement, walkability, adventure, hands);
    }

    private RouteBot(
            Supplier<Movement> movement, Walkability walkability, Adventure adventure, Consumer<Controls> hands) {
        this.walkability = walkability;
        this.movement = movement;
        this.adventure = adventure;
        this.hands = hands;
        player = adventure.player();
    }

    /** Whether the character came to have a foot in the tile. */
    public boolean goTo(int x, int y) {
        int burns = harms();
        for (int plan = 0; plan < MAX_PLANS; plan++) {
            int fromY = Math.round(player.y());
            int fromX = Math.round(left());
            Optional<List<Step>> route = movement.get().path(fromX, fromY, x, y);
            if (route.isEmpty()) {
                trouble = "no route from " + fromX + ", " + fromY;
                return false;
            }
            if (follow(route.get(), burns)) return true;
            if (harms() > burns) return false;
            slips++;
            for (int rest = 0; rest < 30; rest++) step(Controls.NONE);
        }
        return false;
    }

    private boolean follow(List<Step> route, int burns) {
        int next = 0;
        for (int waited = 0; next < route.size(); waited++) {
            Step from = route.get(Math.max(0, next - 1));
            Step to = route.get(next);
            if (harms() > burns || waited > PATIENCE_STEPS + 8 * Math.abs(from.y() - to.y())) {
                trouble = (harms() > burns
                                ? "burnt or hurt"
                                : "stuck at " + left() + ", " + player.y() + " " + player.state())
                        + " between " + from + " and " + to;
                return false;
            }
            step(controls(from, to, aim(route, next)));
            for (int stop = Math.min(route.size() - 1, next + LOOK_AHEAD); stop >= next; stop--) {
                if (!isAt(route.get(stop), stop + 1 < route.size() && isStroll(route.get(stop), route.get(stop + 1))))
                    continue;
                next = stop + 1;
                waited = 0;
            }
        }
        return true;
    }

    private boolean isAt(Step stop, boolean passing) {
        float above = player.y() - stop.y();
        boolean held = player.state() != Player.State.AIRBORNE;
        return Math.abs(left() - stop.x()) < 0.45f
                && above > (walkability.stands(stop.x(), stop.y()) ? -0.03f : -0.3f)
                && (held ? above < 0.5f : passing && above < 1.5f);
    }

    private boolean isStroll(Step from, Step to) {
        return Math.abs(to.x() - from.x()) == 1
                && Math.abs(to.y() - from.y()) <= 1
                && walkability.standsOnRock(to.x(), to.y());
    }

    /** Along easy ground it heads for a stop farther on, so as not to brake at each. */
    private int aim(List<Step> route, int next) {
        int last = next;
        int way = next == 0 ? 0 : route.get(next).x() - route.get(next - 1).x();
        while (way != 0
                && last < next + 2
                && last + 1 < route.size()
                && isStroll(route.get(last - 1), route.get(last))
                && isStroll(route.get(last), route.get(last + 1))
                && route.get(last + 1).x() - route.get(last).x() == way) last++;
        return route.get(last).x();
    }

    private Controls controls(Step from, Step to, int aim) {
        Player.State state = player.state();
        float y = player.y();
        boolean leap = Math.abs(to.x() - from.x()) > 1;
        boolean hangs = !walkability.stands(to.x(), to.y());
        boolean walksUp = to.x() != from.x() && walkability.standsOnRock(to.x(), to.y()) && to.y() - y < 1.02f && !leap;
        boolean carried = to.x() == from.x()
                && to.y() == from.y() + 1
                && (walkability.climbs(from.x(), from.y())
                        || (walkability.swims(from.x(), from.y()) && walkability.swims(to.x(), to.y())));
        boolean atStart = Math.abs(left() - from.x()) < 0.6f;
        boolean rises = to.via() > from.y() && y < to.via() - 0.03f && !walksUp && (atStart || !leap);
        float steerTo = rises
                        && (to.via() - y > 0.9f || state != Player.State.AIRBORNE)
                        && !(leap && state == Player.State.AIRBORNE)
                ? from.x()
                : aim;
        boolean linedUp = Math.abs(left() - from.x()) < 0.19f && Math.abs(player.speedX()) < 3.1f;
        boolean jump = state == Player.State.AIRBORNE
                ? jumpHeld
                        && player.speedY() > 0
                        && (leap ? y < to.y() + Body.leapHeadroom(Math.abs(to.x() - from.x())) - 0.8f : y < to.via())
                : rises && !carried && linedUp && (state == Player.State.SWIMMING || !jumpHeld);
        boolean down = !leap
                && y + 1.5f * Player.STEP * Math.min(0, player.speedY()) > to.y() + 0.45f
                && (Math.abs(left() - to.x()) < 0.6f || state == Player.State.SWIMMING);
        // From a rope or in water, the head must be under the lintel before the body can go across.
        boolean floats = state == Player.State.CLIMBING || state == Player.State.SWIMMING;
        down |= floats && to.x() != from.x() && y > to.via() + 0.17f;
        // A jump may have ended on a platform above its aim.
        down |= !leap && y > to.via() + 0.45f && player.speedY() <= 0 && Math.abs(player.speedX()) < 0.1f;
        boolean grabs = hangs && state == Player.State.AIRBORNE && y < to.y() + 0.9f;
        boolean up = !down
                && (grabs || (y < to.y() + (hangs ? 0.1f : 0) && !walksUp && (carried || !rises || y < from.y())));
        float miss = steerTo - left() - player.speedX() * (Math.abs(player.speedX()) / (2 * BRAKING) + Player.STEP / 2);
        return new Controls(miss < -0.1f, miss > 0.1f, up, down, jump);
    }

    private int harms() {
        return adventure.burns() + adventure.falls();
    }

    private float left() {
        return player.x() - player.width() / 2f;
    }

    private void step(Controls controls) {
        jumpHeld = controls.jump();
        hands.accept(controls);
        steps++;
    }

    public Player player() {
        return player;
    }

    public long steps() {
        return steps;
    }

    /** How often it had to plan again. */
    public int slips() {
        return slips;
    }

    /** What last went wrong. */
    public String trouble() {
        return trouble;
    }

    @Override
    public void close() {
        adventure.dispose();
    }
}

package toadking;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.movement.Movement;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The rules: follow the pennies to the key, beat the king, and take the crown from his chest. */
final class Tale implements Disposable {
    private static final int RIDE_PRICE = 1;
    private static final float RIDE_TILES_PER_STEP = 0.9f;

    final World world;
    final Satchel satchel;
    final Hare hare;
    final King king;
    final Toads toads;
    private final Physics physics;
    private final Stationery stationery;
    private final Consumer<String> narrator;
    private final Deque<Vector2> ride = new ArrayDeque<>();
    private final Vector2 carried = new Vector2();

    Tale(World world, Stationery stationery, Consumer<String> narrator) {
        this.world = world;
        this.stationery = stationery;
        this.narrator = narrator;
        satchel = Satchel.of(world);
        physics = new Physics(world);
        hare = new Hare(world, physics, satchel.place);
        king = new King(world, physics, satchel);
        toads = new Toads(world, physics);
        if (Satchel.isIn(world)) return;
        Seals.closeDoors(world);
        for (WorldObject key : world.objectsOfType(WorldObject.KEY))
            world.setTile(TileLayer.DECOR, key.x(), key.y(), "empty");
        Ways.layWelcome(world);
        Ways.layTrail(world, world.spawn(), destination());
    }

    private Optional<WorldObject> royalKey() {
        return world.objectsOfType(WorldObject.KEY).stream()
                .filter(key -> key.name().equals("royal"))
                .findFirst();
    }

    private WorldObject destination() {
        return royalKey().orElseGet(() -> king.health() > 0 ? king.audience() : king.hoard());
    }

    /** The text key of what to do next. */
    String goal() {
        if (satchel.has("crown")) return "goal.done";
        if (king.health() == 0) return "goal.crown";
        if (king.isFighting()) return "goal.fight";
        return royalKey().isPresent() ? "goal.key" : "goal.king";
    }

    boolean isRiding() {
        return !ride.isEmpty();
    }

    /** For a penny, the fireflies carry the hare to its next goal. */
    void callFireflies() {
        if (isRiding()) return;
        if (satchel.pennies < RIDE_PRICE) {
            tell("ride.price");
            return;
        }
        ride.addAll(Ways.between(Movement.of(world), hare.column(), hare.row(), destination()));
        carried.set(hare.x(), hare.y());
        if (isRiding()) satchel.pennies -= RIDE_PRICE;
        else tell("ride.lost");
    }

    void step(Hare.Buttons buttons) {
        if (isRiding()) {
            carry();
        } else {
            hare.control(buttons);
            meetCreatures();
        }
        physics.step();
        for (WorldObject object : world.objectsIn(new TileRect(hare.column() - 1, hare.row() - 1, 3, 4))) {
            if (hare.touches(object.x() + 0.5f, object.y() + 0.5f, 0.5f)) pickUp(object);
        }
        satchel.place.set(hare.x(), hare.y());
    }

    private void carry() {
        for (float reach = RIDE_TILES_PER_STEP; reach > 0 && isRiding(); ) {
            float distance = carried.dst(ride.element());
            if (distance <= reach) carried.set(ride.remove());
            else carried.lerp(ride.element(), reach / distance);
            reach -= distance;
        }
        hare.carryTo(carried);
        if (isRiding()) return;
        hare.setDown();
        ToadKing.LOG.info("set down");
    }

    private void meetCreatures() {
        boolean wasFighting = king.isFighting();
        boolean bumpedByToad = toads.step(hare);
        boolean bumpedByKing = king.step(hare);
        // The last penny is safe, so that there is always a ride.
        if ((bumpedByToad || bumpedByKing) && satchel.pennies > RIDE_PRICE) satchel.pennies--;
        if (king.isFighting() && !wasFighting) narrator.accept("„" + king.taunt(stationery.language.locale()) + "“");
        if (wasFighting && !king.isFighting()) tell("king.beaten");
    }

    private void pickUp(WorldObject object) {
        switch (object.type()) {
            case Satchel.PENNY -> {
                world.removeObject(object);
                satchel.pennies++;
                ToadKing.LOG.info("pennies " + satchel.pennies);
            }
            case WorldObject.KEY -> {
                world.removeObject(object);
                Seals.unlock(world, object);
                Ways.layTrail(world, object, destination());
                tell("found.key");
            }
            case WorldObject.CHEST -> {
                if (king.health() > 0 && object.equals(king.hoard())) tell("guarded");
                else open(object);
            }
            default -> {}
        }
    }

    private void open(WorldObject chest) {
        Loot loot = Loot.of(chest);
        loot.stacks().forEach(satchel::add);
        world.removeObject(chest);
        world.setTile(TileLayer.DECOR, chest.x(), chest.y(), "open-chest");
        tell("found", loot.stacks().stream().map(this::describe).collect(Collectors.joining(", ")));
    }

    private String describe(Loot.Stack stack) {
        Pack pack = world.pack().orElseThrow();
        String name = stationery.language.text(
                Names.ITEM.labelled(stack.item(), pack.item(stack.item()).label()));
        return stack.count() == 1 ? name : stack.count() + " × " + name;
    }

    private void tell(String key, Object... arguments) {
        narrator.accept(stationery.text(key, arguments));
    }

    @Override
    public void dispose() {
        physics.dispose();
    }
}

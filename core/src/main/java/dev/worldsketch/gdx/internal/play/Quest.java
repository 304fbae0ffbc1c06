package dev.worldsketch.gdx.internal.play;

import com.badlogic.gdx.math.Vector2;
import dev.worldsketch.pack.Item;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The goal: bring every relic home to the spawn. It uses only the public API, and all its state is in the world's objects.
 * A relic lies in a chest, is carried once that has become a found chest, and is home once that has the property "home".
 */
public final class Quest {
    private static final String HOME = "home";
    /** In tiles: how near the spawn counts as home. */
    private static final float HOME_RADIUS = 4;

    private static final List<String> HOLDERS = List.of(WorldObject.CHEST, WorldObject.TREASURE);

    /** How far a relic has come. */
    public enum Stage {
        HIDDEN,
        CARRIED,
        HOME
    }

    /** One relic. Its holder is the chest that it lies in, or the object left where it was found. */
    public record Relic(Item item, WorldObject holder, Optional<Region> place, Stage stage) {}

    private final World world;
    private final Pack pack;
    private List<Relic> relics = List.of();
    private long worth;

    Quest(World world, Pack pack) {
        this.world = world;
        this.pack = pack;
        refresh();
    }

    /** Reads the world's objects again. */
    void refresh() {
        List<Relic> all = new ArrayList<>();
        worth = 0;
        for (String type : HOLDERS) {
            for (WorldObject shut : world.objectsOfType(type))
                relicIn(shut, Stage.HIDDEN).ifPresent(all::add);
            for (WorldObject found : world.objectsOfType(Adventure.FOUND + type)) {
                worth += Loot.of(found).value(pack);
                boolean home = found.properties()
                        .find(HOME)
                        .filter(flag -> flag.value().equals(true))
                        .isPresent();
                relicIn(found, home ? Stage.HOME : Stage.CARRIED).ifPresent(all::add);
            }
        }
        all.sort(Comparator.comparingInt(relic -> relic.holder.x()));
        relics = List.copyOf(all);
    }

    private Optional<Relic> relicIn(WorldObject holder, Stage stage) {
        return Loot.of(holder)
                .relic(pack)
                .map(item ->
                        new Relic(item, holder, Loot.placeOf(holder, world.regionsAt(holder.x(), holder.y())), stage));
    }

    /** Sets down all that is carried, if this point is home. Returns how many relics that was. */
    int deliver(float x, float y) {
        if (Vector2.dst(x, y, world.spawn().x() + 0.5f, (float) world.spawn().y()) > HOME_RADIUS) return 0;
        List<Relic> carried = relics(Stage.CARRIED);
        for (Relic relic : carried) {
            world.removeObject(relic.holder);
            world.addObject(
                    relic.holder.withProperties(relic.holder.properties().with(HOME, true)));
        }
        if (!carried.isEmpty()) refresh();
        return carried.size();
    }

    /** From west to east. There are none in a world of release 0.1.0, which therefore has no goal. */
    public List<Relic> relics() {
        return relics;
    }

    public List<Relic> relics(Stage stage) {
        return relics.stream().filter(relic -> relic.stage == stage).toList();
    }

    /** The hidden relic that is nearest to a point. */
    public Optional<Relic> nearest(float x, float y) {
        return relics(Stage.HIDDEN).stream()
                .min(Comparator.comparingDouble(
                        relic -> Vector2.dst(x, y, (float) relic.holder.x(), (float) relic.holder.y())));
    }

    public boolean isWon() {
        return !relics.isEmpty() && relics.stream().allMatch(relic -> relic.stage == Stage.HOME);
    }

    /** The value of all that has been found. */
    public long worth() {
        return worth;
    }
}

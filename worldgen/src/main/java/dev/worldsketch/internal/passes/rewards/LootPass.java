package dev.worldsketch.internal.passes.rewards;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.data.Property;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Condition.Spot;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.internal.passes.landmarks.LandmarkPass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Fills each container that has no contents yet, and puts a relic in one of each major place. The contents depend only
 * on the seed and on the container's own tile, so an edit elsewhere leaves them alone.
 */
public final class LootPass extends Pass {
    private static final long RELIC_SALT = 1;

    /** @param index its place among the world's objects */
    private record Container(int index, WorldObject object, String table, Spot spot, long luck) {}

    private static final Comparator<Container> FITNESS_FOR_RELIC = Comparator.<Container, Boolean>comparing(
                    one -> one.object().type().equals(WorldObject.CHEST))
            .thenComparing(
                    one -> one.object().properties().find(Region.LANDMARK).isPresent())
            .thenComparingInt(one -> one.spot().danger())
            .thenComparingInt(one -> one.spot().depth())
            .thenComparingLong(Container::luck);

    public LootPass() {
        super(builder("loot", "Filling chests")
                .reads(Layers.BIOMES, Layers.REGIONS)
                .edits(Layers.OBJECTS));
    }

    /** The passes, and this one once more at the end if a later pass may have added chests. */
    public static List<Pass> repeatedIfNeeded(List<Pass> passes) {
        boolean filled = false;
        boolean stale = false;
        for (Pass pass : passes) {
            filled |= pass instanceof LootPass;
            if (pass.writes().contains(Layers.OBJECTS)) stale = !(pass instanceof LootPass);
        }
        List<Pass> all = new ArrayList<>(passes);
        if (filled && stale) all.add(new LootPass());
        return List.copyOf(all);
    }

    @Override
    public void run(PassContext context) {
        Rewards rewards = Spots.rewards(context);
        Spots spots = new Spots(context);
        // A host's pass may have written a list that cannot be changed.
        List<WorldObject> objects = new ArrayList<>(context.read(Layers.OBJECTS));
        List<Container> empty = emptyContainers(context, spots);
        Set<Integer> withRelics = relicHolders(context, spots, empty);
        for (Container container : empty) {
            TableRoll roll = new TableRoll(rewards.tables(), container.spot());
            if (withRelics.contains(container.index()))
                roll.roll(rewards.relics(), new Rng(Hash.derive(container.luck(), RELIC_SALT)));
            roll.roll(container.table(), new Rng(container.luck()));
            WorldObject object = container.object();
            objects.set(
                    container.index(),
                    object.withProperties(
                            object.properties().with(Loot.PROPERTY, roll.loot().text())));
        }
        context.write(Layers.OBJECTS, objects);
    }

    private static List<Container> emptyContainers(PassContext context, Spots spots) {
        Rewards rewards = Spots.rewards(context);
        List<WorldObject> objects = context.read(Layers.OBJECTS);
        List<Container> empty = new ArrayList<>();
        Set<String> unknown = new TreeSet<>();
        for (int index = 0; index < objects.size(); index++) {
            WorldObject object = objects.get(index);
            if (object.properties().find(Loot.PROPERTY).isPresent() || !spots.contains(object)) continue;
            String table = rewards.containers().get(Text.fold(object.type()));
            String named =
                    object.properties().find(Loot.TABLE).map(Property::text).orElse("");
            if (rewards.tables().containsKey(Text.fold(named))) table = Text.fold(named);
            else if (!named.isEmpty()) unknown.add(named);
            if (table != null)
                empty.add(new Container(index, object, table, spots.of(object), context.hash(object.x(), object.y())));
        }
        for (String name : unknown) context.note(message("generator.objects.noTable", name));
        return empty;
    }

    /** In each major place that has no relic yet, the most dangerous container that a route leads to. */
    private static Set<Integer> relicHolders(PassContext context, Spots spots, List<Container> empty) {
        Map<Region, Container> best = new HashMap<>();
        for (Container container : empty) {
            if (container.object().properties().find(LandmarkPass.NEEDS).isPresent()) continue;
            spots.placeOf(container.object())
                    .filter(place -> isMajor(context, place))
                    .ifPresent(place -> best.merge(
                            place,
                            container,
                            (one, other) -> FITNESS_FOR_RELIC.compare(one, other) >= 0 ? one : other));
        }
        for (WorldObject object : context.read(Layers.OBJECTS)) {
            if (object.properties().find(Loot.PROPERTY).isPresent()
                    && spots.contains(object)
                    && Loot.of(object).relic(context.pack()).isPresent())
                spots.placeOf(object).ifPresent(best::remove);
        }
        return best.values().stream().map(Container::index).collect(Collectors.toSet());
    }

    private static boolean isMajor(PassContext context, Region place) {
        PackData pack = context.pack().internals(PackData.class);
        if (place.type().equals(Region.STRUCTURE) || pack.rewards().hasRelicFor(Text.fold(place.name()))) return true;
        for (Landmark kind : pack.plans().landmarks()) {
            if (kind.name().equals(place.name())) return kind.habitat().major();
        }
        return false;
    }
}

package dev.worldsketch.world;

import dev.worldsketch.data.Property;
import dev.worldsketch.pack.Item;
import dev.worldsketch.pack.Pack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a chest or a buried treasure holds. It is stored in the object's string property {@link #PROPERTY}, as in
 * {@code coin:12,torch:3}.
 *
 * <pre>{@code
 * for (Loot.Stack stack : Loot.of(chest).stacks()) give(pack.item(stack.item()).label(), stack.count());
 * }</pre>
 *
 * @since 0.2.0
 */
public record Loot(List<Stack> stacks) {
    /** The property that lists an object's contents. The generator leaves it alone if it is there already. */
    public static final String PROPERTY = "loot";
    /** The property by which an object names the table that fills it, in place of its type's usual one. */
    public static final String TABLE = "lootTable";
    /** No contents. */
    public static final Loot EMPTY = new Loot(List.of());

    private static final Pattern COUNT = Pattern.compile(":\\s*(\\d{1,9})$");

    /**
     * Some of one item.
     *
     * @param item the {@link Item#name}
     */
    public record Stack(String item, int count) {
        /** Refuses a count under 1, and a name that is blank or has a comma. */
        public Stack {
            if (count < 1) throw new IllegalArgumentException("a stack of '" + item + "' cannot number " + count);
            if (item.isBlank() || item.contains(","))
                throw new IllegalArgumentException("'" + item + "' cannot be the name of an item");
        }
    }

    /** Copies the list. */
    public Loot {
        stacks = List.copyOf(stacks);
    }

    /** An object's contents. They are empty if it has no such property, as in a world saved by release 0.1.0. */
    public static Loot of(WorldObject object) {
        return parse(object.properties().find(PROPERTY).map(Property::text).orElse(""));
    }

    /**
     * Reads {@link #text}. Since people type it in Tiled too, it accepts any text: spaces round a part are dropped, and a
     * part with no count is one item.
     */
    public static Loot parse(String text) {
        List<Stack> stacks = new ArrayList<>();
        for (String written : text.split("[,\\r\\n]", -1)) {
            String part = written.strip();
            Matcher counted = COUNT.matcher(part);
            boolean hasCount = counted.find();
            String item = hasCount ? part.substring(0, counted.start()).strip() : part;
            int count = hasCount ? Integer.parseInt(counted.group(1)) : 1;
            if (count > 0 && !item.isEmpty()) stacks.add(new Stack(item, count));
        }
        return new Loot(stacks);
    }

    /**
     * The structure or landmark that a chest, or any other object, belongs to: the landmark that placed it, or else the
     * smallest structure round it, or else the smallest landmark.
     *
     * @param regions those of its world, or at least those at its tile
     */
    public static Optional<Region> placeOf(WorldObject object, List<Region> regions) {
        Region best = null;
        for (Region region : regions) {
            boolean isPlace =
                    region.type().equals(Region.STRUCTURE) || region.type().equals(Region.LANDMARK);
            if (!isPlace || !region.bounds().contains(object.x(), object.y())) continue;
            if (best == null || strongestClaimFirst(object).compare(region, best) < 0) best = region;
        }
        return Optional.ofNullable(best);
    }

    private static Comparator<Region> strongestClaimFirst(WorldObject object) {
        String placedBy =
                object.properties().find(Region.LANDMARK).map(Property::text).orElse("");
        return Comparator.<Region, Boolean>comparing(region ->
                        !(region.type().equals(Region.LANDMARK) && region.name().equals(placedBy)))
                .thenComparing(region -> region.type().equals(Region.LANDMARK))
                .thenComparingLong(region ->
                        (long) region.bounds().width() * region.bounds().height());
    }

    /** The value of {@link #PROPERTY}: {@code item:count} for each stack, with commas between. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Stack stack : stacks)
            text.append(text.length() == 0 ? "" : ",")
                    .append(stack.item())
                    .append(':')
                    .append(stack.count());
        return text.toString();
    }

    /** The worth of all of it. An item that the pack does not define is worth 0. */
    public long value(Pack pack) {
        return stacks.stream()
                .mapToLong(stack -> (long) pack.item(stack.item()).value() * stack.count())
                .sum();
    }

    /** The first of its items that is a {@linkplain Item#relic relic}. */
    public Optional<Item> relic(Pack pack) {
        return stacks.stream()
                .map(stack -> pack.item(stack.item()))
                .filter(Item::relic)
                .findFirst();
    }
}

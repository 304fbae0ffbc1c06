package dev.worldsketch.data;

import dev.worldsketch.BadInputException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Named, typed values, as Tiled's custom properties are. Names are case-sensitive and kept sorted, and classes
 * may be nested 12 deep. Immutable.
 *
 * <p>A getter returns its fallback if the name is missing, and throws {@link BadInputException} if the value is of
 * another type, since that is a mistake in the pack.
 *
 * @since 0.2.0
 */
public final class CustomProperties {
    /** No properties. */
    public static final CustomProperties EMPTY = new CustomProperties(new TreeMap<>());
    /** How many levels of properties there may be, counting the outermost. */
    private static final int MAX_DEPTH = 12;

    private final SortedMap<String, Property> byName;
    private final int depth;

    private CustomProperties(SortedMap<String, Property> byName) {
        this.byName = Collections.unmodifiableSortedMap(byName);
        int deepest = 0;
        for (Property property : byName.values()) {
            if (property.value() instanceof CustomProperties nested) deepest = Math.max(deepest, nested.depth);
        }
        depth = deepest + 1;
        if (depth > MAX_DEPTH) throw new BadInputException("properties may be nested at most " + MAX_DEPTH + " deep");
    }

    /** A copy of a map. */
    public static CustomProperties of(Map<String, Property> byName) {
        return byName.isEmpty() ? EMPTY : new CustomProperties(new TreeMap<>(byName));
    }

    /** Every property by its name, read-only. */
    public Map<String, Property> asMap() {
        return byName;
    }

    /** Whether there are none. */
    public boolean isEmpty() {
        return byName.isEmpty();
    }

    /** The property of this name, with its type. */
    public Optional<Property> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** A string, or a file's path. */
    public String getString(String name, String fallback) {
        return (String) get(name, fallback, Property.Type.STRING, Property.Type.FILE);
    }

    /** An int, or the id that an object reference holds. */
    public int getInt(String name, int fallback) {
        return (Integer) get(name, fallback, Property.Type.INT, Property.Type.OBJECT);
    }

    /** A float or an int. */
    public double getDouble(String name, double fallback) {
        return ((Number) get(name, fallback, Property.Type.FLOAT, Property.Type.INT)).doubleValue();
    }

    /** A bool. */
    public boolean getBoolean(String name, boolean fallback) {
        return (Boolean) get(name, fallback, Property.Type.BOOL, Property.Type.BOOL);
    }

    /** A colour as 0xAARRGGBB. */
    public int getColour(String name, int fallback) {
        return (Integer) get(name, fallback, Property.Type.COLOR, Property.Type.COLOR);
    }

    /** The members of a class, or none if the name is missing. */
    public CustomProperties getMembers(String name) {
        return (CustomProperties) get(name, EMPTY, Property.Type.CLASS, Property.Type.CLASS);
    }

    private Object get(String name, Object fallback, Property.Type wanted, Property.Type alsoAccepted) {
        Property property = byName.get(name);
        if (property == null) return fallback;
        if (property.type() != wanted && property.type() != alsoAccepted)
            throw new BadInputException(
                    "the property '" + name + "' is of type " + property.type().id() + ", not " + wanted.id());
        return property.value();
    }

    /** A copy with one property added or replaced. */
    public CustomProperties with(String name, Property property) {
        return withAll(of(Map.of(name, property)));
    }

    /** A copy with a string. */
    public CustomProperties with(String name, String value) {
        return with(name, new Property(Property.Type.STRING, value));
    }

    /** A copy with an int. */
    public CustomProperties with(String name, int value) {
        return with(name, new Property(Property.Type.INT, value));
    }

    /** A copy with a float. */
    public CustomProperties with(String name, double value) {
        return with(name, new Property(Property.Type.FLOAT, value));
    }

    /** A copy with a bool. */
    public CustomProperties with(String name, boolean value) {
        return with(name, new Property(Property.Type.BOOL, value));
    }

    /** A copy with a nested class. */
    public CustomProperties with(String name, CustomProperties members) {
        return with(name, new Property(Property.Type.CLASS, members));
    }

    /** A copy with all of the others. Where both have a name, the others win. */
    public CustomProperties withAll(CustomProperties others) {
        if (others.isEmpty()) return this;
        SortedMap<String, Property> merged = new TreeMap<>(byName);
        merged.putAll(others.byName);
        return new CustomProperties(merged);
    }

    /** A copy without this name. */
    public CustomProperties without(String name) {
        SortedMap<String, Property> rest = new TreeMap<>(byName);
        return rest.remove(name) == null ? this : of(rest);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CustomProperties properties && byName.equals(properties.byName);
    }

    @Override
    public int hashCode() {
        return byName.hashCode();
    }

    @Override
    public String toString() {
        return byName.toString();
    }
}

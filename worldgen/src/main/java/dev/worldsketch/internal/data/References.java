package dev.worldsketch.internal.data;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Keeps the properties that refer to objects and files right when those are renumbered or moved. */
public final class References {
    private References() {}

    /** A copy with each value of one type replaced, inside classes too. */
    public static CustomProperties replace(
            CustomProperties properties, Property.Type type, UnaryOperator<Property> replacement) {
        Map<String, Property> replaced = new TreeMap<>(properties.asMap());
        replaced.replaceAll((name, property) -> {
            Property inner = property.value() instanceof CustomProperties nested
                    ? new Property(Property.Type.CLASS, replace(nested, type, replacement), property.customType())
                    : property;
            return inner.type() == type ? replacement.apply(inner) : inner;
        });
        return CustomProperties.of(replaced);
    }

    /** A copy whose references to objects mean none, for properties that leave the map they were written in. */
    public static CustomProperties withoutObjects(CustomProperties properties) {
        return replace(
                properties,
                Property.Type.OBJECT,
                reference -> new Property(Property.Type.OBJECT, 0, reference.customType()));
    }
}

package dev.worldsketch.internal.tiled;

import dev.worldsketch.BadInputException;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.internal.io.XmlElement;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads custom properties. A file's path stays as it was written, and a list becomes a class with members "0", "1"... */
final class PropertyReader {
    private static final int RGB = 0xFFFFFF;

    private PropertyReader() {}

    /** Those in the owner's {@code <properties>}, which may be left out. */
    static CustomProperties read(XmlElement owner) {
        Map<String, Property> byName = new HashMap<>();
        for (XmlElement properties : owner.children("properties")) {
            for (XmlElement property : properties.children("property"))
                byName.put(property.string("name", ""), property(property));
        }
        return at(owner, "", () -> CustomProperties.of(byName));
    }

    private static Property property(XmlElement xml) {
        String typeName = xml.string("type", "string");
        String customType = xml.string("propertytype", "");
        if (typeName.equals("list")) return new Property(Property.Type.CLASS, items(xml), customType);
        Property.Type type = Stream.of(Property.Type.values())
                .filter(known -> known.id().equals(typeName))
                .findFirst()
                .orElseThrow(() -> xml.wrong("type", "string, int, float, bool, color, file, object, class or list"));
        if (type == Property.Type.CLASS) return new Property(type, read(xml), customType);
        // Text of several lines stands inside the element.
        String text = xml.string("value", xml.text());
        String subject = "the property " + XmlElement.quote(xml.string("name", "")) + ": ";
        return new Property(
                type, at(xml, subject, () -> Property.parse(type, text)).value(), customType);
    }

    private static CustomProperties items(XmlElement list) {
        Map<String, Property> byIndex = new HashMap<>();
        for (XmlElement item : list.children("item")) byIndex.put(Integer.toString(byIndex.size()), property(item));
        return at(list, "", () -> CustomProperties.of(byIndex));
    }

    /** {@code own} wins. Two values of the same class are merged, since Tiled stores only the members that were changed. */
    static CustomProperties overlay(CustomProperties inherited, CustomProperties own) {
        if (inherited.isEmpty()) return own;
        Map<String, Property> merged = new HashMap<>(inherited.asMap());
        own.asMap().forEach((name, property) -> merged.merge(name, property, PropertyReader::overlay));
        return CustomProperties.of(merged);
    }

    private static Property overlay(Property inherited, Property own) {
        if (inherited.value() instanceof CustomProperties base
                && own.value() instanceof CustomProperties changed
                && !own.customType().isEmpty()
                && own.customType().equals(inherited.customType())) {
            return new Property(Property.Type.CLASS, overlay(base, changed), own.customType());
        }
        return own;
    }

    /** How many values there are, members of classes included. */
    static int count(CustomProperties properties) {
        return properties.asMap().values().stream()
                .mapToInt(property -> 1 + (property.value() instanceof CustomProperties members ? count(members) : 0))
                .sum();
    }

    /** An attribute's colour as 0xRRGGBB. */
    static int rgb(XmlElement xml, String attribute, int fallback) {
        String text = xml.string(attribute, "");
        if (text.isEmpty()) return fallback;
        return (Integer) at(xml, "", () -> Property.parse(Property.Type.COLOR, text))
                        .value()
                & RGB;
    }

    private static <T> T at(XmlElement place, String subject, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException bad) {
            throw place.fault(subject + bad.getMessage());
        }
    }
}

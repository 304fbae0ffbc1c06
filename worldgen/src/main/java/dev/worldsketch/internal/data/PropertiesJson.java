package dev.worldsketch.internal.data;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Custom properties as JSON. A plain value has the type that it looks like, and any value may state its type:
 *
 * <pre>{@code
 * {"hardness": 3, "friction": 0.5, "sound": "clink", "burns": false, "drop": {"item": "coal", "count": 2},
 *  "tint": {"type": "color", "value": "#ff8800"}}
 * }</pre>
 */
public final class PropertiesJson {
    /** The key that holds the properties of a tile, biome, object or region. */
    public static final String KEY = "properties";

    private static final String CUSTOM_TYPE = "propertytype";
    private static final List<String> TYPED_KEYS = List.of("type", "value", CUSTOM_TYPE);

    private PropertiesJson() {}

    /** The properties under the owner's {@link #KEY}, which may be left out. */
    public static CustomProperties readFrom(Json owner) {
        return owner.find(KEY).map(PropertiesJson::read).orElse(CustomProperties.EMPTY);
    }

    public static CustomProperties read(Json properties) {
        Map<String, Property> byName = new LinkedHashMap<>();
        for (Json member : properties.members()) {
            if (!member.isNull()) byName.put(member.name(), property(member));
        }
        return properties.locating(() -> CustomProperties.of(byName));
    }

    private static Property property(Json value) {
        if (value.isList())
            throw value.error("the property '" + value.name()
                    + "' is a list, which Tiled has no type for; use text, or named members in { }");
        if (!statesItsType(value)) return typed(apparentType(value), value, "");
        return typed(
                value.get("type").text().equalsIgnoreCase("colour")
                        ? Property.Type.COLOR
                        : value.get("type").choice(Property.Type.class),
                value.get("value").named(value.name()),
                value.find(CUSTOM_TYPE).map(Json::text).orElse(""));
    }

    private static boolean statesItsType(Json value) {
        if (!value.isObject()) return false;
        Optional<Json> type = value.find("type");
        return type.isPresent()
                && type.get().isText()
                && value.find("value").isPresent()
                && TYPED_KEYS.containsAll(value.byName().keySet());
    }

    private static Property.Type apparentType(Json value) {
        if (value.isObject()) return Property.Type.CLASS;
        if (value.isText()) return Property.Type.STRING;
        if (value.isFlag()) return Property.Type.BOOL;
        return value.isDigits() ? Property.Type.INT : Property.Type.FLOAT;
    }

    private static Property typed(Property.Type type, Json value, String customType) {
        Object read = switch (type) {
            case STRING, FILE -> value.text();
            case INT, OBJECT -> value.whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case FLOAT -> value.number();
            case BOOL -> value.flag();
            case COLOR -> colour(value);
            case CLASS -> read(value);
        };
        return new Property(type, read, customType);
    }

    private static Object colour(Json value) {
        String text = value.text();
        return value.locating(() -> Property.parse(Property.Type.COLOR, text)).value();
    }

    /** Adds the properties to their owner under {@link #KEY}, unless there are none, and returns the owner. */
    public static Map<String, Object> addTo(Map<String, Object> owner, CustomProperties properties) {
        if (!properties.isEmpty()) owner.put(KEY, write(properties));
        return owner;
    }

    /** A value for {@link JsonText#of}. */
    public static Map<String, Object> write(CustomProperties properties) {
        Map<String, Object> json = new LinkedHashMap<>();
        properties.asMap().forEach((name, property) -> json.put(name, write(property)));
        return json;
    }

    private static Object write(Property property) {
        Object value = switch (property.type()) {
            case COLOR -> property.text();
            case CLASS -> write((CustomProperties) property.value());
            default -> property.value();
        };
        // A class always states its type, since its own members may be called "type" and "value".
        boolean plain = switch (property.type()) {
            case STRING, INT, FLOAT, BOOL -> property.customType().isEmpty();
            default -> false;
        };
        if (plain) return value;
        Map<String, Object> typed = JsonText.object("type", property.type().id(), "value", value);
        if (!property.customType().isEmpty()) typed.put(CUSTOM_TYPE, property.customType());
        return typed;
    }
}

package dev.worldsketch.internal.data;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.internal.io.XmlWriter;
import java.io.IOException;
import java.util.Map;

/** Writes custom properties as the {@code properties} element of Tiled's files. */
public final class PropertiesXml {
    /** libGDX cannot load the empty text that Tiled has for a colour that is not set. */
    private static final String NO_COLOUR = "#00000000";

    private PropertiesXml() {}

    /** Writes nothing if there are none. */
    public static void write(XmlWriter xml, CustomProperties properties) throws IOException {
        if (properties.isEmpty()) return;
        xml.open("properties");
        for (Map.Entry<String, Property> entry : properties.asMap().entrySet()) {
            Property property = entry.getValue();
            xml.open("property").attribute("name", entry.getKey());
            if (property.type() != Property.Type.STRING)
                xml.attribute("type", property.type().id());
            if (!property.customType().isEmpty()) xml.attribute("propertytype", property.customType());
            if (property.value() instanceof CustomProperties members) write(xml, members);
            else xml.attribute("value", text(property));
            xml.close();
        }
        xml.close();
    }

    private static String text(Property property) {
        String text = property.text();
        return text.isEmpty() && property.type() == Property.Type.COLOR ? NO_COLOUR : text;
    }
}

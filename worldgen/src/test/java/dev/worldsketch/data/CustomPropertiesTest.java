package dev.worldsketch.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.testing.HandMade;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomPropertiesTest {
    private static CustomProperties read(String json) {
        return PropertiesJson.read(Json.parse(json.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aPlainValueHasTheTypeThatItLooksLike() {
        assertThat(read("""
                        {"a": 3, "b": 3.0, "c": "3", "d": true, "e": {"f": 1, "type": "sword"}, "g": null,
                         "h": {"type": "Colour", "value": "#FF8800"}, "i": {"type": "float", "value": 2}}"""))
                .isEqualTo(CustomProperties.EMPTY
                        .with("a", 3)
                        .with("b", 3.0)
                        .with("c", "3")
                        .with("d", true)
                        .with("e", CustomProperties.EMPTY.with("f", 1).with("type", "sword"))
                        .with("h", new Property(Property.Type.COLOR, 0xFFFF8800))
                        .with("i", 2.0));
    }

    @Test
    void everyTypeComesBackFromJsonAndFromTiledsText() {
        assertThat(read(JsonText.of(PropertiesJson.write(HandMade.EVERY_TYPE)))).isEqualTo(HandMade.EVERY_TYPE);
        for (Property property : HandMade.EVERY_TYPE.asMap().values()) {
            if (property.type() != Property.Type.CLASS)
                assertThat(Property.parse(property.type(), property.text()).value())
                        .isEqualTo(property.value());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"drops": [1, 2]}                          | 'drops' is a list
            {"big": 3000000000}                        | 'big' must be a whole number from
            {"huge": 1e999}                            | 'huge' must be a number
            {"hp": {"type": "int", "value": "ten"}}    | 'hp' must be a whole number
            {"hp": {"type": "flot", "value": 1}}       | float
            {"tint": {"type": "color", "value": "red"}} | 'red' is not a colour
            """)
    void aBadValueIsRefusedByName(String json, String cause) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 1", cause);
    }

    @Test
    void aGetterFallsBackOnlyForAMissingName() {
        CustomProperties properties = CustomProperties.EMPTY.with("hp", 3);
        assertThat(properties.getInt("HP", 7)).isEqualTo(7);
        assertThat(properties.getDouble("hp", 7)).isEqualTo(3);
        assertThatThrownBy(() -> properties.getString("hp", "")).hasMessageContainingAll("'hp'", "int", "string");
    }
}

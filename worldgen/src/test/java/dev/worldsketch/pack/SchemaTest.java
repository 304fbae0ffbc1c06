package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the JSON Schemas to the readers, by asking the readers about every key and bound that a schema states. */
class SchemaTest {
    private static final String FULL_PACK = """
            { "extends": "default", "settings": { "caves.amount": { "max": 1 } },
              "ordinaryWorld": [{ "biome": "sky", "to": 0 }, { "biome": "rocky", "to": 1 }],
              "roles": { "crust": "stone" },
              "tiles": { "new": { "kind": "block", "colour": "#123456" } },
              "biomes": { "new": { "colour": "#123456", "rock": "stone", "wall": "stone-wall", "liquid": "water",
                "ores": [{ "tile": "gold" }], "caves": { "round": 1 },
                "decor": [{ "on": "floor", "tile": "fern", "chance": 1, "size": [1, 64] }] } } }
            """;

    @TempDir
    Path folder;

    private int probes;

    @Test
    void thePackSchemaSaysWhatTheReaderDoes() throws IOException {
        Object pack = tree(parse(FULL_PACK));
        Json schema = schema("pack");
        probe(schema, pack, () -> {
            try {
                Files.writeString(folder.resolve("pack.json"), JsonText.of(pack));
            } catch (IOException failed) {
                throw new UncheckedIOException(failed);
            }
            Pack.load(folder);
        });
        List<String> keys = new ArrayList<>();
        schema.forEachValue((key, value) -> keys.add(key));
        assertThat(probes).as("three probes for each range").isGreaterThan(3 * Collections.frequency(keys, "maximum"));
        String page =
                Files.readString(Checkout.file("docs/packs.md")) + Files.readString(Checkout.file("docs/backdrops.md"));
        schema.forEachValue((key, value) -> {
            if (key.equals("enum") && !value.equals("[")) assertThat(page).contains("`" + value + "`");
        });
        Stream.of(
                        StyleReader.BIOME_KEYS,
                        StyleReader.CAVE_KEYS,
                        StyleReader.DECOR_KEYS,
                        StyleReader.ORE_KEYS,
                        StyleReader.ROLE_KEYS,
                        LegendReader.TILE_KEYS)
                .flatMap(List::stream)
                .forEach(key -> assertThat(page).contains("`" + key + "`"));
    }

    @Test
    void thePolicySchemaSaysWhatTheReaderDoes() throws IOException {
        Object policy = tree(parse(Examples.first("policies.md", "jsonc")));
        Json schema = schema("policy");
        probe(schema, policy, () -> Policy.read(JsonText.of(policy).getBytes(StandardCharsets.UTF_8), "p.json"));
        assertThat(probes).isGreaterThan(20);
    }

    private void probe(Json schema, Object value, Runnable read) {
        if (value instanceof List<?> list && schema.find("items").isPresent()) {
            list.forEach(item -> probe(schema.get("items"), item, read));
        }
        if (!(value instanceof Map<?, ?>) || schema.find("additionalProperties").isEmpty()) return;
        @SuppressWarnings("unchecked")
        Map<String, Object> object = (Map<String, Object>) value;
        if (schema.find("properties").isEmpty()) {
            object.values().forEach(member -> probe(schema.get("additionalProperties"), member, read));
            return;
        }
        List<Json> properties = schema.get("properties").members();
        String keys = refusal(object, "zzz", 1, read).replaceFirst(".*The keys here are (.*)\\.", "$1");
        assertThat(keys.split(", ", -1))
                .containsExactlyInAnyOrderElementsOf(
                        properties.stream().map(Json::name).toList());
        for (Json required : schema.list("required"))
            assertThat(refusal(object, required.text(), null, read)).contains("is missing");
        for (Json property : properties) {
            String key = property.name();
            property.find("maximum").ifPresent(max -> {
                assertThat(refusal(object, key, max.number() + 1, read)).as(key).isNotEmpty();
                assertThat(refusal(object, key, property.get("minimum").number() - 1, read))
                        .as(key)
                        .isNotEmpty();
                assertThat(refusal(object, key, max.number(), read)).doesNotContain("'" + key + "' must be");
            });
            for (String word : texts(property.list("enum")))
                assertThat(refusal(object, key, word, read)).doesNotContain("unknown");
            Object member = object.get(key);
            if (member != null) probe(property, member, read);
        }
    }

    /** What the reader says with one key changed, or nothing if it accepts. */
    private String refusal(Map<String, Object> object, String key, @Nullable Object value, Runnable read) {
        probes++;
        Map<String, Object> before = new LinkedHashMap<>(object);
        object.compute(key, (unused, old) -> value);
        try {
            read.run();
            return "";
        } catch (BadInputException refused) {
            return String.valueOf(refused.getMessage());
        } finally {
            object.clear();
            object.putAll(before);
        }
    }

    private static List<String> texts(List<Json> values) {
        return values.stream().map(Json::text).toList();
    }

    private static Json schema(String name) {
        return Json.parse(Shipped.read("schemas/" + name + ".schema.json").orElseThrow());
    }

    private static Json parse(String text) {
        return Json.parse(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Object tree(Json json) {
        if (json.isList()) return json.items().stream().map(SchemaTest::tree).toList();
        if (json.isFlag()) return json.flag();
        if (!json.isObject()) {
            try {
                return json.text();
            } catch (BadInputException notText) {
                return new BigDecimal(Text.number(json.number()));
            }
        }
        Map<String, Object> object = new LinkedHashMap<>();
        json.members().forEach(member -> object.put(member.name(), tree(member)));
        return object;
    }
}

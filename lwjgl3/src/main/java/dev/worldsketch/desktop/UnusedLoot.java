package dev.worldsketch.desktop;

import dev.worldsketch.data.Property;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.Loot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names the tables and items of loot.json that no chest can get. That is no fault, since a game may use them itself. */
final class UnusedLoot {
    private static final List<String> FILES_WITH_OBJECTS = List.of("structures.json", "landmarks.json", "loot.json");

    private final Set<String> tables = new HashSet<>();
    private final Set<String> items = new HashSet<>();

    private UnusedLoot(PackData pack) {
        Rewards rewards = pack.rewards();
        tables.addAll(rewards.containers().values());
        tables.add(rewards.relics());
        for (Rewards.Table table : rewards.tables().values()) {
            for (Rewards.Entry entry : table.entries()) {
                tables.add(entry.table());
                items.add(Text.fold(entry.item()));
            }
        }
        for (String file : FILES_WITH_OBJECTS) pack.json(file).ifPresent(json -> json.forEachValue(this::seeProperty));
        for (Blueprint structure : pack.plans().structures()) {
            if (structure.design() instanceof Blueprint.Prefabs prefabs)
                prefabs.choices().forEach(this::seeMap);
        }
    }

    static List<String> notes(Pack pack) {
        PackData data = pack.internals(PackData.class);
        UnusedLoot used = new UnusedLoot(data);
        List<String> notes = new ArrayList<>();
        for (Json table : ownEntries(data, "tables", used.tables))
            notes.add(table.where() + "nothing rolls the table '" + table.name()
                    + "'; name it in an entry of another table, such as 'chest', or under 'containers'");
        for (Json item : ownEntries(data, "items", used.items))
            notes.add(item.where() + "no table gives the item '" + item.name() + "'; add it to the 'entries' of one");
        return notes;
    }

    private static List<Json> ownEntries(PackData pack, String section, Set<String> except) {
        return pack.json("loot.json").flatMap(file -> file.find(section)).map(Json::members).orElse(List.of()).stream()
                .filter(entry -> !entry.isBuiltIn() && !entry.isNull() && !except.contains(Text.fold(entry.name())))
                .toList();
    }

    private void seeMap(Prefab map) {
        for (Prefab.Item object : map.items()) {
            for (String key : List.of(Loot.TABLE, Loot.PROPERTY))
                object.properties().find(key).map(Property::text).ifPresent(value -> seeProperty(key, value));
        }
    }

    private void seeProperty(String key, String value) {
        if (key.equals(Loot.TABLE)) tables.add(Text.fold(value));
        if (!key.equals(Loot.PROPERTY)) return;
        for (String stack : value.split(",", -1))
            items.add(Text.fold(stack.replaceFirst(":.*", "").trim()));
    }
}

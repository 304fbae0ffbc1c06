package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Condition;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.internal.pack.Rewards;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the tables of loot.json, and refuses any that could take long or for ever to roll. */
final class TableReader {
    static final List<String> KEYS = List.of("rolls", "entries");
    static final List<String> ENTRY_KEYS =
            LootNames.withConditionKeys("item", "table", "weight", "always", "fallback", "count", "growth");

    private static final int MAX_ROLLS = 100;
    private static final int MAX_COUNT = 10_000;
    private static final int MAX_GROWTH = 10;
    private static final int MAX_WEIGHT = 1_000_000;
    private static final int MAX_NESTING = 16;
    /** The most entries that one roll of a table may come to, with those of its nested tables. */
    private static final int MAX_DRAWS = 1000;

    private static final Range ONE = new Range(1, 1);

    /** The worst case of one roll of a table. */
    private record Cost(long draws, int nesting) {}

    private static final Cost OF_ITEM = new Cost(0, 0);

    private final Json root;
    private final LootNames names;
    private final Problems problems;
    private final Map<String, Rewards.Table> tables = new HashMap<>();
    private final Map<String, Cost> costs = new HashMap<>();

    TableReader(Json root, LootNames names, Problems problems) {
        this.root = root;
        this.names = names;
        this.problems = problems;
    }

    /** The tables by folded name. */
    Map<String, Rewards.Table> read() {
        List<Json> written = problems.optional(root, "tables", Json::members, List.of());
        for (Json table : written) problems.check(() -> tables.put(Text.fold(table.name()), table(table)));
        problems.check(() -> written.forEach(table -> cost(Text.fold(table.name()), new ArrayList<>())));
        return Map.copyOf(tables);
    }

    private Rewards.Table table(Json json) {
        problems.allow(json, KEYS);
        List<Rewards.Entry> entries = new ArrayList<>();
        for (Json entry : json.get("entries").members())
            problems.check(() -> entry(entry).ifPresent(entries::add));
        return new Rewards.Table(
                json.find("rolls").map(rolls -> Range.read(rolls, 0, MAX_ROLLS)).orElse(ONE), List.copyOf(entries));
    }

    private Optional<Rewards.Entry> entry(Json json) {
        problems.allow(json, ENTRY_KEYS);
        Optional<Json> nested = json.find("table");
        if (nested.isPresent() && json.find("item").isPresent())
            throw json.error("'" + json.name() + "' has both an 'item' and a 'table'; keep one");
        if (nested.isPresent() && json.find("growth").isPresent())
            throw json.error("'growth' is for items; put it on the entries of the table '"
                    + nested.get().text() + "'");
        double weight = json.number("weight", 1, 0, MAX_WEIGHT);
        boolean always = ShapeReader.flag(json, "always", false);
        boolean fallback = ShapeReader.flag(json, "fallback", false);
        if (always && fallback) throw json.error("'" + json.name() + "' cannot be both 'always' and a 'fallback'");
        Range count = json.find("count")
                .map(range -> Range.read(range, 0, nested.isPresent() ? MAX_ROLLS : MAX_COUNT))
                .orElse(ONE);
        double growth = json.number("growth", 0, 0, MAX_GROWTH);
        Condition when = names.condition(json);
        if (nested.isPresent())
            return names.entry(root, "table", nested.get(), nested.get().text())
                    .map(table ->
                            new Rewards.Entry("", Text.fold(table.name()), weight, always, fallback, count, 0, when));
        Optional<Json> item = json.find("item");
        return names.entry(root, "item", item.orElse(json), item.map(Json::text).orElse(json.name()))
                .map(found -> new Rewards.Entry(found.name(), "", weight, always, fallback, count, growth, when));
    }

    /** A depth-first search. {@code path} holds the tables that lead to this one. */
    private Cost cost(String name, List<String> path) {
        Rewards.Table table = tables.get(name);
        if (table == null) return OF_ITEM;
        if (costs.containsKey(name)) return Objects.requireNonNull(costs.get(name));
        Json where = root.get("tables").get(name);
        if (path.contains(name))
            throw where.error("the tables go round in a cycle: "
                    + String.join(" > ", path.subList(path.indexOf(name), path.size())) + " > " + name);
        path.add(name);
        checkNesting(where, path.size());
        long always = 0;
        long drawn = 0;
        int nesting = 0;
        for (Rewards.Entry entry : table.entries()) {
            Cost inner = entry.table().isEmpty() ? OF_ITEM : cost(entry.table(), path);
            long draws = Math.max(1, inner.draws() * entry.count().most());
            if (entry.always()) always += draws;
            else drawn = Math.max(drawn, draws);
            nesting = Math.max(nesting, inner.nesting());
        }
        path.remove(path.size() - 1);
        Cost cost = new Cost(Math.max(1, always + drawn * table.rolls().most()), nesting + 1);
        checkNesting(where, cost.nesting());
        if (cost.draws() > MAX_DRAWS)
            throw where.error(
                    "one roll of '" + where.name() + "' could make " + cost.draws() + " draws, and the limit is "
                            + MAX_DRAWS + "; lower its 'rolls', or the 'count' of a nested table");
        costs.put(name, cost);
        return cost;
    }

    private static void checkNesting(Json table, int levels) {
        if (levels > MAX_NESTING)
            throw table.error("tables may be nested at most " + MAX_NESTING + " deep; '" + table.name()
                    + "' is part of a longer chain");
    }
}

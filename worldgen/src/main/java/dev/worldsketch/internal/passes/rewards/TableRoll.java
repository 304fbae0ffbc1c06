package dev.worldsketch.internal.passes.rewards;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Condition.Spot;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.world.Loot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rolls loot tables for one chest. The pack's reader has ruled out cycles, and bounded the number of draws. */
final class TableRoll {
    private final Map<String, Rewards.Table> tables;
    private final Spot spot;
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, List<Rewards.Entry>> fitting = new HashMap<>();

    TableRoll(Map<String, Rewards.Table> tables, Spot spot) {
        this.tables = tables;
        this.spot = spot;
    }

    /** Adds one roll of a table. A name that is not a table's adds nothing. */
    void roll(String name, Rng rng) {
        Rewards.Table table = tables.get(name);
        if (table == null) return;
        List<Rewards.Entry> usual = new ArrayList<>();
        List<Rewards.Entry> fallbacks = new ArrayList<>();
        for (Rewards.Entry entry : entriesThatFit(name)) {
            if (entry.always()) give(entry, rng);
            else (entry.fallback() ? fallbacks : usual).add(entry);
        }
        List<Rewards.Entry> choices = usual.isEmpty() ? fallbacks : usual;
        if (choices.isEmpty()) return;
        for (int rolls = table.rolls().roll(rng); rolls > 0; rolls--) give(draw(choices, rng), rng);
    }

    /** A nested table with nothing for this spot does not fit either, so no draw is wasted on it. */
    private List<Rewards.Entry> entriesThatFit(String name) {
        List<Rewards.Entry> entries = fitting.get(name);
        if (entries != null) return entries;
        entries = new ArrayList<>();
        Rewards.Table table = tables.get(name);
        for (Rewards.Entry entry : table == null ? List.<Rewards.Entry>of() : table.entries()) {
            if ((entry.always() || entry.weight() > 0)
                    && entry.when().holds(spot)
                    && (entry.table().isEmpty()
                            || !entriesThatFit(entry.table()).isEmpty())) entries.add(entry);
        }
        fitting.put(name, entries);
        return entries;
    }

    private static Rewards.Entry draw(List<Rewards.Entry> choices, Rng rng) {
        double total = 0;
        for (Rewards.Entry entry : choices) total += entry.weight();
        double left = total * rng.unit();
        for (Rewards.Entry entry : choices) {
            left -= entry.weight();
            if (left < 0) return entry;
        }
        return choices.get(choices.size() - 1);
    }

    private void give(Rewards.Entry entry, Rng rng) {
        int count = entry.count().roll(rng);
        if (entry.table().isEmpty()) {
            double factor = 1 + entry.growth() * (spot.depth() + spot.danger()) / Rewards.SCALE;
            if (count > 0) counts.merge(entry.item(), (int) Math.round(count * factor), Integer::sum);
        } else {
            for (; count > 0; count--) roll(entry.table(), rng);
        }
    }

    /** All that has been rolled, with one stack for each item. */
    Loot loot() {
        List<Loot.Stack> stacks = new ArrayList<>();
        counts.forEach((item, count) -> stacks.add(new Loot.Stack(item, count)));
        return new Loot(stacks);
    }
}

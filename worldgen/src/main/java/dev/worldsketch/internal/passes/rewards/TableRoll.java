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
    /** The entries of a table whose conditions hold. */
    private record Fitting(List<Rewards.Entry> always, List<Rewards.Entry> choices) {
        boolean isEmpty() {
            return always.isEmpty() && choices.isEmpty();
        }
    }

    private final Map<String, Rewards.Table> tables;
    private final Spot spot;
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, Fitting> known = new HashMap<>();

    TableRoll(Map<String, Rewards.Table> tables, Spot spot) {
        this.tables = tables;
        this.spot = spot;
    }

    /** Adds one roll of a table. A name that is not a table's adds nothing. */
    void roll(String name, Rng rng) {
        Rewards.Table table = tables.get(name);
        if (table == null) return;
        Fitting fit = fitting(name);
        for (Rewards.Entry entry : fit.always()) give(entry, rng);
        List<Rewards.Entry> choices = fit.choices();
        if (choices.isEmpty()) return;
        for (int rolls = table.rolls().roll(rng); rolls > 0; rolls--) give(draw(choices, rng), rng);
    }

    /** A nested table with nothing for this spot does not fit either, so no draw is wasted on it. */
    private Fitting fitting(String name) {
        Fitting fit = known.get(name);
        if (fit != null) return fit;
        List<Rewards.Entry> always = new ArrayList<>();
        List<Rewards.Entry> usual = new ArrayList<>();
        List<Rewards.Entry> fallbacks = new ArrayList<>();
        Rewards.Table table = tables.get(name);
        for (Rewards.Entry entry : table == null ? List.<Rewards.Entry>of() : table.entries()) {
            if (!entry.when().holds(spot)
                    || (!entry.table().isEmpty() && fitting(entry.table()).isEmpty())) continue;
            if (entry.always()) always.add(entry);
            else if (entry.weight() > 0) (entry.fallback() ? fallbacks : usual).add(entry);
        }
        fit = new Fitting(always, usual.isEmpty() ? fallbacks : usual);
        known.put(name, fit);
        return fit;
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

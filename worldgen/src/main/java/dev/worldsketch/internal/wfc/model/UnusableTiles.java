package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.io.EnglishList;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Domains;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Names the tiles that the rules keep out of an output, which a user would otherwise only notice by their absence. */
public final class UnusableTiles {
    private static final int TILES_NAMED = 8;
    private static final int GROUPS_NAMED = 4;

    private UnusableTiles() {}

    /**
     * A sentence for the tiles that fit nowhere, and one if the rest fall into groups that never meet.
     *
     * @param tileOf the name of a state's tile, which all of its orientations share
     */
    public static List<String> notes(AdjacencyRules rules, IntFunction<String> tileOf) {
        BitSet usable = usableStates(rules);
        Set<String> unusable = new LinkedHashSet<>();
        for (int state = 0; state < rules.states(); state++) unusable.add(tileOf.apply(state));
        usable.stream().mapToObj(tileOf).forEach(unusable::remove);
        List<Message> notes = new ArrayList<>();
        if (!unusable.isEmpty()) notes.add(message("generator.tiles.unusable", unusable.size(), listed(unusable)));
        Collection<Set<String>> groups = groups(rules, usable, tileOf);
        if (groups.size() > 1)
            notes.add(message(
                    "generator.tiles.groups",
                    groups.size(),
                    Message.join(
                            message("generator.tiles.or"),
                            groups.stream()
                                    .limit(GROUPS_NAMED)
                                    .map(UnusableTiles::listed)
                                    .toList()),
                    groups.size() > GROUPS_NAMED ? message("generator.tiles.others") : ""));
        return new EnglishList(notes);
    }

    /** The states that arc consistency leaves on an endless grid. A single cell that is its own neighbour stands for one. */
    private static BitSet usableStates(AdjacencyRules rules) {
        BitSet all = new BitSet();
        all.set(0, rules.states());
        long[] words = all.toLongArray();
        Domains cell = new Domains(
                new Grid(1, 1, true), rules, (any, into) -> System.arraycopy(words, 0, into, 0, words.length));
        if (!cell.refreshAll()) return new BitSet();
        long[] left = new long[words.length];
        cell.copy(0, left);
        return BitSet.valueOf(left);
    }

    /** The tiles of each connected component of the rules. Components with the same tiles count as one. */
    private static Collection<Set<String>> groups(AdjacencyRules rules, BitSet usable, IntFunction<String> tileOf) {
        Set<Set<String>> groups = new LinkedHashSet<>();
        BitSet unseen = (BitSet) usable.clone();
        while (!unseen.isEmpty()) {
            List<Integer> component = new ArrayList<>(List.of(unseen.nextSetBit(0)));
            unseen.clear(component.get(0));
            for (int next = 0; next < component.size(); next++) {
                for (int other = unseen.nextSetBit(0); other >= 0; other = unseen.nextSetBit(other + 1)) {
                    if (!canTouch(rules, component.get(next), other)) continue;
                    unseen.clear(other);
                    component.add(other);
                }
            }
            groups.add(component.stream()
                    .sorted()
                    .map(tileOf::apply)
                    .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
        return groups;
    }

    private static boolean canTouch(AdjacencyRules rules, int state, int other) {
        for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
            if (rules.allows(state, direction, other)) return true;
        }
        return false;
    }

    private static Message listed(Set<String> names) {
        return Phrases.firstOf(names.stream().map(Phrases::quoted).toList(), TILES_NAMED);
    }
}

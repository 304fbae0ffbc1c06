package dev.worldsketch.gdx.internal.play;

import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the player can build with, chosen from a world's own tiles by their traits. It never runs out. */
public final class Hotbar {
    private final List<Integer> slots = new ArrayList<>();
    private int selected;
    private boolean pick = true;

    public Hotbar(Legend legend) {
        Predicate<Tile> plain = tile -> tile.solid() && tile.light() == 0;
        offer(legend, "dirt", plain);
        offer(legend, "stone", plain);
        offer(legend, "platform", tile -> tile.kind() == Tile.Kind.PLATFORM);
        offer(legend, "rope", tile -> tile.kind() == Tile.Kind.DECOR && tile.climbable());
        offer(legend, "glowshroom", tile -> tile.kind() == Tile.Kind.DECOR && tile.light() != 0);
    }

    /** Prizes are never offered, or they could be built and dug up again without end. */
    private void offer(Legend legend, String preferred, Predicate<Tile> suits) {
        List<Tile> tiles = legend.tiles();
        IntStream.range(1, tiles.size())
                .filter(id -> suits.test(tiles.get(id)) && tiles.get(id).prize().isEmpty() && !slots.contains(id))
                .boxed()
                .min(Comparator.comparing(id -> !tiles.get(id).name().equals(preferred)))
                .ifPresent(slots::add);
    }

    /** Tile ids. */
    public List<Integer> slots() {
        return Collections.unmodifiableList(slots);
    }

    public int selected() {
        return selected;
    }

    public void select(int slot) {
        if (slot < 0 || slot >= slots.size()) return;
        selected = slot;
        pick = false;
    }

    /** Whether a touch digs, or else builds. A mouse has a button for each. */
    public boolean holdsPick() {
        return pick;
    }

    public void takePick() {
        pick = true;
    }

    public void scroll(int by) {
        if (!slots.isEmpty()) selected = Math.floorMod(selected + by, slots.size());
    }
}

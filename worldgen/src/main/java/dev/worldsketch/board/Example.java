package dev.worldsketch.board;

import dev.worldsketch.edit.Patch;
import dev.worldsketch.sample.Bitmap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A family taught by a painted layer, as in appendix D of Alaka's HSWFC. What is painted on it are its members, each as
 * likely as it is common, and what stands side by side there may do so on a board.
 *
 * @param cells the tiles and families on the layer
 * @param context the cells that are there only as neighbours: they teach rules, but are not members
 * @param overrides whether its members obey this layer's rules alone, and not also those of the families above
 */
public record Example(String name, int colour, Patch cells, Patch context, boolean overrides) {
    /**
     * The kit that layers teach. The first is the root. A tile whose rules differ by the way that leads to it becomes
     * several, such as "tree" and "tree in orchard".
     */
    public static Kit teach(Map<String, Bitmap> tiles, List<Example> layers) {
        return new RuleInheritance(tiles, layers).kit();
    }

    /** How often each member is painted, in the order of first sight. */
    public Map<String, Double> members() {
        int[] contextCells = context.values(cells.width(), cells.height());
        Map<String, Double> members = new LinkedHashMap<>();
        cells.forEach(cells.width(), cells.height(), (cell, value) -> {
            if (contextCells[cell] == Patch.OUTSIDE) members.merge(cells.names().get(value), 1.0, Double::sum);
        });
        return members;
    }
}

package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.Tilesets;
import dev.worldsketch.internal.wfc.Domains;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The drawn cells of a map, as constraints on an output. Each of its layers that has a counterpart in the model fixes that
 * layer where it has a tile. Its other layers are copied.
 */
final class KeptCells {
    private static final int NO_LAYER = -1;

    private final MapModel rules;
    private final String file;
    private final int width;
    private final int height;

    /** The model's tile sets, and after them the others of the kept map. */
    private Tilesets tilesets;

    /** The kept map's layers at the output's size, with gids of {@link #tilesets}. */
    private final List<TileMap.Layer> layers = new ArrayList<>();

    /** For each layer of the model, the kept layer that fixes it. */
    private final int[] counterparts;

    private final Map<Demand, BitSet> statesByDemand = new HashMap<>();

    /** A stack that a state must have at an offset from its cell. A gid of 0 leaves that layer free. */
    private record Demand(List<Integer> stack, int dx, int dy) {}

    KeptCells(MapModel rules, TileMap keep, int width, int height) {
        this.rules = rules;
        this.width = width;
        this.height = height;
        file = keep.path();
        tilesets = rules.style.tilesets();
        for (Tilesets.Entry entry : keep.tilesets().entries()) tilesets = TileMaps.including(tilesets, entry.tileset());
        for (TileMap.Layer layer : keep.layers()) layers.add(fitted(layer, keep));
        counterparts = new int[rules.style.layers().size()];
        Arrays.fill(counterparts, NO_LAYER);
        pairLayers(true);
        pairLayers(false);
        if (layers.stream().anyMatch(layer -> Arrays.stream(layer.gids()).anyMatch(gid -> gid != 0))
                && Arrays.stream(counterparts).allMatch(layer -> layer == NO_LAYER))
            throw new BadInputException(
                    file + ": none of its tiles is in the sample; draw it with the sample's tile set");
    }

    private TileMap.Layer fitted(TileMap.Layer layer, TileMap keep) {
        int[] gids = new int[width * height];
        Map<Integer, Integer> renumbered = new HashMap<>();
        for (int cell = 0; cell < layer.gids().length; cell++) {
            int x = cell % keep.width();
            int y = cell / keep.width();
            if (keep.cellAt(layer, x, y).isEmpty()) continue;
            if (x >= width || y >= height)
                throw new BadInputException(
                        file + ": the tile at " + x + "," + y + " lies outside an output of " + width + "x" + height
                                + "; choose a size of " + keep.width() + "x" + keep.height() + " or more");
            gids[y * width + x] = renumbered.computeIfAbsent(layer.gids()[cell], gid -> {
                Tilesets.Cell tile = keep.tilesets().cell(gid).orElseThrow();
                return (TileMaps.firstGid(tilesets, tile.tileset()).orElseThrow() + tile.id()) | tile.flips();
            });
        }
        return TileMaps.like(layer, gids);
    }

    /** Gives each layer of the model the free kept layer with the most of its tiles, among those of its name or of any. */
    private void pairLayers(boolean byName) {
        for (int own = 0; own < counterparts.length; own++) {
            if (counterparts[own] != NO_LAYER) continue;
            Set<Integer> known = new HashSet<>();
            for (List<Integer> stack : rules.stacks) known.add(stack.get(own));
            known.remove(0);
            long most = byName ? -1 : 0;
            for (int kept = 0; kept < layers.size(); kept++) {
                TileMap.Layer layer = layers.get(kept);
                if (modelLayerOf(kept) != NO_LAYER
                        || (byName
                                && !layer.name()
                                        .equals(rules.style.layers().get(own).name()))) continue;
                long count = Arrays.stream(layer.gids()).filter(known::contains).count();
                if (count <= most) continue;
                most = count;
                counterparts[own] = kept;
            }
        }
    }

    private int modelLayerOf(int kept) {
        return IntStream.range(0, counterparts.length)
                .filter(own -> counterparts[own] == kept)
                .findFirst()
                .orElse(NO_LAYER);
    }

    /** The states that satisfy a cell of the output, counted from the top left, or null if nothing is drawn there. */
    private @Nullable BitSet statesFor(int cell, MapModel.Place place) {
        List<Integer> drawn = drawnAt(cell);
        if (drawn.stream().allMatch(gid -> gid == 0)) return null;
        return statesByDemand.computeIfAbsent(
                new Demand(drawn, place.dx(), place.dy()),
                demand -> rules.model.statesWhere(
                        state -> agree(drawn, rules.stacks.get(rules.stackAt(state, demand.dx, demand.dy)))));
    }

    private List<Integer> drawnAt(int cell) {
        return Arrays.stream(counterparts)
                .mapToObj(kept -> kept == NO_LAYER ? 0 : layers.get(kept).gids()[cell])
                .toList();
    }

    private static boolean agree(List<Integer> drawn, List<Integer> stack) {
        return IntStream.range(0, drawn.size())
                .allMatch(layer -> drawn.get(layer) == 0 || drawn.get(layer).equals(stack.get(layer)));
    }

    private MapModel.Place placeOf(int cell, Grid grid) {
        return MapModel.Place.of(grid, cell % width, height - 1 - cell / width);
    }

    /** For {@link Solver#limit}. */
    IntFunction<@Nullable BitSet> limits(Grid grid) {
        Map<Integer, BitSet> limits = new HashMap<>();
        for (int cell = 0; cell < width * height; cell++) {
            MapModel.Place place = placeOf(cell, grid);
            BitSet states = statesFor(cell, place);
            if (states == null) continue;
            if (states.isEmpty()) checkInSample(cell);
            limits.merge(place.cell(), states, (earlier, later) -> {
                BitSet both = (BitSet) earlier.clone();
                both.and(later);
                return both;
            });
        }
        BitSet choosable = rules.choosable();
        return cell -> limits.getOrDefault(cell, choosable);
    }

    private void checkInSample(int cell) {
        List<Integer> drawn = drawnAt(cell);
        if (rules.stacks.stream().noneMatch(stack -> agree(drawn, stack)))
            throw new BadInputException(describe(cell) + " is nowhere in the sample, so no rule is known for it;"
                    + " draw it in the sample too, or move it to a layer of its own");
    }

    private String describe(int cell) {
        return file + ": '" + TileMaps.nameOf(drawnAt(cell), tilesets) + "' at " + cell % width + "," + cell / width;
    }

    /** Where the limits contradict the rules: the first kept cell, in reading order, that no longer fits. */
    String conflict(Grid grid) {
        Set<Integer> drawn = new HashSet<>();
        for (int cell = 0; cell < width * height; cell++) {
            if (statesFor(cell, placeOf(cell, grid)) != null)
                drawn.add(placeOf(cell, grid).cell());
        }
        BitSet any = rules.model.statesWhere(state -> true);
        BitSet choosable = rules.choosable();
        IntFunction<@Nullable BitSet> start = rules.model.start(grid);
        Domains domains = new Domains(grid, rules.model.rules(), (cell, into) -> {
            BitSet states = Objects.requireNonNullElse(start.apply(cell), drawn.contains(cell) ? any : choosable);
            System.arraycopy(Arrays.copyOf(states.toLongArray(), into.length), 0, into, 0, into.length);
        });
        boolean consistent = domains.refreshAll();
        for (int cell = 0; consistent && cell < width * height; cell++) {
            MapModel.Place place = placeOf(cell, grid);
            BitSet states = statesFor(cell, place);
            if (states != null && !domains.narrow(place.cell(), states.toLongArray()))
                return describe(cell)
                        + " does not fit there, given the rules and the tiles kept before it; erase or change it";
            domains.accept();
        }
        return file + ": the rules leave no way to fill the cells round its tiles; " + rules.remedy();
    }

    /** Adds the kept layers that have no counterpart, each under the next paired layer that was above it. */
    TileMap withOtherLayers(TileMap solved) {
        List<TileMap.Layer> all = new ArrayList<>(solved.layers());
        int place = all.size();
        for (int kept = layers.size() - 1; kept >= 0; kept--) {
            int own = modelLayerOf(kept);
            if (own == NO_LAYER) all.add(place, layers.get(kept));
            else place = all.indexOf(solved.layers().get(own));
        }
        return TileMaps.like(solved, width, height, tilesets, all);
    }
}

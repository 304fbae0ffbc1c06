package dev.worldsketch.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.sample.Bitmap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers each tile's rules on the way down the {@link Example} layers, and makes a tile for each different result. */
final class RuleInheritance {
    private static final int MAX_PATHS = 20_000;

    /**
     * @param beside for each side, the drawn tiles that may stand there
     * @param strict whether nothing else may, whatever the neighbour's own rules say
     */
    private record Version(int tile, List<BitSet> beside, boolean strict) {}

    private final List<Bitmap> pictures;
    private final List<Example> layers;
    private final Hierarchy drawn;
    private final Map<Version, String> versions = new LinkedHashMap<>();

    /** For each layer and each tile painted on it, the names of the versions that it stands for there. */
    private final Map<List<Integer>, Set<String>> reached = new HashMap<>();

    /** For each layer, the neighbours that it shows for each tile, at {@code tile * 4 + side}. */
    private final List<Map<Integer, BitSet>> layerRules = new ArrayList<>();

    private final BitSet visited = new BitSet();
    private int pathsWalked;

    RuleInheritance(Map<String, Bitmap> tiles, List<Example> all) {
        pictures = List.copyOf(tiles.values());
        if (all.isEmpty() || all.get(0).members().isEmpty())
            throw new BadInputException(message("error.board.emptyRoot"));
        layers = all.stream().filter(layer -> !layer.members().isEmpty()).toList();
        for (Example layer : layers) {
            for (Example empty : all) {
                if (!layers.contains(empty) && layer.cells().names().contains(empty.name()))
                    throw new BadInputException(message("error.board.emptyLayer", empty.name()));
            }
        }
        drawn = new Hierarchy(
                List.copyOf(tiles.keySet()),
                layers.stream()
                        .map(layer -> new Family(layer.name(), layer.colour(), layer.members()))
                        .toList());
        layers.forEach(layer -> layerRules.add(learn(layer.cells())));
    }

    private Map<Integer, BitSet> learn(Patch cells) {
        Map<Integer, BitSet> rules = new HashMap<>();
        int[] values = cells.values(cells.width(), cells.height());
        int[] neighbours = new Grid(cells.width(), cells.height(), false).neighbours();
        for (int at = 0; at < neighbours.length; at++) {
            int value = values[at / Grid.DIRECTIONS];
            if (value < 0 || neighbours[at] < 0 || values[neighbours[at]] < 0) continue;
            BitSet others = tilesOf(cells.names().get(values[neighbours[at]]));
            int side = at % Grid.DIRECTIONS;
            tilesOf(cells.names().get(value)).stream()
                    .forEach(tile -> rules.computeIfAbsent(tile * Grid.DIRECTIONS + side, key -> new BitSet())
                            .or(others));
        }
        return rules;
    }

    private BitSet tilesOf(String name) {
        return BitSet.valueOf(drawn.sets[drawn.node(name)]);
    }

    private void walk(List<Integer> path) {
        if (++pathsWalked > MAX_PATHS) throw new BadInputException(message("error.board.tooNested"));
        int layer = path.get(path.size() - 1);
        visited.set(layer);
        for (int child : drawn.children[drawn.tiles + layer]) {
            if (child >= drawn.tiles) {
                walk(Stream.concat(path.stream(), Stream.of(child - drawn.tiles))
                        .toList());
            } else {
                reached.computeIfAbsent(List.of(layer, child), key -> new LinkedHashSet<>())
                        .add(version(child, path));
            }
        }
    }

    private String version(int tile, List<Integer> path) {
        List<BitSet> beside =
                Stream.generate(BitSet::new).limit(Grid.DIRECTIONS).toList();
        boolean strict = false;
        for (int layer : path) {
            strict |= layers.get(layer).overrides();
            for (int side = 0; side < Grid.DIRECTIONS; side++) {
                if (layers.get(layer).overrides()) beside.get(side).clear();
                beside.get(side).or(layerRules.get(layer).getOrDefault(tile * Grid.DIRECTIONS + side, new BitSet()));
            }
        }
        Version version = new Version(tile, beside, strict);
        String name = drawn.names.get(tile);
        if (versions.containsValue(name))
            name += " in " + layers.get(path.get(path.size() - 1)).name();
        while (versions.containsValue(name)) name += "'";
        versions.putIfAbsent(version, name);
        return versions.getOrDefault(version, name);
    }

    Kit kit() {
        walk(List.of(0));
        for (int layer = 1; layer < layers.size(); layer++) {
            if (!visited.get(layer)) walk(List.of(0, layer));
        }
        KitBuilder kit = Kit.builder().root(layers.get(0).name());
        versions.forEach((one, name) -> {
            kit.tile(name, pictures.get(one.tile));
            versions.forEach((other, neighbour) -> {
                for (Side side : List.of(Side.RIGHT, Side.ABOVE)) {
                    boolean mine = one.beside.get(side.ordinal()).get(other.tile);
                    boolean theirs =
                            other.beside.get(Grid.opposite(side.ordinal())).get(one.tile);
                    if ((mine || theirs) && (mine || !one.strict) && (theirs || !other.strict))
                        kit.allow(name, side, neighbour);
                }
            });
        });
        for (int layer = 0; layer < layers.size(); layer++) kit.family(family(layer));
        return kit.build();
    }

    private Family family(int layer) {
        Map<String, Double> members = new LinkedHashMap<>();
        layers.get(layer).members().forEach((member, count) -> {
            Set<String> names = reached.getOrDefault(List.of(layer, drawn.node(member)), Set.of(member));
            for (String name : names) members.put(name, count / names.size());
        });
        return new Family(layers.get(layer).name(), layers.get(layer).colour(), members);
    }
}

package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.WangSet;
import dev.worldsketch.sample.Bitmap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The probabilities of a Wang set's tiles and terrains, with those that a user gave in their place. */
final class WangWeights {
    private static final double MAX_WEIGHT = 1e6;

    private final Tileset tileset;
    private final Map<Integer, Double> byTile = new HashMap<>();

    /** Colour 0, no terrain, is first. */
    private final double[] byColour;

    private double empty;

    WangWeights(Tileset tileset, WangSet set, Map<String, Double> given) {
        this.tileset = tileset;
        byColour = DoubleStream.concat(
                        DoubleStream.of(1), set.colours().stream().mapToDouble(WangSet.Colour::probability))
                .toArray();
        given.forEach((name, weight) -> replace(set, name, weight));
    }

    private void replace(WangSet set, String name, double weight) {
        if (!(weight >= 0 && weight <= MAX_WEIGHT))
            throw new BadInputException("the weight of '" + name + "' must be from 0 to a million");
        List<String> terrains = set.colours().stream().map(WangSet.Colour::name).toList();
        int terrain = terrains.stream().map(Text::fold).toList().indexOf(Text.fold(name));
        if (terrain >= 0) {
            byColour[terrain + 1] = weight;
        } else if (Text.same(name, WangMapModel.EMPTY)) {
            empty = weight;
        } else if (name.matches("\\d{1,9}")) {
            int id = Integer.parseInt(name);
            if (set.tiles().stream().noneMatch(tile -> tile.tile() == id))
                throw new BadInputException("tile " + id + " is not in the terrain set '" + set.name() + "'");
            byTile.put(id, weight);
        } else {
            throw new BadInputException(Suggestions.unknown(
                    "terrain",
                    name,
                    Stream.concat(terrains.stream().filter(known -> !known.isBlank()), Stream.of(WangMapModel.EMPTY))
                            .toList()));
        }
    }

    double tile(int id, Bitmap colours) {
        double weight =
                Math.min(MAX_WEIGHT, byTile.getOrDefault(id, tileset.tile(id).probability()));
        for (int colour : colours.pixels()) weight *= Math.min(MAX_WEIGHT, byColour[colour]);
        return weight;
    }

    /** The weight of a cell with no tile, which is 0 unless it was given. */
    double empty() {
        return empty;
    }
}

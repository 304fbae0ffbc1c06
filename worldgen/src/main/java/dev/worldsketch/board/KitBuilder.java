package dev.worldsketch.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Family;
import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.StateWeights;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Lists tiles, families and rules in any order. A rule that names a family holds for every tile under it. */
public final class KitBuilder {
    private record Rule(String name, Side side, String neighbour) {}

    private static final class Listed extends Model {
        private final List<String> names;

        Listed(List<String> names, List<Bitmap> pictures, AdjacencyRules rules, Weights weights) {
            super(pictures, rules, weights);
            this.names = List.copyOf(names);
        }

        @Override
        public CharSequence name(int state) {
            return message("error.board.tile", names.get(state));
        }

        @Override
        public Message remedy() {
            return message("error.board.allowMore");
        }
    }

    private final List<String> names = new ArrayList<>();
    private final List<Bitmap> pictures = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final List<Family> families = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private String root = "";
    private int grain = 1;

    KitBuilder() {}

    /** Adds a tile with a weight of 1. All pictures must be of one size. */
    public KitBuilder tile(String name, Bitmap picture) {
        return tile(name, picture, 1);
    }

    /**
     * Adds a tile with a weight above 0: how often it is chosen against the others, where no family decides.
     *
     * @since 0.2.0
     */
    public KitBuilder tile(String name, Bitmap picture, double weight) {
        if (!(weight > 0 && Double.isFinite(weight)))
            throw new BadInputException("the weight of tile '" + name + "' must be a number above 0");
        if (!pictures.isEmpty()
                && (picture.width() != pictures.get(0).width()
                        || picture.height() != pictures.get(0).height()))
            throw new BadInputException("tile '" + name + "' is " + picture + ", but the first is " + pictures.get(0));
        names.add(name);
        pictures.add(picture);
        weights.add(weight);
        return this;
    }

    /** Adds a family. Its members may be tiles or families that are added later. */
    public KitBuilder family(Family family) {
        families.add(family);
        return this;
    }

    /** The family from which unpainted cells descend. Without one, they go by the tiles' weights. */
    public KitBuilder root(String family) {
        root = family;
        return this;
    }

    /** Lets {@code neighbour} stand on that side of {@code name}, and so the reverse. */
    public KitBuilder allow(String name, Side side, String neighbour) {
        rules.add(new Rule(name, side, neighbour));
        return this;
    }

    /** Lets two stand beside each other on every side. */
    public KitBuilder touch(String name, String neighbour) {
        for (Side side : Side.values()) allow(name, side, neighbour);
        return this;
    }

    /**
     * Makes nearby cells choose the same member of a family, in blotches about this many cells wide. At 1, the default,
     * each cell chooses alone, which gives speckles.
     */
    public KitBuilder grain(int cells) {
        grain = Math.max(1, cells);
        return this;
    }

    /**
     * Makes the kit.
     *
     * @throws BadInputException if there is no tile, a name is unknown or used twice, or a family contains itself
     */
    public Kit build() {
        if (names.isEmpty() || names.size() > Model.MAX_STATES)
            throw new BadInputException(message("error.board.tileCount", Model.MAX_STATES));
        Hierarchy hierarchy = new Hierarchy(names, families);
        AdjacencyRules allowed = new AdjacencyRules(names.size());
        for (Rule rule : rules) {
            BitSet neighbours = BitSet.valueOf(hierarchy.sets[hierarchy.node(rule.neighbour)]);
            BitSet.valueOf(hierarchy.sets[hierarchy.node(rule.name)]).stream()
                    .forEach(tile ->
                            neighbours.stream().forEach(other -> allowed.allow(tile, rule.side.ordinal(), other)));
        }
        Weights relative = new StateWeights(
                weights.stream().mapToDouble(Double::doubleValue).toArray());
        return new Kit(new Listed(names, pictures, allowed, relative), names, families, root, grain);
    }
}

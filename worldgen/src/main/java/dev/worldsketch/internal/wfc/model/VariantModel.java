package dev.worldsketch.internal.wfc.model;

import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Weights;
import java.util.List;

/** A model whose states are tiles, each in one orientation. */
public abstract class VariantModel extends Model {
    private final List<Variant> variants;

    VariantModel(List<Variant> variants, AdjacencyRules rules, Weights weights) {
        super(variants.stream().map(Variant::picture).toList(), rules, weights);
        this.variants = List.copyOf(variants);
    }

    public final Variant variant(int state) {
        return variants.get(state);
    }

    @Override
    public final CharSequence name(int state) {
        return variant(state).name();
    }

    /** Notes on the tiles that the rules keep out of an output. */
    public final List<String> unusableTiles() {
        return UnusableTiles.notes(rules(), state -> variant(state).piece().name());
    }
}

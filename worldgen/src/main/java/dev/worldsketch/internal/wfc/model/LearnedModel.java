package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.text.Message;
import java.util.List;

/**
 * Magrowski's Markov model: finds the tiles in example pictures, allows the neighbours seen there, and chooses each as
 * often as it was seen. A pair also counts in every turn and mirror that both of its tiles permit.
 */
public final class LearnedModel extends VariantModel {
    private final List<String> notes;

    /** The set's own neighbours are ignored. */
    public LearnedModel(TileSet tiles, List<Bitmap> examples) {
        this(new AdjacencyCounts(tiles, examples));
    }

    private LearnedModel(AdjacencyCounts adjacencyCounts) {
        super(adjacencyCounts.variants, adjacencyCounts.rules, adjacencyCounts.weights);
        notes = List.copyOf(adjacencyCounts.notes);
    }

    /** Tiles that no example shows, and parts of examples that are no tile. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public Message remedy() {
        return message("error.model.moreExamples");
    }
}

package dev.worldsketch.board;

import java.util.BitSet;
import java.util.Map;

/**
 * A preview of an edit: what {@link Board#apply} would do.
 *
 * @param options for each cell whose options would change, the tiles that it could then be
 */
public record Forecast(Outcome outcome, Map<Integer, BitSet> options) {}

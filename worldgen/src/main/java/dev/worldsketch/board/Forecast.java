package dev.worldsketch.board;

import java.util.BitSet;
import java.util.Map;

/**
 * What an edit would do.
 *
 * @param options for each cell whose options would change, the tiles that it could then be
 */
public record Forecast(Outcome outcome, Map<Integer, BitSet> options) {}

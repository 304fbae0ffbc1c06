package dev.worldsketch.edit;

/**
 * What an edit would do.
 *
 * @param options for each cell whose options would change, the tiles that it could then be
 */
public record Forecast(Outcome outcome, Map<Integer, BitSet> options) {}

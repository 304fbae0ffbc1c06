package dev.worldsketch.internal.passes.shared;

/** Marks a pass that leaves nothing to chance, and so has no seed offset to offer. */
public interface Unseeded {}

package dev.worldsketch.internal.noise;

/** Marks a pass that leaves nothing to chance, and so has no seed offset to offer. */
public interface Chanceless {}

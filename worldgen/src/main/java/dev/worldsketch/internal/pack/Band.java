package dev.worldsketch.internal.pack;

/** A biome of the ordinary world, which reaches down to a share of its height. */
public record Band(int biome, double to) {}

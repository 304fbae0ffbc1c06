package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Mask;

/** Hands the tiles that landmarks have sealed to "passages". */
public final class Sealed {
    /** Passages go round these, unless that leaves too much of the caves, or a place that must be reached, cut off. */
    public static final Layer<Mask> TILES = Layer.emptyMask("sealed", "Sealed parts of landmarks");

    private Sealed() {}
}

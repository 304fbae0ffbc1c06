package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.edit.Patch;

/** What a tool shows over the board. Equal overlays look the same, so they serve as cache keys. */
public sealed interface BoardOverlay {
    /** The weights of a tile or family, with the levels of the stroke under way. */
    record Weights(String paint, Patch stroke) implements BoardOverlay {}

    /** Dims every cell that did not come from a family. */
    record FamilyCells(String family) implements BoardOverlay {}
}

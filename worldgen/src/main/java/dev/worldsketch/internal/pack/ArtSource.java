package dev.worldsketch.internal.pack;

/** What a tile is drawn with: a picture of its own, or part of a Tiled tile set. */
public sealed interface ArtSource permits Art, TiledArt {
    /** The colour of the tile that it was drawn for. A tile of another colour has it recoloured. */
    int drawnIn();

    /** Where it came from, for messages. */
    String file();
}

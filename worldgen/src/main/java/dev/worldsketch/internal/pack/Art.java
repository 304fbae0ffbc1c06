package dev.worldsketch.internal.pack;

import java.nio.ByteBuffer;

/**
 * The picture that a tile is drawn with.
 *
 * @param drawnIn the colour of the tile that it was drawn for; a tile of another colour has it recoloured
 * @param file where it came from, for messages
 */
public record Art(ByteBuffer picture, int drawnIn, String file) {}

package dev.worldsketch.internal.pack;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * A tile's own picture.
 *
 * @param tileSizes the sizes in pixels that its frames may have, the likeliest first
 */
public record Art(ByteBuffer picture, int drawnIn, String file, List<Integer> tileSizes) implements ArtSource {}

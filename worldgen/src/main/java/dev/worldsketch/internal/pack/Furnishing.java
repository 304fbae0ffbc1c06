package dev.worldsketch.internal.pack;

import dev.worldsketch.sample.Bitmap;
import java.util.List;

/**
 * Objects of one kind that are scattered in a structure.
 *
 * @param on the looks of the modules in or on which they stand; if empty, any
 * @param region stretched over the structure; they may stand where a pixel is not 0
 * @param near an earlier kind that they must stand near, or empty
 * @param within how many tiles from one of those at the most
 */
public record Furnishing(String object, Range count, List<Bitmap> on, Bitmap region, String near, int within) {}

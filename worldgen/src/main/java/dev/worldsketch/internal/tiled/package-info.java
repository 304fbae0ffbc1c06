/**
 * Reads the maps (TMX), tile sets (TSX) and object templates (TX) of the Tiled editor, following its "TMX Map Format"
 * and "Global Tile IDs" pages. Start at {@link dev.worldsketch.internal.tiled.TiledReader}. Positions here are
 * Tiled's: y runs down. Not API.
 */
@NullMarked
package dev.worldsketch.internal.tiled;

import org.jspecify.annotations.NullMarked;

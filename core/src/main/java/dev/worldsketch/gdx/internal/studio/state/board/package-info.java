/** The tools that edit a board: the biome map, or the Workshop's output. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.state.board;

import org.jspecify.annotations.NullMarked;

/** What boards share with saves and the biome map: edits as JSON, refusals and replayed solves. Not API. */
@NullMarked
package dev.worldsketch.internal.board;

import org.jspecify.annotations.NullMarked;

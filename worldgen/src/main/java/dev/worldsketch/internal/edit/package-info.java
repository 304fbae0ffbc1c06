/** What boards, saves and the biome map share of editing: edits as JSON, refusals, luck in blotches. Not API. */
@NullMarked
package dev.worldsketch.internal.edit;

import org.jspecify.annotations.NullMarked;

/** A pack's structures and objects, as the passes see them. docs/structures.md explains the keys. Not API. */
@NullMarked
package dev.worldsketch.internal.plan;

import org.jspecify.annotations.NullMarked;

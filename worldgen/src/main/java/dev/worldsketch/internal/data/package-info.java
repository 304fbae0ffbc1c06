/** The JSON form of custom properties, which packs, saves and world sections share. */
@NullMarked
package dev.worldsketch.internal.data;

import org.jspecify.annotations.NullMarked;

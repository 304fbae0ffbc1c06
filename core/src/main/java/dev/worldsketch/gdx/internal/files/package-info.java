/** Telling what a player's file is, and decoding and encoding pictures. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.files;

import org.jspecify.annotations.NullMarked;

/** Decoding and encoding pictures. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.picture;

import org.jspecify.annotations.NullMarked;

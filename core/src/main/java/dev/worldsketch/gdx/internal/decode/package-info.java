/**
 * Decodes PNG, JPEG, GIF and BMP in plain Java, a row at a time, so that a large picture can be scaled down without ever
 * being held whole and a damaged one cannot reach native code. Not API.
 */
@NullMarked
package dev.worldsketch.gdx.internal.decode;

import org.jspecify.annotations.NullMarked;

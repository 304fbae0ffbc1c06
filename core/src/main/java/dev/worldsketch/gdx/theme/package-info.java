/**
 * The colours, fonts and icons of the studio and the play screen.
 *
 * @since 0.2.0
 */
@NullMarked
package dev.worldsketch.gdx.theme;

import org.jspecify.annotations.NullMarked;

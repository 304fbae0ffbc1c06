/**
 * The movement model that routes are made for: what the character can do, and the paths that this allows.
 *
 * @since 0.2.0
 */
@NullMarked
package dev.worldsketch.movement;

import org.jspecify.annotations.NullMarked;

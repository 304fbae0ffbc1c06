/** Box2D colliders for a world, a character that moves through it, and liquids that flow. */
@NullMarked
package dev.worldsketch.gdx.physics;

import org.jspecify.annotations.NullMarked;

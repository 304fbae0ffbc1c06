/** Gets a world from a libGDX file: at once, in the background, or through an AssetManager. */
@NullMarked
package dev.worldsketch.gdx.load;

import org.jspecify.annotations.NullMarked;

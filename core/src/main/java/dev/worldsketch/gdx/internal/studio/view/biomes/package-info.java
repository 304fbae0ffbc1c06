/** The Biomes page. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.biomes;

import org.jspecify.annotations.NullMarked;

/** The Workshop page. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.workshop;

import org.jspecify.annotations.NullMarked;

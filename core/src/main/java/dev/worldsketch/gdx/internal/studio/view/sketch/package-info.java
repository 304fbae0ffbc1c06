/** The Sketch page. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.sketch;

import org.jspecify.annotations.NullMarked;

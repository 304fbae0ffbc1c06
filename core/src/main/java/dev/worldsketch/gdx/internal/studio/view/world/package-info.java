/** The World page, and the world pane that every page shows. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.world;

import org.jspecify.annotations.NullMarked;

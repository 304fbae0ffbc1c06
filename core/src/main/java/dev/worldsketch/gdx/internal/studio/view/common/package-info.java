/** What every page uses: the stage, the steps and the page contract. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.common;

import org.jspecify.annotations.NullMarked;

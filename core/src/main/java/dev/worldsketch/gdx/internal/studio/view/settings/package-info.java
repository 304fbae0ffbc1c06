/** The panel of settings. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.settings;

import org.jspecify.annotations.NullMarked;

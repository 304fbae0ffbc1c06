/** Playing the world inside the studio. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.play;

import org.jspecify.annotations.NullMarked;

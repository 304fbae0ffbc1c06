/** What the tools of the sketch and of the boards have in common. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.state.tool;

import org.jspecify.annotations.NullMarked;

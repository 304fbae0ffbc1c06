/** The studio's widgets: its frame here, and each page in a package of its own. {@code StudioAssembly} wires them to the state. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view;

import org.jspecify.annotations.NullMarked;

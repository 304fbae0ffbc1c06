/** The command line and the desktop launcher. */
@NullMarked
package dev.worldsketch.desktop;

import org.jspecify.annotations.NullMarked;

/** Reading sketches from files, and exporting worlds as pictures and Tiled maps. None of it needs a display. */
@NullMarked
package dev.worldsketch.gdx.files;

import org.jspecify.annotations.NullMarked;

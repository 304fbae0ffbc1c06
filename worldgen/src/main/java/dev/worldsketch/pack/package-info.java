/** Content as data: tiles, biomes and what grows in them. */
@NullMarked
package dev.worldsketch.pack;

import org.jspecify.annotations.NullMarked;

/** What a player draws, and how pictures and other programs' saves become it. */
@NullMarked
package dev.worldsketch.sketch;

import org.jspecify.annotations.NullMarked;

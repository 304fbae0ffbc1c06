/** Text for players in a form that can be translated. */
@NullMarked
package dev.worldsketch.text;

import org.jspecify.annotations.NullMarked;

/** What a step of generation is, for hosts that add their own. */
@NullMarked
package dev.worldsketch.pass;

import org.jspecify.annotations.NullMarked;

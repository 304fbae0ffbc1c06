/** A small storybook platformer that embeds Worldsketch. {@link toadking.ToadKing} is the place to start reading. */
@NullMarked
package toadking;

import org.jspecify.annotations.NullMarked;

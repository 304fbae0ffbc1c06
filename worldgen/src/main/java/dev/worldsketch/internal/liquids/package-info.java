/** Which of a legend's liquids mix, and what forms between those that do not. */
@NullMarked
package dev.worldsketch.internal.liquids;

import org.jspecify.annotations.NullMarked;

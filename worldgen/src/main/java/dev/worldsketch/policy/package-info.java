/** What a game's developer lets players do. A generator that is given a policy enforces it. */
@NullMarked
package dev.worldsketch.policy;

import org.jspecify.annotations.NullMarked;

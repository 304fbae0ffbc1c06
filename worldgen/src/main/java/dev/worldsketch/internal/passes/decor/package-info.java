/** Stage 11: grows plants and rock formations. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.decor;

import org.jspecify.annotations.NullMarked;

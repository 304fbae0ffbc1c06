/** Stage 5: hollows the ground with caves and tunnels. Not API. */
@NullMarked
package dev.worldsketch.internal.passes.caves;

import org.jspecify.annotations.NullMarked;

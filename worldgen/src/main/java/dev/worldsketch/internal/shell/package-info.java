/** How the library's packages reach what an API class keeps from games. Not API. */
@NullMarked
package dev.worldsketch.internal.shell;

import org.jspecify.annotations.NullMarked;

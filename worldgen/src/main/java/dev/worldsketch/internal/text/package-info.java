/** Reading and writing text as people save it. Not API. */
@NullMarked
package dev.worldsketch.internal.text;

import org.jspecify.annotations.NullMarked;

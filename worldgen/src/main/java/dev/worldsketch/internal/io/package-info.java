/** Reading and writing files, text and JSON as people save them. Not API. */
@NullMarked
package dev.worldsketch.internal.io;

import org.jspecify.annotations.NullMarked;

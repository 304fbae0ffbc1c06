/** The views that {@code Pack.internals} and {@code Policy.internals} give to other packages. Not API. */
@NullMarked
package dev.worldsketch.internal.access;

import org.jspecify.annotations.NullMarked;

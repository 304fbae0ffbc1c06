/** The overlapping, tiled and learned models. Each only builds the solver's input and draws its output. Not API. */
@NullMarked
package dev.worldsketch.internal.wfc.model;

import org.jspecify.annotations.NullMarked;

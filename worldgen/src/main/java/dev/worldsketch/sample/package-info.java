/** What Wave Function Collapse learns from: sample pictures and tile sets, as plain values. */
@NullMarked
package dev.worldsketch.sample;

import org.jspecify.annotations.NullMarked;

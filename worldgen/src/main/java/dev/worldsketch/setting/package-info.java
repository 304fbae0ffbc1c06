/** Settings, each declared once, and the values chosen for them. */
@NullMarked
package dev.worldsketch.setting;

import org.jspecify.annotations.NullMarked;

/** The studio's look and its general widgets. Not API. */
@NullMarked
package dev.worldsketch.gdx.internal.ui;

import org.jspecify.annotations.NullMarked;

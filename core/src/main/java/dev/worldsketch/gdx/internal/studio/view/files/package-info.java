/** Opening, saving, exporting, sharing and recovering work. */
@NullMarked
package dev.worldsketch.gdx.internal.studio.view.files;

import org.jspecify.annotations.NullMarked;

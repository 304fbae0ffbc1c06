package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.Recipe;

/** Chooses the biome under the pointer. */
public final class PickerTool extends SketchTool {
    PickerTool() {
        super(message("studio.tool.picker"), 'I', Icon.PICKER, Feature.PICKER, message("studio.tool.pickerHint"));
    }

    @Override
    Recipe apply(Stroke stroke) {
        Stroke.Position at = stroke.current();
        String biome = stroke.isOnSketch(at) ? stroke.before().sketch().biomeAt(at.column(), at.row()) : null;
        if (biome != null) stroke.pick(biome);
        return stroke.before();
    }

    @Override
    public boolean paints() {
        return false;
    }

    @Override
    boolean isOneShot() {
        return true;
    }

    @Override
    public boolean grabsPins() {
        return false;
    }
}

package dev.worldsketch.gdx.internal.studio.state.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.Recipe;

/** Chooses the biome under the pointer. */
public final class PickerTool extends SketchTool {
    private static final Icon ICON =
            new Icon("l 11 7 4 14 3.5 16.5 6 16 13 9; l 9.5 5 15 10.5; f 11 6 14.5 2.5 17.5 5.5 14 9");

    PickerTool() {
        super(message("studio.tool.picker"), 'I', ICON, Feature.PICKER, message("studio.tool.pickerHint"));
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

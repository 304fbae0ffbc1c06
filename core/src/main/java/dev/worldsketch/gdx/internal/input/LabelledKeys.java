package dev.worldsketch.gdx.internal.input;

import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;

/** Passes input on to other processors, with each key as it is labelled and not by its position. */
public final class LabelledKeys extends InputMultiplexer {
    private KeyboardLayout layout = KeyboardLayout.US;

    public LabelledKeys(InputProcessor... processors) {
        super(processors);
    }

    public KeyboardLayout layout() {
        return layout;
    }

    public void use(KeyboardLayout other) {
        layout = other;
    }

    @Override
    public boolean keyDown(int position) {
        return super.keyDown(layout.labelled(position));
    }

    @Override
    public boolean keyUp(int position) {
        return super.keyUp(layout.labelled(position));
    }
}

package dev.worldsketch.gdx.internal.studio.view.world;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import dev.worldsketch.gdx.internal.ui.MapView;
import java.util.function.BiConsumer;

/** The world's pane with pins drawn over its view, since an object is too small to be seen in a whole world. */
public final class PinnedWorld extends Container<Actor> {
    private final BiConsumer<Batch, MapView> pins;

    public PinnedWorld(Actor pane, BiConsumer<Batch, MapView> pins) {
        super(pane);
        this.pins = pins;
        fill().minSize(0);
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        super.draw(batch, parentAlpha);
        if (!(findActor("world") instanceof MapView view)) return;
        Vector2 shift = view.getParent()
                .localToAscendantCoordinates(this, new Vector2())
                .add(getX(), getY());
        // A view draws at its place in the batch, which only its own parents add up for it.
        view.moveBy(shift.x, shift.y);
        batch.flush();
        if (view.clipBegin()) {
            pins.accept(batch, view);
            batch.setColor(Color.WHITE);
            batch.flush();
            view.clipEnd();
        }
        view.moveBy(-shift.x, -shift.y);
    }
}

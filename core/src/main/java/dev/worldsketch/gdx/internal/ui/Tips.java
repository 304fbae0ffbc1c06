package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import org.jspecify.annotations.Nullable;

/** Shows the tip of whatever the pointer rests on. It looks each frame, so no tip outlives its widget. */
public final class Tips extends Container<Label> {
    private static final float DELAY = 0.45f;
    private static final float WIDEST = 280;

    private final Vector2 pointer = new Vector2();
    private final GlyphLayout measure = new GlyphLayout();
    private @Nullable Actor hovered;
    private float rested;

    public Tips(Ui ui) {
        super(Ui.wrapped(ui.small("", Theme.TEXT)));
        setBackground(ui.theme.framed(0x0B0D12, Theme.EDGE, 9, 6));
        setTouchable(Touchable.disabled);
        setVisible(false);
        setName("tip");
    }

    public static <T extends Actor> T tip(CharSequence text, T actor) {
        actor.setUserObject(text);
        return actor;
    }

    @Override
    public void act(float delta) {
        Stage stage = getStage();
        stage.screenToStageCoordinates(pointer.set(Gdx.input.getX(), Gdx.input.getY()));
        Actor actor = stage.hit(pointer.x, pointer.y, true);
        while (actor != null && !(actor.getUserObject() instanceof CharSequence)) actor = actor.getParent();
        rested = actor == hovered ? rested + delta : 0;
        // Whoever has clicked a thing needs no tip on it, and wants to see what lies under it.
        if (Gdx.input.isTouched() || Gdx.input.justTouched()) rested = Float.NEGATIVE_INFINITY;
        hovered = actor;
        boolean due = actor != null && rested > DELAY;
        if (due && !isVisible() && actor != null) show(actor);
        setVisible(due);
    }

    private void show(Actor actor) {
        getActor().setText((CharSequence) actor.getUserObject());
        measure.setText(getActor().getStyle().font, getActor().getText());
        width(Math.min(WIDEST, measure.width + 2));
        pack();
        pack();
        Vector2 corner = actor.localToStageCoordinates(new Vector2());
        float below = corner.y - getHeight() - 4;
        setPosition(
                Math.round(MathUtils.clamp(pointer.x - 20, 4, getStage().getWidth() - getWidth() - 4)),
                Math.round(below > 4 ? below : corner.y + actor.getHeight() + 4));
        toFront();
    }
}

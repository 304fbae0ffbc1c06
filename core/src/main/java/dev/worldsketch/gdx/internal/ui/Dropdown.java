package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.theme.Role;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A menu under a button. A click anywhere else closes it. */
public final class Dropdown extends Table {
    private static final String NAME = "dropdown";
    private static final float WIDEST_TEXT = 360;
    private static final float MARGIN = 4;

    /** On a small screen, a longer remark goes under its item and not beside it. */
    private static final float WIDEST_ASIDE = 120;

    private final Ui ui;
    private final Table items = new Table();

    public Dropdown(Ui ui) {
        this.ui = ui;
        setName(NAME);
        setFillParent(true);
        setTouchable(Touchable.enabled);
        addListener(new InputListener() {
            @Override
            public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                return event.getTarget() == Dropdown.this && remove();
            }
        });
    }

    /** A button that shows a choice, and opens the menu that {@code fill} makes under itself. */
    public static Button opener(Ui ui, Ui.Look look, Actor choice, Consumer<Dropdown> fill) {
        Button button = ui.button(look, () -> {
            Dropdown menu = new Dropdown(ui);
            fill.accept(menu);
            menu.showUnder(choice.getParent());
        });
        button.add(choice).growX().minWidth(0).padLeft(4);
        button.add(ui.image(Icon.UNFOLDED, Role.MUTED, 16)).padLeft(4);
        return button;
    }

    static boolean isOpen(Stage stage) {
        return openOn(stage) != null;
    }

    /** True if one was open. */
    public static boolean closeAny(Stage stage) {
        Dropdown open = openOn(stage);
        return open != null && open.remove();
    }

    private static @Nullable Dropdown openOn(Stage stage) {
        for (int i = 0; i < stage.getActors().size; i++) {
            if (stage.getActors().get(i) instanceof Dropdown menu) return menu;
        }
        return null;
    }

    public Dropdown item(@Nullable Icon icon, CharSequence text, CharSequence aside, Runnable command) {
        return item(icon == null ? null : ui.image(icon, Role.MUTED, 18), text, aside, command);
    }

    public Dropdown item(CharSequence text, Runnable command) {
        return item(text, "", command);
    }

    public Dropdown item(CharSequence text, CharSequence aside, Runnable command) {
        return item((Actor) null, text, aside, command);
    }

    public Dropdown item(@Nullable Actor picture, CharSequence text, CharSequence aside, Runnable command) {
        Button item = Ui.named(text, ui.button(Ui.Look.FLAT, () -> {
            remove();
            command.run();
        }));
        if (picture != null) item.add(picture).padLeft(3);
        Label name = Ui.clipped(ui.label(text));
        Label about = ui.small(aside, Role.MUTED);
        if (ui.form.isCompact() && about.getPrefWidth() > WIDEST_ASIDE) {
            Table lines = new Table();
            lines.add(name).growX().minWidth(0).row();
            lines.add(Ui.wrapped(about)).growX().prefWidth(WIDEST_TEXT);
            item.add(lines).growX().minWidth(0).padLeft(8);
            items.add(item).growX().minWidth(0).row();
            return this;
        }
        item.add(name).growX().minWidth(0).maxWidth(WIDEST_TEXT).left().padLeft(8);
        item.add(about).padLeft(aside.length() == 0 ? 0 : 24).padRight(6);
        items.add(item).growX().minWidth(0).height(28).row();
        return this;
    }

    /** A row of the caller's own, which leaves the menu open when it is used. */
    public Dropdown row(Actor row) {
        items.add(row).growX().prefWidth(240).pad(0, 8, 0, 8).row();
        return this;
    }

    public Dropdown rule() {
        items.add(ui.rule()).growX().pad(4).row();
        return this;
    }

    public void showUnder(Actor button) {
        Stage stage = button.getStage();
        closeAny(stage);
        if (ui.form.isTouch()) Targets.enlarge(items);
        Container<ScrollPane> card = new Container<>(ui.scroll(items))
                .minWidth(button.getWidth() - 10)
                .fill();
        card.setBackground(ui.theme.framed(Role.PANEL, Role.EDGE, 5, 5));
        card.setTouchable(Touchable.enabled);
        card.setWidth(Math.min(card.getPrefWidth(), stage.getWidth() - 2 * MARGIN));
        // Wrapped text knows its height only once it has its width.
        card.validate();
        card.setHeight(Math.min(card.getPrefHeight(), stage.getHeight() - 70));
        Vector2 corner = button.localToStageCoordinates(new Vector2());
        card.setPosition(
                Math.round(Math.max(MARGIN, Math.min(corner.x, stage.getWidth() - card.getWidth() - MARGIN))),
                Math.round(Math.max(MARGIN, corner.y - card.getHeight() - 3)));
        addActor(card);
        stage.addActor(this);
        stage.setScrollFocus(card.getActor());
    }
}

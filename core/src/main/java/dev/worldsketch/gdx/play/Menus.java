package dev.worldsketch.gdx.play;

import static dev.worldsketch.gdx.play.Pen.GAP;
import static dev.worldsketch.gdx.play.Pen.LINE;
import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.List;

/** The pause menu and the ending, whose buttons work by mouse, touch or key. */
record Menus(Pen pen, Hud hud, PlayInput input) {
    private static final int COLUMN_WIDTH = 176;
    private static final int SPACING = 4;
    private static final float SHADE_OPACITY = 0.5f;

    private record Choice(PlayAction action, Message text) {}

    void drawPause(Adventure adventure, boolean canSave, boolean canLeave, boolean touch) {
        boolean flying = adventure.player().state() == Player.State.FLYING;
        List<Choice> choices = new ArrayList<>();
        if (canSave) {
            choices.add(new Choice(PlayAction.SAVE, message("play.do.save")));
            choices.add(new Choice(PlayAction.LOAD, message("play.do.load")));
        }
        choices.add(new Choice(PlayAction.ZOOM_IN, message("play.do.zoomIn")));
        choices.add(new Choice(PlayAction.ZOOM_OUT, message("play.do.zoomOut")));
        choices.add(new Choice(PlayAction.FLY, flying ? message("play.do.land") : message("play.do.fly")));
        choices.add(new Choice(PlayAction.LIGHT, message("play.do.light")));
        choices.add(new Choice(PlayAction.RESPAWN, message("play.do.respawn")));
        if (!canLeave) choices.add(new Choice(PlayAction.QUIT, message("play.do.quit")));
        choices.removeIf(choice -> !input.keyboard.offers(choice.action));
        if (canLeave) choices.add(new Choice(PlayAction.BACK, message("play.do.leave")));
        choices.add(0, new Choice(PlayAction.PAUSE, message("play.do.resume")));
        draw(message("play.paused"), summary(adventure), 0, choices, touch);
    }

    void drawEnding(Adventure adventure, boolean touch) {
        int relics = adventure.quest().relics().size();
        Rectangle room = draw(
                message("play.goal.won"),
                Message.join("\n", message("play.ending", relics), summary(adventure)),
                2 * LINE,
                List.of(new Choice(PlayAction.BACK, message("play.do.explore"))),
                touch);
        float across = Math.min(room.width, Hud.widthOfRelics(relics));
        hud.drawRelics(adventure.quest(), pen.middle() - across / 2, room.y + room.height / 2, across);
    }

    private static Message summary(Adventure adventure) {
        return message(
                "play.summary",
                adventure.exploration().percent(),
                adventure.quest().worth());
    }

    /** Returns the space of height {@code spare} that it leaves between the text and the buttons. */
    private Rectangle draw(Message title, Message text, float spare, List<Choice> choices, boolean touch) {
        boolean wide =
                choices.size() > 2 && pen.safe.width > pen.safe.height && pen.safe.width > 3 * (COLUMN_WIDTH + GAP);
        int columns = Math.min(choices.size(), wide ? 3 : 2);
        float inner = Math.min(pen.safe.width - 2 * GAP, Math.max(2, columns) * COLUMN_WIDTH);
        float across = (inner + SPACING) / columns - SPACING;
        List<Message> labels = choices.stream()
                .map(choice -> touch || !input.keyboard.offers(choice.action)
                        ? choice.text
                        : message("play.withKey", choice.text, input.keyboard.name(choice.action)))
                .toList();
        float high = (float) Math.max(
                Target.SIDE,
                labels.stream()
                        .mapToDouble(label -> pen.heightOf(label, across - GAP))
                        .max()
                        .orElse(0));
        int rows = (choices.size() + columns - 1) / columns;
        float total = pen.heightOf(title, inner)
                + pen.heightOf(text, inner)
                + spare
                + rows * (high + SPACING)
                + 3 * GAP
                - SPACING;
        float top = Math.min(pen.top(), pen.safe.y + pen.safe.height * 0.6f + total / 2);
        float left = pen.middle() - inner / 2;
        pen.box(0, 0, pen.width, pen.height, pen.colour(Role.SHADE, SHADE_OPACITY));
        pen.panel(left - GAP, top - total, inner + 2 * GAP, total, pen.colour(Role.PANEL));
        float y = pen.text(title, left, top - GAP, inner, Align.center, Role.ALERT);
        y = pen.text(text, left, y, inner, Align.center, Role.TEXT) - spare;
        for (int index = 0; index < choices.size(); index++) {
            int row = index / columns;
            Rectangle box = new Rectangle(
                    left + index % columns * (across + SPACING), y - GAP - high - row * (high + SPACING), across, high);
            button(box, labels.get(index), index == 0, choices.get(index).action);
        }
        return new Rectangle(left, y, inner, spare);
    }

    void button(Rectangle box, CharSequence label, boolean main, PlayAction action) {
        pen.button(box, pen.colour(main ? Role.ACCENT : Role.RAISED), action);
        float top = box.y + (box.height + pen.heightOf(label, box.width - GAP)) / 2;
        pen.text(label, box.x + GAP / 2f, top, box.width - GAP, Align.center, main ? Role.ON_ACCENT : Role.TEXT);
    }
}

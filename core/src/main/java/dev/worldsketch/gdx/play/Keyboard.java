package dev.worldsketch.gdx.play;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input.Keys;
import dev.worldsketch.gdx.internal.input.KeyboardLayout;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The bindings on the player's own keyboard: what a key does, and what the help calls it. */
record Keyboard(PlayKeys keys, KeyboardLayout layout) {
    /** A line of a table. */
    record Row(CharSequence name, CharSequence value) {}

    Optional<PlayAction> moveOf(int position) {
        return keys.actionOf(position).filter(PlayAction::moves);
    }

    Optional<PlayAction> commandOf(int position) {
        return keys.actionOf(layout.labelled(position)).filter(action -> !action.moves());
    }

    boolean offers(PlayAction action) {
        return !keys.keysFor(action).isEmpty();
    }

    /** The first key of each action that has one. */
    Message name(PlayAction... actions) {
        return Message.join(
                "  ",
                Stream.of(actions)
                        .filter(this::offers)
                        .map(action -> nameOf(keys.keysFor(action).get(0), action))
                        .toList());
    }

    private CharSequence nameOf(int key, PlayAction action) {
        return switch (key) {
            case Keys.SPACE -> message("play.key.space");
            case Keys.LEFT -> message("play.key.left");
            case Keys.RIGHT -> message("play.key.right");
            case Keys.UP -> message("play.key.up");
            case Keys.DOWN -> message("play.key.down");
            case Keys.ESCAPE -> message("play.key.escape");
            case Keys.EQUALS -> action == PlayAction.ZOOM_IN ? "+" : "=";
            default -> Keys.toString(key) == null ? "#" + key : action.moves() ? layout.label(key) : Keys.toString(key);
        };
    }

    List<Row> help(boolean canSave, boolean canLeave) {
        List<Row> rows = new ArrayList<>();
        add(rows, message("play.do.run"), PlayAction.LEFT, PlayAction.RIGHT);
        add(rows, message("play.do.jump"), PlayAction.JUMP);
        add(rows, message("play.do.climb"), PlayAction.UP, PlayAction.DOWN);
        rows.add(new Row(message("play.mouse.left"), message("play.do.dig")));
        rows.add(new Row(message("play.mouse.right"), message("play.do.build")));
        add(rows, message("play.do.choose"), PlayAction.slots().toArray(new PlayAction[0]));
        add(rows, message("play.do.map"), PlayAction.MAP);
        add(rows, message("play.do.reveal"), PlayAction.REVEAL);
        add(rows, message("play.do.fly"), PlayAction.FLY);
        add(rows, message("play.do.light"), PlayAction.LIGHT);
        add(rows, message("play.do.respawn"), PlayAction.RESPAWN);
        add(rows, message("play.do.zoom"), PlayAction.ZOOM_IN, PlayAction.ZOOM_OUT);
        if (canSave) {
            add(rows, message("play.do.save"), PlayAction.SAVE);
            add(rows, message("play.do.load"), PlayAction.LOAD);
        }
        add(rows, message("play.do.pause"), canLeave || !offers(PlayAction.BACK) ? PlayAction.PAUSE : PlayAction.BACK);
        if (canLeave) add(rows, message("play.do.leave"), PlayAction.BACK);
        add(rows, message("play.do.hideKeys"), PlayAction.HELP);
        return rows;
    }

    /** All that is left of the help while it is hidden. */
    List<Row> reminder() {
        List<Row> rows = new ArrayList<>();
        add(rows, message("play.do.showKeys"), PlayAction.HELP);
        return rows;
    }

    private void add(List<Row> rows, Message meaning, PlayAction... actions) {
        if (Stream.of(actions).anyMatch(this::offers)) rows.add(new Row(name(actions), meaning));
    }
}

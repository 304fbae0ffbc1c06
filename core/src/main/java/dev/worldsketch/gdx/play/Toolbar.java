package dev.worldsketch.gdx.play;

import static dev.worldsketch.gdx.play.Pen.GAP;
import static dev.worldsketch.gdx.play.Target.SIDE;
import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import dev.worldsketch.gdx.internal.play.Hotbar;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.text.Names;
import java.util.ArrayList;
import java.util.List;

/** The buttons of play: the hotbar, and for touch a direction pad, a jump button, a pick, the map and the menu. */
record Toolbar(Pen pen, WorldRenderer art, PlayInput input) {
    private static final int SLOT_PITCH = SIDE + 4;
    private static final int PAD_CELL = 48;
    private static final int PAD = 3 * PAD_CELL;
    private static final int JUMP = 84;
    private static final int TILE_ICON = 32;
    private static final float THUMB_OPACITY = 0.65f;

    /** Returns the height above which other things may go. The pick is shown only for touch. */
    float drawHotbar(Hotbar hotbar, Legend legend, boolean touch) {
        List<Integer> slots = hotbar.slots();
        float across = (slots.size() + (touch ? 1 : 0)) * SLOT_PITCH - (SLOT_PITCH - SIDE);
        boolean raised = touch && across + 2 * (PAD + GAP) > pen.safe.width;
        float y = pen.safe.y + (raised ? PAD + GAP : 0);
        float x = pen.middle() - across / 2;
        boolean digs = touch && hotbar.holdsPick();
        if (touch) {
            slot(x, y, digs);
            pen.icon(Icons.PICK, x + SIDE / 2f, y + SIDE / 2f, 28, 0, pen.colour(digs ? Role.ON_ACCENT : Role.TEXT));
            x += SLOT_PITCH;
        }
        for (int slot = 0; slot < slots.size(); slot++, x += SLOT_PITCH) {
            PlayAction action = PlayAction.slots().get(slot);
            slot(x, y, !digs && slot == hotbar.selected(), action);
            float inset = (SIDE - TILE_ICON) / 2f;
            pen.batch.draw(art.icon(slots.get(slot)), x + inset, y + inset, TILE_ICON, TILE_ICON);
            CharSequence key = input.keyboard.name(action);
            float keyWidth = pen.widthOf(key);
            if (touch || keyWidth == 0 || keyWidth > SIDE - GAP) continue;
            pen.panel(x, y, keyWidth + 6, Pen.LINE - 2);
            pen.text(key, x + 3, y + Pen.LINE - 1, keyWidth, Align.left, Role.TEXT);
        }
        if (digs) pen.caption(message("play.do.dig"), pen.middle(), y + SLOT_PITCH + Pen.LINE / 2f);
        else if (!slots.isEmpty())
            pen.caption(
                    Names.TILE.title(
                            legend.tiles().get(slots.get(hotbar.selected())).name()),
                    pen.middle(),
                    y + SLOT_PITCH + Pen.LINE / 2f);
        return y + SLOT_PITCH + Pen.LINE + GAP;
    }

    private void slot(float x, float y, boolean chosen, PlayAction... actions) {
        pen.button(
                new Rectangle(x, y, SIDE, SIDE),
                chosen ? pen.colour(Role.ACCENT) : pen.colour(Role.PANEL, Pen.PANEL_OPACITY),
                actions);
    }

    /** The widest that a message may be just above the hotbar, without lying on the pad. */
    float roomForMessages(float bottom, boolean touch) {
        return touch && bottom < pen.safe.y + PAD ? pen.safe.width - 2 * (PAD + GAP) : pen.safe.width;
    }

    /** Returns the height of the lower edge of the buttons at the top right. */
    float drawTouchControls() {
        for (int up = -1; up <= 1; up++) {
            for (int across = -1; across <= 1; across++) drawPadCell(across, up);
        }
        thumbButton(
                new Rectangle(pen.right() - JUMP - GAP, pen.safe.y + GAP, JUMP, JUMP), Icons.JUMP, 0, PlayAction.JUMP);
        corner(0, Icon.MENU, PlayAction.PAUSE);
        if (input.keyboard.offers(PlayAction.MAP)) corner(1, Icons.MAP, PlayAction.MAP);
        return pen.top() - SIDE;
    }

    /** The pad's corners are not drawn, but hold both of their directions. Its middle holds none. */
    private void drawPadCell(int across, int up) {
        List<PlayAction> moves = new ArrayList<>();
        if (across != 0) moves.add(across < 0 ? PlayAction.LEFT : PlayAction.RIGHT);
        if (up != 0) moves.add(up < 0 ? PlayAction.DOWN : PlayAction.UP);
        Rectangle cell = new Rectangle(
                pen.safe.x + (across + 1) * PAD_CELL, pen.safe.y + (up + 1) * PAD_CELL, PAD_CELL, PAD_CELL);
        if (moves.size() == 1) thumbButton(cell, Icons.ARROW, up < 0 ? 180 : -90 * across, moves.get(0));
        else if (moves.size() == 2) pen.targets.add(new Target(cell, moves));
        else pen.targets.add(new Target(cell, List.of(PlayAction.LEFT, PlayAction.RIGHT)));
    }

    private void thumbButton(Rectangle box, Icon icon, float degrees, PlayAction move) {
        boolean held = input.holds(move);
        pen.button(box, held ? pen.colour(Role.ACCENT) : pen.colour(Role.TRACK, THUMB_OPACITY), move);
        pen.icon(
                icon,
                box.x + box.width / 2,
                box.y + box.height / 2,
                box.width * 0.45f,
                degrees,
                pen.colour(held ? Role.ON_ACCENT : Role.TEXT));
    }

    /** A square button, so many places from the top right corner. */
    void corner(int place, Icon icon, PlayAction command) {
        float x = pen.right() - SIDE - place * SLOT_PITCH;
        slot(x, pen.top() - SIDE, false, command);
        pen.icon(icon, x + SIDE / 2f, pen.top() - SIDE / 2f, Pen.LINE, 0, pen.colour(Role.TEXT));
    }
}

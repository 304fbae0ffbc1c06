package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.MathUtils;
import dev.worldsketch.gdx.internal.input.KeyboardLayout;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Hotbar;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;

/** The hotbar, the count of finds, the key legend and passing messages. */
final class Hud {
    private static final int SLOT = 44;
    private static final int GAP = 8;
    private static final int MARGIN = 12;
    private static final float MESSAGE_SECONDS = 5;

    private final Pen pen;
    private final WorldRenderer art;
    private String message = "";
    private float messageLeft;

    Hud(Pen pen, WorldRenderer art) {
        this.pen = pen;
        this.art = art;
    }

    void say(String text) {
        message = text;
        messageLeft = MESSAGE_SECONDS;
    }

    void drawMessage(float seconds) {
        messageLeft -= seconds;
        if (messageLeft > 0) pen.label(message, pen.width / 2, 110, Pen.ACCENT);
    }

    void drawHotbar(Hotbar hotbar, Legend legend) {
        List<Integer> slots = hotbar.slots();
        for (int slot = 0; slot < slots.size(); slot++) {
            float x = slotLeft(hotbar, slot);
            pen.box(x, MARGIN, SLOT, SLOT, Pen.PANEL);
            pen.frame(x, MARGIN, SLOT, SLOT, slot == hotbar.selected() ? Pen.ACCENT : Pen.FAINT);
            pen.batch.draw(art.icon(slots.get(slot)), x + 6, MARGIN + 6, 32, 32);
            pen.box(x, MARGIN, 13, 16, Pen.PANEL);
            pen.text(String.valueOf(slot + 1), x + 2, MARGIN + 14, Pen.TEXT);
            if (slot == hotbar.selected())
                pen.label(
                        Messages.title(legend.tiles().get(slots.get(slot)).name()),
                        x + SLOT / 2f,
                        MARGIN + SLOT + 6,
                        Pen.TEXT);
        }
    }

    /** The slot under a point of the window, or -1. */
    int slotAt(Hotbar hotbar, int screenX, int screenY) {
        float scale = pen.width / Gdx.graphics.getWidth();
        if (pen.height - screenY * scale > MARGIN + SLOT) return -1;
        int slot = MathUtils.floor((screenX * scale - slotLeft(hotbar, 0)) / (SLOT + GAP));
        return slot >= 0 && slot < hotbar.slots().size() ? slot : -1;
    }

    private float slotLeft(Hotbar hotbar, int slot) {
        return (pen.width - hotbar.slots().size() * (SLOT + GAP) + GAP) / 2 + slot * (SLOT + GAP);
    }

    /** Returns the height of its lower edge. */
    float drawStatus(Adventure adventure) {
        Player player = adventure.player();
        World world = adventure.world();
        List<String> rows = new ArrayList<>();
        adventure
                .finds()
                .forEach((prize, count) -> rows.addAll(List.of(
                        Messages.title(prize),
                        count + " found" + (prize.equals(WorldObject.KEY) ? ", " + adventure.keys() + " held" : ""))));
        int x = (int) player.x();
        int y = Math.round(player.y());
        rows.addAll(List.of(
                Messages.title(world.biomeAt(x, y - 1).name()),
                x + ", " + y + (player.state() == Player.State.FLYING ? ", flying" : "")));
        return drawTable(rows, pen.height - MARGIN);
    }

    /** Takes pairs of cells, and returns the height of the table's lower edge. */
    float drawTable(List<String> cells, float top) {
        float height = cells.size() / 2f * Pen.LINE + 12;
        pen.box(MARGIN, top - height, 250, height, Pen.PANEL);
        for (int cell = 0; cell < cells.size(); cell++) {
            int row = cell / 2;
            pen.text(
                    cells.get(cell),
                    MARGIN + 10f + cell % 2 * 100,
                    top - 10 - row * Pen.LINE,
                    cell % 2 == 0 ? Pen.ACCENT : Pen.TEXT);
        }
        return top - height;
    }

    /** The cells of the table of keys. */
    static List<String> keys(KeyboardLayout keyboard, boolean canSave, boolean canLeave) {
        List<String> cells = new ArrayList<>(List.of(
                keyboard.label(Input.Keys.A) + "  " + keyboard.label(Input.Keys.D),
                "Run",
                "Space",
                "Jump",
                keyboard.label(Input.Keys.W) + "  " + keyboard.label(Input.Keys.S),
                "Climb, swim, drop",
                "Left click",
                "Dig",
                "Right click",
                "Build",
                "1-5, wheel",
                "Choose a block",
                "M",
                "Map",
                "F",
                "Fly",
                "L",
                "Light",
                "R",
                "Back to the spawn",
                "+  -",
                "Zoom"));
        if (canSave) cells.addAll(List.of("F5  F9", "Save, load"));
        cells.addAll(canLeave ? List.of("P", "Pause", "Esc", "Leave") : List.of("Esc", "Pause"));
        cells.addAll(List.of("H", "Hide the keys"));
        return cells;
    }
}

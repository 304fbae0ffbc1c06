package dev.worldsketch.gdx.play;

import static dev.worldsketch.gdx.play.Pen.GAP;
import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.math.Rectangle;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Hotbar;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.play.Keyboard.Row;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import java.util.List;

/** Lays out all that is drawn over the world, for any shape of window. */
final class Overlay {
    /** In a window with less room than this, the minimap is small and the status is brief. */
    private static final int ROOMY_WIDTH = 600;

    private static final int ROOMY_HEIGHT = 440;
    private static final int MINI_WIDTH = 200;
    private static final int MINI_HEIGHT = 120;
    private static final int SMALL_MINI_WIDTH = 88;
    private static final int SMALL_MINI_HEIGHT = 60;
    /** The least width between the panels at the top in which a place's name is shown. */
    private static final int BANNER_WIDTH = 160;

    final Menus menus;
    private final Pen pen;
    private final WorldRenderer art;
    private final PlayInput input;
    private final Notices notices;
    private final Hud hud;
    private final Toolbar toolbar;

    Overlay(Pen pen, WorldRenderer art, PlayInput input, Notices notices) {
        this.pen = pen;
        this.art = art;
        this.input = input;
        this.notices = notices;
        hud = new Hud(pen);
        toolbar = new Toolbar(pen, art, input);
        menus = new Menus(pen, hud, input);
    }

    /** The table of keys is left out for touch. */
    void drawPlay(Adventure adventure, Hotbar hotbar, Maps maps, List<Row> keys, boolean touch) {
        boolean roomy = pen.safe.width >= ROOMY_WIDTH && pen.safe.height >= ROOMY_HEIGHT;
        int miniWidth = roomy ? MINI_WIDTH : SMALL_MINI_WIDTH;
        int miniHeight = roomy ? MINI_HEIGHT : SMALL_MINI_HEIGHT;
        float miniTop = touch ? toolbar.drawTouchControls() - GAP / 2f : pen.top();
        maps.drawMini(pen, miniTop, miniWidth, miniHeight);
        float across = Math.min(Hud.WIDTH, pen.safe.width - miniWidth - 1.5f * GAP);
        float status =
                hud.drawTable(Hud.status(adventure, !roomy), pen.safe.x, hud.drawGoal(adventure, across) - GAP, across);
        if (!touch) hud.drawTable(keys, pen.safe.x, status - GAP, across);
        float bottom = toolbar.drawHotbar(hotbar, adventure.world().legend(), touch);
        float widest = toolbar.roomForMessages(bottom, touch);
        if (!touch && roomy) widest = Math.max(widest - 2 * (across + GAP), (float) Hud.WIDTH);
        notices.drawSentence(pen, bottom, widest);
        float below = miniTop - miniHeight - 1.5f * GAP;
        float between = pen.safe.width - 2 * (across + GAP);
        if (between >= BANNER_WIDTH) notices.drawPlace(pen, pen.top(), between);
        else below = notices.drawPlace(pen, Math.min(below, status - GAP), pen.safe.width);
        notices.drawHaul(pen, art, adventure.world().legend(), below, bottom + Pen.LINE);
    }

    void drawMap(Adventure adventure, Maps maps, boolean touch) {
        Message legend = adventure.quest().relics().isEmpty()
                ? message("play.map.legend")
                : message("play.map.legendWithRelics");
        float foot = pen.heightOf(legend, pen.safe.width - 2 * GAP) + 2 * GAP;
        maps.drawFull(
                pen,
                new Rectangle(
                        pen.safe.x, pen.safe.y + foot, pen.safe.width, pen.safe.height - foot - Target.SIDE - GAP));
        pen.label(legend, pen.safe.y, pen.safe.width, Role.TEXT);
        notices.drawSentence(pen, pen.safe.y + foot, pen.safe.width);
        toolbar.corner(0, Icon.CLOSE, PlayAction.BACK);
        toolbar.corner(1, Icon.PLUS, PlayAction.ZOOM_IN);
        toolbar.corner(2, Icon.MINUS, PlayAction.ZOOM_OUT);
        if (!input.keyboard.offers(PlayAction.REVEAL)) return;
        Message reveal = adventure.exploration().isRevealed() ? message("play.do.conceal") : message("play.do.reveal");
        if (!touch) reveal = message("play.withKey", reveal, input.keyboard.name(PlayAction.REVEAL));
        float across = Math.min(pen.widthOf(reveal) + 3 * GAP, pen.safe.width - 3 * (Target.SIDE + GAP));
        float high = Math.max(Target.SIDE, pen.heightOf(reveal, across - GAP));
        menus.button(new Rectangle(pen.safe.x, pen.top() - high, across, high), reveal, false, PlayAction.REVEAL);
    }
}

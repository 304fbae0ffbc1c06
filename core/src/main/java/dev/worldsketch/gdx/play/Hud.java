package dev.worldsketch.gdx.play;

import static dev.worldsketch.gdx.play.Pen.GAP;
import static dev.worldsketch.gdx.play.Pen.LINE;
import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Quest;
import dev.worldsketch.gdx.internal.play.Whereabouts;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.gdx.play.Keyboard.Row;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.List;

/** The panels at the top left: the goal with its hint, what has been found, and the keys. */
record Hud(Pen pen) {
    static final int WIDTH = 264;

    private static final int GEM = 14;
    private static final float HIDDEN_OPACITY = 0.45f;
    /** In tiles. A hint rounds distances to this, and leaves out a direction with less. */
    private static final int HINT_STEP = 10;

    /** What to head for, and how far that is from the player. */
    private record Hint(Message target, Vector2 way) {}

    /** Returns the height of its lower edge. A world with no relics has no goal to show. */
    float drawGoal(Adventure adventure, float across) {
        Quest quest = adventure.quest();
        if (quest.relics().isEmpty()) return pen.top() + GAP;
        Message progress = quest.isWon()
                ? message("play.goal.won")
                : message(
                        "play.goal.progress",
                        quest.relics(Quest.Stage.HOME).size(),
                        quest.relics().size());
        List<Hint> hints = hints(adventure);
        float inner = across - 2 * GAP;
        float indent = Pen.LINE + 2f;
        float high = pen.heightOf(progress, inner) + LINE + GAP;
        for (Hint hint : hints) high += pen.heightOf(textOf(hint, inner - indent), inner - indent);
        float left = pen.safe.x + GAP;
        pen.panel(pen.safe.x, pen.top() - high, across, high);
        float y = pen.text(
                progress, left, pen.top() - GAP / 2f, inner, Align.left, quest.isWon() ? Role.GOOD : Role.TEXT);
        drawRelics(quest, left, y - LINE / 2f, inner);
        y -= LINE;
        for (Hint hint : hints) {
            pen.icon(
                    Icon.UP,
                    left + GEM / 2f,
                    y - LINE / 2f,
                    Pen.LINE,
                    hint.way.angleDeg() - 90,
                    pen.colour(Role.ALERT));
            y = pen.text(textOf(hint, inner - indent), left + indent, y, inner - indent, Align.left, Role.TEXT);
        }
        return pen.top() - high;
    }

    static float widthOfRelics(int count) {
        return count * (GEM + 2f) - 2;
    }

    /** A gem for each relic: dim while it is hidden, an outline while it is carried, and whole at home. */
    void drawRelics(Quest quest, float left, float y, float across) {
        float pitch =
                Math.min(GEM + 2f, (across - GEM) / Math.max(1, quest.relics().size() - 1));
        float x = left + GEM / 2f;
        for (Quest.Relic relic : quest.relics()) {
            int colour = relic.stage() == Quest.Stage.HIDDEN
                    ? pen.colour(Role.MUTED, HIDDEN_OPACITY)
                    : relic.item().colour() << 8 | 0xFF;
            pen.icon(relic.stage() == Quest.Stage.CARRIED ? Icons.RELIC_OUTLINE : Icons.RELIC, x, y, GEM, 0, colour);
            x += pitch;
        }
    }

    /** On one line if that fits, and otherwise with the directions on a line of their own. */
    private Message textOf(Hint hint, float across) {
        Message line = Message.join(" ", hint.target, directions(hint.way));
        return pen.widthOf(line) <= across ? line : Message.join("\n", hint.target, directions(hint.way));
    }

    private static List<Hint> hints(Adventure adventure) {
        Player player = adventure.player();
        List<Hint> hints = new ArrayList<>();
        adventure.quest().nearest(player.x(), player.y()).ifPresent(relic -> {
            Vector2 way = wayTo(relic.holder(), player);
            Message place = relic.place().map(Whereabouts::nameOf).orElse(Notices.nameOf(relic.item()));
            hints.add(new Hint(message("play.goal.next", place), way));
        });
        int carried = adventure.quest().relics(Quest.Stage.CARRIED).size();
        Vector2 home = wayTo(adventure.world().spawn(), player);
        if (carried > 0) hints.add(new Hint(message("play.goal.carry", carried), home));
        return hints;
    }

    private static Vector2 wayTo(WorldObject object, Player player) {
        return new Vector2(object.x() + 0.5f - player.x(), object.y() - player.y());
    }

    private static Message directions(Vector2 way) {
        int across = Math.round(way.x / HINT_STEP) * HINT_STEP;
        int up = Math.round(way.y / HINT_STEP) * HINT_STEP;
        List<Message> parts = new ArrayList<>();
        if (across != 0) parts.add(across > 0 ? message("play.way.east", across) : message("play.way.west", -across));
        if (up != 0) parts.add(up > 0 ? message("play.way.up", up) : message("play.way.down", -up));
        return parts.isEmpty() ? message("play.way.here") : Message.join(", ", parts);
    }

    /** What has been found, and where the player is. The brief form has only the keys, which matter at a door. */
    static List<Row> status(Adventure adventure, boolean brief) {
        List<Row> rows = new ArrayList<>();
        if (adventure.keys() > 0) rows.add(new Row(message("play.status.keys"), String.valueOf(adventure.keys())));
        if (brief) return rows;
        adventure.finds().forEach((prize, count) -> {
            if (count > 0 && !prize.equals(WorldObject.KEY))
                rows.add(new Row(Names.OBJECT.title(prize), message("play.status.found", count)));
        });
        if (adventure.quest().worth() > 0)
            rows.add(new Row(
                    message("play.status.worth"),
                    String.valueOf(adventure.quest().worth())));
        int x = (int) adventure.player().x();
        int y = Math.round(adventure.player().y());
        rows.add(new Row(
                Names.BIOME.title(adventure.world().biomeAt(x, y - 1).name()),
                adventure.player().state() == Player.State.FLYING
                        ? message("play.status.flying", x, y)
                        : x + ", " + y));
        return rows;
    }

    /** Returns the height of its lower edge. Rows that would pass the bottom of the window go into a table beside it. */
    float drawTable(List<Row> rows, float left, float top, float widest) {
        if (rows.isEmpty() || left + widest > pen.right()) return top + GAP;
        float room = widest - 3 * GAP;
        float first = (float) Math.min(
                room / 2,
                rows.stream().mapToDouble(row -> pen.widthOf(row.name())).max().orElse(0));
        float inner = (float) Math.min(
                room,
                first
                        + rows.stream()
                                .mapToDouble(row -> pen.widthOf(row.value()))
                                .max()
                                .orElse(0));
        float across = inner + 3 * GAP;
        float high = GAP;
        int fitting = 0;
        for (Row row : rows) {
            float line = Math.max(pen.heightOf(row.name(), first), pen.heightOf(row.value(), inner - first));
            if (fitting > 0 && top - high - line < pen.safe.y) break;
            high += line;
            fitting++;
        }
        pen.panel(left, top - high, across, high);
        float y = top - GAP / 2f;
        for (Row row : rows.subList(0, fitting)) {
            y = Math.min(
                    pen.text(row.name(), left + GAP, y, first, Align.left, Role.ALERT),
                    pen.text(row.value(), left + 2 * GAP + first, y, inner - first, Align.left, Role.TEXT));
        }
        drawTable(rows.subList(fitting, rows.size()), left + across + GAP, top, widest);
        return top - high;
    }
}

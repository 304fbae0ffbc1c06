package dev.worldsketch.gdx.play;

import static dev.worldsketch.gdx.play.Pen.GAP;
import static dev.worldsketch.gdx.play.Pen.LINE;
import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.utils.Align;
import dev.worldsketch.gdx.internal.play.News;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pack.Item;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Loot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is shown for a few seconds: a sentence, the name of a place that was entered, and what a chest held. */
final class Notices implements News {
    private static final float SENTENCE_SECONDS = 5;
    private static final float PLACE_SECONDS = 3.5f;
    private static final float HAUL_SECONDS = 7;
    private static final int ITEM_ICON = 16;

    private final Pack pack;
    private final Runnable onWon;
    private final List<Loot.Stack> haul = new ArrayList<>();
    private CharSequence sentence = "";
    private CharSequence place = "";
    private float sentenceLeft;
    private float placeLeft;
    private float haulLeft;

    Notices(Pack pack, Runnable onWon) {
        this.pack = pack;
        this.onWon = onWon;
    }

    @Override
    public void say(Message said) {
        sentence = said;
        sentenceLeft = SENTENCE_SECONDS;
    }

    @Override
    public void entered(Message entered) {
        place = entered;
        placeLeft = PLACE_SECONDS;
    }

    @Override
    public void found(Loot loot) {
        if (loot.stacks().isEmpty()) say(message("play.chest.empty"));
        loot.relic(pack).ifPresent(relic -> say(message("play.goal.found", nameOf(relic))));
        if (haulLeft <= 0) haul.clear();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (List<Loot.Stack> stacks : List.of(loot.stacks(), haul)) {
            for (Loot.Stack stack : stacks)
                counts.merge(stack.item(), stack.count(), (one, other) ->
                        (int) Math.min(Integer.MAX_VALUE, (long) one + other));
        }
        haul.clear();
        counts.forEach((item, count) -> haul.add(new Loot.Stack(item, count)));
        haul.sort(Comparator.comparing(stack -> !pack.item(stack.item()).relic()));
        haulLeft = HAUL_SECONDS;
    }

    @Override
    public void won() {
        sentenceLeft = 0;
        onWon.run();
    }

    /** Only a sentence shows, and so only that fades, while play stands still. */
    void advance(float seconds, boolean playing) {
        sentenceLeft -= seconds;
        if (!playing) return;
        placeLeft -= seconds;
        haulLeft -= seconds;
    }

    static Message nameOf(Item item) {
        return Names.ITEM.labelled(item.name(), item.label());
    }

    /** Above {@code bottom}. Returns the height of its top. */
    float drawSentence(Pen pen, float bottom, float widest) {
        return sentenceLeft > 0 ? pen.label(sentence, bottom, widest, Role.ALERT) : bottom;
    }

    /** A banner in the middle of the window, below {@code top}. Returns the height of its lower edge. */
    float drawPlace(Pen pen, float top, float widest) {
        if (placeLeft <= 0) return top;
        float across = Math.min(widest, pen.widthOf(place) + 8 * GAP);
        float high = pen.heightOf(place, across - 2 * GAP) + 2 * GAP;
        float left = pen.middle() - across / 2;
        pen.panel(left, top - high, across, high);
        pen.box(left + 2 * GAP, top - high + GAP - 2, across - 4 * GAP, 2, pen.colour(Role.ALERT));
        pen.text(place, left + GAP, top - GAP + 2, across - 2 * GAP, Align.center, Role.TEXT);
        return top - high - GAP;
    }

    /** A list at the right edge between two heights, with the relic first. */
    void drawHaul(Pen pen, WorldRenderer art, Legend legend, float top, float bottom) {
        if (haulLeft <= 0 || haul.isEmpty()) return;
        int room = Math.max(2, (int) ((top - bottom - GAP) / LINE));
        int shown = haul.size() > room ? room - 1 : haul.size();
        List<Message> lines = new ArrayList<>();
        for (Loot.Stack stack : haul.subList(0, shown)) {
            Message name = nameOf(pack.item(stack.item()));
            lines.add(stack.count() == 1 ? name : message("play.chest.stack", stack.count(), name));
        }
        if (shown < haul.size()) lines.add(message("play.chest.more", haul.size() - shown));
        float indent = ITEM_ICON + 2f * GAP;
        float across = (float) Math.min(
                pen.safe.width - indent - GAP,
                lines.stream().mapToDouble(pen::widthOf).max().orElse(0));
        float high = (float) lines.stream()
                        .mapToDouble(line -> pen.heightOf(line, across))
                        .sum()
                + GAP;
        float left = pen.right() - across - indent - GAP;
        pen.panel(left, top - high, across + indent + GAP, high);
        float y = top - GAP / 2f;
        for (int line = 0; line < lines.size(); line++) {
            Item item = line < shown ? pack.item(haul.get(line).item()) : null;
            if (item != null) drawItem(pen, art, legend, item, left + GAP, y - (LINE + ITEM_ICON) / 2f);
            y = pen.text(
                    lines.get(line),
                    left + indent,
                    y,
                    across,
                    Align.left,
                    item != null && item.relic() ? Role.ALERT : Role.TEXT);
        }
    }

    private static void drawItem(Pen pen, WorldRenderer art, Legend legend, Item item, float x, float y) {
        if (legend.tiles().stream().skip(1).anyMatch(tile -> tile.name().equals(item.icon())))
            pen.batch.draw(art.icon(legend.tileId(item.icon())), x, y, ITEM_ICON, ITEM_ICON);
        else pen.icon(Icons.RELIC, x + ITEM_ICON / 2f, y + ITEM_ICON / 2f, ITEM_ICON, 0, item.colour() << 8 | 0xFF);
    }
}

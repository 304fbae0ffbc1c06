package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.utils.Align;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Tips;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Walks the actors on top of a stage, and compares the glyphs that each label draws with its text and its place. */
final class TextAudit {
    /** Tables round to whole units. */
    private static final float ROUNDING = 1.5f;

    private record Drawn(String text, Rectangle box, ScrollPane list) {}

    private final Predicate<String> mayBeCut;
    private final List<Drawn> drawn = new ArrayList<>();
    final List<String> faults = new ArrayList<>();
    /** Of labels and tips. */
    final List<CharSequence> texts = new ArrayList<>();

    TextAudit(Stage stage, Predicate<String> mayBeCut) {
        this.mayBeCut = mayBeCut;
        Actor top = stage.getActors().first();
        for (int i = 0; i < stage.getActors().size; i++) {
            Actor layer = stage.getActors().get(i);
            if (layer instanceof Modal || layer instanceof Dropdown) top = layer;
        }
        walk(top);
    }

    private void walk(Actor actor) {
        if (!actor.isVisible()) return;
        Tips.of(actor).ifPresent(texts::add);
        if (actor instanceof Label label && !label.getText().toString().isBlank()) check(label);
        if (actor instanceof Group group) {
            for (int i = 0; i < group.getChildren().size; i++) walk(group.getChild(i));
        }
    }

    private void check(Label label) {
        String text = label.getText().toString();
        texts.add(text);
        label.validate();
        GlyphLayout layout = label.getGlyphLayout();
        if (!mayBeCut.test(text) && !lettersOf(layout).equals(text.replaceAll("\\s", "")))
            faults.add("'" + text + "' shows as '" + lettersOf(layout) + "' in " + label.getWidth());
        Rectangle box = boxOf(label);
        int align = label.getLabelAlign();
        box.x += (box.width - layout.width) * (Align.isLeft(align) ? 0 : Align.isRight(align) ? 1 : 0.5f);
        box.y += (box.height - layout.height) / 2;
        box.setSize(layout.width, layout.height);

        ScrollPane list = label.firstAscendant(ScrollPane.class);
        Button button = label.firstAscendant(Button.class);
        Rectangle screen = new Rectangle(
                0, 0, label.getStage().getWidth(), label.getStage().getHeight());
        Rectangle room = list == null ? screen : boxOf(list);
        boolean scrollsAcross = list != null && !list.isScrollingDisabledX();
        if (!spansAcross(boxOf(label), box)) faults.add("'" + text + "' is wider than its label");
        else if (button != null && !(spansAcross(boxOf(button), box) && spansUp(boxOf(button), box)))
            faults.add("'" + text + "' sticks out of its button");
        else if ((!scrollsAcross && !(spansAcross(room, box) && spansAcross(screen, box)))
                || (list == null && !spansUp(room, box)))
            faults.add("'" + text + "' at " + box + " sticks out of " + room);

        for (Drawn other : drawn) {
            Rectangle shared = new Rectangle();
            if (Objects.equals(other.list, list)
                    && Intersector.intersectRectangles(other.box, box, shared)
                    && Math.min(shared.width, shared.height) > ROUNDING)
                faults.add("'" + text + "' overlaps '" + other.text + "'");
        }
        drawn.add(new Drawn(text, box, list));
    }

    private static String lettersOf(GlyphLayout layout) {
        StringBuilder letters = new StringBuilder();
        for (GlyphLayout.GlyphRun run : layout.runs) {
            for (BitmapFont.Glyph glyph : run.glyphs) letters.append((char) glyph.id);
        }
        return letters.toString().replaceAll("\\s", "");
    }

    private static boolean spansAcross(Rectangle room, Rectangle box) {
        return box.x >= room.x - ROUNDING && box.x + box.width <= room.x + room.width + ROUNDING;
    }

    private static boolean spansUp(Rectangle room, Rectangle box) {
        return box.y >= room.y - ROUNDING && box.y + box.height <= room.y + room.height + ROUNDING;
    }

    private static Rectangle boxOf(Actor actor) {
        Vector2 corner = actor.localToStageCoordinates(new Vector2());
        return new Rectangle(corner.x, corner.y, actor.getWidth(), actor.getHeight());
    }
}

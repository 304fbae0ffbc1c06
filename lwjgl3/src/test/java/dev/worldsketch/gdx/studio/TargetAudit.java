package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Slider;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.ZoomView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Walks the actors on top of a stage, and measures in logical pixels of the screen all that a finger can press. */
final class TargetAudit {
    private static final float LEAST = 44;

    /** Tables round to whole units, and screen positions to whole pixels. */
    private static final float ROUNDING = 1.01f;

    private record Target(Actor actor, Rectangle box, ScrollPane list) {}

    private final Device device;
    private final List<Target> targets = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private TargetAudit(Device device) {
        this.device = device;
    }

    static List<String> faults(Stage stage, Device device) {
        Actor top = stage.getActors().first();
        for (int i = 0; i < stage.getActors().size; i++) {
            Actor layer = stage.getActors().get(i);
            if (layer instanceof Modal || layer instanceof Dropdown) top = layer;
        }
        TargetAudit audit = new TargetAudit(device);
        audit.walk(top, null);
        if (audit.targets.isEmpty()) audit.faults.add("there is nothing to press");
        audit.findOverlaps();
        return audit.faults;
    }

    private void walk(Actor actor, ScrollPane list) {
        if (!actor.isVisible()) return;
        boolean target = actor instanceof Button
                || actor instanceof Slider
                || actor instanceof TextField
                || "timeline".equals(actor.getName());
        if (target || actor instanceof ScrollPane || actor instanceof ZoomView || actor instanceof Label)
            checkPlace(actor, list);
        if (target || actor instanceof ZoomView) checkSize(actor);
        if (target) targets.add(new Target(actor, boxOf(actor), list));
        if (actor instanceof Group group) {
            for (int i = 0; i < group.getChildren().size; i++)
                walk(group.getChild(i), actor instanceof ScrollPane pane ? pane : list);
        }
    }

    private void checkSize(Actor actor) {
        float scale = actor.getStage().getViewport().getScreenWidth()
                / actor.getStage().getWidth()
                / device.density();
        if (Math.min(actor.getWidth(), actor.getHeight()) * scale < LEAST - 0.01f)
            faults.add(nameOf(actor) + " is only " + actor.getWidth() * scale + "x" + actor.getHeight() * scale);
    }

    /** What is in a list may lie outside it only in the direction in which it scrolls. */
    private void checkPlace(Actor actor, ScrollPane list) {
        Rectangle room = list != null
                ? boxOf(list)
                : new Rectangle(
                        device.left(),
                        device.bottom(),
                        device.width() - device.left() - device.right(),
                        device.height() - device.bottom() - device.top());
        Rectangle box = boxOf(actor);
        boolean across = box.x >= room.x - ROUNDING && box.x + box.width <= room.x + room.width + ROUNDING;
        boolean up = box.y >= room.y - ROUNDING && box.y + box.height <= room.y + room.height + ROUNDING;
        boolean fits = list == null ? across && up : list.isScrollingDisabledX() ? across : up;
        if (!fits) faults.add(nameOf(actor) + " at " + box + " sticks out of " + room);
    }

    private void findOverlaps() {
        for (Target one : targets) {
            for (Target other : targets.subList(targets.indexOf(one) + 1, targets.size())) {
                Rectangle shared = new Rectangle();
                boolean together = Objects.equals(one.list, other.list);
                if (Intersector.intersectRectangles(
                                together ? one.box : shown(one), together ? other.box : shown(other), shared)
                        && Math.min(shared.width, shared.height) > ROUNDING)
                    faults.add(nameOf(one.actor) + " overlaps " + nameOf(other.actor));
            }
        }
    }

    /** The part that its lists leave in view. */
    private Rectangle shown(Target target) {
        Rectangle part = target.box;
        for (Actor above = target.actor.getParent(); above != null; above = above.getParent()) {
            Rectangle clipped = new Rectangle();
            if (!(above instanceof ScrollPane)) continue;
            Intersector.intersectRectangles(part, boxOf(above), clipped);
            part = clipped;
        }
        return part;
    }

    private Rectangle boxOf(Actor actor) {
        Viewport viewport = actor.getStage().getViewport();
        Vector2 low =
                viewport.project(actor.localToStageCoordinates(new Vector2())).scl(1 / device.density());
        Vector2 high = viewport.project(actor.localToStageCoordinates(new Vector2(actor.getWidth(), actor.getHeight())))
                .scl(1 / device.density());
        return new Rectangle(low.x, low.y, high.x - low.x, high.y - low.y);
    }

    private static String nameOf(Actor actor) {
        return actor.getName() != null ? "'" + actor.getName() + "'" : actor.toString();
    }
}

package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Slider;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;

/**
 * Keeps whatever a finger presses at least {@link Form#TARGET} wide and high. Panels give their cells the sizes that suit a
 * mouse, and this lifts those that are too small, so no panel needs two sets of numbers.
 */
public final class Targets {
    private Targets() {}

    /** Lifts the cells of the targets under an actor, and of their rows. True if there is a target. */
    public static boolean enlarge(Actor actor) {
        if (isTarget(actor)) return true;
        if (!(actor instanceof Group group)) return false;
        boolean found = false;
        for (int i = 0; i < group.getChildren().size; i++) {
            Actor child = group.getChild(i);
            if (!enlarge(child)) continue;
            found = true;
            Cell<Actor> cell = group instanceof Table table ? table.getCell(child) : null;
            if (cell != null && lift(cell, isTarget(child))) cell.getTable().invalidateHierarchy();
        }
        return found;
    }

    private static boolean isTarget(Actor actor) {
        return actor instanceof Button || actor instanceof Slider || actor instanceof TextField;
    }

    /** True if the cell was too small. */
    private static boolean lift(Cell<Actor> cell, boolean holdsTarget) {
        boolean low = isTooSmall(cell.getMaxHeight()) || (holdsTarget && cell.getMinHeight() < Form.TARGET);
        if (low) cell.minHeight(Form.TARGET);
        if (isTooSmall(cell.getMaxHeight())) cell.maxHeight(Form.TARGET);
        boolean narrow = holdsTarget && cell.getMinWidth() < Form.TARGET;
        if (narrow) cell.minWidth(Form.TARGET);
        if (narrow && isTooSmall(cell.getMaxWidth())) cell.maxWidth(Form.TARGET);
        return low || narrow;
    }

    /** A maximum of zero is no limit. */
    private static boolean isTooSmall(float maximum) {
        return maximum > 0 && maximum < Form.TARGET;
    }
}

package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Action;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.pack.Step;
import dev.worldsketch.world.TileRect;
import java.util.List;

/** Goes through a landmark's steps in order, unrolling groups and repeats. */
record StepWalk(Tracer tracer, Visitor visitor) {
    /** Is told of each step that changes tiles. */
    interface Visitor {
        void draw(Figure figure, List<Action> actions, Scope scope);

        void stamp(Prefab prefab, TileRect place, List<List<Glyph>> glyphs);
    }

    void walk(Step step, Scope scope) {
        if (step instanceof Step.Draw draw) {
            Figure figure = tracer.trace(draw.shape(), scope);
            if (!draw.actions().isEmpty())
                visitor.draw(
                        figure,
                        draw.actions(),
                        scope.inner(-draw.shape().placing().salt(), scope.frame));
        } else if (step instanceof Step.Group group) {
            for (Scope copy : tracer.copies(group.placing(), scope)) {
                Scope own = copy.forGroup();
                List<Step> steps = group.steps();
                if (group.oneOf()) walk(steps.get((int) (copy.random(0) * steps.size())), own);
                else steps.forEach(inner -> walk(inner, own));
            }
        } else if (step instanceof Step.Stamp stamp) {
            for (Scope copy : tracer.copies(stamp.placing(), scope)) stamp(stamp, copy);
        }
    }

    private void stamp(Step.Stamp stamp, Scope scope) {
        double roll = scope.random(0)
                * stamp.choices().stream().mapToDouble(Prefab::weight).sum();
        Prefab chosen = stamp.choices().get(0);
        for (Prefab choice : stamp.choices()) {
            if (roll >= 0) chosen = choice;
            roll -= choice.weight();
        }
        TileRect place = new TileRect(
                Outlines.nearest(scope.frame.x()) - chosen.width() / 2,
                Outlines.nearest(scope.frame.y()),
                chosen.width(),
                chosen.height());
        visitor.stamp(scope.frame.handedness() < 0 ? chosen.mirrored() : chosen, place, stamp.glyphs());
    }
}

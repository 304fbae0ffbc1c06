package dev.worldsketch.gdx.internal.studio.view.common;

import dev.worldsketch.policy.Policy;
import java.util.List;

/** Which step is on show. */
public final class Navigation {
    private Step step = Step.SKETCH;

    public Step step() {
        return step;
    }

    public boolean isAt(Step other) {
        return step == other;
    }

    public void goTo(Step other) {
        step = other;
    }

    /** Moves through the steps that a policy offers: 1 for the next, -1 for the one before. */
    public void cycle(Policy policy, int direction) {
        List<Step> steps = Step.offeredBy(policy);
        step = steps.get(Math.floorMod(steps.indexOf(step) + direction, steps.size()));
    }
}

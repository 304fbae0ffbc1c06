package dev.worldsketch.gdx.internal.studio.view.common;

import dev.worldsketch.policy.Policy;
import java.util.List;

/** Which step is on show. */
public final class Navigation {
    private Step step = Step.SKETCH;

    /** Whether a phone shows the settings in place of the step's page. */
    private boolean atSettings;

    public Step step() {
        return step;
    }

    public boolean isAt(Step other) {
        return step == other;
    }

    public void goTo(Step other) {
        step = other;
        atSettings = false;
    }

    public boolean isAtSettings() {
        return atSettings;
    }

    public void goToSettings() {
        // Undo must act on the world, and not on the Workshop.
        if (step == Step.WORKSHOP) step = Step.SKETCH;
        atSettings = true;
    }

    /** Moves through the steps that a policy offers: 1 for the next, -1 for the one before. */
    public void cycle(Policy policy, int direction) {
        List<Step> steps = Step.offeredBy(policy);
        goTo(steps.get(Math.floorMod(steps.indexOf(step) + direction, steps.size())));
    }
}

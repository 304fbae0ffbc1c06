package dev.worldsketch.internal.passes.policy;

import dev.worldsketch.pack.Legend;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Sketch;
import java.util.function.BiPredicate;

/** Brings a continued sketch within a policy's shares by moving borders in its new land only. */
public final class NewLandShares {
    private NewLandShares() {}

    /** The result makes no new contacts between biomes. It may still miss a share that the drawing leaves no room for. */
    public static Sketch balance(
            Sketch sketch, BiPredicate<Integer, Integer> isDrawn, Policy policy, Legend legend, long seed) {
        int width = sketch.width();
        Quota quota = Quota.ofCanvas(policy, legend, width, sketch.height());
        byte[] before = quota.cellsOf(sketch, legend);
        quota.paintFixed(before);
        for (int cell = 0; cell < before.length; cell++) {
            if (isDrawn.test(cell % width, cell / width)) quota.fixed()[cell] = before[cell];
        }
        Contacts contacts = new Contacts(quota, before);
        contacts.learn(before, width);
        byte[] after = before.clone();
        Balancer.balance(quota, contacts, legend.biomes(), after, seed, () -> {});
        Sketch balanced = quota.toSketch(after, legend);
        // Families have no id, so unchanged cells keep their names.
        return Sketch.of(
                width,
                sketch.height(),
                (x, y) -> (after[y * width + x] == before[y * width + x] ? sketch : balanced).biomeAt(x, y));
    }
}

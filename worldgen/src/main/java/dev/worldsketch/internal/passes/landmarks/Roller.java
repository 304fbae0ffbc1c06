package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.Size;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.pass.PassContext;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Rolls instances for one world, and gives up on a kind that asks for too much work. */
final class Roller {
    /** Lengths grow with this power of the world's area: by about half in a world ten times the default. */
    private static final double GROWTH = 1.0 / 6;

    private static final double MAX_SCALE = 1.6;

    /** How much larger than in the pack this world's landmarks are. */
    final double scale;

    private final PassContext context;
    private final Set<String> refused = new HashSet<>();

    Roller(PassContext context) {
        this.context = context;
        double area = (double) context.width() * context.height() / Size.DEFAULT.tiles();
        scale = Math.max(1, Math.min(MAX_SCALE, StrictMath.pow(area, GROWTH)));
    }

    Optional<Instance> roll(Landmark kind, long seed, double wanted) {
        if (refused.contains(kind.name())) return Optional.empty();
        try {
            return Optional.of(Instance.roll(kind, seed, wanted));
        } catch (WorkLimit.Exceeded tooMuch) {
            if (wanted > 1) return roll(kind, seed, 1);
            refuse(kind, tooMuch);
            return Optional.empty();
        }
    }

    void refuse(Landmark kind, WorkLimit.Exceeded tooMuch) {
        if (refused.add(kind.name()))
            context.note("The landmark '" + kind.name() + "' is left out, as it " + tooMuch.getMessage() + ".");
    }
}

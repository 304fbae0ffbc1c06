package dev.worldsketch.internal.passes.landmarks;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.Size;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BinaryOperator;

/** Rolls instances for one world, on any thread, and remembers the kinds that asked for too much work. */
final class Roller {
    /** Lengths grow with this power of the world's area: by about half in a world ten times the default. */
    private static final double GROWTH = 1.0 / 6;

    private static final double MAX_SCALE = 1.6;

    /** How much larger than in the pack this world's landmarks are. */
    final double scale;

    /** Why each kind that was given up on is left out, by name. */
    private final Map<String, Message> refusals = new ConcurrentSkipListMap<>();

    Roller(PassContext context) {
        double area = (double) context.width() * context.height() / Size.DEFAULT.tiles();
        scale = Math.max(1, Math.min(MAX_SCALE, StrictMath.pow(area, GROWTH)));
    }

    Optional<Instance> roll(Landmark kind, long seed, double wanted) {
        try {
            return Optional.of(Instance.roll(kind, seed, wanted));
        } catch (WorkLimit.Exceeded tooMuch) {
            if (wanted > 1) return roll(kind, seed, 1);
            refuse(kind, tooMuch);
            return Optional.empty();
        }
    }

    void refuse(Landmark kind, WorkLimit.Exceeded tooMuch) {
        // The same reason is kept in any order of work.
        refusals.merge(kind.name(), tooMuch.reason, BinaryOperator.minBy(Comparator.comparing(Message::toString)));
    }

    void noteRefusals(PassContext context) {
        refusals.forEach((name, reason) ->
                context.note(message("generator.landmarks.leftOut", Names.LANDMARK.plain(name), reason)));
    }
}

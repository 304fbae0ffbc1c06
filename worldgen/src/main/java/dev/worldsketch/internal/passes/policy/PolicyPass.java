package dev.worldsketch.internal.passes.policy;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the solved biome map to a policy's fixed areas and shares, keeping the hard rule on contacts. */
public final class PolicyPass extends Pass {
    private final Policy policy;

    PolicyPass(Policy policy) {
        super(
                "policy",
                "Applying the policy",
                List.of(),
                List.of(Layers.SKETCH, Layers.BIOME_MAP),
                List.of(Layers.BIOME_MAP));
        this.policy = policy;
    }

    @Override
    public void run(PassContext context) {
        BiomeMap map = context.read(Layers.BIOME_MAP);
        Sketch sketch = context.read(Layers.SKETCH);
        Legend legend = context.pack().legend();
        Quota quota = Quota.of(policy, legend, map.width(), map.height()).withoutUnasked(legend, map.ids());
        Contacts contacts = new Contacts(quota, quota.cellsOf(sketch, legend));
        contacts.learn(map.ids(), map.width());
        contacts.learn(
                Quota.of(Policy.OPEN, legend, sketch.width(), sketch.height()).cellsOf(sketch, legend), sketch.width());
        String rule = "canvas.fixed";
        // If the solver's map cannot be mended, the drawing itself is a start that is nearer to the rules.
        for (boolean traced : List.of(false, true)) {
            byte[] cells = map.ids();
            if (!settle(quota, contacts, cells, traced)) continue;
            OptionalInt offender =
                    Balancer.balance(quota, contacts, legend.biomes(), cells, context.seed(), context::checkCancelled);
            if (offender.isPresent() && traced) {
                // A biome that touched only unpainted cells can shrink only by the contacts that those have now.
                contacts.learn(cells, map.width());
                offender = Balancer.balance(
                        quota, contacts, legend.biomes(), cells, context.seed(), context::checkCancelled);
            }
            if (offender.isEmpty()) {
                context.write(Layers.BIOME_MAP, new BiomeMap(map.width(), map.height(), map.biomes(), cells));
                return;
            }
            rule = "biomes.share." + legend.biomes().get(offender.getAsInt()).name();
        }
        throw new BadInputException(
                new Violation(rule, message("policy.biomes.tooDetailed", map.width(), map.height())).refusal());
    }

    /**
     * Sets the fixed cells, and changes each neighbour that may not touch them, outward until all fit. False if some
     * cell is left with no biome that it could be.
     */
    private static boolean settle(Quota quota, Contacts contacts, byte[] cells, boolean traced) {
        boolean[] settled = new boolean[cells.length];
        Deque<Integer> changed = new ArrayDeque<>();
        quota.paintFixed(cells);
        for (int cell = 0; cell < cells.length; cell++) {
            settled[cell] = quota.fixed()[cell] != Quota.FREE;
            if (settled[cell]) changed.add(cell);
            else if (traced && contacts.drawnAt(cell) != quota.blank()) cells[cell] = (byte) contacts.drawnAt(cell);
        }
        int next = traced ? 0 : cells.length;
        while (!changed.isEmpty() || next < cells.length) {
            int cell = changed.isEmpty() ? next++ : changed.remove();
            settled[cell] = true;
            for (int side = 0; side < 4; side++) {
                int other = quota.neighbour(cell, side);
                if (other < 0 || contacts.allow(cell, cells[cell], other, cells[other])) continue;
                OptionalInt biome =
                        settled[other] ? OptionalInt.empty() : between(quota, contacts, cells, settled, other);
                if (biome.isEmpty()) return false;
                cells[other] = (byte) biome.getAsInt();
                settled[other] = true;
                changed.add(other);
            }
        }
        return true;
    }

    /** A biome that may touch all of a cell's settled neighbours: as drawn, else one that suits the others too. */
    private static OptionalInt between(Quota quota, Contacts contacts, byte[] cells, boolean[] settled, int cell) {
        return Stream.of(
                        IntStream.of(contacts.drawnAt(cell)),
                        IntStream.range(0, quota.blank()).filter(biome -> contacts.fits(cells, cell, biome)),
                        IntStream.range(0, quota.blank()))
                .flatMapToInt(Function.identity())
                .filter(biome -> quota.most()[biome] > 0)
                .filter(biome -> IntStream.range(0, 4)
                        .map(side -> quota.neighbour(cell, side))
                        .allMatch(other ->
                                other < 0 || !settled[other] || contacts.allow(cell, biome, other, cells[other])))
                .findFirst();
    }
}

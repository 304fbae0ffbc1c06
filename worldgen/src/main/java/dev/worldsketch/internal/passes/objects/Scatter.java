package dev.worldsketch.internal.passes.objects;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Places loose objects by their rules, as in Langendam's miWFC: an object stays only if all that it links to find a place.
 * All are first placed as the pack says. Each edit then lifts one kind and puts it down among the others, which is why
 * it cannot move them.
 */
final class Scatter {
    private static final int TRIES_EACH = 12;

    /** How many links deep a chain of objects may go, so that a cycle ends. */
    private static final int DEEPEST = 2;

    private static final int MOST_IN_A_GROUP = 64;
    private static final int NOWHERE = -1;

    /** One object, with those that it brings along. */
    private static final class Placed {
        final ObjectPlacementRule kind;
        final int depth;

        /** From the one that brought it. */
        final Range distance;

        final List<Placed> followers = new ArrayList<>();
        int tile = NOWHERE;

        Placed(ObjectPlacementRule kind, int depth, Range distance) {
            this.kind = kind;
            this.depth = depth;
            this.distance = distance;
        }

        Stream<Placed> group() {
            return Stream.concat(Stream.of(this), followers.stream().flatMap(Placed::group));
        }
    }

    private final PassContext context;
    private final int width;
    private final double amount;

    /** Floors outside structures, where nothing stands. */
    private final Mask free;

    private final Map<String, ObjectPlacementRule> kinds = new LinkedHashMap<>();
    private final Map<ObjectPlacementRule, List<Placed>> loose = new LinkedHashMap<>();
    private int inGroup;

    /** @param floors the dry ones that can be reached */
    Scatter(PassContext context, Mask floors, double amount) {
        this.context = context;
        this.amount = amount;
        width = context.width();
        free = floors.copy().andNot(context.read(Layers.STRUCTURES));
        for (WorldObject object : context.read(Layers.OBJECTS))
            Masks.box(free, object.x() - 2, object.y() - 1, 6, 3, false);
        for (ObjectRule rule : context.pack().internals(PackData.class).plans().objects())
            kinds.put(rule.name(), new ObjectPlacementRule(context, rule, floors));
    }

    List<WorldObject> place(List<ObjectEdit> edits) {
        kinds.values().forEach(this::scatter);
        Set<Message> notes = new LinkedHashSet<>();
        for (ObjectEdit edit : edits) {
            try {
                apply(edit);
            } catch (BadInputException unknown) {
                notes.add(message("generator.objects.editSkipped", unknown.message()));
            }
        }
        notes.forEach(context::note);
        kinds.values().forEach(this::noteShortfall);
        return standing().toList();
    }

    private Stream<Placed> all() {
        return loose.values().stream().flatMap(List::stream).flatMap(Placed::group);
    }

    private Stream<WorldObject> standing() {
        return all().filter(one -> one.tile != NOWHERE)
                .map(one -> new WorldObject(one.kind.rule.name(), one.tile % width, one.tile / width));
    }

    private ObjectPlacementRule kind(String name) {
        ObjectPlacementRule kind = kinds.get(Text.fold(name));
        if (kind == null)
            throw new BadInputException(Suggestions.unknown(message("error.unknown.object"), name, kinds.keySet()));
        return kind;
    }

    private void apply(ObjectEdit edit) {
        ObjectPlacementRule edited = kind(edit.object());
        boolean anew = edit.luck() != edited.edit().luck();
        edited.follow(edit);
        anchor(edited);
        placeAgain(edited, anew);
        // Each once at the most, so that two that must stand near each other do not chase each other for ever.
        List<ObjectPlacementRule> waiting = new ArrayList<>(kinds.values());
        waiting.remove(edited);
        for (int at = 0; at < waiting.size(); at++) {
            if (!anchor(waiting.get(at))) continue;
            placeAgain(waiting.remove(at), false);
            at = -1;
        }
    }

    private boolean anchor(ObjectPlacementRule kind) {
        return kind.anchorTo(Stream.concat(context.read(Layers.OBJECTS).stream(), standing()));
    }

    /** Those that another object brought stay with it, and move only by new luck or a rule that forbids their spot. */
    private void placeAgain(ObjectPlacementRule kind, boolean anew) {
        loose.getOrDefault(kind, List.of()).forEach(this::lift);
        loose.put(kind, List.of());
        for (Placed leader : all().toList()) {
            for (Placed one : leader.followers) {
                if (one.kind.equals(kind)
                        && leader.tile != NOWHERE
                        && (anew || one.tile == NOWHERE || !kind.suits(one.tile % width, one.tile / width)))
                    moveBeside(leader, one);
            }
        }
        scatter(kind);
    }

    private void moveBeside(Placed leader, Placed follower) {
        lift(follower);
        inGroup = 0;
        int tile = near(follower, leader.tile, new Rng(Hash.derive(seedOf(follower.kind), leader.tile)));
        if (tile != NOWHERE && !gather(follower, tile)) lift(follower);
    }

    private void lift(Placed one) {
        one.followers.forEach(this::lift);
        one.followers.clear();
        if (one.tile != NOWHERE) free.set(one.tile % width, one.tile / width, true);
        one.tile = NOWHERE;
    }

    private long packSeedOf(ObjectPlacementRule kind) {
        return context.seed(Hash.ofText(kind.rule.name()));
    }

    private long seedOf(ObjectPlacementRule kind) {
        return kind.edit().luck() == 0
                ? packSeedOf(kind)
                : Hash.derive(packSeedOf(kind), kind.edit().luck());
    }

    private int wanted(ObjectPlacementRule kind) {
        double scale = amount * width * context.height() / Size.DEFAULT.tiles();
        return kind.edit().count().orElse((int) Math.ceil(kind.rule.count().roll(new Rng(packSeedOf(kind))) * scale));
    }

    private void scatter(ObjectPlacementRule kind) {
        context.checkCancelled();
        List<Placed> placed = new ArrayList<>();
        loose.put(kind, placed);
        int wanted = wanted(kind);
        if (wanted == 0) return;
        for (int tile : spots(kind, TRIES_EACH * wanted)) {
            if (placed.size() == wanted) break;
            Placed one = new Placed(kind, 0, new Range(0, 0));
            inGroup = 0;
            if (free.get(tile % width, tile / width) && gather(one, tile)) placed.add(one);
            else lift(one);
            context.checkCancelled();
        }
    }

    /** In the order of their own hashes, so that a change to the terrain moves only the objects near it. */
    private int[] spots(ObjectPlacementRule kind, int most) {
        long seed = seedOf(kind);
        PriorityQueue<Long> best = new PriorityQueue<>(Comparator.reverseOrder());
        free.forEach((x, y) -> {
            long entry = Hash.at(seed, x, y) >>> 33 << 32 | (y * width + x);
            boolean full = best.size() >= most;
            if ((full && entry > best.element()) || !kind.suits(x, y)) return;
            if (full) best.remove();
            best.add(entry);
        });
        return best.stream().sorted().mapToInt(Long::intValue).toArray();
    }

    /** Reserves a spot for an object, and for all that it links to. If that fails, it must be lifted. */
    private boolean gather(Placed one, int tile) {
        one.tile = tile;
        inGroup++;
        free.set(tile % width, tile / width, false);
        if (one.depth == DEEPEST) return true;
        Rng rng = new Rng(context.hash(tile % width, tile / width));
        for (ObjectRule.Link link : one.kind.rule.links()) {
            for (int left = link.count().roll(rng); left > 0; left--) {
                Placed follower = new Placed(kind(link.object()), one.depth + 1, link.distance());
                one.followers.add(follower);
                int spot = inGroup < MOST_IN_A_GROUP ? near(follower, tile, rng) : NOWHERE;
                if (spot == NOWHERE || !gather(follower, spot)) return false;
            }
        }
        return true;
    }

    /** Any spot that suits a follower, at its straight distance from a tile. */
    private int near(Placed follower, int tile, Rng rng) {
        int x = tile % width;
        int y = tile / width;
        int chosen = NOWHERE;
        int seen = 0;
        int least = follower.distance.least();
        int reach = follower.distance.most();
        for (int row = Math.max(1, y - reach); row <= Math.min(context.height() - 1, y + reach); row++) {
            for (int column = free.next(Math.max(0, x - reach), row, true);
                    column < width && column <= x + reach;
                    column = free.next(column + 1, row, true)) {
                int squared = (column - x) * (column - x) + (row - y) * (row - y);
                if (squared >= least * least
                        && squared <= reach * reach
                        && follower.kind.suits(column, row)
                        && rng.below(++seen) == 0) chosen = row * width + column;
            }
        }
        return chosen;
    }

    private void noteShortfall(ObjectPlacementRule kind) {
        Message object = Names.OBJECT.plain(kind.rule.name());
        int missing = wanted(kind) - loose.getOrDefault(kind, List.of()).size();
        if (missing > 0) context.note(message("generator.objects.noPlace", missing, wanted(kind), object));
        long stranded = all().filter(one -> one.kind.equals(kind) && one.tile == NOWHERE)
                .count();
        if (stranded > 0) context.note(message("generator.objects.stranded", stranded, object));
    }
}

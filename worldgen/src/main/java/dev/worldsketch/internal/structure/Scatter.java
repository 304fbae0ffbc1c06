package dev.worldsketch.internal.structure;

import dev.worldsketch.Size;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.ground.Placement;
import dev.worldsketch.internal.noise.Dice;
import dev.worldsketch.internal.noise.Hash;
import dev.worldsketch.internal.plan.ObjectRule;
import dev.worldsketch.internal.plan.Plans;
import dev.worldsketch.internal.plan.Range;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Places objects by their rules, as in Langendam's miWFC: an object stays only if all that it links to find a place. */
final class Scatter {
    /** How near to a stroke of its kind an object may stand, as a share of the world's width. */
    private static final double STROKE_REACH = 0.02;

    private static final int TRIES_EACH = 12;
    /** How many links deep a chain of objects may go, so that a cycle ends. */
    private static final int DEEPEST = 2;

    private static final int MOST_IN_A_GROUP = 64;

    private final PassContext context;
    private final Plans plans;
    private final int width;
    private final short[] blocks;
    private final short[] decor;
    private final byte[] biomes;
    /** Dry floors that can be reached, outside structures, where nothing stands. */
    private final Mask free;

    private final Map<String, Mask> painted = new HashMap<>();

    Scatter(PassContext context, Mask reached) {
        this.context = context;
        plans = context.pack().plans();
        width = context.width();
        blocks = context.read(Layers.BLOCKS);
        decor = context.edit(Layers.DECOR);
        biomes = context.read(Layers.BIOMES);
        free = Masks.restingOn(reached, context.read(Layers.SOLID))
                .andNot(context.read(Layers.SETTLED_LIQUID))
                .andNot(context.read(Layers.STRUCTURES));
        for (WorldObject object : context.read(Layers.OBJECTS))
            Masks.box(free, object.x() - 2, object.y() - 1, 6, 3, false);
        Placement placement = new Placement(context);
        for (Mark mark : context.read(Layers.MARKS)) {
            if (!mark.kind().startsWith(Mark.OBJECT)) continue;
            plans.object(mark.kind().substring(Mark.OBJECT.length()))
                    .ifPresent(rule -> paint(
                            painted.computeIfAbsent(rule.name(), name -> new Mask(width, context.height())),
                            mark,
                            placement));
        }
    }

    private void paint(Mask region, Mark stroke, Placement placement) {
        double radius = Math.max(8, STROKE_REACH * width);
        Mark.Point from = stroke.points().get(0);
        for (Mark.Point to : stroke.points()) {
            int dx = placement.x(to) - placement.x(from);
            int dy = placement.y(to) - placement.y(from);
            int steps = 1 + (int) (2 * (Math.abs(dx) + Math.abs(dy)) / radius);
            for (double step = 1; step <= steps; step++)
                Masks.disc(
                        region,
                        placement.x(from) + dx * step / steps,
                        placement.y(from) + dy * step / steps,
                        radius,
                        true);
            from = to;
            context.checkCancelled();
        }
    }

    /** Adds an object, and the decor that shows it. */
    void put(WorldObject object) {
        context.edit(Layers.OBJECTS).add(object);
        int height = object.type().equals(WorldObject.DOOR)
                ? Reach.doorHeight(context.read(Layers.SOLID), object.x(), object.y())
                : 1;
        plans.object(object.type()).ifPresent(rule -> {
            for (int y = object.y(); y < object.y() + height; y++) decor[y * width + object.x()] = rule.tile();
        });
    }

    void scatter(ObjectRule rule, double amount) {
        long seed = Hash.derive(context.seed(), Hash.ofText(rule.name()));
        double scale = amount * width * context.height() / Size.DEFAULT.tiles();
        int wanted = (int) Math.ceil(rule.count().roll(new Dice(seed)) * scale);
        if (wanted == 0) return;
        // Spots go in the order of their own hashes, so that a change to the terrain moves only the objects near it.
        PriorityQueue<Long> best = new PriorityQueue<>(Comparator.reverseOrder());
        free.forEach((x, y) -> {
            long entry = Hash.at(seed, x, y) >>> 33 << 32 | (y * width + x);
            boolean full = best.size() >= TRIES_EACH * wanted;
            if ((full && entry > best.element()) || !suits(rule, x, y)) return;
            if (full) best.remove();
            best.add(entry);
        });
        int placed = 0;
        for (long entry : best.stream().sorted().toList()) {
            if (placed == wanted) break;
            int tile = (int) entry;
            List<WorldObject> group = new ArrayList<>();
            if (free.get(tile % width, tile / width) && gather(rule, tile % width, tile / width, 0, group)) {
                group.forEach(this::put);
                placed++;
            } else {
                for (WorldObject object : group) free.set(object.x(), object.y(), true);
            }
            context.checkCancelled();
        }
        if (placed < wanted)
            context.note((wanted - placed) + " of " + wanted + " of the object '" + rule.name() + "' found no place.");
    }

    private boolean suits(ObjectRule rule, int x, int y) {
        int floor = (y - 1) * width + x;
        Mask region = painted.get(rule.name());
        Bitmap drawn = rule.region();

        return decor[floor + width] == 0
                && rule.on().get(blocks[floor])
                && rule.biomes().get(biomes[floor])
                && (region == null
                        ? drawn.at(x * drawn.width() / width, y * drawn.height() / context.height()) != 0
                        : region.get(x, y));
    }

    /** Reserves a spot for an object, and for all that it links to. */
    private boolean gather(ObjectRule rule, int x, int y, int depth, List<WorldObject> group) {
        group.add(new WorldObject(rule.name(), x, y));
        free.set(x, y, false);
        Dice dice = new Dice(Hash.at(context.seed(), x, y));
        for (ObjectRule.Link link : depth < DEEPEST ? rule.links() : List.<ObjectRule.Link>of()) {
            ObjectRule other = plans.object(link.object()).orElseThrow();
            for (int left = link.count().roll(dice); left > 0; left--) {
                int spot = group.size() < MOST_IN_A_GROUP ? near(other, x, y, link.distance(), dice) : -1;
                if (spot < 0 || !gather(other, spot % width, spot / width, depth + 1, group)) return false;
            }
        }
        return true;
    }

    /** Any suitable spot at a straight distance in the range, or -1. */
    private int near(ObjectRule rule, int x, int y, Range distance, Dice dice) {
        int chosen = -1;
        int seen = 0;
        int reach = distance.most();
        for (int row = Math.max(1, y - reach); row <= Math.min(context.height() - 1, y + reach); row++) {
            for (int column = free.next(Math.max(0, x - reach), row, true);
                    column < width && column <= x + reach;
                    column = free.next(column + 1, row, true)) {
                int squared = (column - x) * (column - x) + (row - y) * (row - y);
                if (squared >= distance.least() * distance.least()
                        && squared <= reach * reach
                        && suits(rule, column, row)
                        && dice.below(++seen) == 0) chosen = row * width + column;
            }
        }
        return chosen;
    }
}

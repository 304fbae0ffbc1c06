package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Placing;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where the copies of one repeat start. */
final class Spreader {
    private static final double UP = Math.PI / 2;
    /** How far round a spot is looked at to tell which way its surface faces. */
    private static final int NORMAL_REACH = 3;

    private static final int DARTS_PER_COPY = 30;

    private final Placing.Repeat repeat;
    private final Frame frame;
    private final int count;
    private final Rng rng;

    Spreader(Placing.Repeat repeat, Frame frame, int count, long seed) {
        this.repeat = repeat;
        this.frame = frame;
        this.count = count;
        rng = new Rng(seed);
    }

    /** Evenly from end to end. An aligned copy has its x axis along the line. */
    List<Frame> along(List<Figure.Node> spine) {
        List<Frame> starts = new ArrayList<>();
        for (int copy = 0; copy < count && !spine.isEmpty(); copy++) {
            double place = (count == 1 ? 0.5 : copy / (count - 1.0)) * (spine.size() - 1);
            Figure.Node from = spine.get((int) place);
            Figure.Node to = from.tip() ? from : spine.get(Math.min(spine.size() - 1, (int) place + 1));
            double share = place - (int) place;
            starts.add(start(
                    from.x() + (to.x() - from.x()) * share,
                    from.y() + (to.y() - from.y()) * share,
                    from.heading() + (frame.handedness() < 0 ? Math.PI : 0)));
        }
        return starts;
    }

    /** At so many tips, chosen at random. An aligned copy has its y axis pointing onward. */
    List<Frame> atTips(List<Figure.Node> spine) {
        List<Figure.Node> tips =
                new ArrayList<>(spine.stream().filter(Figure.Node::tip).toList());
        while (tips.size() > count) tips.remove(rng.below(tips.size()));
        return tips.stream()
                .map(tip -> start(tip.x(), tip.y(), tip.heading() - UP))
                .toList();
    }

    /** Stands in for {@link #scatter} while the terrain is unknown. */
    List<Frame> extremes(TileRect area) {
        if (count == 0 || area.isEmpty()) return List.of();
        double x = area.x() + area.width() / 2.0;
        double y = area.y() + area.height() / 2.0;
        List<Frame> starts = new ArrayList<>(List.of(start(area.x(), y, 0), start(area.right(), y, 0)));
        if (repeat.spread() == Placing.Spread.ANYWHERE)
            starts.addAll(List.of(start(x, area.y(), 0), start(x, area.top(), 0)));
        return starts;
    }

    /** Dart throwing, among the tiles of an area that suit. An aligned copy has its y axis pointing off the surface. */
    List<Frame> scatter(Stencil area, Canvas canvas, double spacing) {
        Stencil backing = repeat.spread() == Placing.Spread.EDGE
                ? Stencil.full(Rects.grown(area.bounds, NORMAL_REACH)).remove(area)
                : canvas.solid;
        IntStream.Builder found = IntStream.builder();
        suited(area, backing).forEach((x, y) -> found.add((y - area.bounds.y()) << 16 | (x - area.bounds.x())));
        int[] spots = found.build().toArray();
        List<Frame> starts = new ArrayList<>();
        for (int dart = 0; dart < Math.min(spots.length, DARTS_PER_COPY * count) && starts.size() < count; dart++) {
            int chosen = dart + rng.below(spots.length - dart);
            int x = area.bounds.x() + (spots[chosen] & 0xFFFF);
            int y = area.bounds.y() + (spots[chosen] >> 16);
            spots[chosen] = spots[dart];
            if (isCrowded(starts, x, y, spacing)) continue;
            starts.add(start(x, repeat.spread() == Placing.Spread.CEILING ? y + 1 : y, facing(backing, x, y) - UP));
        }
        return starts;
    }

    private static boolean isCrowded(List<Frame> starts, int x, int y, double spacing) {
        for (Frame other : starts) {
            if (Strokes.distance(other.x() - x, other.y() - y) < spacing) return true;
        }
        return false;
    }

    private Stencil suited(Stencil area, Stencil backing) {
        Placing.Spread spread = repeat.spread();
        if (spread == Placing.Spread.ANYWHERE) return area;
        boolean edge = spread == Placing.Spread.EDGE;
        Stencil backed = new Stencil(area.bounds);
        if (edge || spread == Placing.Spread.FLOOR) backed.add(backing.moved(0, 1));
        if (edge || spread == Placing.Spread.CEILING) backed.add(backing.moved(0, -1));
        if (edge || spread == Placing.Spread.SIDES)
            backed.add(backing.moved(1, 0)).add(backing.moved(-1, 0));
        return backed.remove(backing).retain(area);
    }

    private static double facing(Stencil backing, int x, int y) {
        int awayX = 0;
        int awayY = 0;
        for (int dy = -NORMAL_REACH; dy <= NORMAL_REACH; dy++) {
            for (int dx = -NORMAL_REACH; dx <= NORMAL_REACH; dx++) {
                if (!backing.get(x + dx, y + dy)) continue;
                awayX -= dx;
                awayY -= dy;
            }
        }
        return awayX == 0 && awayY == 0 ? UP : StrictMath.atan2(awayY, awayX);
    }

    private Frame start(double x, double y, double alignedAngle) {
        return frame.at(x, y, repeat.align() ? alignedAngle : frame.angle());
    }
}

package dev.worldsketch.internal.passes.objects;

import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.internal.grid.DiscSweep;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.pass.Placement;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.WorldObject;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where one kind of loose object may stand: by the pack's rule, the recipe's strokes and an edit of that rule. */
final class ObjectPlacementRule {
    /** How near to a stroke of its kind an object may stand, as a share of the world's width. */
    private static final double STROKE_REACH = 0.02;

    final ObjectRule rule;
    private final PassContext context;
    private final int width;
    private final short[] blocks;
    private final short[] decor;
    private final byte[] biomes;
    private @Nullable Mask painted;
    private ObjectEdit edit;
    private int block = -1;
    private int biome = -1;
    private List<WorldObject> anchors = List.of();
    private @Nullable Mask nearAnchors;

    /** @param floors the only tiles that {@link #suits} will be asked about */
    ObjectPlacementRule(PassContext context, ObjectRule rule, Mask floors) {
        this.context = context;
        this.rule = rule;
        edit = ObjectEdit.of(rule.name());
        width = context.width();
        blocks = context.read(Layers.BLOCKS);
        decor = context.edit(Layers.DECOR);
        biomes = context.read(Layers.BIOMES);
        for (Mark mark : context.read(Layers.MARKS)) {
            if (!mark.kind().startsWith(Mark.OBJECT)
                    || !Text.same(mark.kind().substring(Mark.OBJECT.length()), rule.name())) continue;
            // Tiles that are never asked about start out painted, so that strokes spend no time on them.
            if (painted == null) painted = floors.copy().invert();
            paint(painted, mark);
        }
    }

    private void paint(Mask region, Mark stroke) {
        Placement placement = new Placement(context);
        double radius = Math.max(8, STROKE_REACH * width);
        DiscSweep sweep = new DiscSweep(region, radius);
        Mark.Point from = stroke.points().get(0);
        for (Mark.Point to : stroke.points()) {
            int dx = placement.x(to) - placement.x(from);
            int dy = placement.y(to) - placement.y(from);
            int steps = 1 + (int) (2 * (Math.abs(dx) + Math.abs(dy)) / radius);
            int x = placement.x(from);
            int y = placement.y(from);
            BitSet needed = sweep.stepsNeeded(x, y, dx, dy, steps);
            for (int step = needed.nextSetBit(1); step >= 0; step = needed.nextSetBit(step + 1))
                Masks.disc(region, x + (double) dx * step / steps, y + (double) dy * step / steps, radius, true);
            from = to;
            context.checkCancelled();
        }
    }

    ObjectEdit edit() {
        return edit;
    }

    /** @throws BadInputException with nothing changed, if the pack lacks the edit's block or biome */
    void follow(ObjectEdit other) {
        Legend legend = context.pack().legend();
        int wantedBlock = other.on().isEmpty() ? -1 : legend.tileId(other.on());
        biome = other.biome().isEmpty() ? -1 : legend.biomeId(other.biome());
        block = wantedBlock;
        edit = other;
        anchors = List.of();
        nearAnchors = other.near().isEmpty() ? null : new Mask(width, context.height());
    }

    /** Takes the objects that it must stand near from all that there are. True if they are not those that it had. */
    boolean anchorTo(Stream<WorldObject> all) {
        if (nearAnchors == null) return false;
        List<WorldObject> now =
                all.filter(object -> Text.same(object.type(), edit.near())).toList();
        if (now.equals(anchors)) return false;
        anchors = now;
        nearAnchors = new Mask(width, context.height());
        for (WorldObject anchor : anchors)
            Masks.disc(nearAnchors, anchor.x() + 0.5, anchor.y() + 0.5, edit.within(), true);
        return true;
    }

    boolean suits(int x, int y) {
        int floor = (y - 1) * width + x;
        Bitmap drawn = rule.region();
        return decor[floor + width] == 0
                && (block < 0 ? rule.on().get(blocks[floor]) : blocks[floor] == block)
                && (biome < 0 ? rule.biomes().get(biomes[floor]) : biomes[floor] == biome)
                && (nearAnchors == null || nearAnchors.get(x, y))
                && (painted == null
                        ? drawn.at(x * drawn.width() / width, y * drawn.height() / context.height()) != 0
                        : painted.get(x, y));
    }
}

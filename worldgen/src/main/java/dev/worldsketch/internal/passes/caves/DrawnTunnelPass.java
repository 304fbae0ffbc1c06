package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.pass.Placement;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import java.util.List;
import java.util.stream.IntStream;

/** Digs the tunnels that the player drew, and a chamber round a spawn that they pinned underground. */
public final class DrawnTunnelPass extends Pass {
    /** A tunnel is at least this many times as wide as the body. */
    private static final double BODY_CLEARANCE = 1.5;
    /** A buried spawn's chamber is a row of discs with a flat floor. These are in tiles. */
    private static final int CHAMBER_RADIUS = 8;

    private static final int CHAMBER_SPREAD = 6;

    private static final Setting THICKNESS = Setting.integer(
            "drawnTunnels.thickness", "Thickness", "About how many tiles wide a drawn tunnel is.", 5, 30, 8);

    public DrawnTunnelPass() {
        super(builder("drawnTunnels", "Digging drawn tunnels")
                .settings(THICKNESS)
                .couples(CavePass.AMOUNT, Coupling.Kind.RAISES, THICKNESS)
                .reads(Layers.MARKS, Layers.BIOME_MAP, Layers.GROUND)
                .edits(Layers.DRAWN_TUNNELS, Layers.TUNNELLED_CAVES));
    }

    @Override
    public void run(PassContext context) {
        Placement placement = new Placement(context);
        Mask dug = new Mask(context.width(), context.height());
        Body body = Body.of(context);
        double thickness = Math.max(context.get(THICKNESS), BODY_CLEARANCE * Math.max(body.width(), body.height()));
        for (Mark mark : context.read(Layers.MARKS)) {
            context.checkCancelled();
            List<Tunnel.Vertex> course = mark.points().stream()
                    .map(point -> new Tunnel.Vertex(placement.x(point), placement.y(point)))
                    .toList();
            Tunnel.Vertex first = course.get(0);
            if (mark.kind().equals(Mark.TUNNEL)) {
                // Seeded by its own place, so that drawing or erasing another tunnel leaves this one as it is.
                Tunnel.dig(dug, course, thickness, new Rng(context.hash((int) first.x(), (int) first.y())));
            } else if (mark.kind().equals(Mark.SPAWN)
                    && isWellBuried(context.read(Layers.GROUND), (int) first.x(), (int) first.y())) {
                for (int dx = -CHAMBER_SPREAD; dx <= CHAMBER_SPREAD; dx += CHAMBER_SPREAD / 2)
                    Masks.disc(dug, first.x() + dx, first.y() + 2, CHAMBER_RADIUS - Math.abs(dx) / 2.0, true);
                Masks.box(
                        dug,
                        (int) first.x() - 2 * CHAMBER_RADIUS,
                        (int) first.y() - CHAMBER_RADIUS,
                        4 * CHAMBER_RADIUS,
                        CHAMBER_RADIUS,
                        false);
            }
        }
        context.edit(Layers.DRAWN_TUNNELS).or(dug.and(context.read(Layers.GROUND)));
        context.edit(Layers.TUNNELLED_CAVES).or(dug);
    }

    /** A pin on the drawn outline means the surface, even where the finished ground came out a little higher. */
    public static boolean isWellBuried(Mask ground, int x, int y) {
        return IntStream.rangeClosed(y, y + SpawnPass.OUTLINE_SWAY).allMatch(row -> ground.get(x, row));
    }
}

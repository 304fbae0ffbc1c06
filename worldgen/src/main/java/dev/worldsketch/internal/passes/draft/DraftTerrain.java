package dev.worldsketch.internal.passes.draft;

import dev.worldsketch.Size;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sketch.Mark;
import java.util.List;

/**
 * A world's biomes, ground and seas, as the first passes make them on a coarser grid of samples.
 *
 * @param world the size of the world that it stands for
 * @param biomes of each sample, row by row from the bottom
 * @param buried the open samples that daylight does not reach
 */
public record DraftTerrain(
        Size world, Projection projection, byte[] biomes, Mask ground, Mask sea, Mask buried, DraftRock.Recipe rock) {
    /** A draft has at most as many samples as a quarter of a default world's tiles. */
    public static final int MAX_SAMPLES = Size.DEFAULT.tiles() / 4;

    /** The size itself, or one of the same shape with about so many tiles, whichever is smaller. */
    public static Size shrunk(Size size, int tiles) {
        double factor = Math.min(1, Math.sqrt((double) tiles / size.tiles()));
        return new Size((int) Math.max(Size.MIN.width(), Math.round(factor * size.width())), (int)
                Math.max(Size.MIN.height(), Math.round(factor * size.height())));
    }

    public int width() {
        return ground.width();
    }

    public int height() {
        return ground.height();
    }

    /** The samples that the tunnel strokes among these marks pass through. */
    public Mask tunnels(List<Mark> marks) {
        Mask dug = new Mask(width(), height());
        double radius =
                Math.max(1, rock.settings().applyAsDouble("drawnTunnels.thickness") / 2 * width() / world.width());
        for (Mark mark : marks) {
            if (!mark.kind().equals(Mark.TUNNEL)) continue;
            Mark.Point from = mark.points().get(0);
            for (Mark.Point to : mark.points()) {
                dig(dug, from, to, radius);
                from = to;
            }
        }
        return dug.and(ground);
    }

    private void dig(Mask dug, Mark.Point from, Mark.Point to, double radius) {
        double x = from.x() * width();
        double y = projection.firstY(from.y() * projection.rows());
        double across = to.x() * width() - x;
        double up = projection.firstY(to.y() * projection.rows()) - y;
        int steps = 1 + (int) (Math.max(Math.abs(across), Math.abs(up)) / radius);
        for (int step = 0; step <= steps; step++)
            Masks.disc(dug, x + across * step / steps, y + up * step / steps, radius, true);
    }
}

package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.world.TileRect;
import java.util.List;

/** Raises a broad bank wherever earthworks have opened the ground beside or under a sea, so that no thin dam holds it. */
final class SeaBank {
    /** A bank is between these widths, in tiles. */
    private static final int NARROWEST = 9;

    private static final int WIDEST = 17;
    private static final int WIDTH_STEP = 2;

    private final Terrain terrain;
    private final Site site;
    private final TileRect area;
    private final Mask openBefore;

    /** Made before the earthworks, which change nothing outside what is worked. */
    SeaBank(Terrain terrain, Site site, TileRect worked) {
        this.terrain = terrain;
        this.site = site;
        area = WayInDigger.grown(worked, WIDEST, WIDEST)
                .intersection(new TileRect(0, 0, terrain.width, terrain.height));
        openBefore = open();
    }

    /** @param neighbours what the bank leaves alone */
    void raise(List<TileRect> neighbours) {
        Mask sea = cut(terrain.wet).andNot(cut(terrain.ground));
        Mask threatened = open().andNot(openBefore).and(sea.copy().spread(NARROWEST, NARROWEST, NARROWEST, 0));
        if (threatened.count() == 0) return;
        NoiseField crags = NoiseField.of(site.seed(), 12, 12, 2);
        for (int width = NARROWEST; width <= WIDEST; width += WIDTH_STEP) {
            double level = width == NARROWEST ? Double.NEGATIVE_INFINITY : (width - (NARROWEST + WIDEST) / 2.0) / 3;
            Masks.grown(threatened, width).and(sea).forEach((column, row) -> {
                int x = area.x() + column;
                int y = area.y() + row;
                if (crags.at(x, y) > level && neighbours.stream().noneMatch(other -> other.contains(x, y)))
                    terrain.raise(x, y, site.biome());
            });
        }
    }

    private Mask open() {
        return cut(terrain.solid).or(cut(terrain.wet)).invert();
    }

    private Mask cut(Mask world) {
        Mask part = new Mask(area.width(), area.height());
        for (int y = 0; y < part.height(); y++) {
            for (int start = world.next(area.x(), area.y() + y, true); start < area.right(); ) {
                int end = world.next(start, area.y() + y, false);
                part.setRun(start - area.x(), end - area.x(), y, true);
                start = world.next(end, area.y() + y, true);
            }
        }
        return part;
    }
}

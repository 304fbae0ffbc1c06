package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;

/** The shape of a structure's lode: a seam that pinches and swells along each gallery, and tapers out past its ends. */
public final class Seam {
    /** Open space counts as a gallery where it is at least twice this wide, and as a shaft elsewhere. */
    private static final int HALF_GALLERY = 4;
    /** The tiles between one swell and the next, along the seam and from one gallery to another. */
    private static final int SWELL_LENGTH = 16;

    private static final int SWELL_HEIGHT = 5;
    /** The share of a seam that is barren rock. */
    private static final double GANGUE = 0.12;
    /** The most rows that a tail drifts up or down in one column. */
    private static final double DRIFT = 0.3;

    private final Layout layout;
    private final Workings.Lode lode;
    private final double richness;
    private final Mask.Visitor ore;
    private final NoiseField swell;
    private final Mask galleries;

    private Seam(Layout layout, Workings.Lode lode, double richness, Mask.Visitor ore) {
        this.layout = layout;
        this.lode = lode;
        this.richness = richness;
        this.ore = ore;
        swell = NoiseField.of(layout.site.seed(), SWELL_LENGTH, SWELL_HEIGHT, 1);
        galleries = layout.where(glyph -> !glyph.solid())
                .invert()
                .spread(HALF_GALLERY, HALF_GALLERY, 0, 0)
                .invert()
                .spread(HALF_GALLERY, HALF_GALLERY, 0, 0);
    }

    /**
     * Visits the tiles of the world that the lode runs through, whether they are rock or not.
     *
     * @param richness from 0 for no ore to 1 for all that the pack asks for
     */
    public static void trace(Layout layout, Workings.Lode lode, double richness, Mask.Visitor ore) {
        Seam seam = new Seam(layout, lode, richness, ore);
        seam.galleries.forEach((x, y) -> {
            if (!seam.galleries.get(x, y - 1)) seam.traceColumn(x, y);
        });
    }

    private void traceColumn(int x, int floor) {
        int roof = floor;
        while (galleries.get(x, roof)) roof++;
        fill(x, floor - thickness(x, floor), roof + thickness(x, roof));
        for (int side = -1; side <= 1; side += 2) {
            boolean face = true;
            for (int y = floor; y < roof; y++) face &= !galleries.get(x + side, y);
            if (face) traceTail(x, side, (floor + roof) / 2.0, (roof - floor + lode.thickness()) / 2.0);
        }
    }

    private int thickness(int x, int y) {
        return (int) Math.round(lode.thickness() * Math.max(0, Math.min(1, 0.7 + 0.3 * swell.at(x, y))));
    }

    private void traceTail(int face, int side, double middle, double halfHeight) {
        double drift = DRIFT * (2 * Hash.unit(layout.site.seed(), face, (int) middle) - 1);
        for (int step = 1; step <= lode.beyond(); step++) {
            double half = 0.5 + (halfHeight - 0.5) * (1 - (double) step / lode.beyond());
            double centre = middle + drift * step;
            fill(face + side * step, (int) Math.round(centre - half), (int) Math.round(centre + half));
        }
    }

    private void fill(int x, int from, int to) {
        for (int y = from; y < to; y++) {
            if (Hash.unit(~layout.site.seed(), x, y) < richness * (1 - GANGUE))
                ore.visit(layout.left() + x, layout.bottom() + y);
        }
    }
}

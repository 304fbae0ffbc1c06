package dev.worldsketch.painter;

import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.round;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A tile cut into stones or facets: each pixel belongs to the nearest of a few sites, and the pattern wraps. */
final class Cells {
    private record Site(double x, double y, double shade) {}

    private final List<Site> sites = new ArrayList<>();
    private final double flatness;

    /** Sites keep {@code spacing} apart. A {@code flatness} above 1 gives slabs, and below 1 columns. */
    Cells(Grain grain, double spacing, double flatness) {
        this.flatness = flatness;
        // The shared sites come first and crowd the border, which keeps each variant's own cells off it.
        Random shared = grain.shared();
        for (int attempt = 0; attempt < 60; attempt++) {
            double along = shared.nextDouble() * Tile.SIZE;
            double off = shared.nextDouble() * 4 - 2.5;
            double shade = 0.3 + 0.4 * shared.nextDouble();
            add(attempt % 2 == 0 ? new Site(along, off, shade) : new Site(off, along, shade), spacing);
        }
        Random own = grain.own();
        for (int attempt = 0; attempt < 60; attempt++) {
            add(new Site(3.5 + own.nextDouble() * 8, 3.5 + own.nextDouble() * 8, own.nextDouble()), spacing * 0.85);
        }
    }

    private void add(Site site, double spacing) {
        if (sites.stream().allMatch(other -> distance(other, site.x(), site.y()) >= spacing)) {
            sites.add(site);
        }
    }

    private double distance(Site site, double x, double y) {
        return hypot(wrap(x - site.x()), wrap(y - site.y()) * flatness) / sqrt(flatness);
    }

    private static double wrap(double offset) {
        return offset - (double) Tile.SIZE * round(offset / Tile.SIZE);
    }

    private int cellAt(int x, int y) {
        int nearest = 0;
        for (int i = 1; i < sites.size(); i++) {
            if (distance(sites.get(i), x, y) < distance(sites.get(nearest), x, y)) {
                nearest = i;
            }
        }
        return nearest;
    }

    /** Whether a step from this pixel lands in another cell. */
    boolean leaves(int x, int y, int dx, int dy) {
        return cellAt(x, y) != cellAt(x + dx, y + dy);
    }

    boolean isCrack(int x, int y) {
        return leaves(x, y, 1, 0) || leaves(x, y, 0, 1);
    }

    /** A number from 0 to 1 for the whole cell. Border cells stay near the middle, since they repeat in every tile. */
    double shade(int x, int y) {
        return sites.get(cellAt(x, y)).shade();
    }

    /** How squarely this part of its cell faces the light at the top left, in pixels from the cell's middle. */
    double facing(int x, int y) {
        Site site = sites.get(cellAt(x, y));
        return -(wrap(x - site.x()) * 0.55 + wrap(y - site.y()) * 0.85 * flatness);
    }
}

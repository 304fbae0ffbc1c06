package dev.worldsketch.painter;

import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * A leafy mass, built from overlapping sprigs. A sprig is kept or dropped whole, so the edge is made of leaves and not
 * cut through them.
 */
record Foliage(String sprig, double topRadius, double bottomRadius, boolean grounded) {
    static final Foliage BROAD = new Foliage("..44.4. .444443 4443333 .333332 3332332 .32.22. .2..2..", 15, 15, false);
    static final Foliage FINE = new Foliage(".44.4. 444343 .43333 333.32 .2322. ..2...", 15, 15, false);
    static final Foliage GLOSSY =
            new Foliage("..444... .455433. 44343333 33233232 32.332.2 2..22..1 ...1....", 15, 13, false);
    static final Foliage WEEPING = new Foliage(".44.. 4543. 44333 43332 33232 32.32 32.2. .2.1. .1...", 15, 6, false);
    static final Foliage PETALS = new Foliage("..44.4. .444443 4443333 .333333 3333332 .33232. ..2.2..", 15, 15, false);
    static final Foliage BUSH = new Foliage(FINE.sprig, 15, 0, true);

    /** One for each variant. Sunlit boughs and dark hollows break up a crown that would otherwise be one flat weave. */
    private static final List<String> TUFTS = List.of(
            """
            .....55.5.....
            ...5566555.5..
            .5.56655545544
            .555554554444.
            55455444443443
            .444444344333.
            14434433433131
            .131331133101.
            ..101101110...
            .....1..1.....
            """,
            ".",
            "..1..11... .110110.1. 1100000111 .10400401. ..44.144..",
            "..55.5.. .5655544 55544544 .4444343 1431331. .101101.",
            "55.. .54. ...55 ...4.",
            """
            ....5.55....
            ..5556555...
            .55655454.4.
            554544444444
            .4444434433.
            .13433133131
            ..1311011.1.
            ...1..1.....
            """);

    static final int VARIANTS = TUFTS.size();

    private record Place(int x, int y) {}

    Picture frame(Ramp ramp, Joins sides, Grain grain) {
        Joins joins = grounded ? new Joins(sides.mask() | 4) : sides;
        Picture leaves =
                Picture.tile((x, y) -> depth(joins, x, y) > 2.5 ? ramp.tone(-1 + light(sides, x, y)) : Picture.CLEAR);
        Picture size = Sprite.of(sprig, ramp);
        List<Place> places = lattice(grain);
        places.removeIf(place -> !fits(size, joins, place));
        places.addAll(rim(size, joins, grain));
        // Upper sprigs overlap lower ones, like tiles on a roof.
        places.sort(Comparator.comparingInt(Place::y).reversed());
        for (Place place : places) {
            int tones = light(sides, place.x(), place.y());
            leaves.draw(Sprite.shifted(sprig, tones, ramp), place.x() - size.width / 2, place.y() - size.height / 2);
        }
        Picture tuft = Sprite.shifted(TUFTS.get(grain.variant()), light(sides, 8, 8), ramp);
        Random own = grain.own();
        int left = own.nextInt(Tile.SIZE + 1 - tuft.width);
        int top = own.nextInt(Tile.SIZE + 1 - tuft.height);
        leaves.paint((x, y) -> depth(joins, x, y) > 3 ? tuft.get(x - left, y - top) : Picture.CLEAR);
        Shape shape =
                (x, y) -> (min(x, y) < 0 || max(x, y) >= Tile.SIZE) ? depth(joins, x, y) > 0 : leaves.covers(x, y);
        return Picture.tile((x, y) -> leaves.covers(x, y) && shape.isEdge(x, y)
                ? ramp.tone(shape.covers(x, y + 1) ? -2 : -5)
                : leaves.get(x, y));
    }

    private double depth(Joins joins, double x, double y) {
        return joins.depth(x, y, topRadius, bottomRadius);
    }

    private int light(Joins joins, int x, int y) {
        if (!joins.above() && depth(new Joins(joins.mask() | 4), x, y) < 7 && y < 13) {
            return y < 7 && joins.below() ? 2 : 1;
        } else if (!joins.below() && y > 2) {
            return y > 11 ? -3 : y > 7 ? -2 : -1;
        }
        return !joins.left() && x < 6 ? 1 : !joins.right() && x > 9 ? -1 : 0;
    }

    private boolean fits(Picture size, Joins joins, Place place) {
        for (int y = 0; y < size.height; y++) {
            for (int x = 0; x < size.width; x++) {
                if (size.covers(x, y)
                        && depth(joins, place.x() - size.width / 2 + x, place.y() - size.height / 2 + y) < -0.2) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Sprigs that cross the border stand in the same place in every variant. */
    private static List<Place> lattice(Grain grain) {
        List<Place> places = new ArrayList<>();
        int[][] border = {{1, 0}, {8, 2}, {14, 6}, {2, 11}, {11, 13}};
        for (int[] spot : border) {
            for (int copy = 0; copy < 9; copy++) {
                places.add(new Place(spot[0] + (copy % 3 - 1) * Tile.SIZE, spot[1] + (copy / 3 - 1) * Tile.SIZE));
            }
        }
        Random own = grain.own();
        places.add(new Place(4 + own.nextInt(2), 5 + own.nextInt(3)));
        places.add(new Place(7 + own.nextInt(4), 8 + own.nextInt(3)));
        return places;
    }

    private List<Place> rim(Picture size, Joins joins, Grain grain) {
        List<Place> places = new ArrayList<>();
        Random own = grain.own();
        for (int attempt = 0; attempt < 300; attempt++) {
            Place place = new Place(
                    size.width / 2 + own.nextInt(Tile.SIZE + 1 - size.width),
                    size.height / 2 + own.nextInt(Tile.SIZE + 1 - size.height));
            boolean apart =
                    places.stream().allMatch(other -> hypot(other.x() - place.x(), other.y() - place.y()) > 4.5);
            if (apart && depth(joins, place.x(), place.y()) < 4.6 && fits(size, joins, place)) {
                places.add(place);
            }
        }
        return places;
    }
}

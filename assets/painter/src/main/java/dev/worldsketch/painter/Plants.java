package dev.worldsketch.painter;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.round;
import static java.lang.StrictMath.sin;

import java.util.Random;

/** Small plants that stand on the tile's bottom edge. */
final class Plants {
    static final String POPPY = ".4.4. 45443 43t32 .3221 ..1..";
    static final String BUTTERCUP = ".5.4. 45143 .332. ..2..";
    static final String BLUEBELL = ".dd.. 44.d. 432d4 3.2.43 ...432 ...3.2";
    static final String ORCHID = "..54... 4.443.3 4546332 .33232. .42.32. .2...1.";
    static final String EMBER = "..4.. .45.. .454. 45653 36632 .232.";
    static final Ramp GREEN = new Ramp(0x4A9E3C);
    static final Ramp CHARRED = new Ramp(0x6B4038);
    private static final int GROUND = Tile.SIZE - 1;

    private Plants() {}

    static Picture grass(Ramp ramp, Grain grain) {
        Picture picture = Picture.tile();
        Random own = grain.own();
        for (int row = 0; row < 2; row++) {
            for (int x = 2 + row; x < 14; x += 3) {
                int height = (row == 0 ? 7 : 4) + own.nextInt(4 + grain.variant());
                blade(picture, ramp, x, height, (x - 7.5) * 0.3 + own.nextInt(5) - 2, row * 2 - 2);
            }
        }
        return picture;
    }

    private static void blade(Picture picture, Ramp ramp, int root, int height, double lean, int tone) {
        for (int i = 0; i < height; i++) {
            double share = (double) i / height;
            int x = root + (int) round(lean * share * share);
            picture.set(x, GROUND - i, ramp.tone(tone + (share > 0.6 ? 1 : 0)));
            if (share < 0.45) {
                picture.set(x + 1, GROUND - i, ramp.tone(tone - 1));
            }
        }
    }

    static Picture flower(String head, Ramp petals, Ramp stem, Grain grain) {
        // Pairs of a stem's place and its height.
        int[][] layouts = {{8, 9}, {4, 6, 11, 9}, {5, 10, 11, 4}, {7, 6}};
        int[] stems = layouts[grain.variant()];
        Picture bloom = Sprite.of(head, petals, stem, stem, new Ramp(0x40202C));
        Picture picture = Picture.tile();
        for (int i = 0; i < stems.length; i += 2) {
            int x = stems[i];
            int top = GROUND - stems[i + 1];
            blade(picture, stem, x - 1, 5, -4, 0);
            blade(picture, stem, x, 4, 5, 1);
            picture.line(x, GROUND, x, top - 1, 1, stem.tone(-1));
            picture.draw(bloom, x - bloom.width / 2, top - bloom.height + 1);
        }
        return picture;
    }

    static Picture fern(Ramp ramp, Grain grain) {
        Picture picture = Picture.tile();
        Random own = grain.own();
        double[][] fronds = {{-3.5, 12}, {3.5, 13}, {-7, 7}, {7, 7}};
        for (int f = 0; f < fronds.length; f++) {
            double height = fronds[f][1] + own.nextInt(4) - 2;
            int tone = f < 2 ? -1 : 0;
            for (int i = 0; i <= 14; i++) {
                double along = i / 14.0;
                int x = (int) round(7.5 + fronds[f][0] * pow(along, 1.6));
                int y = GROUND - (int) round(height * sin(along * (f < 2 ? 1.5 : 2.1)));
                if (f < 2 && y % 2 == 0 && i > 2 && i < 12) {
                    picture.line(x - 2, y, x + 2, y, 1, ramp.tone(tone));
                } else if (f >= 2 && x % 2 == 0 && i > 5) {
                    picture.line(x, y, x, y + 2, 1, ramp.tone(tone - 1));
                }
                picture.set(x, y, ramp.tone(tone + 2));
            }
        }
        return picture;
    }

    /** Forking twigs: thin for a shrub, thick for coral. */
    static Picture branching(Ramp ramp, Grain grain, int thickness) {
        Picture picture = Picture.tile();
        Random own = grain.own();
        for (int limb = -1; limb <= 1; limb++) {
            int x = 8 + limb * 4;
            int y = (limb == 0 ? 6 : 10) + own.nextInt(3);
            picture.line(8, GROUND, x, y, thickness, ramp.tone(-1));
            for (int side = -1; side <= 1; side += 2) {
                int tipX = x + side * (side == -limb ? 0 : 2);
                int tipY = y - 3 - own.nextInt(3);
                picture.line(x, y, tipX, tipY, thickness, ramp.tone(0));
                picture.line(tipX, tipY, tipX, tipY, thickness, ramp.tone(2));
            }
        }
        return Picture.tile((x, y) -> thickness > 1 && picture.covers(x, y) && !picture.covers(x + 1, y)
                ? Ramp.shift(picture.get(x, y), -1)
                : picture.get(x, y));
    }
}

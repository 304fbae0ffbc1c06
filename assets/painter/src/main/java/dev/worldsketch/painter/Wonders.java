package dev.worldsketch.painter;

import static java.lang.Math.abs;
import static java.lang.Math.floorMod;
import static java.lang.Math.round;

import java.util.List;

/** Textures of the materials that only landmarks are made of. */
final class Wonders {
    private Wonders() {}

    /** Upright grain, with a knot in one variant. */
    static Picture wood(Ramp ramp, Grain grain) {
        int[] bands = {0, 1, 1, 0, -1, -2, 0, 1, 0, 0, -1, 0, 1, 0, -1, -2};
        Picture wood = Picture.tile((x, y) -> ramp.tone(bands[(x + sway(grain, x, y)) % Tile.SIZE]));
        return grain.variant() == 2 ? wood.draw(Sprite.of(".22. 2442 2104 2104 2442 .22.", ramp), 6, 5) : wood;
    }

    /** Six-sided cells, each row half a cell along from the last. */
    static Picture comb(Ramp ramp, Grain grain) {
        String[] cell = {"...44...", ".441144.", "41122114", "41222234", "41222334", "42223334", ".443344.", "...44..."
        };
        return Picture.tile((x, y) -> {
            char mark = cell[y % 8].charAt((x + y / 8 * 4) % 8);
            boolean capped = mark != '.' && mark != '4' && y < 8 && x / 8 + 1 == grain.variant();
            return ramp.tone(mark == '.' || capped ? 0 : mark - '3');
        });
    }

    /** Smooth, with runs that end in a drop. */
    static Picture drips(Ramp ramp, Grain grain) {
        return marked(ramp, grain, 3, "42 42 42 542 .1.", "4 4 52 1.", "42 52 1.");
    }

    static Picture bone(Ramp ramp, Grain grain) {
        return marked(ramp, grain, 4, "22... ..21. ....2", "1 4", "444 .22", "2.2");
    }

    static Picture puffs(Ramp ramp, Grain grain) {
        return marked(ramp, grain, 2, "2.....2 .2...2. ..222..", "..444. .4...2 .2..2. ..22..", "2..2 .22.");
    }

    static Picture spots(Ramp ramp, Grain grain) {
        return marked(ramp, grain, 3, ".66. 6665 6655 .22.", "65 52", ".6. 665 .2.");
    }

    static Picture polyps(Ramp ramp, Grain grain) {
        return marked(ramp, grain, 7, ".5. 514 .2.", ".55. 5114 .44.", "5 2");
    }

    static Picture cubes(Ramp ramp, Grain grain) {
        return marked(ramp, grain, 4, "5554 5442 5442 4222", "554 542 422", "54 42");
    }

    /** Threads that cross on both diagonals. */
    static Picture threads(Ramp ramp, Grain grain) {
        return Picture.tile((x, y) -> {
            int rising = (x + 2 * y + sway(grain, x, y)) % 8;
            return ramp.tone(floorMod(x - y, 8) == 0 ? 2 : rising == 0 ? 1 : rising < 3 ? -2 : 0);
        });
    }

    /** Upright prisms, lit from the left and broken by a few joints. */
    static Picture prisms(Ramp ramp, Grain grain) {
        int[] faces = {2, 1, 1, 0, 0, -1, -1, -3};
        return Picture.tile((x, y) -> {
            int joint = 2 + (int) (grain.ownAt(x / 8, 0) * 22) + abs(x % 8 - 3) / 3;
            return ramp.tone(y == joint ? -3 : y == joint + 1 ? faces[x % 8] + 1 : faces[x % 8]);
        });
    }

    private static int sway(Grain grain, int x, int y) {
        return (int) round(grain.noise(x, y, 8, 8) * 3);
    }

    private static Picture marked(Ramp ramp, Grain grain, int count, String... marks) {
        List<Picture> sprites =
                List.of(marks).stream().map(mark -> Sprite.of(mark, ramp)).toList();
        return grain.scatter(Picture.tile((x, y) -> ramp.tone(0)), count, sprites);
    }
}

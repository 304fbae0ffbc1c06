package dev.worldsketch.painter;

import static dev.worldsketch.painter.Figure.box;
import static dev.worldsketch.painter.Figure.circle;
import static dev.worldsketch.painter.Figure.line;
import static dev.worldsketch.painter.Figure.oval;
import static dev.worldsketch.painter.Figure.smile;
import static dev.worldsketch.painter.Figure.taper;
import static dev.worldsketch.painter.Inking.CREAM;
import static dev.worldsketch.painter.Inking.PEN;
import static dev.worldsketch.painter.Inking.SIZE;
import static dev.worldsketch.painter.Inking.light;
import static dev.worldsketch.painter.Inking.shade;
import static dev.worldsketch.painter.TiledSet.property;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;

import java.util.List;
import java.util.function.Consumer;

/** The storybook pack's blocks and walls, each a 47-tile blob terrain. */
final class StorybookGround {
    static final int GRASS = 0x8FD457;
    static final int GOLD = 0xFFD047;

    private static final int DIRT = 0xC98B5E;
    private static final int STONE = 0x9A8FBF;
    private static final int SAND = 0xF6DC9A;
    private static final int CRYSTAL = 0x7FE6E0;
    private static final int BRICK = 0xE58C8A;
    private static final double ROUNDING = 14;
    /** How far earth stays inside its tile, which leaves room for the grass to overhang. */
    private static final double INSET = 1.2;
    /** The probabilities of the three marks that vary a plain tile, which has 1. */
    private static final double[] MARK_ODDS = {0.35, 0.2, 0.02};

    private StorybookGround() {}

    static TiledSet blocks() {
        TiledSet set = new TiledSet("ground");
        set.blob("Grass", blob -> turf(blob).picture)
                .add(Blob.LEVEL, 0.4, turf(Blob.LEVEL).fill(daisy(9, 7), CREAM).fill(circle(9, 7, 1), GOLD).picture)
                .add(Blob.LEVEL, 0.6, turf(Blob.LEVEL).fill(oval(20, 25, 4, 2.5), shade(DIRT)).picture)
                .describe(feel(1, "rustle", 0.9));
        earth(set, "Dirt", DIRT).describe(feel(1, "thud", 0.9));
        earth(set, "Stone", STONE).describe(feel(3, "clink", 0.8));
        earth(set, "Sand", SAND).describe(feel(1, "hiss", 0.6));
        set.blob("Gold", blob -> nuggets(earth(blob, STONE), 12, 13, 21, 20))
                .add(Blob.ENCLOSED, 1, nuggets(earth(Blob.ENCLOSED, STONE), 21, 10, 9, 22))
                .add(Blob.ENCLOSED, 1, nuggets(earth(Blob.ENCLOSED, STONE), 14, 22, 24, 8))
                .describe(property("hardness", "int", 5), property("sparkle", "color", "#ffffd047"));
        set.blob("Crystal", StorybookGround::crystal).describe(feel(4, "chime", 0.3));
        set.blob("Brick", blob -> bricks(slab(blob, blob.figure(7), BRICK), blob.figure(7), BRICK))
                .describe(property("breakable", "bool", false));
        return set;
    }

    static TiledSet walls() {
        TiledSet set = new TiledSet("walls");
        wall(set, "Burrow", 0x6B4C5C);
        wall(set, "Cave", 0x504878);
        int brick = 0x70476B;
        set.blob("Hall", blob -> bricks(new Inking().outline(blob.figure(7), brick), blob.figure(7), brick));
        return set;
    }

    private static String[] feel(int hardness, String sound, double friction) {
        return new String[] {
            property("friction", "float", friction),
            property("hardness", "int", hardness),
            property("sound", "string", sound)
        };
    }

    private static TiledSet.Terrain earth(TiledSet set, String name, int colour) {
        TiledSet.Terrain terrain = set.blob(name, blob -> earth(blob, colour).picture);
        int dark = Ramp.mix(colour, shade(colour), 0.6);
        List<Consumer<Inking>> marks = List.of(
                tile -> tile.fill(oval(10, 11, 4, 2.6).plus(circle(18, 15, 1.6)), dark),
                tile -> tile.fill(oval(20, 22, 6.5, 4.5), dark).fill(oval(19.3, 20.6, 5.5, 3.5), light(colour)),
                tile -> tile.solid(circle(16, 16, 9).plus(box(14, 17, 28, 25, 3)), CREAM)
                        .fill(smile(16, 14, 4.5, 1.3).plus(circle(15, 13.5, 1.6)), shade(colour)));
        for (int i = 0; i < marks.size(); i++) {
            Inking tile = earth(Blob.ENCLOSED, colour);
            marks.get(i).accept(tile);
            terrain.add(Blob.ENCLOSED, MARK_ODDS[i], tile.picture);
        }
        return terrain;
    }

    private static Inking earth(Blob blob, int colour) {
        return slab(blob, lumpy(blob), colour);
    }

    /** The lumps repeat with the tile, so outlines meet at every border. */
    private static Figure lumpy(Blob blob) {
        Figure plain = blob.figure(ROUNDING);
        return (x, y) -> plain.distance(x, y) + INSET + 0.45 * (cos(2 * PI * x / SIZE) + cos(2 * PI * y / SIZE));
    }

    /** An outlined mass with a shaded rim, which is lit where it faces the sky. */
    private static Inking slab(Blob blob, Figure body, int colour) {
        Figure inside = body.shrunk(PEN);
        Inking tile = new Inking().outline(body, shade(colour));
        tile.fill(body.shrunk(PEN + 2.6), colour);
        return blob.joins(Blob.TOP)
                ? tile
                : tile.fill(inside.minus(body.shrunk(PEN + 3.2)).within(Figure.above(8)), light(colour));
    }

    private static Inking turf(Blob blob) {
        Inking tile =
                new Inking().outline(lumpy(blob), shade(DIRT)).fill(lumpy(blob).shrunk(PEN + 2.6), DIRT);
        if (blob.joins(Blob.TOP)) {
            return tile;
        }
        // A strip with three lobes under it. At an open end it rounds off and droops over the edge.
        Figure cap = box(blob.joins(Blob.LEFT) ? -SIZE : 0, 0, blob.joins(Blob.RIGHT) ? 2 * SIZE : SIZE, 7, 3.5)
                .within(blob.figure(ROUNDING - 4))
                .plus(circle(6.5, 8, 6.3))
                .plus(circle(16.5, 9.5, 6.8))
                .plus(circle(26, 7.5, 5.8));
        cap = blob.joins(Blob.LEFT) ? cap : cap.blend(oval(5.5, 12, 5.5, 8.5), 2);
        cap = blob.joins(Blob.RIGHT) ? cap : cap.blend(oval(26.5, 12, 5.5, 8.5), 2);
        Figure inside = cap.shrunk(PEN);
        return tile.fill(cap.moved(0, 2.5).within(lumpy(blob).shrunk(PEN)), shade(DIRT))
                .outline(cap, 0x5FB356)
                .fill(inside.within(inside.moved(0, -2.5).plus(Figure.above(6))), GRASS)
                .fill(inside.within(Figure.above(3.8)), light(GRASS));
    }

    private static Figure daisy(double x, double y) {
        return oval(x, y, 3, 1.3).plus(oval(x, y, 1.3, 3));
    }

    private static Picture nuggets(Inking tile, int bigX, int bigY, int smallX, int smallY) {
        return tile.solid(oval(bigX, bigY, 7, 6), GOLD)
                .solid(circle(smallX, smallY, 4.6), GOLD)
                .fill(circle(bigX - 2, bigY - 2, 1.3), CREAM)
                .picture;
    }

    private static Picture crystal(Blob blob) {
        Figure body = blob.figure(9);
        Figure gleam = taper(9, 21, 2, 20, 9, 1).plus(line(18, 22, 23, 17, 0.8));
        return slab(blob, body, CRYSTAL).fill(gleam.within(body.shrunk(5)), CREAM).picture;
    }

    private static Picture bricks(Inking tile, Figure body, int colour) {
        Figure faces = box(1, 1, 31, 15, 4).plus(box(-15, 17, 15, 31, 4)).plus(box(17, 17, 47, 31, 4));
        Figure inside = body.shrunk(PEN);
        return tile.fill(inside.minus(faces), shade(shade(colour)))
                .wash(line(6, 4.5, 14, 4.5, 1).plus(line(21, 20.5, 26, 20.5, 1)).within(inside), CREAM, 0.2)
                .picture;
    }

    private static void wall(TiledSet set, String name, int colour) {
        int mark = Ramp.mix(colour, Inking.INK, 0.25);
        set.blob(name, blob -> new Inking().outline(blob.figure(ROUNDING).shrunk(2 * INSET), colour).picture)
                .add(Blob.ENCLOSED, 0.3, plain(colour).fill(oval(13, 12, 9, 6), mark).picture)
                .add(
                        Blob.ENCLOSED,
                        0.3,
                        plain(colour).fill(oval(21, 23, 5, 3.5).plus(circle(10, 18, 2.5)), mark).picture);
    }

    private static Inking plain(int colour) {
        return new Inking().fill(Figure.EVERYTHING, colour);
    }
}

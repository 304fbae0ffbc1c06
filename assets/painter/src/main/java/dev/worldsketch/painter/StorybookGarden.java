package dev.worldsketch.painter;

import static dev.worldsketch.painter.Figure.above;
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
import static dev.worldsketch.painter.StorybookGround.GOLD;
import static dev.worldsketch.painter.StorybookGround.GRASS;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.stream.IntStream;

/** The storybook pack's plants and water. */
final class StorybookGarden {
    static final int RED = 0xF2606B;
    static final int WOOD = 0xB9774E;

    private static final int LEAF = 0x5CBF6E;
    private static final int BLOSSOM = 0xFFB3C7;
    private static final int WATER = 0x38B8F0;
    private static final int WAVE_FRAMES = 4;

    private StorybookGarden() {}

    /** pack.json names the single tiles by id, so new ones go after them. */
    static TiledSet paint() {
        TiledSet set = new TiledSet("garden");
        set.add(tuft());
        set.add(flower(RED, 12));
        set.add(flower(CREAM, 16));
        set.add(toadstool(RED));
        set.add(toadstool(0x7FE6E0));
        set.add(new Inking().solid(oval(12, 29, 9, 7), 0xB8B0D4).solid(oval(23, 30, 6, 4.5), 0xD4CDE6).picture);
        set.add(coral());
        water(set);
        set.edges("Trunk", StorybookGarden::trunk);
        set.edges("Vine", StorybookGarden::vine);
        crown(set, "Leaves", LEAF, RED);
        crown(set, "Blossom", BLOSSOM, CREAM);
        return set;
    }

    private static Picture tuft() {
        Figure blades =
                taper(15, 33, 4, 15, 16, 2).plus(taper(12, 33, 4, 6, 22, 2)).plus(taper(19, 33, 4, 25, 20, 2));
        return new Inking().solid(blades, GRASS).picture;
    }

    private static Picture flower(int colour, int y) {
        Figure petals = circle(16, y, 5);
        for (int i = 0; i < 5; i++) {
            petals = petals.plus(circle(16 + 5.5 * sin(2 * PI * i / 5), y - 5.5 * cos(2 * PI * i / 5), 4.6));
        }
        return new Inking()
                .outline(line(16, y, 16, 34, 2.5).plus(taper(17, 30, 2.5, 24, 26, 3.3)), GRASS)
                .outline(petals, colour)
                .outline(circle(16, y, 3.9), GOLD)
                .picture;
    }

    private static Picture toadstool(int colour) {
        Figure cap = oval(16, 20, 13, 13).within(box(0, 0, 32, 22, 6));
        return new Inking()
                .solid(taper(16, 20, 4.5, 16, 32, 6), CREAM)
                .solid(cap, colour)
                .fill(circle(11, 14, 2.3).plus(circle(19, 12, 1.7)).plus(circle(22, 17, 1.7)), CREAM)
                .picture;
    }

    private static Picture coral() {
        Figure arms = line(16, 34, 16, 9, 3.8)
                .blend(line(16, 26, 7, 22, 3.3).plus(line(7, 22, 6, 15, 3.3)), 2)
                .blend(line(16, 22, 25, 19, 3.3).plus(line(25, 19, 26, 12, 3.3)), 2);
        return new Inking().solid(arms, 0xFF9A8B).picture;
    }

    /** Only the top edge matters, so two cases are enough: every other takes the closest. */
    private static void water(TiledSet set) {
        Blob deep = new Blob(Blob.TOP | Blob.RIGHT | Blob.BOTTOM | Blob.LEFT);
        Picture[] waves =
                IntStream.range(0, WAVE_FRAMES).mapToObj(StorybookGarden::wave).toArray(Picture[]::new);
        Figure bubbles = circle(11, 20, 3).edge(1).plus(circle(19, 10, 1.5));
        set.terrain("Water", false)
                .add(new Blob(deep.mask() - Blob.TOP), 1, waves)
                .add(deep, 1, pool(Figure.EVERYTHING).picture)
                .add(deep, 0.05, pool(Figure.EVERYTHING).wash(bubbles, CREAM, 0.7).picture)
                .describe(TiledSet.property("drag", "float", 0.4));
    }

    private static Inking pool(Figure figure) {
        return new Inking().wash(figure, WATER, 0.6);
    }

    private static Picture wave(int frame) {
        Figure water = (x, y) -> 4 + 1.6 * sin(2 * PI * (x / SIZE + (double) frame / WAVE_FRAMES)) - y;
        return pool(water).fill(water.minus(water.shrunk(4.5)), CREAM).fill(water.edge(PEN), 0x2F7FB8).picture;
    }

    private static Picture trunk(Blob blob) {
        boolean upright = blob.joins(Blob.TOP) || blob.joins(Blob.BOTTOM);
        Figure wood = circle(16, 16, upright ? 11 : 7);
        wood = blob.joins(Blob.TOP) ? wood.plus(line(16, 16, 16, -SIZE, 11)) : wood;
        wood = blob.joins(Blob.BOTTOM) ? wood.plus(line(16, 16, 16, 2 * SIZE, 11)) : wood;
        if (blob.joins(Blob.TOP) && !blob.joins(Blob.BOTTOM) && !blob.joins(Blob.LEFT | Blob.RIGHT)) {
            wood = wood.blend(oval(16, 35, 15, 9), 7);
        }
        wood = blob.joins(Blob.LEFT) ? wood.blend(line(16, 16, -SIZE, 16, 7), 3) : wood;
        wood = blob.joins(Blob.RIGHT) ? wood.blend(line(16, 16, 2 * SIZE, 16, 7), 3) : wood;
        Figure bark = line(12, 5, 12, 13, 0.7).plus(line(18, 19, 18, 26, 0.7));
        return new Inking().solid(wood, WOOD).fill(bark.within(wood.shrunk(3)), shade(WOOD)).picture;
    }

    private static Picture vine(Blob blob) {
        Figure stem = (x, y) -> abs(x - 16 - 2.5 * sin(2 * PI * y / SIZE)) - 2.6;
        return new Inking()
                .outline(blob.joins(Blob.BOTTOM) ? stem : stem.within(above(24)), LEAF)
                .solid(taper(19, 8, 2, 25, 11, 4.6), GRASS)
                .solid(taper(14, 22, 2.5, 8, 25, 4.6), GRASS)
                .picture;
    }

    private static void crown(TiledSet set, String name, int colour, int fruit) {
        Figure scales = smile(11, 9, 5, 1.5).plus(smile(21, 19, 5, 1.5));
        set.blob(name, blob -> leaves(blob, colour).picture)
                .add(Blob.ENCLOSED, 0.9, leaves(Blob.ENCLOSED, colour).fill(scales, shade(colour)).picture)
                .add(Blob.ENCLOSED, 0.3, leaves(Blob.ENCLOSED, colour).solid(circle(15, 17, 6.5), fruit).picture);
    }

    /** A cloud of leaves: the edge is scalloped twice to a tile. */
    private static Inking leaves(Blob blob, int colour) {
        Figure plain = blob.figure(16);
        Figure cloud = (x, y) -> plain.distance(x, y) + 4.5 - 2.4 * (abs(sin(PI * x / 16)) + abs(sin(PI * y / 16)));
        Inking tile = new Inking().outline(cloud, colour);
        Figure rim = cloud.shrunk(PEN).minus(cloud.shrunk(7));
        if (!blob.joins(Blob.BOTTOM)) {
            tile.fill(rim.minus(above(18)), shade(colour));
        }
        return blob.joins(Blob.TOP) ? tile : tile.fill(rim.within(above(12)), light(colour));
    }
}

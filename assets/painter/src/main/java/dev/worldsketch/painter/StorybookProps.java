package dev.worldsketch.painter;

import static dev.worldsketch.painter.Figure.above;
import static dev.worldsketch.painter.Figure.box;
import static dev.worldsketch.painter.Figure.circle;
import static dev.worldsketch.painter.Figure.line;
import static dev.worldsketch.painter.Figure.oval;
import static dev.worldsketch.painter.Figure.taper;
import static dev.worldsketch.painter.Inking.CREAM;
import static dev.worldsketch.painter.Inking.INK;
import static dev.worldsketch.painter.Inking.SIZE;
import static dev.worldsketch.painter.Inking.light;
import static dev.worldsketch.painter.Inking.shade;
import static dev.worldsketch.painter.StorybookGarden.RED;
import static dev.worldsketch.painter.StorybookGarden.WOOD;
import static dev.worldsketch.painter.StorybookGround.GOLD;

/** The storybook pack's furniture, and the Toad King. */
final class StorybookProps {
    private static final int ROPE = 0xE8C58A;
    private static final int MARBLE = 0xD9C3DE;
    private static final int TOAD = 0x86C25A;
    private static final int TOAD_TILES = 3;

    private StorybookProps() {}

    /** pack.json names the single tiles by id, so new ones go after them. */
    static TiledSet paint() {
        TiledSet set = new TiledSet("props");
        set.describe(set.add(torch(0), torch(2), torch(0.5), torch(-2)), TiledSet.property("radius", "float", 6.5));
        set.add(chest(false));
        set.add(chest(true));
        set.add(lantern());
        set.add(new Inking().solid(line(8, 13, 24, 28, 3.6).paired(16), RED).picture);
        set.add(new Inking().solid(box(0, 0, 32, 32, 7), GOLD).solid(circle(16, 16, 8), RED).picture);
        set.add(coins());
        set.edges("Plank", StorybookProps::plank);
        set.edges("Rope", StorybookProps::rope);
        set.edges("Pillar", StorybookProps::pillar);
        set.edges("Banner", StorybookProps::banner);
        addToad(set);
        return set;
    }

    private static Picture torch(double lean) {
        return new Inking()
                .solid(taper(16, 19, 4, 16, 28, 2.8), WOOD)
                .outline(taper(16, 13, 6.5, 16 + lean, 3, 2), 0xFF9A4A)
                .fill(taper(16, 14, 3, 16 + lean / 2, 8, 0.8), 0xFFF0A0)
                .outline(box(9, 17, 23, 22.5, 2.5), GOLD)
                .picture;
    }

    private static Picture chest(boolean open) {
        Inking tile = new Inking().solid(box(2, open ? 3 : 8, 30, 28, 8), open ? shade(shade(RED)) : RED);
        return tile.solid(box(2, 18, 30, 33, 3), WOOD)
                .outline(box(1, 16.5, 31, 22, 2.5), GOLD)
                .outline(box(11.5, 15, 20.5, 26, 3.5), GOLD)
                .fill(line(16, 19.5, 16, 22, 1), INK)
                .picture;
    }

    private static Picture lantern() {
        return new Inking()
                .fill(circle(16, 7, 4).edge(1.6), INK)
                .outline(oval(16, 20, 9, 10), GOLD)
                .fill(oval(16, 20.5, 4, 5.5), CREAM)
                .outline(box(9, 8, 23, 13.5, 2.5).plus(box(8, 27, 24, 33, 2.5)), RED)
                .picture;
    }

    private static Picture coins() {
        Inking tile = new Inking();
        for (int[] coin : new int[][] {{9, 29}, {22, 29}, {11, 25}, {21, 25}, {15, 21}}) {
            tile.outline(oval(coin[0], coin[1], 7.5, 4), GOLD);
        }
        return tile.picture;
    }

    private static Picture plank(Blob blob) {
        Figure board = box(blob.joins(Blob.LEFT) ? -SIZE : 0, 0, blob.joins(Blob.RIGHT) ? 2 * SIZE : SIZE, 12, 5);
        return new Inking()
                .solid(board, light(WOOD))
                .fill(line(8, 5, 17, 5, 0.6).plus(circle(24, 5.5, 1.1)), WOOD)
                .picture;
    }

    private static Picture rope(Blob blob) {
        Inking tile = new Inking().outline(line(16, -SIZE, 16, blob.joins(Blob.BOTTOM) ? 2 * SIZE : 22, 3.8), ROPE);
        for (int y = 2; y < 24; y += 8) {
            tile.fill(line(14, y + 2, 18, y, 0.6), WOOD);
        }
        return tile.solid(oval(16, 26, 5.5, 4.5), ROPE).picture;
    }

    private static Picture pillar(Blob blob) {
        Inking tile = new Inking()
                .solid(box(6, -SIZE, 26, 2 * SIZE, 0), MARBLE)
                .fill(line(13, -SIZE, 13, 2 * SIZE, 0.6).paired(16), shade(MARBLE));
        if (!blob.joins(Blob.TOP)) {
            tile.solid(box(1, 0, 31, 10, 4), MARBLE);
        }
        return (blob.joins(Blob.BOTTOM) ? tile : tile.solid(box(1, 22, 31, 32, 4), MARBLE)).picture;
    }

    private static Picture banner(Blob blob) {
        Figure cloth = box(4, blob.joins(Blob.TOP) ? -SIZE : 4, 28, blob.joins(Blob.BOTTOM) ? 2 * SIZE : 31, 3);
        Inking tile =
                new Inking().solid(blob.joins(Blob.BOTTOM) ? cloth : cloth.minus(taper(16, 22, 0, 16, 38, 9)), RED);
        if (!blob.joins(Blob.TOP)) {
            tile.outline(line(3, 5, 29, 5, 3), GOLD);
        }
        return (blob.joins(Blob.TOP) && blob.joins(Blob.BOTTOM) ? tile.outline(crown(16, 22), GOLD) : tile).picture;
    }

    private static Figure crown(double x, double bottom) {
        return box(x - 8, bottom - 7, x + 8, bottom, 2)
                .plus(taper(x - 5, bottom - 5, 3, x - 7, bottom - 12, 2.2).paired(x))
                .plus(taper(x, bottom - 5, 4, x, bottom - 14, 2.2));
    }

    /** Each cell of a 3x3 square joins its neighbours differently, so an edge terrain can hold one large picture. */
    private static void addToad(TiledSet set) {
        Picture toad = toad();
        TiledSet.Terrain terrain = set.terrain("Toad", false);
        for (int row = 0; row < TOAD_TILES; row++) {
            for (int column = 0; column < TOAD_TILES; column++) {
                int mask = (row > 0 ? Blob.TOP : 0)
                        | (row < TOAD_TILES - 1 ? Blob.BOTTOM : 0)
                        | (column > 0 ? Blob.LEFT : 0)
                        | (column < TOAD_TILES - 1 ? Blob.RIGHT : 0);
                terrain.add(new Blob(mask), 1, new Picture(SIZE, SIZE).draw(toad, -column * SIZE, -row * SIZE));
            }
        }
    }

    private static Picture toad() {
        int middle = 48;
        Figure body = oval(middle, 64, 37, 31).blend(circle(29, 31, 13).paired(middle), 9);
        Figure eyes = circle(29, 31, 9).paired(middle);
        return new Inking(TOAD_TILES * SIZE)
                .solid(oval(15, 78, 14, 16).paired(middle), shade(TOAD))
                .solid(body, TOAD)
                .fill(oval(middle, 78, 22, 14), light(light(TOAD)))
                .outline(eyes, CREAM)
                .fill(circle(31, 33, 3.6).paired(middle), INK)
                .outline(eyes.within(above(30)), shade(TOAD))
                .fill(oval(middle, 46, 25, 11).edge(1.8).minus(above(49)), INK)
                .fill(circle(44, 44, 1.1).paired(middle), INK)
                .wash(oval(20, 55, 5, 3.5).paired(middle), RED, 0.6)
                .solid(taper(29, 74, 5.5, 32, 89, 5).plus(oval(30, 92, 11, 4.5)).paired(middle), TOAD)
                .solid((x, y) -> crown(0, 0).distance((x - middle) / 1.4, (y - 29) / 1.4) * 1.4, GOLD)
                .fill(circle(middle, 22, 2.3), RED)
                .picture;
    }
}

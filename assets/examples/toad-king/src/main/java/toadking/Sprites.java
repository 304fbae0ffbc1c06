package toadking;

import static toadking.Drawing.disc;
import static toadking.Drawing.line;
import static toadking.Drawing.oval;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.List;
import toadking.Drawing.Shape;

/** The game's own pictures, in the storybook pack's style. Every creature faces right. */
final class Sprites implements Disposable {
    /** Pixels a tile. */
    static final int TILE = 32;

    private static final String INK = "3D2645";
    private static final String FUR = "FFF6EC";
    private static final String PINK = "FFB3C7";
    private static final String GOLD = "FFD047";
    private static final String WHITE = "FFFFFF";

    private final List<Texture> all = new ArrayList<>();

    final Texture hareStanding = keep(hare(0, 0));
    final Texture hareStriding = keep(hare(5, 3));
    final Texture hareLeaping = keep(hare(8, 9));
    final Texture toad = keep(toad());
    final Texture hedgehog = keep(hedgehog());
    final Texture penny = keep(new Drawing(20, 20)
            .inked(disc(10, 10, 7.5f), "F0A830")
            .flat(disc(9.5f, 10.5f, 6), GOLD)
            .flat(line(10, 7.5f, 10, 13, 1.2f), "F0A830"));
    final Texture key = keep(new Drawing(34, 22)
            .inked(disc(9, 12, 7).plus(line(12, 12, 30, 12, 2)).plus(line(29, 12, 29, 5, 2)), GOLD)
            .inked(disc(9, 12, 1.5f), WHITE));
    final Texture bubble = keep(new Drawing(28, 28)
            .inked(disc(14, 14, 11.5f), WHITE)
            .flat(oval(15, 12, 9, 8), "00000022")
            .flat(oval(10, 19, 3, 2), WHITE));
    final Texture glow = keep(glow());
    final Texture dot = keep(new Drawing(1, 1).flat((x, y) -> -1, WHITE));
    final Texture card =
            keep(new Drawing(34, 34).inked((x, y) -> Vector2.len(beyond(x - 17, 4), beyond(y - 17, 4)) - 11, "FFF6DC"));
    final Texture sun = keep(new Drawing(140, 140)
            .flat(
                    (x, y) -> disc(70, 70, 60).distance(x, y) + 6 * MathUtils.cos(12 * MathUtils.atan2(y - 70, x - 70)),
                    "FFE9A0")
            .flat(disc(70, 70, 44), GOLD)
            .flat(disc(56, 76, 3).plus(disc(84, 76, 3)), "B9774E")
            .flat(oval(47, 64, 7, 4).plus(oval(93, 64, 7, 4)), "FF9A8B")
            .flat((x, y) -> Math.max(Math.abs(disc(70, 68, 12).distance(x, y)) - 1.3f, y - 63), "B9774E"));
    final Texture cloud = keep(new Drawing(190, 80)
            .flat(line(24, 22, 166, 22, 20).plus(disc(70, 42, 34)).plus(disc(118, 36, 27)), WHITE));
    /** Repeats sideways. */
    final Texture hills = keep(new Drawing(512, 128)
            .flat(oval(0, 0, 150, 80).plus(oval(230, 0, 180, 124)).plus(oval(512, 0, 150, 80)), WHITE));

    private Texture keep(Drawing drawing) {
        Texture texture = drawing.finish();
        all.add(texture);
        return texture;
    }

    private static float beyond(float offset, float half) {
        return Math.max(0, Math.abs(offset) - half);
    }

    /** The feet are {@code stride} apart, and the ears trail by {@code sweep}. */
    private static Drawing hare(float stride, float sweep) {
        return new Drawing(56, 72)
                .inked(line(31, 44, 33 - sweep, 65 - sweep / 3, 3.6f), "EBDDD8")
                .inked(line(24, 44, 21 - 1.4f * sweep, 64 - sweep / 2, 4), FUR)
                .flat(line(23.5f - sweep / 3, 50, 21 - 1.4f * sweep, 63 - sweep / 2, 1.7f), PINK)
                .inked(line(29 + stride, 4.5f, 35 + stride, 4.5f + stride / 3, 3), "EBDDD8")
                .inked(disc(15, 13, 4.5f), WHITE)
                .inked(oval(27, 17, 10.5f, 12), "5B8FD9")
                .inked(line(21 - stride, 4.5f, 27 - stride, 4.5f, 3), FUR)
                .inked(line(21, 27, 13 - sweep / 2, 22 + sweep / 2, 2.2f).plus(line(21, 27, 34, 26, 3)), "F2606B")
                .inked(oval(29, 38, 12.5f, 10.5f), FUR)
                .flat(oval(29, 40, 1.7f, 2.4f).plus(oval(37.5f, 40, 1.5f, 2.3f)), INK)
                .flat(oval(24, 35, 3, 2), PINK)
                .flat(oval(34, 36, 2, 1.4f), "F2606B")
                .inked(oval(44, 13, 4, 5), GOLD)
                .flat(oval(44, 13, 1.8f, 2.8f), WHITE)
                .inked(line(33, 20, 42, 21, 2.2f), FUR);
    }

    private static Drawing toad() {
        return new Drawing(40, 32)
                .inked(oval(20, 12, 14, 10).plus(disc(16, 22, 5)).plus(disc(27, 22, 5)), "86C25A")
                .flat(oval(23, 7, 8, 4), "E4F2B0")
                .inked(line(5, 3.5f, 11, 3.5f, 2).plus(line(29, 3.5f, 35, 3.5f, 2)), "6BA548")
                .flat(disc(16.5f, 22, 3.2f).plus(disc(27.5f, 22, 3.2f)), WHITE)
                .flat(disc(17.5f, 21.5f, 1.6f).plus(disc(28.5f, 21.5f, 1.6f)), INK)
                .flat(line(13, 25.5f, 20, 23.5f, 0.8f).plus(line(24, 23.5f, 31, 25.5f, 0.8f)), INK)
                .flat(line(16, 13, 22, 14.5f, 0.7f).plus(line(22, 14.5f, 29, 13, 0.7f)), INK);
    }

    private static Drawing hedgehog() {
        Shape spines = (x, y) -> Math.max(
                3 - y, disc(18, 7, 13).distance(x, y) + 1.8f * MathUtils.sin(15 * MathUtils.atan2(y - 7, x - 18)));
        return new Drawing(44, 26)
                .inked(disc(12, 3.5f, 2).plus(disc(25, 3.5f, 2)), "F6DC9A")
                .inked(spines, "9A6442")
                .inked(disc(29, 9, 5).plus(line(30, 8, 37, 7, 2.5f)), "F6DC9A")
                .flat(disc(31, 10.5f, 1.2f).plus(disc(39.5f, 7.5f, 2)), INK);
    }

    private static Drawing glow() {
        Drawing glow = new Drawing(24, 24);
        for (int radius = 12; radius > 3; radius--) glow.flat(disc(12, 12, (float) radius), "E8FF9020");
        return glow.flat(disc(12, 12, 2.5f), "FFFFE0");
    }

    /** Draws a picture on whole pixels, with the middle of its bottom edge at a point in tiles. */
    static void stand(Batch batch, Texture picture, float x, float y, boolean facesLeft) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        float left = MathUtils.round(x * TILE - width / 2f);
        float bottom = MathUtils.round(y * TILE);
        batch.draw(picture, left, bottom, (float) width, (float) height, 0, 0, width, height, facesLeft, false);
    }

    @Override
    public void dispose() {
        all.forEach(Texture::dispose);
    }
}

package dev.worldsketch.painter;

import static java.lang.StrictMath.floorMod;
import static java.lang.StrictMath.round;

import java.util.List;

/** Textures of hard ground. */
final class Rocks {
    private Rocks() {}

    static Picture cobbles(Ramp ramp, Grain grain, double spacing, double flatness) {
        Cells cells = new Cells(grain, spacing, flatness);
        return Picture.tile((x, y) -> {
            if (cells.isCrack(x, y)) {
                return ramp.tone(cells.leaves(x, y, 0, 1) ? -2 : -1);
            }
            double light = cells.facing(x, y) / spacing + (cells.shade(x, y) - 0.5) * 0.6;
            boolean brow = cells.leaves(x, y, 0, -1) && light > 0.42;
            return ramp.tone(brow ? 2 : light > 0.16 ? 1 : light < -0.3 ? -1 : 0);
        });
    }

    static Picture mossy(Ramp ramp, Grain grain) {
        Ramp moss = new Ramp(Ramp.mix(ramp.base(), 0x4C9034, 0.45), 0.6);
        return grain.scatter(
                cobbles(ramp, grain, 7, 1.2),
                2,
                List.of(Sprite.of(".443. 43332 .2.2.", moss), Sprite.of("443 .32", moss)));
    }

    static Picture layers(Ramp ramp, Grain grain) {
        int[] bands = {1, 0, 0, 0, -1, -2, 1, 1, 0, 0, -1, 1, 0, 0, 0, -1};
        Picture beds = Picture.tile((x, y) -> {
            int sag = (int) round(grain.noise(x, y, 8, 8) * 3.4);
            return ramp.tone(bands[(y + sag) % Tile.SIZE]);
        });
        return grain.scatter(beds, 2, List.of(Sprite.of("22", ramp), Sprite.of("54", ramp), Sprite.of("2 1", ramp)));
    }

    /** Flat panes with streaks of gloss. */
    static Picture glassy(Ramp ramp, Grain grain) {
        Cells cells = new Cells(grain, 7.5, 0.8);
        Picture panes = Picture.tile((x, y) -> {
            int pane = cells.shade(x, y) > 0.7 ? 1 : cells.shade(x, y) < 0.3 ? -1 : 0;
            boolean litEdge = cells.leaves(x, y, -1, -1) && cells.facing(x, y) > 2;
            return ramp.tone(litEdge ? 1 : cells.isCrack(x, y) && cells.facing(x, y) < -2 ? -1 : pane);
        });
        if (grain.variant() > 0) {
            String gloss = grain.variant() == 1 ? "....4 ...5. ..6.. .5..4 4..4." : "..5 .6. 4..";
            panes.draw(Sprite.of(gloss, ramp), 2 + grain.own().nextInt(8), 2 + 3 * grain.variant());
        }
        return panes;
    }

    static Picture veined(Ramp ramp, Grain grain) {
        return Picture.tile((x, y) -> {
            int band = floorMod(x + y + (int) round(grain.noise(x, y, 4, 4) * 7), Tile.SIZE);
            return ramp.tone(band == 0 ? 2 : band == 1 || band == 15 ? 1 : band == 7 || band == 8 ? -1 : 0);
        });
    }

    static Picture magma(Ramp ramp, Grain grain) {
        Cells cells = new Cells(grain, 7, 1.1);
        Ramp glow = new Ramp(Ramp.mix(ramp.base(), 0xFFA526, 0.75));
        return Picture.tile((x, y) -> {
            if (cells.isCrack(x, y)) {
                return glow.tone(grain.noise(x, y, 4, 4) > 0.55 ? 2 : 0);
            }
            boolean warm = cells.isCrack(x, y + 1) || cells.isCrack(x + 1, y) || cells.isCrack(x - 1, y);
            return ramp.tone(warm ? 0 : cells.facing(x, y) > 0.5 ? -2 : -4);
        });
    }
}

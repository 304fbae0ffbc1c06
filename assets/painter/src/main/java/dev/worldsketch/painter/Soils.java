package dev.worldsketch.painter;

import java.util.List;

/** Textures of loose ground. */
final class Soils {
    private Soils() {}

    static Picture crumbs(Ramp ramp, Grain grain) {
        return grain.scatter(
                mottled(ramp, grain),
                7,
                sprites(ramp, ".44. 4432 .11.", "54 42 .1", "44 11", "21 .2", "444 .22", "12", "45"));
    }

    static Picture clay(Ramp ramp, Grain grain) {
        return grain.scatter(
                Picture.tile((x, y) -> ramp.tone(grain.noise(x, y, 8, 2) < 0.33 ? -1 : 0)),
                4,
                sprites(ramp, ".444. 2..22", "444 .11", "4444"));
    }

    static Picture sand(Ramp ramp, Grain grain) {
        return grain.scatter(
                Picture.tile((x, y) -> ramp.tone(0)),
                7,
                sprites(ramp, "..444. 44222. 22...2", ".44. 2222", "444.. .2244 ...22", "1", "5", "22"));
    }

    static Picture snow(Ramp ramp, Grain grain) {
        return grain.scatter(
                Picture.tile((x, y) -> ramp.tone(0)),
                4,
                sprites(ramp, ".444.. 2...44 .222..", "44.. .222", ".5. 2.2", "22"));
    }

    /** Wet ground: dark hollows with a glint on their lower lip. */
    static Picture mud(Ramp ramp, Grain grain) {
        return grain.scatter(
                mottled(ramp, grain), 5, sprites(ramp, ".454. 43332 .111.", ".11. 1221 .44.", "45 21", "444 .11"));
    }

    static Picture fibres(Ramp ramp, Grain grain) {
        return grain.scatter(
                mottled(ramp, grain),
                7,
                sprites(ramp, "44.... 1144.. ..1145 ....11", "...54 .4411 411..", "4. 41 .4 .1", "444 111", "45 .1"));
    }

    static Picture bubbles(Ramp ramp, Grain grain) {
        return grain.scatter(mottled(ramp, grain), 5, sprites(ramp, ".44. 4632 4322 .11.", ".4. 452 .1.", "54 41"));
    }

    static Picture pores(Ramp ramp, Grain grain) {
        return grain.scatter(mottled(ramp, grain), 7, sprites(ramp, ".11. 1002 .455", "10 44", "101 .44", "1 4"));
    }

    private static Picture mottled(Ramp ramp, Grain grain) {
        return Picture.tile((x, y) -> ramp.tone(grain.noise(x, y, 4, 2) < 0.3 ? -1 : 0));
    }

    private static List<Picture> sprites(Ramp ramp, String... texts) {
        return List.of(texts).stream().map(text -> Sprite.of(text, ramp)).toList();
    }
}

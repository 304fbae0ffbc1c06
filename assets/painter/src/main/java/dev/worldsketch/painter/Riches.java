package dev.worldsketch.painter;

import java.util.List;
import java.util.Random;

/** Textures worth digging for. */
final class Riches {
    private static final List<String> NUGGETS = List.of(
            "...55.. .55643. 5644332 4432221 .32.11. ..1....",
            "556.. 54433 .4322 .221.",
            ".55... 564454 443432 .32221 ...11.",
            "56. 432 .21");
    private static final List<String> GEMS = List.of(
            ".5554. 566442 443321 .4321. ..31..",
            "..5.. .564. 56432 54322 44321 .321. ..1..",
            ".54. 5642 4432 4321 .21.",
            "..5.. .563. 54321 .321. ..1..");
    private static final List<String> FOSSILS = List.of("""
            ...11111..
            ..1555551.
            .155111551
            1551555151
            1515515151
            1515111551
            151555551.
            155111111.
            .15551....
            ..111.....
            """, """
            .11......11.
            1551....1551
            155511115551
            .1555555551.
            155411114551
            1441....1441
            .11......11.
            """, """
            .....0.0..11..
            0..0.0.0.1551.
            .0.0.0.015505.
            .0000000155551
            .0.0.0.015111.
            0..0.0.0.1551.
            .....0.0..11..
            """);
    private static final String CHEST = """
            ..aaaaaaaaaa..
            .a54ffffff54a.
            a54eeeeeeee43a
            a43dddddddd32a
            a43cccccccc32a
            a555446544433a
            aaaaa5443aaaaa
            a43cc4aa2cc32a
            a43ed32a2dd32a
            a32ddd11ddc21a
            a332222222221a
            .aaaaaaaaaaaa.
            """;

    private Riches() {}

    static Picture ore(Ramp ramp, Grain grain) {
        return bedded(NUGGETS, ramp, grain);
    }

    static Picture gems(Ramp ramp, Grain grain) {
        return bedded(GEMS, ramp, grain);
    }

    /** Three large pieces and a chip, placed by variant so that a vein shows no grid. */
    private static Picture bedded(List<String> pieces, Ramp ramp, Grain grain) {
        int[][] layouts = {{1, 1, 9, 3, 2, 9, 11, 11}, {8, 0, 1, 3, 8, 9, 2, 11}, {4, 8, 2, 0, 10, 2, 12, 10}};
        int[] spots = layouts[grain.variant()];
        Ramp matrix = new Ramp(Ramp.mix(0x5C5A63, ramp.base(), 0.17), 0.6);
        Picture layer = Picture.tile();
        for (int i = 0; i < pieces.size(); i++) {
            layer.draw(Sprite.of(pieces.get(i), ramp), spots[2 * i], spots[2 * i + 1]);
        }
        return Rocks.cobbles(matrix, grain, 6, 1)
                .paint((x, y) -> layer.covers(x - 1, y) || layer.covers(x, y - 1) ? matrix.tone(-4) : Picture.CLEAR)
                .draw(layer, 0, 0);
    }

    static Picture crystal(Ramp ramp, Grain grain) {
        Cells cells = new Cells(grain, 7.5, 0.8);
        Picture facets = Picture.tile((x, y) -> {
            if (cells.isCrack(x, y)) {
                return ramp.tone(-2);
            }
            double light = cells.facing(x, y);
            boolean rim = cells.leaves(x, y, -1, 0) || cells.leaves(x, y, 0, -1);
            int body = cells.shade(x, y) > 0.7 ? 1 : cells.shade(x, y) < 0.3 ? -1 : 0;
            return ramp.tone(body + (rim && light > 0 ? 2 : light > 0.3 ? 1 : -1));
        });
        Random own = grain.own();
        return facets.draw(Sprite.shifted(".4. 464 .4.", 2, ramp), 2 + own.nextInt(9), 2 + own.nextInt(9));
    }

    static Picture fossil(Ramp ramp, Grain grain) {
        Picture bones = Sprite.of(FOSSILS.get(grain.variant()), new Ramp(ramp.tone(-1), 1.1));
        Picture bed = Soils.sand(new Ramp(Ramp.mix(ramp.base(), 0xDDB163, 0.45), 0.4), grain);
        return bed.draw(bones, (Tile.SIZE - bones.width) / 2, (Tile.SIZE - bones.height) / 2);
    }

    static Picture chest(Ramp gold, Picture sand) {
        return sand.draw(Sprite.of(CHEST, gold, new Ramp(0x96502A, 1.5)), 1, 2);
    }
}

package dev.worldsketch.painter;

import java.util.Optional;

/** What people keep in their houses and workshops. */
final class Household {
    private static final Ramp WOOD = new Ramp(0x8C5A30);
    private static final Ramp IRON = new Ramp(0x6C7488);
    private static final Ramp FLAME = new Ramp(0xFF9A28);
    private static final Ramp LINEN = new Ramp(0xDCD8D0);
    private static final Ramp LEAF = new Ramp(0x4C9A48);
    private static final Ramp GLASS = new Ramp(0x6CA8D0);

    private static final String STOOL =
            "4555555554 3333333332 .32....32. .32....32. .34444432. .32....32. .32....32. .21....21.";
    private static final String ANVIL = """
            55555555555554
            .3444444444432
            ...2333333321.
            .....23321....
            .....33321....
            ...344444321..
            ..eeeeeeeeedc.
            ..edddcddddcb.
            ..edddcddddcb.
            ..edcddddcdcb.
            ..edcddddcdcb.
            """;
    private static final String BARREL = """
            ..45545544..
            .4434434332.
            .effeeeeddc.
            454344343321
            454344343321
            454344343321
            454344343321
            454344343321
            454344343321
            .effeeeeddc.
            .4434434332.
            ..33233221..
            """;
    private static final String SHELF = """
            ..D.......ww..
            ..D..ee...xw..
            .EDC.dd..xyxw.
            .FDCefdc.xxwv.
            .EDCeddc.xxwv.
            .EDC.dc..wwvv.
            55555555555554
            22222222222221
            ..2........2..
            """;
    private static final String POT_PLANT = """
            ....f..e..
            .e..e.ed..
            .fe.eed..e
            ..edde.fed
            fe.dddedd.
            .eddcdc...
            ...cdc....
            .45544432.
            ..443321..
            ..443321..
            ..433321..
            ...3221...
            """;
    private static final String PICTURE = """
            555555555554
            4eeeeeeeeee2
            4eeeeeeyyee2
            4eeeDeeyyee2
            4eeDDDeeeee2
            4eDDCDDeEEe2
            4DDCCCDEEEE2
            4EEEEEEEDDD2
            322222222221
            """;
    private static final String FIRE = """
            ......3.......
            .....34...3...
            ..3..443.33...
            ..33454334....
            ..34555443.3..
            .34556655433..
            .345666655433.
            .345666665543.
            .eedcedddcedc.
            ddcbddccbddccb
            """;

    private Household() {}

    /** Nothing for any other tile. */
    static Optional<Picture> sheet(Tile tile) {
        Ramp ramp = tile.ramp(1);
        return Optional.ofNullable(
                switch (tile.name()) {
                    case "stool" -> Furniture.placed(Sprite.of(STOOL, ramp), 0);
                    case "anvil" -> Furniture.placed(Sprite.of(ANVIL, ramp, WOOD), 0);
                    case "barrel" -> Furniture.placed(Sprite.of(BARREL, ramp, IRON), 0);
                    case "shelf" -> Furniture.placed(Sprite.of(SHELF, ramp, FLAME, LEAF, GLASS), 1);
                    case "pot-plant" -> Furniture.placed(Sprite.of(POT_PLANT, ramp, LEAF), 0);
                    case "picture" -> Furniture.placed(Sprite.of(PICTURE, ramp, GLASS, LEAF, FLAME), 3);
                    case "fire" -> Furniture.placed(Sprite.of(FIRE, ramp, WOOD), 0);
                    case "bed" -> Sheet.joined(tile, 1, (joins, grain) -> bed(ramp, joins));
                    case "house-door" -> Sheet.joined(tile, 1, (joins, grain) -> door(ramp, joins));
                    default -> null;
                });
    }

    /** The pillow is at the left end. */
    private static Picture bed(Ramp blanket, Joins joins) {
        return Picture.tile((x, y) -> {
            boolean head = !joins.left();
            if (head && x < 3) return WOOD.tone(y == 0 ? 2 : 1 - 2 * x);
            if (!joins.right() && x > 12) return y < 3 ? Picture.CLEAR : WOOD.tone(y == 3 ? 2 : 1 - 2 * (x - 13));
            if (y > 12) return Picture.CLEAR;
            if (y > 10) return WOOD.tone(y == 11 ? 0 : -3);
            if (head && x < 12)
                return y < 3 || (y < 6 && x > 10) ? Picture.CLEAR : LINEN.tone(y == 6 ? -2 : y < 6 ? 2 : 0);
            if (y < 5) return Picture.CLEAR;
            return head ? LINEN.tone(1) : blanket.tone(y == 5 ? 2 : (x / 4 + y / 3) % 2 - 1);
        });
    }

    /** Boards in a frame, with a pane at the top. */
    private static Picture door(Ramp ramp, Joins joins) {
        return Picture.tile((x, y) -> {
            if (x < 2 || x > 13 || (!joins.above() && y < 2)) return WOOD.tone(x == 0 || x == 15 ? -4 : -1);
            if (!joins.above() && x > 3 && x < 12 && y > 4 && y < 14)
                return x == 8 || y == 9 ? ramp.tone(-3) : GLASS.tone(x < y ? 1 : 2);
            if (!joins.below() && x > 10 && x < 13 && y < 2) return FLAME.tone(2 - 2 * y);
            if (joins.above() && x < 8 && (y == 7 || y == 8)) return IRON.tone(y == 7 ? 0 : -3);
            return ramp.tone(x % 4 == 1 ? -2 : x % 4 == 2 ? 1 : 0);
        });
    }
}
